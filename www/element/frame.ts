import { addStyles } from '../assets/styles.js';
import { h } from './dom.js';
import { keepTabInside } from './input/focus.js';
import { Language } from './language/index.js';
import type { Strings, Word } from './language/words.js';
import type { Scope } from './scope.js';
import controlStyles from './styles/controls.css?text';
import frameStyles from './styles/frame.css?text';

/** What the host may say about an element's looks. */
export interface Look {
  theme?: string;
  strings?: Partial<Strings>;
}

/** A shadow tree with the base styles, in the language and the theme of the page around it. Any element can use one. */
export class Frame<OwnWord extends string = never> {
  readonly root: ShadowRoot;
  readonly element = h('div.frame');
  readonly language = new Language<Word | OwnWord>(this.element);
  isDark = false;
  /** Takes the text colour of the host's `color-scheme`. Its transition reports a change, whatever made it. */
  private readonly probe = h('i');
  private readonly styled = new Set<string>();

  constructor(readonly host: HTMLElement) {
    this.root = host.attachShadow({ mode: 'open' });
    this.probe.style.cssText = 'position:absolute;color:#000;color:CanvasText;transition:color 1ms!important';
    this.root.append(this.element, this.probe);
    keepTabInside(this.root);
    // FastClick sends a tap's click to the host unless that has this class, which a framework may have written over.
    this.root.addEventListener('touchstart', () => host.classList.add('needsclick'), { passive: true });
  }

  addStyles(sheet: string): void {
    if (!this.styled.has(sheet)) addStyles(this.root, sheet);
    this.styled.add(sheet);
  }

  /** Constructed sheets do not come along to another document. */
  restyle(): void {
    this.styled.forEach((sheet) => addStyles(this.root, sheet));
  }

  /** Takes on the language and the theme. The host must be in a document. */
  dress({ theme, strings }: Look): void {
    this.addStyles(frameStyles + controlStyles);
    const hostIsDark = (): boolean => /\(2\d\d/.test(getComputedStyle(this.probe).color);
    this.isDark = theme === 'dark' || (theme !== 'light' && hostIsDark());
    this.element.classList.toggle('dark', this.isDark);
    this.language.follow(this.host, strings);
  }

  /** Calls back when the page's language or colour scheme may have changed. */
  watchSurroundings(scope: Scope, onChange: () => void): void {
    const observer = new MutationObserver(onChange);
    observer.observe(this.host.ownerDocument.documentElement, { attributeFilter: ['lang'], subtree: true });
    scope.onEnd(() => observer.disconnect());
    scope.listen(this.probe, 'transitionend', onChange);
  }
}
