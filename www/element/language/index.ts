import { h, icon } from '../dom.js';
import { en } from './en.js';
import type { Values, Word as ViewerWord } from './words.js';
import { zhCn } from './zh-cn.js';

export type Tag = 'en' | 'zh-CN' | 'zh-TW' | 'ja';
type Dictionary = Record<string, string | undefined>;

const dictionaries: Partial<Record<Tag, Dictionary>> = { en, 'zh-CN': zhCn };

/** The nearest `lang`, also outside shadow roots, and else the browser's. */
function languageOf(element: Element): Tag {
  let asked = '';
  let node: Node | null = element;
  for (; node && !asked; node = node.parentNode ?? (node as ShadowRoot).host) {
    asked = (node as HTMLElement).lang;
  }
  // Project templates ship `<html lang="en">`, which says nothing of the reader.
  const isTemplate = /^en$/i.test(asked) && node === element.ownerDocument && /^zh/i.test(navigator.language);
  if (!asked || isTemplate) asked = navigator.language;
  if (/^zh(?!.hans).*[-_](tw|hk|mo|hant)/i.test(asked)) return 'zh-TW';
  return /^zh/i.test(asked) ? 'zh-CN' : /^ja([-_]|$)/i.test(asked) ? 'ja' : 'en';
}

/** Words one element's interface, and words it again when the language changes. */
export class Language<Word extends string = ViewerWord> {
  tag: Tag = 'en';
  private replacements?: Dictionary;
  private readonly added = new Set<Record<Tag, Dictionary>>();
  private readonly wordings = new WeakMap<Element, () => void>();

  constructor(private readonly frame: HTMLElement) {}

  follow(host: Element, replacements?: Dictionary): void {
    const tag = (this.tag = this.frame.lang = languageOf(host));
    this.replacements = replacements;
    this.reword();
    if (dictionaries[tag]) return;
    (tag === 'ja' ? import('./ja.js') : import('./zh-tw.js')).then(
      ({ strings }) => {
        dictionaries[tag] = strings;
        this.reword();
      },
      // The fallback language stays.
      () => undefined,
    );
  }

  /** Adds words that loaded with the script that says them. */
  add(words: Record<Tag, Dictionary>): void {
    if (this.added.size < this.added.add(words).size) this.reword();
  }

  say(word: Word, values: Values = {}): string {
    const base: Dictionary = dictionaries[this.tag] ?? (this.tag === 'zh-TW' ? zhCn : en);
    let text = this.replacements?.[word];
    this.added.forEach((words) => (text ??= words[this.tag][word]));
    return (text ?? base[word] ?? '').replace(/{(\w+)}/g, (_, name) => String(values[name] ?? ''));
  }

  /** Gives an element its text. */
  text<E extends Element>(element: E, word: Word, values?: Values): E {
    return this.bind(element, () => (element.textContent = this.say(word, values)));
  }

  /** Names an element for screen readers, and a button for the mouse too. */
  label<E extends HTMLElement>(element: E, word: Word, values?: Values): E {
    return this.bind(element, () => {
      element.setAttribute('aria-label', this.say(word, values));
      if (element.tagName === 'BUTTON') element.title = this.say(word, values);
    });
  }

  iconButton(word: Word, path: string, onclick: () => void): HTMLButtonElement {
    return Object.assign(this.label(h('button', { type: 'button', part: 'button' }, icon(path)), word), { onclick });
  }

  textButton(word: Word, onclick: () => void, look: 'primary' | 'plain' | 'worded' = 'plain'): HTMLButtonElement {
    return Object.assign(h(`button.${look}`, { type: 'button', part: 'button' }, this.text(h('span'), word)), {
      onclick,
    });
  }

  bind<E extends Element>(element: E, wording: () => void): E {
    this.wordings.set(element, wording);
    wording();
    return element;
  }

  /** Call it after adding elements that were out of the tree when the language changed. */
  reword(): void {
    this.frame.querySelectorAll('*').forEach((element) => this.wordings.get(element)?.());
  }
}
