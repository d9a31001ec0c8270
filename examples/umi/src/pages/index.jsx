import { PdfViewer } from 'fapiao-viewer/react';

export default function Invoice() {
  return <PdfViewer src="invoice.pdf" style={{ height: '95vh' }} />;
}
