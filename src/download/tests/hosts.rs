//! The user agents here are made up, from the tokens that each app is known to send.

use fapiao_download::{Family, Link, Means, Page, Sandbox, Strategy, detect, plan};

const ANDROID: &str = "Mozilla/5.0 (Linux; Android 14; T100) AppleWebKit/537.36 Chrome/120.0.0.0 Mobile Safari/537.36";
const VIEW: &str =
    "Mozilla/5.0 (Linux; Android 14; T100; wv) AppleWebKit/537.36 Version/4.0 Chrome/120.0.0.0 Mobile Safari/537.36";
const IPHONE: &str = "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148";
const IPAD: &str = "Mozilla/5.0 (iPad; CPU OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148";
const MAC: &str = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15";
const WINDOWS: &str = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/120.0.0.0 Safari/537.36";
const NEXT: &str = "Mozilla/5.0 (Phone; OpenHarmony 5.0) AppleWebKit/537.36 Chrome/114.0.0.0 Safari/537.36 ArkWeb/4.1";

fn ids(agent: &str, page: Page) -> (&'static str, &'static str) {
    let host = detect(agent, page);
    (host.app.id, host.os.id())
}

#[test]
fn names_the_app_and_the_system() {
    let cases = [
        (VIEW, "MQQBrowser/6.2 TBS/040000 MicroMessenger/7.0.1", "wechat", "android"),
        (IPHONE, "MicroMessenger/8.0.50", "wechat", "ios"),
        (IPAD, "MicroMessenger/8.0.50", "wechat", "ipados"),
        (NEXT, "MicroMessenger/8.0.10", "wechat", "openharmony"),
        (WINDOWS, "MicroMessenger/7.0.20 WindowsWechat(0x1)", "wechat", "windows"),
        (MAC, "MicroMessenger/6.8.0 MacWechat/3.8", "wechat", "macos"),
        (VIEW, "wxwork/4.1.0 MicroMessenger/7.0.1", "wecom", "android"),
        (WINDOWS, "wxwork/5.0.0 (MicroMessenger/6.2) WindowsWechat", "wecom", "windows"),
        (IPHONE, "MicroMessenger/8.0.50 miniProgram/wx0000", "wechat_miniprogram", "ios"),
        (VIEW, "UCBS/3.22 AliApp(AP/10.0) AlipayClient/10.0 MiniProgram", "alipay", "android"),
        (VIEW, "UCBrowser/11.0 AliApp(DingTalk/7.0)", "dingtalk", "android"),
        (VIEW, "UCBrowser/11.0 AliApp(TB/9.0)", "taobao", "android"),
        (VIEW, "UCBrowser/11.0 AliApp(Other/1.0)", "chrome_webview", "android"),
        (IPHONE, "Safari/604.1 Lark/7.0.0", "lark", "ios"),
        (VIEW, "MQQBrowser/6.2 TBS/040000 V1_AND_SQ_9.0.0 QQ/9.0.0", "qq", "android"),
        (IPHONE, "QQ/9.0 TIM/4.0", "tim", "ios"),
        (ANDROID, "MQQBrowser/15.0", "qq_browser", "android"),
        (VIEW, "MQQBrowser/6.2 TBS/040000", "chrome_webview", "android"),
        (IPHONE, "Weibo (iPhone__weibo__15.0)", "weibo", "ios"),
        (VIEW, "aweme_300000", "douyin", "android"),
        (IPHONE, "musical_ly_40.0", "tiktok", "ios"),
        (VIEW, "BDOS/1.0 (HarmonyOS 3.0.0) baiduboxapp/13.0", "baidu_app", "harmonyos"),
        (ANDROID, "HuaweiBrowser/15.0", "huawei_browser", "android"),
        (NEXT, "HuaweiBrowser/5.0", "huawei_browser", "openharmony"),
        (ANDROID, "XiaoMi/MiuiBrowser/18.0", "mi_browser", "android"),
        (ANDROID, "HeyTapBrowser/45.0", "heytap_browser", "android"),
        (VIEW, "VivoBrowser/20.0", "vivo_browser", "android"),
        (ANDROID, "Quark/7.0", "quark", "android"),
        (ANDROID, "UCBrowser/16.0", "uc_browser", "android"),
        (IPHONE, "[FBAN/FBIOS;FBAV/400.0]", "facebook", "ios"),
        (VIEW, "Instagram 300.0", "instagram", "android"),
        (IPHONE, "Safari Line/14.0", "line", "ios"),
        (ANDROID, "SamsungBrowser/27.0", "samsung_browser", "android"),
        (WINDOWS, "Edg/120.0", "edge", "windows"),
        (IPHONE, "FxiOS/130.0 Safari/605.1.15", "firefox", "ios"),
        (IPHONE, "CriOS/120.0 Safari/604.1", "chrome", "ios"),
        (IPHONE, "Version/17.5 Safari/604.1", "safari", "ios"),
        (MAC, "Version/17.5 Safari/605.1.15", "safari", "macos"),
        (ANDROID, "", "chrome", "android"),
        (VIEW, "", "chrome_webview", "android"),
        (IPHONE, "", "ios_webview", "ios"),
        (NEXT, "", "arkweb_webview", "openharmony"),
        ("Mozilla/5.0 (Linux; Android 9; Lark Cumulus 5)", "Chrome/90.0 Safari/537.36", "chrome", "android"),
        ("", "", "unknown", "unknown"),
    ];
    for (base, tokens, app, os) in cases {
        let agent = format!("{base} {tokens}");
        assert_eq!(ids(&agent, Page::default()), (app, os), "{agent}");
    }
}

