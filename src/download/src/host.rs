//! Which app shows the page, and on which system.

use crate::contains;

/// Apps that treat downloads alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Downloads work.
    Browser,
    /// On a phone, may drop a `blob:` download silently.
    VendorBrowser,
    /// On a phone, refuses downloads.
    WeChat,
    /// A mini-program of WeChat or WeCom: has no browser menu, but can open a native page.
    MiniProgram,
    /// A known app with "open in browser" in its menu. Downloads are assumed to fail.
    InApp,
    /// An unknown app or another app's mini-program, which may have no menu at all.
    WebView,
}

/// An app that shows web pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct App {
    /// The public name, such as `wechat`.
    pub id: &'static str,
    /// How it treats downloads.
    pub family: Family,
}

/// An operating system.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Os {
    Android,
    /// HarmonyOS 2 to 4, which run Android's apps.
    HarmonyOs,
    /// HarmonyOS NEXT.
    OpenHarmony,
    Ios,
    IpadOs,
    MacOs,
    Windows,
    ChromeOs,
    Linux,
    Unknown,
}

impl Os {
    /// The public name, such as `ios`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Android => "android",
            Self::HarmonyOs => "harmonyos",
            Self::OpenHarmony => "openharmony",
            Self::Ios => "ios",
            Self::IpadOs => "ipados",
            Self::MacOs => "macos",
            Self::Windows => "windows",
            Self::ChromeOs => "chromeos",
            Self::Linux => "linux",
            Self::Unknown => "unknown",
        }
    }

    pub(crate) fn is_apple_mobile(self) -> bool {
        matches!(self, Self::Ios | Self::IpadOs)
    }

    pub(crate) fn is_android(self) -> bool {
        matches!(self, Self::Android | Self::HarmonyOs)
    }

    pub(crate) fn is_desktop(self) -> bool {
        matches!(self, Self::MacOs | Self::Windows | Self::ChromeOs | Self::Linux)
    }
}

/// Where a page runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Host {
    pub app: App,
    pub os: Os,
}

/// What a live page knows and its user agent does not say.
#[derive(Clone, Copy, Debug, Default)]
pub struct Page {
    /// An iPad in desktop mode differs from a Mac only in this.
    pub has_touch: bool,
    /// WeChat on iOS did not always mark a mini-program in the user agent.
    pub in_mini_program: bool,
}

// The first row that matches wins: apps keep the tokens of the engines and apps that they are built on.
// In a pattern, `|` separates alternatives and `&` joins tokens that must all be there. Case is ignored.
const APPS: &[(&str, Family, &str)] = &[
    ("wecom", Family::InApp, "wxwork/|wxworklocal/"),
    ("wechat", Family::WeChat, "micromessenger|windowswechat|macwechat"),
    ("dingtalk", Family::InApp, "dingtalk"),
    ("alipay", Family::InApp, "alipayclient|aliapp(ap/"),
    ("taobao", Family::InApp, "aliapp(tb"),
    // Lark is also a make of phone.
    ("lark", Family::InApp, " lark/|larklocale/|feishu"),
    ("tim", Family::InApp, " tim/"),
    ("qq", Family::InApp, " qq/|v1_and_sq_|v1_iph_sq_|ipadqq/"),
    ("weibo", Family::InApp, "weibo"),
    ("douyin", Family::InApp, "aweme"),
    ("tiktok", Family::InApp, "musical_ly|trill_|appname/trill|tiktok"),
    ("baidu_app", Family::InApp, "baiduboxapp"),
    ("instagram", Family::InApp, "instagram"),
    ("facebook", Family::InApp, "fban/|fbav/|fb_iab"),
    ("line", Family::InApp, " line/"),
    ("quark", Family::VendorBrowser, "quark/|quarkpc/"),
    // Tencent's and Alibaba's engines, inside some other app.
    (ANDROID_VIEW.id, ANDROID_VIEW.family, " tbs/&android|aliapp(&android| uws/&android"),
    ("qq_browser", Family::VendorBrowser, "qqbrowser|mqbhd/"),
    ("uc_browser", Family::VendorBrowser, "ucbrowser|uc browser|ucmobile|ucpc/|ucweb| ubrowser/"),
    ("huawei_browser", Family::VendorBrowser, "huaweibrowser|hbpc/"),
    ("honor_browser", Family::VendorBrowser, "honorbrowser"),
    ("mi_browser", Family::VendorBrowser, "miuibrowser"),
    ("heytap_browser", Family::VendorBrowser, "heytapbrowser"),
    ("oppo_browser", Family::VendorBrowser, "oppobrowser"),
    ("vivo_browser", Family::VendorBrowser, "vivobrowser"),
    ("sogou_browser", Family::VendorBrowser, "sogoumobilebrowser|sogoumse|metasr"),
    ("harmony_360_browser", Family::VendorBrowser, "harmony360browser"),
    ("samsung_browser", Family::Browser, "samsungbrowser"),
    ("edge", Family::Browser, " edg/| edga/| edgios/| edge/"),
    ("opera", Family::Browser, " opr/| opt/| opios/"),
    ("firefox", Family::Browser, "firefox/|fxios/"),
    ("arkweb_webview", Family::WebView, "arkweb/"),
    // Before Android 5 there was no `wv`, but Chrome itself has never sent `Version/`.
    (ANDROID_VIEW.id, ANDROID_VIEW.family, "; wv)|android&version/&chrome/"),
    ("chrome", Family::Browser, "chrome/|crios/|chromium/"),
    ("safari", Family::Browser, "mac os x&safari"),
];

