// The bar of editing tools, beneath the toolbar.
import type { Tool } from '../api.js';
import { h, icon, setAttributes } from '../dom.js';
import type { Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import type { TextSelection } from '../selection/index.js';
import { isFillable } from './form/values.js';
import { EDIT_ICONS } from './icons.js';
import type { Session } from './session.js';
import { hasSelection, highlightSelection } from './tools/highlighter.js';
import { isUsable, TOOLS } from './tools/index.js';
import { targetOf } from './tools/placing.js';
import { sign } from './tools/sign.js';
import { stampChooser } from './tools/stamp.js';
import { startWriting } from './tools/writing.js';

const WORDS = {
  sign: 'toolSign',
  stamp: 'toolStamp',
  ink: 'toolInk',
  text: 'toolText',
  note: 'toolNote',
  highlight: 'toolHighlight',
} satisfies Record<string, Word>;

export function showBar(session: Session, selection: TextSelection, scope: Scope): void {
  const { context, work, draft } = session;
  const { store, language, strips } = context;

  function buttonOf(name: keyof typeof WORDS, press: (click: MouseEvent) => unknown): HTMLButtonElement {
    const button = language.textButton(WORDS[name], press as () => void, 'worded');
    button.prepend(icon(EDIT_ICONS[name]));
    return button;
  }

  async function choose(tool: Tool, { detail }: MouseEvent): Promise<void> {
    if (store.state.tool === tool) return store.set({ tool: null });
    if (tool === 'highlight' && hasSelection(selection)) return highlightSelection(session, selection);
    // A keyboard or a screen reader cannot point at a spot, but can move the mark afterwards.
    if (detail > 0 || (tool !== 'text' && tool !== 'note')) return store.set({ tool });
    if (!session.isAgreed('marks') && !(await session.agree('marks'))) return;
    const { page, middle } = targetOf(session);
    startWriting(session, tool, page, middle);
  }

  const picker = h('input', { type: 'file', accept: 'image/*', hidden: '' });
  const signing = buttonOf('sign', () => sign(session));
  const stamping = buttonOf('stamp', stampChooser(session, picker));
  const tools = TOOLS.map((tool) => buttonOf(tool, (click) => choose(tool, click)));
  const steps = (['undo', 'redo'] as const).map((name) =>
    language.iconButton(name, EDIT_ICONS[name], () => session.step(name)),
  );
  const row = [signing, stamping, ...tools];
  const attributes = { part: 'edit-bar', role: 'group' };
  const bar = language.label(
    h('div.strip.edit-bar', attributes, ...row, h('div.spacer'), ...steps, picker),
    'editTools',
  );
  // Or the press would end the selection that it is meant for.
  tools[TOOLS.indexOf('highlight')].onmousedown = (down) => down.preventDefault();

  function draw(): void {
    signing.hidden = !session.may('ink');
    stamping.hidden = !session.may('stamp');
    tools.forEach((button, index) => {
      button.hidden = !isUsable(session, TOOLS[index]);
      setAttributes(button, { 'aria-pressed': store.state.tool === TOOLS[index] });
    });
    [draft.steps.undo, draft.steps.redo].forEach(({ length }, index) =>
      setAttributes(steps[index], { 'aria-disabled': length === 0 }),
    );
    const hasUse = row.some(({ hidden }) => !hidden) || (session.may('forms') && session.fields.some(isFillable));
    bar.hidden = !hasUse || store.state.settings.toolbar === 'none';
  }

  strips.before(bar);
  scope.onEnd(() => bar.remove());
  store.watch(['tool', 'settings'], draw, scope);
  work.watch(['shown', 'editable'], draw, scope);
}
