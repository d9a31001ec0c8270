// The style rules that put each page on paper of its own size, and hide the host's page meanwhile.
import { ViewerError } from '../../api/errors.js';
import type { Size } from '../../api/types.js';
import { h } from '../dom.js';
import type { Scope } from '../scope.js';

/** The class of the box that holds the pages of a job. */
export const SHEETS = 'pdf-viewer-print';

const paperOf = ({ width, height }: Size): string => `${width.toFixed(2)}pt ${height.toFixed(2)}pt`;
export const paperName = (size: Size): string => `paper-${paperOf(size).replace(/\W/g, '-')}`;

/** All but the first are important, so that the host's own rules for print give way. */
export function printRules(sizes: Size[]): string {
  const paperRule = (size: Size, name = ''): string => `@page ${name} { size: ${paperOf(size)}; margin: 0; }`;
  const papers = new Set([paperRule(sizes[0]), ...sizes.map((size) => paperRule(size, paperName(size)))]);
  return `
    .${SHEETS} { display: none }
    @media print {
      ${[...papers].join('')}
      html { all: initial; display: block; color-scheme: light; }
      html::before, html::after, html > :not(.${SHEETS}), html > body:not(#${SHEETS}) { display: none; }
      .${SHEETS} { all: initial; display: block; }
      .${SHEETS}::before, .${SHEETS}::after { display: none; }
    }`.replace(/;/g, ' !important;');
}

export function addPageStyles(page: Document, rules: string, scope: Scope): void {
  if (page.adoptedStyleSheets && page === document) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
    return scope.onEnd(() => (page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet)));
  }
  const style = page.head.appendChild(h('style', {}, rules));
  scope.onEnd(() => style.remove());
  if (style.sheet) return;
  // The CSP has refused the element. It allows rules that a script adds to one of the page's own sheets.
  const own = [...page.styleSheets].filter(({ href }) => href?.startsWith(`${self.origin}/`)).pop();
  if (!own)
    throw new ViewerError(
      'unsupported-browser',
      "The page's style-src policy forbids printing here. Download the file.",
    );
  const index = own.insertRule(`@media all {${rules}}`, own.cssRules.length);
  scope.onEnd(() => own.deleteRule(index));
}