const MINI_PROGRAM: App = App { id: "wechat_miniprogram", family: Family::MiniProgram };
const ANDROID_VIEW: App = App { id: "chrome_webview", family: Family::WebView };
const APPLE_VIEW: App = App { id: "ios_webview", family: Family::WebView };
const UNKNOWN: App = App { id: "unknown", family: Family::Browser };

const SYSTEMS: &[(Os, &str)] = &[
    (Os::OpenHarmony, "openharmony"),
    (Os::HarmonyOs, "harmonyos"),
    (Os::Windows, "windows nt|windows phone"),
    (Os::Android, "android|; adr "),
    // UC's U3 engine ended before iPadOS began.
    (Os::Ios, "(iphone|(ipod|(ipad& u3/"),
    (Os::IpadOs, "ipad"),
    (Os::Ios, "iphone|like mac os x|(ios;"),
    (Os::MacOs, "macintosh|mac os x"),
    (Os::ChromeOs, " cros "),
    (Os::Windows, "windows"),
    (Os::Linux, "linux|x11"),
];

/// Names the app and system. What is not recognised is taken for an ordinary browser.
pub fn detect(user_agent: &str, page: Page) -> Host {
    let agent = user_agent.as_bytes().to_ascii_lowercase();
    let os = match SYSTEMS.iter().find(|(_, pattern)| matches(&agent, pattern)) {
        Some((Os::MacOs, _)) if page.has_touch || contains(&agent, b" mobile/") => Os::IpadOs,
        Some(&(os, _)) => os,
        None => Os::Unknown,
    };
    let in_mini_program = page.in_mini_program || matches(&agent, "miniprogram|toutiaomicroapp");
    let app = match APPS.iter().find(|(.., pattern)| matches(&agent, pattern)) {
        Some((_, Family::WeChat, _)) if in_mini_program => MINI_PROGRAM,
        Some(&(id @ "wecom", ..)) if in_mini_program => App { id, family: Family::MiniProgram },
        Some(&(id, Family::InApp, _)) if in_mini_program => App { id, family: Family::WebView },
        Some(&(id, family, _)) => App { id, family },
        None if os.is_apple_mobile() => APPLE_VIEW,
        None => UNKNOWN,
    };
    Host { app, os }
}

fn matches(agent: &[u8], pattern: &str) -> bool {
    let has_all = |tokens: &[u8]| tokens.split(|&byte| byte == b'&').all(|token| contains(agent, token));
    pattern.as_bytes().split(|&byte| byte == b'|').any(has_all)
}
