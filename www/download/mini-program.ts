// Opening a native page from the web view of a mini-program, in WeChat or WeCom.

/** The app puts its bridge in the page a moment after it loads. */
const BRIDGE_WAIT_MS = 1500;
const ANSWER_WAIT_MS = 2000;

interface Sdk {
  miniProgram?: { navigateTo(options: { url: string; success(): void; fail(): void }): void };
}

interface WeChatWindow {
  wx?: Sdk;
  jWeixin?: Sdk;
  WeixinJSBridge?: {
    invoke(
      method: string,
      parameters: object,
      callback: (answer?: { err_msg?: string; errMsg?: string }) => void,
    ): void;
  };
}

type Navigate = (url: string, onAnswer: (hasOpened: boolean) => void) => void;

/** Says whether the app could be asked. If it then refuses, or does nothing, `onFailure` is called. */
export async function openNativePage(url: string, onFailure: () => void): Promise<boolean> {
  const navigate = findNavigate() ?? (await bridgeReady().then(findNavigate));
  if (!navigate) {
    console.warn('miniProgramPage was not opened: this page has no WeixinJSBridge.');
    return false;
  }
  const stopWaiting = (): void => {
    clearTimeout(timer);
    document.removeEventListener('visibilitychange', stopWaiting);
  };
  const onAnswer = (hasOpened: boolean): void => {
    stopWaiting();
    if (!hasOpened) onFailure();
  };
  const timer = setTimeout(() => onAnswer(false), ANSWER_WAIT_MS);
  // The native page covers this one, which is an answer too.
  document.addEventListener('visibilitychange', stopWaiting);
  navigate(url, onAnswer);
  return true;
}

/** The JS-SDK if it has set a global, which its npm package does not. Else the bridge that the SDK itself calls. */
function findNavigate(): Navigate | undefined {
  const { wx, jWeixin, WeixinJSBridge: bridge } = window as WeChatWindow;
  const sdk = wx?.miniProgram ?? jWeixin?.miniProgram;
  if (sdk)
    return (url, onAnswer) => sdk.navigateTo({ url, success: () => onAnswer(true), fail: () => onAnswer(false) });
  if (!bridge) return undefined;
  return (url, onAnswer) =>
    bridge.invoke('invokeMiniProgramAPI', { name: 'navigateTo', arg: { url } }, (answer) =>
      onAnswer(/^$|:ok$/.test(answer?.errMsg ?? answer?.err_msg ?? '')),
    );
}

function bridgeReady(): Promise<unknown> {
  return new Promise((resolve) => {
    document.addEventListener('WeixinJSBridgeReady', resolve, { once: true });
    setTimeout(resolve, BRIDGE_WAIT_MS);
  });
}
