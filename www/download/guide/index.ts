// The guide: what a person can do where a download does not work.
import { copyText } from '../clipboard.js';
import type { Host } from '../types.js';
import { button, drawing, element, stressed } from './dom.js';
import { dialogInUse, Layer, type Look } from './layer.js';
import { makeImage, pictureView } from './picture.js';
import { appName } from './texts.js';

const NOTICE_MS = 15_000;
const ARROW = 'M6 66c30 2 50-18 54-56M47 22L60 9l10 15';
/** These apps have moved their menu between corners, so an arrow could mislead. */
const MENU_MOVES = ['line', 'facebook'];
const KNOWN_TO_BLOCK = ['wechat', 'wechat_miniprogram'];

/** What is absent is not offered. */
export interface GuideContent {
  host: Host;
  hasMenu: boolean;
  /** One that another browser could open. */
  link?: string;
  picture?: () => Promise<Blob>;
  /** Says whether the sheet opened. */
  share?: () => Promise<boolean>;
  download?: () => Promise<void>;
}

export function showGuide(content: GuideContent, look: Look): void {
  const guide = new Guide(content, new Layer(look));
  guide.open();
}

/** A line at the foot of the page, after a download that the host may have dropped. */
export function showNotice(openGuide: () => Promise<unknown>, look: Look): void {
  // Unlike the guide it is not modal, so it can be tapped only inside a dialog that is.
  const layer = new Layer(look, dialogInUse);
  const message = element('span', { class: 'message', role: 'status' });
  const more = button('more', layer.texts.otherWays, () =>
    openGuide().catch(() => (message.textContent = layer.texts.failed)),
  );
  layer.show(element('div', { class: 'notice' }, message, more, layer.closeButton()));
  // Screen readers announce a change to a live region, but not its first content.
  setTimeout(() => (message.textContent = layer.texts.notStarted));
  setTimeout(() => layer.hasFocus || layer.close(), NOTICE_MS);
}

class Guide {
  private readonly body = element('div');
  private readonly status = element('p', { class: 'status', role: 'status' });
  private readonly arrow = drawing('arrow', 76, ARROW);
  private readonly hasArrow: boolean;
  private image?: Promise<HTMLImageElement>;

  constructor(
    private readonly content: GuideContent,
    private readonly layer: Layer,
  ) {
    this.hasArrow = content.hasMenu && !MENU_MOVES.includes(content.host.app);
  }

  open(): void {
    const card = element(
      'div',
      { class: this.hasArrow ? 'card pointing' : 'card' },
      this.body,
      this.status,
      this.layer.closeButton(),
    );
    this.layer.showModal(this.hasArrow && this.arrow, card);
    this.showWays();
  }

  private showView(nodes: (Node | false | undefined)[], withArrow: boolean): void {
    this.body.textContent = this.status.textContent = '';
    this.body.append(element('div', {}, ...nodes));
    this.arrow.style.visibility = withArrow ? '' : 'hidden';
    this.body.querySelector('h2')!.focus({ preventScroll: true });
  }

  private showWays(): void {
    const { host, hasMenu, link, share, download } = this.content;
    const { texts } = this.layer;
    const named = (text: string): string => text.replace('{app}', appName(texts, host.app));
    const steps = [
      named(this.hasArrow ? texts.tapMenu : texts.findMenu),
      host.os === 'ios' || host.os === 'ipados' ? texts.chooseApple : texts.choose,
      texts.again,
    ].map((step, index) =>
      element('li', {}, element('span', { class: 'number', 'aria-hidden': 'true' }, `${index + 1}`), stressed(step)),
    );
    const reason = KNOWN_TO_BLOCK.includes(host.app) ? texts.blocked : (hasMenu || download) && texts.unsure;

    this.showView(
      [
        element('h2', { id: 'title', tabindex: '-1' }, hasMenu ? texts.titleMenu : texts.titlePlain),
        !!reason && element('p', { class: 'reason' }, named(reason)),
        hasMenu && element('ol', {}, ...steps),
        link ? this.linkBox(link) : element('p', { class: 'note' }, texts.noLink),
        !link && !hasMenu && !share && element('p', { class: 'reason' }, texts.elsewhere),
        element('div', { class: 'actions' }, ...this.actions()),
      ],
      true,
    );
  }

  private linkBox(link: string): HTMLElement {
    const { texts } = this.layer;
    const label = element(
      'p',
      { class: 'label', id: 'label' },
      this.content.hasMenu || this.content.share ? texts.orLink : texts.link,
    );
    const attributes = { class: 'link', tabindex: '0', role: 'group', 'aria-labelledby': 'label', dir: 'ltr' };
    return element('div', { class: 'way' }, label, element('div', attributes, link));
  }

  /** The first is the likeliest to work. */
  private actions(): HTMLElement[] {
    const { link, share, download, picture } = this.content;
    const { texts } = this.layer;
    const actions: HTMLElement[] = [];
    const add = (label: string, act: () => Promise<string>): void => {
      const onclick = (): void => void act().then((outcome) => (this.status.textContent = outcome));
      actions.push(button(actions.length > 0 ? 'action' : 'action primary', label, onclick));
    };
    if (share) add(texts.share, async () => ((await share()) ? '' : texts.notShared));
    if (link) add(texts.copy, async () => ((await copyText(link, this.body)) ? texts.copied : texts.notCopied));
    if (picture) add(texts.picture, () => this.showPicture(picture));
    if (download)
      add(texts.download, () =>
        download().then(
          () => texts.attempted,
          () => texts.failed,
        ),
      );
    return actions;
  }

  /** Gives what the status line should say afterwards. */
  private async showPicture(picture: () => Promise<Blob>): Promise<string> {
    const { texts, host } = this.layer;
    this.status.textContent = texts.making;
    try {
      host.append(await (this.image ??= makeImage(picture, texts.pictureAlt)));
    } catch {
      this.image = undefined;
      return texts.noPicture;
    }
    this.showView(
      pictureView(this.layer, () => this.showWays()),
      false,
    );
    return '';
  }
}
