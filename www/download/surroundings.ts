// What the page can find out about its host, beyond the user agent.

export interface Surroundings {
  userAgent: string;
  hasTouch: boolean;
  inMiniProgram: boolean;
  canShare: boolean;
  isStandalone: boolean;
  /** Unknown in a sandbox whose flags are out of sight. */
  frameAllowsDownloads: boolean | undefined;
}

/** Another user agent than this browser's is judged by its text alone. */
export function surroundings(userAgent?: string): Surroundings {
  const isHere = typeof document !== 'undefined' && (userAgent ?? navigator.userAgent) === navigator.userAgent;
  return {
    userAgent: isHere ? navigator.userAgent : String(userAgent ?? ''),
    hasTouch: isHere && navigator.maxTouchPoints > 1,
    inMiniProgram: isHere && (window as { __wxjs_environment?: string }).__wxjs_environment === 'miniprogram',
    canShare: isHere && canShare(new File(['%PDF'], 'a.pdf', { type: 'application/pdf' })),
    isStandalone: isHere && (navigator as { standalone?: boolean }).standalone === true,
    frameAllowsDownloads: !isHere || frameAllowsDownloads(),
  };
}

export function canShare(file: File): boolean {
  return Boolean(navigator.canShare?.({ files: [file] }));
}

function frameAllowsDownloads(): boolean | undefined {
  // Browsers that do not know the flag do not ask for it.
  if (window === top || !document.createElement('iframe').sandbox?.supports?.('allow-downloads')) return true;
  let inner: Window = window;
  try {
    for (let frame; (frame = inner.frameElement as HTMLIFrameElement | null); inner = inner.parent) {
      if (frame.hasAttribute('sandbox') && !frame.sandbox.contains('allow-downloads')) return false;
    }
  } catch {
    // Some browsers throw at a parent of another origin, where others give null.
  }
  return inner === top || !isSandboxed() || undefined;
}

function isSandboxed(): boolean {
  try {
    // No page may take this domain, so nothing changes. Only the refusal tells of a sandbox that keeps its origin.
    document.domain = 'sandbox.invalid';
  } catch (error) {
    if (/sandboxed/i.test((error as Error).message)) return true;
  }
  return self.origin === 'null';
}
