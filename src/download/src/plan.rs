//! How to hand a file over in each host.

use crate::host::{Family, Host};

/// A way to hand a file over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// A click on a real URL.
    Anchor,
    /// A click on a `blob:` URL.
    Blob,
    /// The system's share sheet.
    Share,
    /// Opens the public link, which Android's WeChat may pass on to a browser.
    SystemBrowser,
    /// Opens a native page of the mini-program.
    MiniProgram,
    /// Tells the person what to do next.
    Guide,
}

impl Strategy {
    /// The public name, such as `system-browser`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Anchor => "anchor",
            Self::Blob => "blob",
            Self::Share => "share",
            Self::SystemBrowser => "system-browser",
            Self::MiniProgram => "mini-program",
            Self::Guide => "guide",
        }
    }
}

/// The file's own address, as far as a click can follow it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Link {
    /// The file is in memory, or needs headers.
    #[default]
    None,
    SameOrigin,
    CrossOrigin,
}

/// What a frame's `sandbox` attribute does to downloads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sandbox {
    /// There is none, or it has `allow-downloads`.
    #[default]
    Allows,
    /// There is one, whose flags cannot be read from inside.
    MayForbid,
    /// It drops them silently.
    Forbids,
}

/// What there is to work with.
#[derive(Clone, Copy, Debug, Default)]
pub struct Means {
    /// The file's own address.
    pub link: Link,
    /// There is a link that works without the page's cookies.
    pub has_public_url: bool,
    /// The bytes were loaded earlier, by a viewer.
    pub is_loaded: bool,
    /// The browser has a share sheet that takes files.
    pub can_share: bool,
    /// The page was started from the home screen.
    pub is_standalone: bool,
    /// The frame that the page is in.
    pub sandbox: Sandbox,
}

/// What to try first, and what to offer beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// What to try first.
    pub strategy: Strategy,
    /// The host may drop a download silently, so other ways must stay in reach.
    pub may_be_dropped: bool,
    /// The guide may offer the share sheet.
    pub offers_share: bool,
    /// The guide may offer an ordinary download, since none is known to fail here.
    pub offers_download: bool,
}

/// Sharing a file was reported to crash these.
const BREAKS_ON_SHARE: [&str; 2] = ["heytap_browser", "oppo_browser"];

/// Chooses the strategy.
pub fn plan(host: Host, means: Means) -> Plan {
    let Host { app, os } = host;
    let can_share = means.can_share && !BREAKS_ON_SHARE.contains(&app.id);
    let has_link = means.has_public_url || means.link != Link::None;
    // `download` on an anchor is ignored across origins, and a second request may not get what the first one did.
    let ordinary = if means.link == Link::SameOrigin && !means.is_loaded { Strategy::Anchor } else { Strategy::Blob };

    let strategy = match app.family {
        Family::MiniProgram if has_link => Strategy::MiniProgram,
        Family::MiniProgram => Strategy::Guide,
        _ if means.sandbox == Sandbox::Forbids => Strategy::Guide,
        _ if os.is_desktop() => ordinary,
        // A download would trap the person in a preview with no way back.
        _ if os.is_apple_mobile() && means.is_standalone => share_or(can_share, Strategy::Guide),
        Family::Browser => ordinary,
        Family::VendorBrowser if has_link => Strategy::Anchor,
        Family::VendorBrowser => share_or(can_share && os.is_apple_mobile(), Strategy::Blob),
        Family::WeChat if os.is_android() && means.has_public_url => Strategy::SystemBrowser,
        Family::WeChat | Family::InApp => Strategy::Guide,
        Family::WebView => share_or(can_share, Strategy::Guide),
    };
    let may_be_dropped = match app.family {
        _ if means.sandbox != Sandbox::Allows => true,
        Family::Browser | Family::WeChat => false,
        Family::VendorBrowser => !os.is_desktop(),
        Family::MiniProgram | Family::InApp | Family::WebView => true,
    };
    let offers_download = matches!(app.family, Family::InApp | Family::WebView)
        && !means.is_standalone
        && means.sandbox != Sandbox::Forbids;
    Plan { strategy, may_be_dropped, offers_share: can_share, offers_download }
}

fn share_or(can_share: bool, otherwise: Strategy) -> Strategy {
    if can_share { Strategy::Share } else { otherwise }
}
