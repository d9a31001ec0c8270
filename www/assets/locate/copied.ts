// For bundlers that know no `import.meta`: the files are expected in a copy beside the page.

export function locate(path: string): string {
  return new URL(`fapiao-viewer/${path}`, document.baseURI).href;
}
