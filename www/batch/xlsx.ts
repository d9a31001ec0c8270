// The engine's typed cells as a workbook.
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { LedgerCell, LedgerSheet } from '../engine/generated-types.js';

export function writeXlsx(sheets: LedgerSheet[]): Promise<Blob> {
  const tabs = sheets.map(({ name, columns, rows }, index) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: columns.map(([, width]) => ({ width })),
    data: [
      columns.map(([value]) => bold({ type: 'text', value })),
      // The invoices end in their totals.
      ...rows.map((row, at) => row.map(index === 0 && at === rows.length - 1 ? bold : plain)),
    ],
  }));
  return writeXlsxFile(tabs).toBlob();
}

const bold = (cell: LedgerCell | null): Cell => cell && { ...(plain(cell) as object), fontWeight: 'bold' };

function plain(cell: LedgerCell | null): Cell {
  if (!cell) return null;
  const { type, value } = cell;
  if (type === 'date') return { type: Date, value: new Date(value), format: 'yyyy-mm-dd' };
  if (type === 'money') return { type: Number, value: Number(value), format: '#,##0.00' };
  if (type === 'number') return { type: Number, value: Number(value) };
  // The library looks texts up in a plain object, where `constructor` and its like would break the file.
  const text = value in Object.prototype ? `${value} ` : value;
  // The text format keeps it text when somebody edits the cell, too.
  return { type: String, value: text, format: '@' };
}
