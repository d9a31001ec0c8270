// Filling in, stamping and signing. This script loads only for a viewer that has `editable` or `edits`.
import { abortError, type ViewerError } from '../../api/errors.js';
import type { Context } from '../context.js';
import { ICONS } from '../icons.js';
import { editWords } from '../language/edit.js';
import { Scope } from '../scope.js';
import type { TextSelection } from '../selection/index.js';
import type { Command, Editor } from '../state/editor.js';
import { onePerTap } from '../state/one-per-tap.js';
import { mayOfferOriginal } from '../state/original.js';
import type { Viewport } from '../view/viewport.js';
import { showBar } from './bar.js';
import controlStyles from './controls.css?text';
import { DraftKeeper } from './drafts.js';
import { Form } from './form/index.js';
import { resetFields } from './form/reset.js';
import { isFillable } from './form/values.js';
import { showHints } from './hint.js';
import { EDIT_ICONS } from './icons.js';
import { keepAboveKeyboard } from './keyboard-room.js';
import { handleEditKeys } from './keys.js';
import layerStyles from './layers.css?text';
import { originOf } from './left-behind.js';
import { showMarks } from './marks/index.js';
import { showLimits } from './notices.js';
import { Saver } from './saving.js';
import { Session } from './session.js';
import { followTool } from './tools/index.js';
import { sign } from './tools/sign.js';
import { placeStamp } from './tools/stamp.js';

/** Lays the fields and the marks over the pages, and again whenever what may be done with them changes. */
function showLayers(session: Session, form: Form): void {
  const { work, viewport } = session;
  let shown: { key: string; scope: Scope } | undefined;
  function draw(): void {
    const withValues = session.may('forms') || Object.keys(session.edits.fields).length > 0;
    const key = `${withValues} ${work.state.editable}`;
    if (key === shown?.key) return;
    const before = shown;
    const { scope } = (shown = { key, scope: new Scope(session.scope) });
    before?.scope.end();
    form.show(scope, withValues);
    showMarks(session, scope);
    // The pages are drawn again, with or without their fields' values.
    viewport.update();
  }
  work.watch(['editable', 'shown'], draw, session.scope);
}

function commandsOf(session: Session): () => Command[] {
  const { store, language } = session.context;
  const start = onePerTap();
  return () => {
    const reset = { label: language.say('resetForm'), path: EDIT_ICONS.reset, run: () => resetFields(session) };
    const original = {
      label: language.say('downloadOriginal'),
      path: ICONS.download,
      run: () => start([], () => store.ask('download', { as: 'original' })),
    };
    return [
      ...(mayOfferOriginal(store.state) ? [original] : []),
      ...(session.may('forms') && session.fields.some(isFillable) ? [reset] : []),
    ];
  };
}

export async function startEditing(context: Context, viewport: Viewport, selection: TextSelection): Promise<Editor> {
  const { store, frame, language } = context;
  const { doc, scope } = viewport;
  // Marks can be added even if the form cannot be read.
  const unlessAtFault = (error: ViewerError): undefined => {
    if (error.code !== 'damaged' && error.code !== 'too-large') throw error;
  };
  const [fields, rights] = await Promise.all([doc.fields().catch(unlessAtFault), doc.editability()]);
  if (scope.ended) throw abortError();
  frame.addStyles(layerStyles + controlStyles);
  language.add(editWords);
  const drafts = (store.state.drafts as DraftKeeper | undefined) ?? new DraftKeeper(context);
  const session = new Session(context, viewport, drafts, fields ?? [], rights);
  const form = new Form(session);
  const saver = new Saver(session, form);
  store.watch(['name', 'settings'], (state) => state.doc === doc && (session.draft.origin = originOf(state)), scope);

  showLayers(session, form);
  showBar(session, selection, scope);
  showLimits(session, !fields);
  showHints(session);
  followTool(session, selection);
  handleEditKeys(session);
  keepAboveKeyboard(session);
  // At once, or a fitted page would move a frame after its fields appear.
  viewport.measure();

  const editor: Editor = {
    sign: (place) => sign(session, place),
    placeStamp: (stamp, place) => placeStamp(session, stamp, place),
    checkRequired: async () => saver.checkRequired(),
    step: (direction) => session.step(direction),
    commands: commandsOf(session),
    download: (options) => saver.download(options),
    openEdited: (until) => saver.openEdited(until),
  };
  store.set({ drafts, editor });
  return editor;
}
