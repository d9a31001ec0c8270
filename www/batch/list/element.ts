// <invoice-list> itself: it only turns attributes, properties and methods into requests to its store.
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import { attributeName } from '../../element/api.js';
import { clamp } from '../../element/clamp.js';
import { setAttributes } from '../../element/dom.js';
import { defineElement } from '../../element/index.js';
import { Scope } from '../../element/scope.js';
import { MAX_COPIES, MAX_MARGIN } from '../limits.js';
import type { Batch, BatchSource } from '../types.js';
import { LIST_DEFAULTS, LIST_PROPERTIES, LIST_TAG } from './api.js';
import type { ExportFormat, ListAttributes, ListMembers, ListProperties } from './api.js';
import { createList, type List } from './list.js';

type Name = keyof ListAttributes;

const ATTRIBUTES = Object.keys(LIST_DEFAULTS) as Name[];
/** Frameworks write a false value out as text. */
const isOn = (text: string): boolean => text !== 'false';
const PARSERS: { [Key in Name]: (text: string) => ListAttributes[Key] } = {
  lang: String,
  rename: String,
  theme: (text) => (text === 'light' || text === 'dark' ? text : 'auto'),
  perSheet: (text) => (/^[124]$/.test(text) ? (Number(text) as 1 | 2 | 4) : 'auto'),
  margin: (text) => clamp(parseFloat(text) || 0, 0, MAX_MARGIN),
  copies: (text) => clamp(parseInt(text) || 1, 1, MAX_COPIES),
  cutLines: isOn,
  noItineraries: isOn,
  withCredentials: isOn,
};

const lists = new WeakMap<object, List & { scope?: Scope }>();
const storeOf = (element: object): List['store'] => lists.get(element)!.store;

function configure(element: object, name: string, value: unknown): void {
  const store = storeOf(element);
  store.set({ settings: { ...store.state.settings, [name]: value } });
}

/** A lone file or address is forgiven. A string would otherwise be read as its characters. */
function sourcesOf(files: ListProperties['files']): BatchSource[] {
  if (!files) return [];
  const isList =
    typeof files === 'object' && !ArrayBuffer.isView(files) && (Symbol.iterator in files || 'length' in files);
  return isList ? Array.from(files) : [files as BatchSource];
}

/** The rules are applied again at every change, and an iterator can be read only once. */
function copyOf(rules: ListProperties['rules']): ListProperties['rules'] {
  return rules?.claimed && typeof rules.claimed === 'object' ? { ...rules, claimed: Array.from(rules.claimed) } : rules;
}

/** Made on demand, since a server has no HTMLElement to extend. */
function createListClass(): CustomElementConstructor {
  class InvoiceList extends HTMLElement implements ListMembers {
    static observedAttributes = ATTRIBUTES.map(attributeName);

    constructor() {
      super();
      lists.set(this, createList(this));
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      for (const name of [...ATTRIBUTES, ...LIST_PROPERTIES]) {
        const own = Object.getOwnPropertyDescriptor(this, name);
        if (own && Reflect.deleteProperty(this, name)) Reflect.set(this, name, own.value);
      }
      const list = lists.get(this)!;
      list.scope?.end();
      list.connect((list.scope = new Scope()));
    }

    disconnectedCallback(): void {
      lists.get(this)!.scope?.end();
    }

    adoptedCallback(): void {
      lists.get(this)!.frame.restyle();
    }

    attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
      const name = ATTRIBUTES[InvoiceList.observedAttributes.indexOf(attribute)];
      configure(this, name, text === null ? LIST_DEFAULTS[name] : PARSERS[name](text.trim()));
    }

    get batch(): Batch | null {
      return storeOf(this).state.batch ?? null;
    }

    add(files: ListProperties['files']): Promise<void> {
      return storeOf(this).ask('add', sourcesOf(files));
    }

    download(format: ExportFormat = 'pdf', options?: DownloadOptions): Promise<DownloadResult | null> {
      return storeOf(this).ask('download', format, options);
    }

    print(): Promise<void> {
      return storeOf(this).ask('print');
    }

    markSaved(): void {
      storeOf(this).set({ isUnsaved: false });
    }
  }

  for (const name of [...ATTRIBUTES, ...LIST_PROPERTIES]) {
    Object.defineProperty(InvoiceList.prototype, name, {
      configurable: true,
      enumerable: true,
      get() {
        return storeOf(this).state.settings[name];
      },
      set(value) {
        if (name in LIST_DEFAULTS) {
          const isAbsent = value === undefined || value === null || value === false;
          return setAttributes(this, { [attributeName(name)]: isAbsent ? undefined : value === true ? '' : value });
        }
        configure(this, name, name === 'rules' ? copyOf(value) : value);
        if (name === 'files') void storeOf(this).ask('replace', sourcesOf(value));
      },
    });
  }
  return InvoiceList;
}

/** Registers the list, and the viewer inside it. Does nothing on a server, or if the name is taken. */
export function defineInvoiceList(tag: string = LIST_TAG): void {
  defineElement();
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, createListClass());
}
