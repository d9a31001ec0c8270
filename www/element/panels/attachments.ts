import type { Attachment } from '../../api/types.js';
import { PICTURE_ENDING } from '../../document/endings.js';
import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { Scope } from '../scope.js';
import type { State } from '../state/model.js';
import { isDenied, listIn } from '../state/navigation.js';
import { onePerTap } from '../state/one-per-tap.js';
import { listOf } from './list.js';

const ENDINGS = new Map(Object.entries({ zip: /\.(pdf|ofd)$/i, xml: /\.xml$/i, image: PICTURE_ENDING }));

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A viewer that accepts archives opens what it can show of a delivery. An attachment's own attachments are saved. */
function canOpen({ settings, entry }: State, name: string): boolean {
  const accepted = listIn(settings.accept);
  return !entry && accepted.includes('zip') && accepted.some((kind) => ENDINGS.get(kind)?.test(name));
}

/** Shows an attachment in place of the file, under a strip with a Back button. */
async function open({ store, language, strips }: Context, { name, bytes }: Attachment): Promise<void> {
  const { doc, page, spot } = store.state;
  const entry = { name: name.replace(/.*\//, ''), bytes: (await bytes()) as Uint8Array<ArrayBuffer> };
  if (store.state.doc !== doc) return;
  store.ask('retry', { entry, page: 1, spot: undefined });
  const back = language.textButton('back', () => store.ask('retry', { entry: undefined, page, spot }), 'worded');
  back.prepend(icon(ICONS.previousPage));
  const shown = new Scope();
  attach(shown, strips, h('div.strip', {}, back, h('span.entry-name', {}, entry.name)));
  back.focus({ preventScroll: true });
  store.watch(['entry'], (state) => state.entry === entry || shown.end(), shown);
}

export function attachmentList(context: Context, attachments: Attachment[]): HTMLElement {
  const { store, language } = context;
  const start = onePerTap();
  return listOf(attachments, (attachment) => {
    const { name, size } = attachment;
    const opens = canOpen(store.state, name);
    const save = (): void => start([attachment], () => store.ask('saveAttachment', attachment));
    const saves = !isDenied(store.state, 'download');
    const parts = [
      icon(opens || !saves ? ICONS.mode : ICONS.download),
      h('span', {}, name),
      h('small', {}, sizeText(size)),
    ];
    const entry = h('button.entry', { type: 'button' }, ...parts);
    entry.onclick = opens ? () => open(context, attachment).catch((error) => store.ask('warn', error)) : save;
    const saver =
      opens &&
      saves &&
      language.label(language.iconButton('download', ICONS.download, save), 'downloadNamed', { name });
    return h('li', {}, h('div.row', {}, entry, saver));
  });
}
