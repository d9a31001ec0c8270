// Which controls get a place on the toolbar. The rest go to its menu.
import type { Control } from '../api.js';
import type { State } from './model.js';
import { offeredControls } from './navigation.js';

const BUTTON_WIDTH = 44;
const LEVEL_WIDTH = 56;
/** Who gets a place first. The facts arrive late, and must push nothing aside. */
const PRECEDENCE: Control[] = [
  'download',
  'pages',
  'zoom',
  'fullscreen',
  'sidebar',
  'search',
  'facts',
  'print',
  'rotate',
  'mode',
];
/** Unless the host lists them, these are always in the menu. */
const QUIET: Control[] = ['rotate', 'mode', 'fullscreen', 'print'];

export interface Bar {
  placed: Control[];
  /** Whether there is room for the zoom's percentage, and for the word on Download. */
  hasLevel: boolean;
  hasWord: boolean;
}

export function fitBar(state: State, room: number, downloadWord: string): Bar {
  const { settings, sizes, fullscreen } = state;
  const offered = offeredControls(state);
  const widths: Partial<Record<Control, number>> = {
    pages: 2 * BUTTON_WIDTH + 58 + 8 * String(sizes.length).length,
    zoom: 2 * BUTTON_WIDTH,
  };
  const widthOf = (name: Control): number => widths[name] ?? BUTTON_WIDTH;
  const quiet = settings.toolbar ? [] : [...QUIET, ...(sizes.length > 1 ? [] : ['sidebar', 'search'])];
  // In full screen, the way out comes onto the bar.
  const isQuiet = (name: Control): boolean => quiet.includes(name) && !(name === 'fullscreen' && fullscreen);
  const wanted = PRECEDENCE.filter((name) => offered.includes(name) && !isQuiet(name));
  if (wanted.length < offered.length || wanted.reduce((sum, name) => sum + widthOf(name), 0) > room)
    room -= BUTTON_WIDTH;
  const take = (width: number): boolean => width <= room && (room -= width) >= 0;
  return {
    placed: wanted.filter((name) => take(widthOf(name)) || name === 'download'),
    hasLevel: take(LEVEL_WIDTH),
    hasWord: take(20 + downloadWord.replace(/[^ -~]/g, '..').length * 7.5),
  };
}
