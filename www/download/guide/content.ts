// What the guide offers. What is absent is not offered.
import type { OutsideLink } from '../links.js';
import type { Host } from '../types.js';

export interface Pictures {
  count: number;
  /** The page to show first. */
  first: number;
  draw(page: number): Promise<Blob>;
}

export interface LinkOffer extends OutsideLink {
  /** The name of the file that the link gives, if that only contains the one that was asked for. */
  container?: string;
  /** Hands the link to a mini-program's native page. */
  openNatively?(onFailure: () => void): Promise<boolean>;
}

export interface GuideContent {
  host: Host;
  hasMenu: boolean;
  isCopy?: boolean;
  isEdited?: boolean;
  /** A promise while a server has yet to answer. */
  link: LinkOffer | Promise<LinkOffer>;
  findLinkAgain(): Promise<LinkOffer>;
  pictures?(): Promise<Pictures>;
  /** Says whether the sheet opened. */
  share?(): Promise<boolean>;
  download?(link?: string): Promise<void>;
  hostActions: { label: string; run(): unknown }[];
}
