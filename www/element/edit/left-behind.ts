// The host decides which file is shown, so the question about the one before waits in a strip until it is answered.
import type { Doc, Edits, Source } from '../../api/types.js';
import { handleOf, openDocument } from '../../document/open.js';
import type { Context } from '../context.js';
import { handOver, pdfName, wasHandedOver } from '../controls/save.js';
import { attach, h } from '../dom.js';
import type { Scope } from '../scope.js';
import { onePerTap } from '../state/one-per-tap.js';
import type { State } from '../state/model.js';
import { isDenied } from '../state/navigation.js';
import type { Draft, Origin } from './draft.js';

/** Of the open document. Only a file that is read by ranges has to be fetched again. */
export function originOf({ doc, file, entry, attempt, settings, name }: State): Origin {
  const { bytes, openedWith: password } = handleOf(doc!);
  const { httpHeaders, withCredentials, watermark } = settings;
  const needsWatermark = watermark && doc!.format !== 'pdf';

  async function convert(source: Source, write: (opened: Doc) => Promise<Blob>): Promise<Blob> {
    const opened = await openDocument(source, { password, httpHeaders, withCredentials });
    return write(opened).finally(opened.close);
  }

  async function save(edits: Edits): Promise<Blob> {
    const saved = await convert(file?.partial && !entry ? attempt!.source : bytes!, (opened) => opened.save(edits));
    return needsWatermark ? convert(saved, (copy) => copy.toPdf({ watermark })) : saved;
  }
  return { name, mayDownload: !isDenied({ settings }, 'download'), save };
}

export function askAboutLeft(context: Context, draft: Draft, scope: Scope): void {
  const { store, language, strips } = context;
  const { name, mayDownload } = draft.origin!;
  const filename = pdfName(name);

  async function download(): Promise<void> {
    if (!store.emit('download', { filename, as: 'edited' }, true)) return;
    const file = await draft.origin!.save(draft.edits);
    if (wasHandedOver(await handOver(context, file, { filename }, { isEdited: true }))) scope.end();
  }

  const start = onePerTap();
  const tell = (): void => store.set({ notice: { word: 'editsNotSaved' } });
  const save = language.textButton('download', () => start([], () => download().catch(tell)));
  const line = h('p');
  language.bind(line, () => {
    line.textContent = language.say('leftUnsaved', { name: name ? `“${name}”` : language.say('previousFile') });
  });
  const discard = language.textButton('discard', () => scope.end());
  attach(scope, strips, h('div.strip.warning.left', {}, h('div.lines', { role: 'alert' }, line), save, discard));
  // What the host denied for that file stays denied, whatever it allows for the next.
  save.hidden = !mayDownload;
}
