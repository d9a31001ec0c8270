// The ways in for a person's files: the picker, and a drop of files or folders.
import { isJunk } from '../../document/junk.js';
import { h, icon } from '../../element/dom.js';
import type { BatchSource } from '../types.js';
import type { Context } from './model.js';

const TRAY = 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 14v4a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-4';

export interface Invitation {
  /** What an empty list shows. */
  invitation: HTMLElement;
  choose(): void;
}

export function createInvitation({ store, frame, language }: Context): Invitation {
  // No `accept`: phones grey out the kinds that they do not know, such as OFD.
  const picker = h('input', { type: 'file', multiple: '', hidden: '' });
  const choose = (): void => picker.click();
  picker.onchange = () => {
    void store.ask('add', [...picker.files!]);
    picker.value = '';
  };
  const isTouch = matchMedia('(pointer: coarse)').matches;
  const words = [language.text(h('b'), isTouch ? 'invitationTouch' : 'invitation'), language.text(h('p'), 'formats')];
  const button = language.textButton('choose', choose, 'primary');
  const zone = h('div.zone', {}, icon(TRAY), ...words, button, language.text(h('p.privacy'), 'privacy'));
  const target = h('div.target', { hidden: '' }, language.text(h('b'), 'dropHere'));
  frame.element.append(picker, target);

  const hasFiles = ({ dataTransfer }: DragEvent): boolean => Boolean(dataTransfer?.types.includes('Files'));
  frame.element.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.hidden = false;
  });
  target.addEventListener('dragleave', () => (target.hidden = true));
  frame.element.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.hidden = true;
    void dropped(event.dataTransfer!).then((sources) => store.ask('add', sources));
  });
  return { invitation: h('div.invitation', {}, zone), choose };
}

/** The items can be reached only during the event, so all are taken before the first wait. */
async function dropped({ items }: DataTransfer): Promise<BatchSource[]> {
  const lists = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry?.(), item.getAsFile()];
    return entry?.isDirectory ? filesBelow(entry) : file ? [file] : [];
  });
  return (await Promise.all(lists)).flat();
}

async function filesBelow(entry: FileSystemEntry): Promise<BatchSource[]> {
  const name = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [{ name, source: await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends)) }];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = (): Promise<FileSystemEntry[]> => new Promise((...ends) => reader.readEntries(...ends));
    const inside: FileSystemEntry[] = [];
    for (let some = await next(); some.length > 0; some = await next()) inside.push(...some);
    const kept = inside.filter(({ name }) => !isJunk(name)).sort((one, other) => one.name.localeCompare(other.name));
    return (await Promise.all(kept.map(filesBelow))).flat();
  } catch {
    // It is then listed as unreadable, and not dropped in silence.
    return [{ name, source: new Blob() }];
  }
}
