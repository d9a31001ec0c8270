// The layer over the page that holds the guide or the notice. There is one at a time.
import { addStyles } from '../../assets/styles.js';
import { focusedElement } from '../clipboard.js';
import type { DownloadOptions } from '../types.js';
import { button, drawing, element } from './dom.js';
import css from './guide.css?text';
import { textsFor, type Texts } from './texts.js';

export type Look = Pick<DownloadOptions, 'lang' | 'texts' | 'theme'>;

/** FastClick sends a tap's click to a shadow root's host, unless that has this class. */
const NO_FASTCLICK = 'needsclick';
/** The page's popup would take these for a tap outside it, or for scrolling that it has locked. */
const KEPT_EVENTS = ['pointerdown', 'mousedown', 'click', 'touchmove', 'wheel', 'focusin'];

/** The second tap of a double tap comes within this time, and lands on whatever has just opened. */
const DOUBLE_TAP_MS = 500;

let closeCurrent: (() => void) | undefined;

export class Layer {
  readonly texts: Texts;
  /** In the page's own tree, unless another parent is given. */
  readonly host = element('div', { 'data-download-guide': '', class: NO_FASTCLICK });
  private readonly root = this.host.attachShadow({ mode: 'open' });
  private readonly theme: string;
  private readonly opener: HTMLElement | null;

  constructor({ lang, texts, theme }: Look, findParent?: () => Element | undefined) {
    closeCurrent?.();
    closeCurrent = this.close;
    const [tag, own] = textsFor(lang || pageLanguage());
    this.host.lang = tag;
    this.texts = { ...own, ...texts };
    const isDark = theme === 'dark' || (theme !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
    this.theme = isDark ? 'dark' : 'light';
    this.opener = focusedElement();
    (findParent?.() ?? topmostParent()).append(this.host);
    addStyles(this.root, css);
    for (const type of KEPT_EVENTS)
      this.host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    window.addEventListener('popstate', this.close);
  }

  get hasFocus(): boolean {
    return Boolean(this.root.activeElement);
  }

  readonly close = (): void => {
    const hadFocus = this.hasFocus;
    this.host.remove();
    window.removeEventListener('popstate', this.close);
    if (hadFocus) this.opener?.focus({ preventScroll: true });
  };

  closeButton(): HTMLElement {
    const cross = button('close', drawing('icon', 24, 'M6 6l12 12M18 6L6 18'), this.close);
    cross.setAttribute('aria-label', this.texts.close);
    return cross;
  }

  show(node: HTMLElement): void {
    node.classList.add(this.theme);
    // Again here, since resetting the host's styles also resets the language that fonts are chosen by.
    node.lang = this.host.lang;
    this.root.append(node);
  }

  /** Shows a modal dialog, labelled by the node with the id `title`. */
  showModal(card: Node): HTMLElement {
    const attributes = { class: 'scrim', role: 'dialog', 'aria-modal': 'true', 'aria-labelledby': 'title' };
    const dialog = element('dialog', attributes, card);
    dialog.addEventListener('close', this.close);
    dialog.onkeydown = (event) => {
      if (event.key === 'Tab') keepFocusInside(dialog, event);
      if (event.key !== 'Escape') return;
      // It must not close the page's own dialog too.
      event.preventDefault();
      event.stopPropagation();
      this.close();
    };
    let secondTapBefore = performance.now() + DOUBLE_TAP_MS;
    const onClick = (event: MouseEvent): void => {
      const target = event.target as Element;
      const dismisses = target === dialog || Boolean(target.closest('.close'));
      // `detail` counts the taps, except on iOS. It is 0 for a key.
      const isSecondTap = event.timeStamp < secondTapBefore && event.detail > (dismisses ? 0 : 1);
      if (isSecondTap) return event.stopPropagation();
      secondTapBefore = 0;
      if (target === dialog) this.close();
    };
    dialog.addEventListener('click', onClick, true);
    this.show(dialog);
    // Safari has had the element since 15.4. Before that it is a plain box, which the styles put on top.
    dialog.showModal?.();
    return dialog;
  }
}

/** Project templates come with `lang="en"`, so that says less than a Chinese browser does. */
function pageLanguage(): string {
  const { lang } = document.documentElement;
  return !lang || (/^en$/i.test(lang) && /^zh/i.test(navigator.language)) ? navigator.language : lang;
}

/** Under the page's modal dialog, or outside what is shown full screen, a node can be neither seen nor tapped. */
function topmostParent(): Element {
  const shown = document.activeElement?.closest('dialog[open]') ?? document.fullscreenElement;
  return shown && !shown.shadowRoot ? shown : document.body;
}

/** The open dialog around the focus, even one in a component's shadow tree. */
export function dialogInUse(): Element | undefined {
  let node = focusedElement() as Element | null | undefined;
  while (node && !node.matches('dialog[open]'))
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  return node ?? undefined;
}

function keepFocusInside(dialog: HTMLElement, event: KeyboardEvent): void {
  const stops = [...dialog.querySelectorAll<HTMLElement>('button, [tabindex="0"]')].filter(
    (stop) => stop.offsetWidth > 0,
  );
  const at = stops.indexOf(focusedElement()!);
  const next = event.shiftKey ? Math.max(at, 0) - 1 + stops.length : at + 1;
  stops[next % stops.length].focus();
  event.preventDefault();
}
