import type { PdfViewerElement } from '../element/api.js';
import { SPECIMENS } from './specimens.js';
import { byId, dressPage, language, query, say, theme } from './surroundings.js';
import { startPhone } from './wechat.js';

const [specimen, system] = ['specimen', 'system'].map(byId<HTMLSelectElement>);
const picker = byId<HTMLInputElement>('file');
const desktop = document.querySelector('pdf-viewer')!;

let phone: Promise<PdfViewerElement> | undefined;
let ownFile: File | undefined;

function listSpecimens(chosen: string): void {
  specimen.textContent = '';
  if (ownFile) specimen.append(new Option(ownFile.name, ''));
  for (const [name, files] of SPECIMENS) {
    const group = Object.assign(document.createElement('optgroup'), { label: say(name) });
    group.append(...Object.entries(files).map(([file, title]) => new Option(say(title), file)));
    specimen.append(group);
  }
  specimen.value = chosen;
  if (specimen.selectedIndex < 0) specimen.selectedIndex = 0;
}

function showIn(viewer: PdfViewerElement): void {
  Object.assign(viewer, { lang: language.value, theme: theme.value });
  if (specimen.value) viewer.src = new URL(`../tests/specimens/${specimen.value}`, location.href).href;
  else Object.assign(viewer, { src: '', data: ownFile });
}

function update(chosen = specimen.value): void {
  dressPage();
  listSpecimens(chosen);
  history.replaceState(null, '', `?${new URLSearchParams({ file: specimen.value, lang: language.value })}`);
  showIn(desktop);
  void phone?.then(showIn);
}

function openOwn(file?: File): void {
  if (!file) return;
  ownFile = file;
  update('');
}

function togglePreview(): void {
  const on = !desktop.hidden;
  [desktop.hidden, byId('preview').hidden] = [on, !on];
  byId('wechat').setAttribute('aria-pressed', String(on));
  phone ??= startPhone(document.querySelector('iframe')!, () => system.value);
  update();
}

function acceptDrops(): void {
  const invitation = byId('drop');
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    invitation.hidden = false;
  });
  addEventListener('dragleave', (event) => (invitation.hidden = !event.relatedTarget));
  addEventListener('drop', (event) => {
    event.preventDefault();
    invitation.hidden = true;
    openOwn(event.dataTransfer?.files[0]);
  });
}

for (const select of [specimen, language, theme]) select.onchange = () => update();
picker.onchange = () => {
  openOwn(picker.files?.[0]);
  picker.value = '';
};
byId('open').onclick = () => picker.click();
byId('wechat').onclick = togglePreview;
acceptDrops();
update(query.get('file') ?? '');
