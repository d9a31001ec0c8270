// Taro takes this file for H5 and invoice.jsx for a mini-program, whose build therefore never sees the viewer.
import { PdfViewer } from 'fapiao-viewer/react';

export default function Invoice({ src }) {
  return <PdfViewer src={src} style={{ height: '100vh' }} />;
}
