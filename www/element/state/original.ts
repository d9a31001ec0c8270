import type { State } from './model.js';
import { listIn } from './navigation.js';

/**
 * Whether the reader may be offered the original file, as a download or a link. Every offer outside the toolbar asks
 * this: the error and password screens, the card of an XML, notices and the guide.
 */
export const mayOfferOriginal = ({ settings }: State): boolean =>
  !settings.toolbar || listIn(settings.toolbar).includes('download');
