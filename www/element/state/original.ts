import type { State } from './model.js';
import { isDenied, listIn } from './navigation.js';

/**
 * Whether the reader may be offered the original file, as a download or a link. Every offer outside the toolbar asks
 * this: the error and password screens, the card of an XML, notices and the guide.
 */
export const mayOfferOriginal = ({ settings }: State): boolean =>
  !isDenied({ settings }, 'download') && (!settings.toolbar || listIn(settings.toolbar).includes('download'));
