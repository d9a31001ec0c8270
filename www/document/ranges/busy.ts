/** The server cannot answer now, but may later. */
export class Busy extends Error {
  readonly status: number;
  /** What its Retry-After header asks for, as seconds or as a date; 0 without one. */
  readonly waitMs: number;

  constructor({ status, headers }: Response) {
    super(`the server answered ${status}`);
    const after = headers.get('retry-after') ?? '';
    // A date is on the server's clock, and the device's may be wrong.
    const now = Date.parse(headers.get('date') ?? '') || Date.now();
    this.status = status;
    this.waitMs = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now || 0;
  }
}
