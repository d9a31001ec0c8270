import type { ViewerError } from '../api/errors.js';

/** Adds to an error what the server said in the JSON that came in place of the file, if it said anything. */
export async function withServerMessage(error: ViewerError, answer: Response | Uint8Array): Promise<ViewerError> {
  const module = await import('./server-message.js').catch(() => undefined);
  const said = await (ArrayBuffer.isView(answer) ? module?.messageInJson(answer) : module?.messageInResponse(answer));
  return said ? Object.assign(error, { serverMessage: said, message: `${error.message} It says: ${said}` }) : error;
}
