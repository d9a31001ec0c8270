// <pdf-thumbnail> as the main entry defines it: attributes and properties only. The rest loads when one is first used.
import type { Source } from '../../api/types.js';
import { lazily } from '../../assets/lazily.js';
import { attributeName } from '../api.js';
import { setAttributes } from '../dom.js';

import { THUMBNAIL_DEFAULTS, THUMBNAIL_PROPERTIES, THUMBNAIL_TAG } from './api.js';
import type { PdfThumbnailElement, ThumbnailValues } from './api.js';

const UNDRAWN = { complete: false, naturalWidth: 0, naturalHeight: 0 };
const CHANGES_PICTURE = /^(src|data|page|watermark)$/;
/** These matter only to a file that has not been drawn, so a renewed token fetches nothing again. */
const CHANGES_ACCESS = /^(httpHeaders|password|with-credentials|assets-base)$/;

let script: Promise<typeof import('./thumbnail.js')> | undefined;

/** Registers `<pdf-thumbnail>`. Does nothing on a server, or if the name is taken. */
export function defineThumbnail(tag: string = THUMBNAIL_TAG): void {
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  const allValues = new WeakMap<object, ThumbnailValues>();
  const valuesOf = (element: object): ThumbnailValues => allValues.get(element)!;

  function changed(element: HTMLElement, name = ''): void {
    const values = valuesOf(element);
    if (CHANGES_PICTURE.test(name) || (CHANGES_ACCESS.test(name) && !values.naturalWidth))
      Object.assign(values, UNDRAWN, { version: values.version + 1 });
    (script ??= lazily(import('./thumbnail.js'))).then(
      ({ update }) => update(element as PdfThumbnailElement, values),
      (detail) => {
        script = undefined;
        if (values.complete) return;
        values.complete = true;
        element.dispatchEvent(new CustomEvent('error', { detail }));
      },
    );
  }

  class PdfThumbnail extends HTMLElement {
    static observedAttributes = Object.keys(THUMBNAIL_DEFAULTS).map(attributeName);

    constructor() {
      super();
      allValues.set(this, { ...UNDRAWN, version: 0 });
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      for (const [name, value] of Object.entries(this))
        if (name in PdfThumbnail.prototype && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
      changed(this);
    }

    disconnectedCallback(): void {
      changed(this);
    }

    attributeChangedCallback(name: string, _: unknown, value: string | null): void {
      if (name === 'src' && value) valuesOf(this).data = undefined;
      changed(this, name);
    }
  }

  const define = (name: string, accessors: PropertyDescriptor & ThisType<PdfThumbnail>): unknown =>
    Object.defineProperty(PdfThumbnail.prototype, name, { ...accessors, configurable: true, enumerable: true });
  for (const [name, absent] of Object.entries(THUMBNAIL_DEFAULTS)) {
    define(name, {
      get() {
        const text = this.getAttribute(attributeName(name));
        if (text === null) return absent;
        return absent === false ? text !== 'false' : (typeof absent === 'number' ? parseInt(text) : text) || absent;
      },
      set(value: Source | boolean | undefined) {
        // A Blob, a buffer or a Request would not survive as an attribute. A URL does.
        if (name === 'src' && value && typeof value === 'object' && !('href' in value))
          Reflect.set(this, 'data', value);
        else setAttributes(this, { [attributeName(name)]: value === true ? '' : value ? String(value) : undefined });
      },
    });
  }
  for (const name of [...THUMBNAIL_PROPERTIES, ...Object.keys(UNDRAWN)] as (keyof ThumbnailValues)[]) {
    define(name, {
      get() {
        return valuesOf(this)[name];
      },
      set(value) {
        if (name in UNDRAWN) return;
        Reflect.set(valuesOf(this), name, value);
        changed(this, name);
      },
    });
  }
  customElements.define(tag, PdfThumbnail);
}
