// Which controls get a place on the toolbar. The rest go to its menu.
import type { Control } from '../api.js';
import type { State } from './model.js';
import { offeredControls } from './navigation.js';

const BUTTON_WIDTH = 44;
const LEVEL_WIDTH = 56;
/** From this width on the bar has room for more than the essentials. */
export const WIDE_BAR = 720;
/** The order in which controls get a place. */
const PRECEDENCE = 'download pages facts zoom fullscreen sidebar search print rotate mode pdf'.split(' ') as Control[];

/** A button with an icon and a word. A Chinese character is as wide as two letters. */
const widthWith = (word: string): number => BUTTON_WIDTH + 20 + word.replace(/[^ -~]/g, '..').length * 7.5;

export interface Bar {
  placed: Control[];
  /** Whether there is room for the zoom's percentage, and for the word on Download. */
  hasLevel: boolean;
  hasWord: boolean;
  hasFactsWord: boolean;
  /** Whether − and + show. Fingers can pinch, so a narrow touch screen keeps that room for the facts. */
  hasSteps: boolean;
}

export function fitBar(state: State, room: number, words: Record<'download' | 'facts', string>): Bar {
  const { settings, sizes, fullscreen, isTouch } = state;
  const offered = offeredControls(state);
  const isNarrow = room < WIDE_BAR;
  const hasSteps = !(isTouch && isNarrow && (!settings.toolbar || /facts/i.test(settings.toolbar)));
  const widths: Partial<Record<Control, number>> = {
    pages: 2 * BUTTON_WIDTH + 58 + 8 * String(sizes.length).length,
    zoom: hasSteps ? 2 * BUTTON_WIDTH : LEVEL_WIDTH,
  };
  const widthOf = (name: Control): number => widths[name] ?? BUTTON_WIDTH;
  // Unless the host lists them, these stay in the menu. In full screen, the way out comes onto the bar.
  const isShort = isNarrow && sizes.length < 2;
  const quiet: Partial<Record<Control, boolean>> = {
    mode: true,
    pdf: true,
    fullscreen: !fullscreen,
    rotate: isNarrow,
    print: isNarrow,
    search: isShort,
    sidebar: isShort && !state.doc?.pathInArchive,
  };
  const wanted = PRECEDENCE.filter((name) => offered.includes(name) && (settings.toolbar || !quiet[name]));
  if (state.editor || wanted.length < offered.length || wanted.reduce((sum, name) => sum + widthOf(name), 0) > room)
    room -= BUTTON_WIDTH;
  const take = (width: number): boolean => width <= room && (room -= width) >= 0;
  // The word on Download comes before the zoom's percentage, which on a touch screen is the whole zoom control.
  // With several pages the sidebar's button needs that room.
  let hasWord = false;
  const takeWord = (): boolean =>
    (hasWord ||= offered.includes('download') && take(widthWith(words.download) - BUTTON_WIDTH));
  const placed = wanted.filter((name) => {
    if (name === 'facts') return false;
    if (name === 'zoom' && !hasSteps && sizes.length < 2) takeWord();
    return take(widthOf(name)) || name === 'download';
  });
  takeWord();
  const hasLevel = !hasSteps || take(LEVEL_WIDTH);
  // The facts arrive after the first page. They get what is left, or the zoom's place, so that nothing else moves.
  const hasFacts = wanted.includes('facts');
  if (hasFacts && room < BUTTON_WIDTH && placed.includes('zoom'))
    room += widthOf(placed.splice(placed.indexOf('zoom'), 1)[0]);
  if (hasFacts && take(BUTTON_WIDTH)) placed.push('facts');
  return { placed, hasSteps, hasWord, hasLevel, hasFactsWord: take(widthWith(words.facts) - 14 - BUTTON_WIDTH) };
}
