// An expense form that fills itself from an invoice, shows where each value is printed, and applies the company's rules.
import { checkInvoice } from './viewer/pkg/index.js';

const BUYER = { name: '示例文化传播有限公司', id: '00000000TEST00005B' };
/** The keys of the invoices claimed so far. A real form gets them from its server, which must check them again. */
const claimed = new Set();

const viewer = document.querySelector('pdf-viewer');
const form = document.querySelector('form');
const fields = [...form.querySelectorAll('input[name]')];
const submit = form.querySelector('button');
const status = form.querySelector('[role=status]');
let invoice = null;

function show(found, problems = []) {
  invoice = found;
  for (const field of fields) field.value = invoice?.[field.name] ?? '';
  const lines = problems.map((text) => Object.assign(document.createElement('li'), { textContent: text }));
  form.querySelector('#problems').replaceChildren(...lines);
  submit.disabled = !invoice || problems.length > 0;
  status.textContent = '';
  markFields();
}

/** Marks every field on the page, and the one that has the focus in another colour. */
function markFields() {
  const printed = fields.filter(({ name }) => invoice?.places[name]);
  const colorOf = (field) => (field === document.activeElement ? 'tomato' : 'gold');
  viewer.highlights = printed.map((field) => ({ ...invoice.places[field.name], color: colorOf(field) }));
}

async function read(doc) {
  const invoices = await doc.invoices();
  if (invoices.length === 0) return [null, ['没有从这个文件里读到发票']];
  if (invoices.length > 1) return [null, [`这个文件里有 ${invoices.length} 张发票，请逐张提交`]];
  const [found] = invoices;
  const problems = (await checkInvoice(found, { buyer: BUYER, claimed }, { language: 'zh-CN' })).map(
    ({ message }) => message,
  );
  const isCertain = found.total && found.conflicts.length === 0 && !found.doubts.includes('qr-sum');
  return [found, isCertain ? problems : [...problems, '无法确认发票金额，请交财务人工核对']];
}

form.querySelector('#file').onchange = ({ target }) => {
  show(null);
  viewer.data = target.files[0] ?? null;
};

viewer.addEventListener('load', async () => {
  const doc = viewer.document;
  const [found, problems] = await read(doc).catch(() => [null, ['无法读取这张发票，请重试']]);
  // Another file may have been chosen meanwhile.
  if (doc === viewer.document) show(found, problems);
});

form.addEventListener('focusin', ({ target }) => {
  markFields();
  const place = invoice?.places[target.name];
  if (place) viewer.goTo(place);
});

form.onsubmit = (event) => {
  event.preventDefault();
  const { key, total } = invoice;
  claimed.add(key);
  form.reset();
  viewer.data = null;
  show(null);
  status.textContent = `已提交 ¥${total}`;
};
