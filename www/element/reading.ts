// Adds what can wait until the first page is on screen: text, links, gestures, keys, search, menus and panels.
import { recognition } from '../engine/recognition/settings.js';
import type { Context } from './context.js';
import { announcePages } from './controls/announcer.js';
import { showChecks } from './controls/checks.js';
import { followFullscreen } from './controls/fullscreen.js';
import { showMenu } from './controls/menu.js';
import { prepareSavingOnUse } from './controls/save-ahead.js';
import { addSearchBar } from './controls/search-bar.js';
import { offerEditing } from './editing.js';
import { handleKeys } from './input/keys.js';
import { handleMouse } from './input/mouse.js';
import { keepScrolling } from './input/scrolling.js';
import { handleTouch } from './input/touch.js';
import { checkWords } from './language/checks.js';
import { laterWords } from './language/later.js';
import { toolWords } from './language/tools.js';
import { placeFacts } from './panels/facts-place.js';
import { addPanels } from './panels/index.js';
import { serveBrowserPrint } from './print/browser-print.js';
import { TextSelection } from './selection/index.js';
import { followInvoices, learnContents } from './state/contents.js';
import { answerPanels } from './state/panels.js';
import { answerSearch } from './state/search.js';
import { followSignatures } from './state/signatures.js';
import { onceWhole } from './state/whole-file.js';
import css from './styles/reading.css?text';
import { followCurrentInvoice } from './view/current-invoice.js';
import { followDestinations } from './view/destinations.js';
import { markHighlights } from './view/highlights.js';
import { followHostScrolling } from './view/host-scroller.js';
import { addLinks } from './view/links.js';
import { followMagnification } from './view/magnification.js';
import { markMatches } from './view/marks.js';
import type { PageView } from './view/page.js';
import { addPageEvents } from './view/page-events.js';
import { followPageSizes } from './view/page-sizes.js';
import { addText } from './view/text.js';
import { keepUp } from './view/upkeep.js';
import type { Viewport } from './view/viewport.js';

/** Text and links wait for the pictures, so that they never hold one up. */
function addLayers(context: Context, viewport: Viewport, selection: TextSelection): void {
  const { store } = context;
  const read = new WeakSet<PageView>();
  // A page that cannot be read says so when it is drawn.
  const onFailure = (error: { code?: string }): unknown => error.code === 'asset' && store.ask('warn', error);
  viewport.onViewDrawn = () =>
    viewport.pages.forEach((page) => {
      if (read.has(page) || store.state.failures[page.number]) return;
      read.add(page);
      addText(viewport.doc, page).then(() => selection.refresh(), onFailure);
      addLinks(context, viewport.doc, page).catch(onFailure);
    });
  viewport.onViewDrawn();
}

export function startReading(context: Context, viewport: Viewport): void {
  const { store, frame } = context;
  const { scope } = viewport;
  frame.addStyles(css);
  frame.language.add(laterWords);
  frame.language.add(toolWords);
  frame.language.add(checkWords);
  answerSearch(store, scope);
  const selection = new TextSelection(context, viewport);
  addLayers(context, viewport, selection);
  keepUp(context, viewport);
  followHostScrolling(context, viewport);
  followDestinations(store, viewport);
  followCurrentInvoice(store, viewport);
  markMatches(store, viewport);
  markHighlights(context, viewport);
  addPageEvents(context, viewport);

  followMagnification(viewport);
  keepScrolling(frame.element, scope);
  handleTouch(store, viewport);
  handleMouse(viewport);
  handleKeys(context, viewport, selection);
  serveBrowserPrint(context, viewport);
  offerEditing(context, viewport, selection);

  announcePages(context, scope);
  followFullscreen(context, scope);
  addSearchBar(context, scope);
  addPanels(context, scope);
  answerPanels(store, scope);
  placeFacts(context, scope);
  showChecks(context, scope);
  store.during('menu', (menu, open) => showMenu(context, menu, open), scope);

  if (recognition.settings)
    import('./controls/recognition.js').then(
      ({ showRecognition }) => scope.ended || showRecognition(context, viewport.doc, scope),
      (error) => store.ask('warn', error),
    );

  void learnContents(store, viewport.doc);
  followPageSizes(store, viewport);
  onceWhole(store, scope, () => void followInvoices(store, viewport.doc, scope));
  followSignatures(store, viewport.doc, scope);
  prepareSavingOnUse(store, frame.host, scope);
}
