import { PdfViewer, type PdfViewerElement } from 'fapiao-viewer/react';
import { useRef, useState } from 'react';

export function App() {
  const viewer = useRef<PdfViewerElement>(null);
  const [page, setPage] = useState(1);
  const [pages, setPages] = useState(0);
  return (
    <>
      <button id="first" onClick={() => setPage(1)}>
        First
      </button>
      <button id="next" onClick={() => viewer.current?.nextPage()}>
        Next
      </button>
      <output>
        {page} / {pages}
      </output>
      <PdfViewer
        ref={viewer}
        src="invoice.pdf"
        page={page}
        className="invoice"
        style={{ height: '90vh' }}
        onLoad={(event) => setPages(event.detail.numPages)}
        onPageChange={(event) => setPage(event.detail.page)}
      />
    </>
  );
}