#[test]
fn uses_what_only_the_page_knows() {
    let touch = Page { has_touch: true, ..Page::default() };
    assert_eq!(ids(&format!("{MAC} Version/17.5 Safari/605.1.15"), touch), ("safari", "ipados"));
    assert_eq!(ids(MAC, touch), ("ios_webview", "ipados"));
    let mini = Page { in_mini_program: true, ..Page::default() };
    assert_eq!(ids(&format!("{IPHONE} MicroMessenger/7.0.0"), mini), ("wechat_miniprogram", "ios"));
}

#[test]
fn plans_for_each_family() {
    use Strategy::*;
    let memory = Means::default();
    let near = Means { link: Link::SameOrigin, ..memory };
    let far = Means { link: Link::CrossOrigin, ..memory };
    let public = Means { has_public_url: true, ..memory };
    let sharing = Means { can_share: true, ..memory };
    // In memory, same origin, another origin, with a public link, and in memory with a share sheet.
    let cases = [
        (WINDOWS, "", [Blob, Anchor, Blob, Blob, Blob]),
        (IPHONE, "Version/17.5 Safari/604.1", [Blob, Anchor, Blob, Blob, Blob]),
        (WINDOWS, "MicroMessenger/7.0 WindowsWechat", [Blob, Anchor, Blob, Blob, Blob]),
        (ANDROID, "HuaweiBrowser/15.0", [Blob, Anchor, Anchor, Anchor, Blob]),
        (IPHONE, "Quark/7.0", [Blob, Anchor, Anchor, Anchor, Share]),
        (VIEW, "MicroMessenger/8.0", [Guide, Guide, Guide, SystemBrowser, Guide]),
        (IPHONE, "MicroMessenger/8.0", [Guide; 5]),
        (NEXT, "MicroMessenger/8.0", [Guide; 5]),
        (VIEW, "wxwork/4.1 MicroMessenger/7.0", [Guide; 5]),
        (VIEW, "MicroMessenger/8.0 miniProgram", [Guide, MiniProgram, MiniProgram, MiniProgram, Guide]),
        (IPHONE, "", [Guide, Guide, Guide, Guide, Share]),
    ];
    for (base, tokens, expected) in cases {
        let host = detect(&format!("{base} {tokens}"), Page::default());
        assert_eq!([memory, near, far, public, sharing].map(|means| plan(host, means).strategy), expected, "{host:?}");
    }
}

#[test]
fn bytes_in_hand_are_not_fetched_again() {
    let means = Means { link: Link::SameOrigin, is_loaded: true, ..Means::default() };
    assert_eq!(plan(detect(WINDOWS, Page::default()), means).strategy, Strategy::Blob);
}

#[test]
fn a_home_screen_app_on_ios_never_downloads() {
    let host = detect(&format!("{IPHONE} Version/17.5 Safari/604.1"), Page::default());
    let means = Means { link: Link::SameOrigin, is_standalone: true, ..Means::default() };
    assert_eq!(plan(host, means).strategy, Strategy::Guide);
    assert_eq!(plan(host, Means { can_share: true, ..means }).strategy, Strategy::Share);
}

#[test]
fn the_oppo_browser_is_never_asked_to_share() {
    let offers = |token: &str| {
        let host = detect(&format!("{ANDROID} {token}"), Page::default());
        plan(host, Means { can_share: true, ..Means::default() }).offers_share
    };
    assert_eq!(["HeyTapBrowser/45.0", "OppoBrowser/10.0", "VivoBrowser/20.0"].map(offers), [false, false, true]);
}

#[test]
fn only_a_mini_program_of_wechat_or_wecom_has_the_native_page() {
    let means = Means { has_public_url: true, ..Means::default() };
    let cases = [
        ("wxwork/4.1 MicroMessenger/7.0 miniProgram", "wecom", Family::MiniProgram, Strategy::MiniProgram),
        ("AliApp(AP/10.0) AlipayClient/10.0 MiniProgram", "alipay", Family::WebView, Strategy::Guide),
        ("aweme/30.0 ToutiaoMicroApp/3.0", "douyin", Family::WebView, Strategy::Guide),
        ("QQ/9.0 MiniAppEnable", "qq", Family::InApp, Strategy::Guide),
    ];
    for (tokens, id, family, strategy) in cases {
        let host = detect(&format!("{VIEW} {tokens}"), Page::default());
        assert_eq!((host.app.id, host.app.family, plan(host, means).strategy), (id, family, strategy));
    }
}

#[test]
fn a_sandbox_never_drops_a_download_unannounced() {
    let outcome = |sandbox| {
        let plan = plan(detect(WINDOWS, Page::default()), Means { sandbox, ..Means::default() });
        (plan.strategy, plan.may_be_dropped)
    };
    assert_eq!(outcome(Sandbox::Allows), (Strategy::Blob, false));
    assert_eq!(outcome(Sandbox::MayForbid), (Strategy::Blob, true));
    assert_eq!(outcome(Sandbox::Forbids).0, Strategy::Guide);
}
