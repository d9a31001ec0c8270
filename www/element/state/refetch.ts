// When fetching the source again may give a better file.
import type { ViewerError } from '../../api/errors.js';
import { isAddress } from '../../document/source.js';
import type { State } from './model.js';

const hasServer = ({ attempt, entry }: State): boolean => !entry && isAddress(attempt!.source);

/** A transfer can end early with no error. What is left then looks damaged, or like no document at all. */
export const mayFetchBetter = (state: State, { code, received }: ViewerError): boolean =>
  hasServer(state) && ['network', 'http', 'empty', 'html', 'json', 'damaged', 'unknown'].includes(received ?? code);

/** Whether what is shown is only the start of a file that can be fetched again. */
export const arrivedCut = (state: State): boolean =>
  state.warnings.some(({ code }) => code === 'truncated') && hasServer(state);
