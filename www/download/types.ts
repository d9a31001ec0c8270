import type { LoadOptions } from '../api/types.js';
import type { Texts as GuideTexts } from './guide/texts.js';

export type { GuideTexts };

/** What was attempted. No browser tells a page whether a file was saved. */
export type Strategy = 'anchor' | 'blob' | 'share' | 'system-browser' | 'mini-program' | 'guide' | 'host';

export type HostOs =
  'android' | 'harmonyos' | 'openharmony' | 'ios' | 'ipados' | 'macos' | 'windows' | 'chromeos' | 'linux' | 'unknown';

/** The app that shows the page. docs/download-hosts.md lists the ids. */
export interface Host {
  app: string;
  os: HostOs;
}

export interface PlanOptions {
  /** This browser's by default. */
  userAgent?: string;
  /** The file's address, if it needs no headers. Leave it out for a file in memory. */
  url?: string;
  publicUrl?: string;
}

/** What a `save` hook is given. */
export interface FileToSave {
  filename: string;
  /** The media type, detected from the bytes. */
  type: string;
  bytes: Uint8Array;
  blob: Blob;
  /** `publicUrl`, or else the file's address if it needs no headers. */
  url?: string;
}

/** Saves through an app's own bridge. Return false to leave it to the usual strategy. */
export type SaveHook = (file: FileToSave) => unknown;

/** A button of the host's own in the guide, such as "Send to my mailbox". */
export interface GuideAction {
  label: string;
  /** Called in the tap, once the guide has closed. If it throws or rejects, the reader is told. */
  run(file: { filename: string }): unknown;
}

export interface DownloadOptions extends LoadOptions {
  filename?: string;
  /** The name when the server gives none, and the URL does not end in a document's. */
  defaultName?: string;
  /** A link that works by itself, more than once. A function is called only when such a link is of use. */
  publicUrl?: string | (() => string | Promise<string>);
  save?: SaveHook;
  /** The native page that saves files in a WeChat mini-program, such as `/pages/download/download`. */
  miniProgramPage?: string;
  /** Overrides the plan. */
  strategy?: Strategy;
  /** Plans for this user agent in place of the browser's own. */
  userAgent?: string;
  /** The guide's language; the page's by default. */
  lang?: string;
  /** Replaces any of the guide's words. */
  texts?: Partial<GuideTexts>;
  /** The guide's colours; the system's by default. */
  theme?: 'light' | 'dark' | 'auto';
  /** Makes the picture of a page for the guide's "Save as picture". Called only when a person asks for it. */
  picture?: (page: number) => Promise<Blob>;
  /** How many pages `picture` can make; 1 by default. */
  pages?: number;
  /** Further buttons for the guide. */
  actions?: readonly GuideAction[] | null;
}

export interface DownloadResult {
  strategy: Strategy;
}
