// The guide's first view: why a download does not work here, and the steps that lead to the file.
import type { GuideContent, LinkOffer } from './content.js';
import { element, stressed } from './dom.js';
import { appName, fill, type Texts } from './texts.js';

/** These apps have moved their menu between corners, so an arrow could mislead. */
const MENU_MOVES = ['line', 'facebook'];
const KNOWN_TO_BLOCK = ['wechat', 'wechat_miniprogram'];

/** The app's menu reopens the page, where the reader may have to sign in again. A public link gives the file itself. */
export const leadsWithLink = (link?: LinkOffer): boolean => link?.outcome === 'public' && !link.container;

export const pointsAtMenu = ({ hasMenu, host }: GuideContent, link?: LinkOffer): boolean =>
  hasMenu && !leadsWithLink(link) && !MENU_MOVES.includes(host.app);

/** `link` is absent while it is being looked for. */
export function waysView(texts: Texts, content: GuideContent, link?: LinkOffer): (Node | false)[] {
  const { host, hasMenu, isCopy, isEdited, share, download, hostActions } = content;
  const named = (text: string): string => fill(text, { app: appName(texts, host.app) });
  const menuSteps = [
    pointsAtMenu(content, link) ? texts.tapMenu : texts.findMenu,
    host.os === 'ios' || host.os === 'ipados' ? texts.chooseApple : texts.choose,
    isCopy ? texts.againCopy : texts.again,
  ];
  const [title, steps] = leadsWithLink(link)
    ? [texts.titleLink, [texts.tapCopy, texts.paste]]
    : [texts.titleMenu, menuSteps];
  const reason = KNOWN_TO_BLOCK.includes(host.app) ? texts.blocked : (hasMenu || download) && texts.unsure;
  const hasNoWay = link?.outcome === 'none' && !hasMenu && !share && hostActions.length === 0;
  return [
    element('h2', { id: 'title', tabindex: '-1' }, hasMenu ? title : texts.titlePlain),
    !!reason && element('p', { class: 'reason' }, named(reason)),
    hasMenu && element('ol', {}, ...steps.map((step, index) => stepItem(named(step), index + 1))),
    link?.url ? linkBox(texts, content, link) : element('p', { class: 'note' }, whyNoLink(texts, link)),
    isEdited
      ? element('p', { class: 'reason' }, texts.editsStay)
      : hasNoWay && element('p', { class: 'reason' }, texts.elsewhere),
  ];
}

const stepItem = (text: string, number: number): HTMLElement =>
  element('li', {}, element('span', { class: 'number', 'aria-hidden': 'true' }, `${number}`), stressed(text));

const whyNoLink = (texts: Texts, link?: LinkOffer): string =>
  link ? (link.outcome === 'none' ? texts.noLink : texts.linkUnknown) : texts.findingLink;

function linkBox(texts: Texts, { hasMenu, share }: GuideContent, link: LinkOffer): HTMLElement {
  const attributes = { class: 'link', tabindex: '0', role: 'group', dir: 'ltr' };
  // The steps have said what to do with it.
  if (hasMenu && leadsWithLink(link)) return element('div', { ...attributes, 'aria-label': texts.link }, link.url);
  const label = link.container
    ? fill(texts.container, { name: link.container })
    : hasMenu || share || link.openNatively
      ? texts.orLink
      : texts.link;
  return element(
    'div',
    { class: 'way' },
    element('p', { class: 'label', id: 'label' }, label),
    element('div', { ...attributes, 'aria-labelledby': 'label' }, link.url),
  );
}
