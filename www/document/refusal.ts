import type { ViewerError } from '../api/errors.js';
import { within } from '../assets/timing.js';

/** The server's words are a detail, so the error does not wait longer than this for them. */
const PATIENCE_MS = 4000;

/** Adds to an error what the server said in the JSON that came in place of the file, if it said anything. */
export async function withServerMessage(error: ViewerError, answer: Response | Uint8Array): Promise<ViewerError> {
  const reading = import('./server-message.js').then(
    (module) => (ArrayBuffer.isView(answer) ? module.messageInJson(answer) : module.messageInResponse(answer)),
    () => undefined,
  );
  const said = await within(PATIENCE_MS, reading);
  return said ? Object.assign(error, { serverMessage: said, message: `${error.message} It says: ${said}` }) : error;
}
