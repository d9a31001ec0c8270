use fapiao_download::{Hints, choose_name, keeps_name};
use percent_encoding::{NON_ALPHANUMERIC, percent_encode};

/// What a browser's TextDecoder does.
fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

fn name_of(hints: Hints) -> String {
    choose_name(hints, "", decode)
}

fn from_header(content_disposition: &str) -> String {
    name_of(Hints { content_disposition, ..Hints::default() })
}

/// A header's bytes as a script sees them.
fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// The name as each kind of server sends it.
fn headers_for(name: &str) -> Vec<String> {
    let escaped = |bytes: &[u8]| percent_encode(bytes, NON_ALPHANUMERIC).to_string();
    let (utf8, gbk) = (name.as_bytes(), &*encoding_rs::GBK.encode(name).0);
    vec![
        format!("attachment; filename*=UTF-8''{}", escaped(utf8)),
        format!("attachment; filename=\"fallback.pdf\"; filename*=\"utf-8'zh-CN'{}\"", escaped(utf8)),
        format!("attachment; filename*=GBK''{}; filename=fallback.pdf", escaped(gbk)),
        format!("attachment;filename={}", escaped(utf8).replace("%20", "+")),
        format!("attchement; fileName = \"{}", escaped(utf8)),
        format!("attachment; filename=\"{}\"", latin1(utf8)),
        format!("inline; filename={}; size=12", latin1(utf8)),
        format!("attachment; filename=\"{}\"", latin1(gbk)),
        format!("attachment; filename={}", escaped(gbk)),
        format!("filename={name}"),
    ]
}

#[test]
fn reads_every_form_that_servers_send() {
    // In GBK, 淺 ends in a backslash.
    for name in ["发票.pdf", "电子 发票 2026.ofd", "专用发票.pdf", "淺水灣.pdf"] {
        for header in headers_for(name) {
            assert_eq!(from_header(&header), name, "{header}");
        }
    }
}

#[test]
fn does_not_take_other_languages_for_gbk() {
    for name in
        ["café.pdf", "été.pdf", "März.pdf", "Größe.pdf", "акт.pdf", "חשבונית.pdf", "¥100.pdf", "n°1.pdf", "żółw.pdf"]
    {
        assert_eq!(from_header(&format!("attachment; filename=\"{}\"", latin1(name.as_bytes()))), name);
    }
    assert_eq!(from_header("attachment; filename=\"café.pdf\""), "café.pdf", "sent as Latin-1");
    assert_eq!(from_header("attachment; filename*=ISO-8859-1''M%E4rz.pdf"), "März.pdf");
}

