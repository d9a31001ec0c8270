import type { Bookmark } from '../../api/types.js';
import type { Context } from '../context.js';
import { h, icon, setAttributes } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Scope } from '../scope.js';
import type { State, Tab, ViewerStore } from '../state/model.js';
import { attachmentList } from './attachments.js';
import { listOf } from './list.js';
import css from './panels.css?text';
import { createThumbnails } from './thumbnails.js';

/** An outline's top level starts unfolded if it has no more entries than this. */
const MAX_UNFOLDED = 8;

function outlineList(store: ViewerStore, entries: Bookmark[], onChosen: () => void, unfolded = false): HTMLElement {
  return listOf(entries, ({ title, page, top, children }) => {
    const name = title.trim() || '…';
    const entry = h(
      'button.entry',
      { type: 'button', 'aria-disabled': !page },
      h('span', {}, name),
      h('small', {}, String(page ?? '')),
    );
    entry.onclick = () => {
      if (!page) return;
      store.ask('goTo', { page, top });
      onChosen();
    };
    if (children.length === 0) return h('li', {}, h('div.row', {}, entry));

    const fold = h('button.fold', { type: 'button', 'aria-label': name, 'aria-expanded': false }, icon(ICONS.nextPage));
    const item = h('li', {}, h('div.row', {}, fold, entry));
    const toggle = (fold.onclick = () => {
      const branch = item.children[1];
      if (branch) branch.remove();
      else item.append(outlineList(store, children, onChosen));
      setAttributes(fold, { 'aria-expanded': !branch });
    });
    if (unfolded) toggle();
    return item;
  });
}

/** Up and down go from entry to entry. Right unfolds one, and left folds it or goes to its parent. */
function moveInList(event: KeyboardEvent): void {
  const entries = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.entry')];
  const item = (event.target as Element).closest('li');
  if (!item || event.altKey) return;
  const entryOf = (owner?: Element | null): HTMLElement | null | undefined => owner?.querySelector('.entry');
  const at = entries.indexOf(entryOf(item)!);
  const fold = item.firstElementChild!.querySelector<HTMLElement>('.fold');
  const isUnfolded = item.children.length > 1;
  const moves: Record<string, () => void> = {
    ArrowDown: () => entries[at + 1]?.focus(),
    ArrowUp: () => entries[at - 1]?.focus(),
    Home: () => entries[0].focus(),
    End: () => entries[entries.length - 1].focus(),
    ArrowRight: () => (isUnfolded ? entries[at + 1].focus() : fold?.click()),
    ArrowLeft: () => (isUnfolded ? fold!.click() : entryOf(item.parentElement!.closest('li'))?.focus()),
  };
  if (!(event.key in moves)) return;
  event.preventDefault();
  moves[event.key]();
}

export function createPanel(context: Context, scope: Scope): HTMLElement {
  const { store, frame, language, stage } = context;
  const doc = store.state.doc!;
  frame.addStyles(css);
  // On a phone the panel covers the pages.
  const onChosen = (): unknown => store.state.isNarrow && store.set({ sidebar: false });
  const thumbnails = createThumbnails(context, scope, onChosen);
  const tabs = language.label(h('div.tabs', { role: 'tablist' }), 'sidebar');
  const close = language.iconButton('close', ICONS.close, () => store.set({ sidebar: false }));
  const element = h(
    'div.panel.sidebar',
    { part: 'sidebar', role: 'group', tabindex: -1 },
    h('div.head', {}, tabs, close),
  );

  const sheets = new Map<Tab, [tab: HTMLElement, content: HTMLElement]>();

  function addTab(name: Tab, content: HTMLElement): void {
    const word = name === 'pages' ? 'thumbnails' : name;
    const tab = language.text(h('button', { type: 'button', role: 'tab' }), word);
    setAttributes(language.label(content, word), { role: 'tabpanel' });
    tab.onclick = () => store.set({ tab: name });
    if (name !== 'pages') content.onkeydown = moveInList;
    sheets.set(name, [tabs.appendChild(tab), content]);
  }

  let isComplete = false;
  function showTab({ tab: wanted = 'pages' }: State): void {
    // The host may ask for a list that this document does not have.
    if (isComplete && !sheets.has(wanted)) return store.set({ tab: 'pages' });
    const [tab, content] = sheets.get(wanted) ?? sheets.get('pages')!;
    for (const other of tabs.children)
      setAttributes(other, { 'aria-selected': other === tab, tabindex: other === tab ? 0 : -1 });
    if (element.children[1] === content) return;
    element.children[1]?.remove();
    element.append(content);
    language.reword();
  }

  tabs.onkeydown = ({ key, target }) => {
    const tab = target as HTMLElement;
    const next =
      key === 'ArrowRight'
        ? (tab.nextSibling ?? tabs.firstChild)
        : key === 'ArrowLeft' && (tab.previousSibling ?? tabs.lastChild);
    if (!next) return;
    (next as HTMLElement).focus();
    (next as HTMLElement).click();
  };
  addTab('pages', thumbnails);
  store.watch(['tab'], showTab, scope);
  const orNone = (error: unknown): never[] => (store.ask('warn', error), []);
  void Promise.all([doc.outline().catch(orNone), doc.attachments().catch(orNone)]).then(([outline, attachments]) => {
    const tree = outlineList(store, outline, onChosen, outline.length <= MAX_UNFOLDED);
    tree.classList.toggle(
      'nested',
      outline.some(({ children }) => children.length > 0),
    );
    if (outline.length > 0) addTab('outline', h('div.list', {}, tree));
    if (attachments.length > 0) addTab('attachments', h('div.list', {}, attachmentList(context, attachments)));
    if (scope.ended) return;
    isComplete = true;
    // One thumbnail is not what the reader came for.
    if (!store.state.tab && doc.numPages === 1 && outline.length === 0) store.set({ tab: 'attachments' });
    showTab(store.state);
  });
  scope.listen(stage, 'pointerdown', onChosen);
  return language.label(element, 'sidebar');
}
