import { addStyles } from '../assets/styles.js';
import { h } from './dom.js';
import type { Word } from './language/en.js';
import { Language, type Values } from './language/index.js';
import controlStyles from './styles/controls.css?text';
import frameStyles from './styles/frame.css?text';
import stageStyles from './styles/stage.css?text';
import { Toolbar } from './toolbar.js';
import { NARROW_WIDTH } from './view/layout.js';
import type { Viewer } from './viewer.js';

const STYLES = frameStyles + controlStyles + stageStyles;

/** The shadow tree that lasts from one file to the next. */
export class Shell {
  readonly root: ShadowRoot;
  readonly frame = h('div.frame');
  readonly language = new Language(this.frame);
  readonly toolbar: Toolbar;
  /** Holds the viewport and the states that stand in for it. */
  readonly stage = h('div.stage');
  /** The stage, with the panels beside it. */
  readonly body = h('div.body', {}, this.stage);
  isNarrow = false;
  private readonly announcer = h('div.unseen', { role: 'status' });
  private readonly styled = new Set<string>();

  constructor(private readonly viewer: Viewer) {
    this.root = viewer.host.attachShadow({ mode: 'open' });
    this.toolbar = new Toolbar(viewer, this.language);
    this.frame.append(this.toolbar.element, this.body, this.announcer);
    this.root.append(this.frame);
  }

  addStyles(sheet: string): void {
    if (!this.styled.has(sheet)) addStyles(this.root, sheet);
    this.styled.add(sheet);
  }

  /** Constructed sheets do not come along to another document. */
  restyle(): void {
    this.styled.forEach((sheet) => addStyles(this.root, sheet));
  }

  /** Follows the language, the theme and the list of controls. */
  dress(): void {
    const { host } = this.viewer;
    const dark = host.theme === 'auto' ? matchMedia('(prefers-color-scheme: dark)').matches : host.theme === 'dark';
    this.addStyles(STYLES);
    this.frame.classList.toggle('dark', dark);
    this.language.follow(host, host.strings);
    this.toolbar.arrange();
  }

  /** Follows the element's own width, which a media query cannot see. */
  fit(): void {
    const { host } = this.viewer;
    // A reset such as `all: unset` beats the `:host` rule, and the frame would cover the page.
    if (getComputedStyle(host).position === 'static') host.style.position = 'relative';
    const width = this.frame.offsetWidth;
    if (width > 0) this.frame.classList.toggle('narrow', (this.isNarrow = width < NARROW_WIDTH));
    this.toolbar.arrange();
  }

  announce(word: Word, values?: Values): void {
    this.announcer.textContent = this.language.say(word, values);
  }
}