#[test]
fn reads_odd_headers() {
    let cases = [
        ("attachment; filename=\"=?UTF-8?B?5Y+R56Wo?=.pdf\"", "发票.pdf"),
        ("attachment; filename=\"=?GBK?Q?=B7=A2?= =?GBK?Q?=C6=B1_1.pdf?=\"", "发票 1.pdf"),
        ("attachment; filename*0*=UTF-8''%E5%8F; filename*1*=%91%E7%A5%A8.pdf", "发票.pdf"),
        ("attachment; filename=%25E5%258F%2591%25E7%25A5%25A8.pdf", "发票.pdf"),
        ("attachment; filename=UTF-8''%E5%8F%91%E7%A5%A8.pdf", "发票.pdf"),
        ("attachment; filename*=UTF-8''%B7%A2%C6%B1.pdf", "发票.pdf"),
        ("attachment; filename*=UTF-8''; filename=a.pdf", "a.pdf"),
        ("attachment; filename*=UTF-8''C++.pdf", "C++.pdf"),
        ("attachment; filename*=UTF-8''%E5%8F%91+%E7%A5%A8.pdf", "发+票.pdf"),
        ("attachment; filename=a.pdf, attachment; filename=a.pdf", "a.pdf"),
        ("attachment; filename=Acme, Inc.pdf", "Acme, Inc.pdf"),
        ("attachment; filename=\"a;b=c.pdf\"", "a;b=c.pdf"),
        ("attachment; filename='a b.pdf'", "a b.pdf"),
        ("attachment; filename=\"13% VAT+fee.pdf\"", "13% VAT+fee.pdf"),
        (r#"attachment; filename="the \"A\" form.pdf""#, "the _A_ form.pdf"),
        (r#"form-data; name="filename=x"; xfilename=y; filename=a.pdf"#, "a.pdf"),
        (r#"attachment; filename="C:\out\a.pdf""#, "a.pdf"),
        ("attachment; filename=..%2F..%2Fa%0D%0A.pdf", "a.pdf"),
        ("attachment; filename*=UTF-8''a%E2%80%AEfdp.pdf", "afdp.pdf"),
        ("attachment; filename=CON.pdf", "_CON.pdf"),
        ("attachment; filename=\"..\"", "document.pdf"),
        ("attachment", "document.pdf"),
    ];
    for (header, name) in cases {
        assert_eq!(from_header(header), name, "{header}");
    }
}

#[test]
fn reads_urls() {
    let cases = [
        ("https://example.com/a/%E5%8F%91%E7%A5%A8.ofd?token=1#page=2", "发票.ofd"),
        ("/a/%B7%A2%C6%B1.pdf;jsessionid=1", "发票.pdf"),
        ("a+b.pdf", "a+b.pdf"),
        ("https://example.com/get.do?id=1&file=%2Fout%2Fa+b.pdf", "a b.pdf"),
        ("https://example.com/k?response-content-disposition=attachment%3B%20filename%3D%22a.xml%22", "a.xml"),
        ("https://example.com/export.aspx?token=secret", "export.pdf"),
        ("https://example.com/invoices/42/", "42.pdf"),
        ("https://example.com", "document.pdf"),
        ("blob:https://example.com/0000-1111", "document.pdf"),
        ("data:application/pdf;base64,JVBERi0x/abc", "document.pdf"),
    ];
    for (url, name) in cases {
        assert_eq!(name_of(Hints { url, ..Hints::default() }), name, "{url}");
    }
}

#[test]
fn prefers_the_caller_then_the_server_then_the_url() {
    let all = Hints {
        given: "a",
        content_disposition: "filename=b.pdf",
        url: "/c.pdf",
        final_url: "",
        fallback: "d A/S 1.50",
    };
    assert_eq!(name_of(all), "a.pdf");
    assert_eq!(name_of(Hints { given: " ", ..all }), "b.pdf");
    assert_eq!(name_of(Hints { given: "", content_disposition: "inline", ..all }), "c.pdf");
    assert_eq!(name_of(Hints { given: "", content_disposition: "", url: "/api/7", ..all }), "d A_S 1.50.pdf");
}

#[test]
fn a_redirect_names_a_file_that_its_link_does_not() {
    let name = |url, final_url, fallback| name_of(Hints { url, final_url, fallback, ..Hints::default() });
    assert_eq!(name("/link", "https://store.example/%E5%8F%91%E7%A5%A8.ofd?sign=1", "facts"), "发票.ofd");
    assert_eq!(name("/march.pdf", "https://store.example/9f8e7d.pdf", "facts"), "march.pdf");
    assert_eq!(name("/link", "https://store.example/9f8e7d", "facts"), "facts.pdf");
    assert_eq!(name("/link", "https://store.example/9f8e7d", ""), "9f8e7d.pdf");
}

#[test]
fn the_content_decides_the_extension() {
    let cases = [
        ("a.pdf", "ofd", "a.ofd"),
        ("a.PDF", "pdf", "a.PDF"),
        ("a.jpeg", "jpg jpeg", "a.jpeg"),
        ("a.exe", "pdf", "a.pdf"),
        ("Acme Co.Ltd", "pdf", "Acme Co.Ltd.pdf"),
        ("2026.12.21", "zip", "2026.12.21.zip"),
        (".pdf", "xml xbrl", "document.xml"),
    ];
    for (given, extensions, name) in cases {
        assert_eq!(choose_name(Hints { given, ..Hints::default() }, extensions, decode), name);
    }
}

#[test]
fn knows_when_a_link_would_change_the_name() {
    assert!(keeps_name("", "a.pdf", decode));
    assert!(keeps_name("attachment; filename=a.pdf", "a.pdf", decode));
    assert!(keeps_name("attachment; filename*=UTF-8''%E5%8F%91.pdf", "发.pdf", decode));
    assert!(!keeps_name("attachment; filename=b.pdf", "a.pdf", decode));
    assert!(!keeps_name("attachment; filename=%B7%A2.pdf", "发.pdf", decode));
}

#[test]
fn any_ordinary_name_survives_every_form() {
    let words =
        ["发票", "北京", "有限公司", "住宿", "通行费", "茅台酒", "-", "_", " 1", "2026", "No", "（副本）", "98.50"];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let rest: String = (0..random.usize(..6)).map(|_| words[random.usize(..words.len())]).collect();
        let name = format!("{}{rest}.pdf", words[random.usize(..6)]);
        for header in headers_for(&name) {
            assert_eq!(from_header(&header), name, "{header}");
        }
    }
}

#[test]
fn any_input_gives_a_safe_name_that_stays_as_it_is() {
    let long = "票".repeat(40);
    let pieces = [
        "filename=",
        "filename*=",
        "UTF-8''",
        "=?UTF-8?B?",
        "?=",
        "\"",
        "'",
        ";",
        "%",
        "%2F",
        "%00",
        "%5C",
        "%E5",
        "/",
        "\\",
        ".",
        "..",
        " ",
        "\t",
        "\n",
        "\0",
        "\u{202e}",
        "\u{85}",
        "\u{b7}\u{a2}",
        "?",
        "#",
        "&",
        ":",
        "*",
        "<",
        "|",
        "nul",
        "COM1",
        ".pdf",
        ".exe",
        "a",
        "😀",
        &long,
    ];
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..20_000 {
        let mut text = || -> String { (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect() };
        let (given, header, url, fallback) = (text(), format!("filename={}", text()), text(), text());
        let mut hints =
            Hints { given: &given, content_disposition: &header, url: &url, final_url: "", fallback: &fallback };
        [&mut hints.given, &mut hints.content_disposition, &mut hints.url]
            .into_iter()
            .take(random.usize(..4))
            .for_each(|it| *it = "");

        let name = choose_name(hints, "pdf", decode);
        let is_unsafe = |it: char| it.is_control() || "/\\:*?\"<>|\u{202e}".contains(it);
        let device = name.split('.').next().unwrap().trim_end().to_lowercase();
        assert!(name.ends_with(".pdf") && name.len() <= 200, "{name:?} from {hints:?}");
        assert!(!name.contains(is_unsafe) && !name.starts_with(['.', ' ']), "{name:?} from {hints:?}");
        assert!(device != "nul" && device != "com1", "{name:?} from {hints:?}");
        assert_eq!(choose_name(Hints { given: &name, ..Hints::default() }, "pdf", decode), name);
    }
}
