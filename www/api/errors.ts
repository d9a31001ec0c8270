export type ErrorCode =
  | 'network'
  | 'http'
  | 'empty'
  | 'not-a-document'
  | 'damaged'
  | 'password-required'
  | 'password-wrong'
  | 'certificate-required'
  | 'too-large'
  | 'timeout'
  | 'asset'
  | 'unsupported-browser'
  | 'invalid-edits'
  | 'not-permitted'
  | 'aborted';

/** What came in place of a document. `archive` is one that cannot be unpacked here, such as 7z or RAR. */
export type Received = 'html' | 'json' | 'xml' | 'image' | 'zip' | 'mail' | 'archive' | 'office' | 'unknown';

export interface ErrorDetails {
  /** With `not-a-document`. */
  received?: Received;
  /** With `http`. */
  status?: number;
  /** With `not-a-document` or `http`: what the server's JSON says, such as 登录已过期. Show it as text. */
  serverMessage?: string;
  /** From a batch's `toPdf`: the name of the file that cannot be printed. */
  file?: string;
  /** With `timeout`: what stopped arriving, the file or one of the viewer's own. Absent if a page was slow to draw. */
  waitingFor?: 'file' | 'asset';
  /** With `invalid-edits`: the name of the field at fault. */
  field?: string;
  /** With `invalid-edits`: the index of the mark at fault. */
  mark?: number;
}

/** Every failure of this package. The message says what to do. */
export class ViewerError extends Error implements ErrorDetails {
  readonly code: ErrorCode;
  declare readonly received?: Received;
  declare readonly status?: number;
  declare readonly serverMessage?: string;
  declare readonly file?: string;
  declare readonly waitingFor?: 'file' | 'asset';
  declare readonly field?: string;
  declare readonly mark?: number;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.name = 'ViewerError';
    this.code = code;
    Object.assign(this, details);
  }
}

export function abortError(): ViewerError {
  return new ViewerError('aborted', 'The work was cancelled before it finished.');
}

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
