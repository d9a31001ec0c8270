//! The kinds of invoice, from a title, the type in a QR code, or the invoice's own code.

/// Words of a title, the most telling first, with the kind under the older scheme and under the fully digital one.
const TITLES: &[(&str, &str, &str)] = &[
    ("铁路电子客票", "rail", "rail"),
    ("航空运输电子客票", "air", "air"),
    ("机动车销售统一发票", "vehicle", "vehicle"),
    ("二手车销售统一发票", "used-vehicle", "used-vehicle"),
    ("普通发票(通行费", "toll", "digital-ordinary"),
    ("通行费增值税电子普通发票", "toll", "digital-ordinary"),
    ("区块链电子", "blockchain", "digital-ordinary"),
    ("深圳电子普通发票", "blockchain", "digital-ordinary"),
    ("专用发票", "vat-special", "digital-special"),
    ("增值税电子普通发票", "vat-ordinary", "digital-ordinary"),
    ("增值税普通发票", "vat-ordinary", "digital-ordinary"),
    ("普通发票", "general", "digital-ordinary"),
    ("通用机打发票", "general", "general"),
    ("通用电子发票", "general", "general"),
    ("通用(电子)发票", "general", "general"),
    ("票据(电子", "fiscal", "fiscal"),
    ("收据(电子", "fiscal", "fiscal"),
    ("缴款书(电子", "fiscal", "fiscal"),
    ("票据代码", "fiscal", "fiscal"),
    ("财政电子票据", "fiscal", "fiscal"),
];

/// `title` is half-width and has no spaces.
pub(crate) fn of_title(title: &str, is_digital: bool) -> Option<&'static str> {
    let &(_, older, digital) = TITLES.iter().find(|(words, ..)| title.contains(words))?;
    Some(if is_digital { digital } else { older })
}

pub(crate) fn of_qr_type(code: &str) -> Option<&'static str> {
    Some(match code {
        "01" | "08" => "vat-special",
        "04" | "10" | "11" => "vat-ordinary",
        "14" => "toll",
        "03" | "83" | "87" => "vehicle",
        "15" | "84" | "88" => "used-vehicle",
        "31" | "85" => "digital-special",
        "32" | "86" => "digital-ordinary",
        "51" => "rail",
        "61" => "air",
        _ => return None,
    })
}

/// The last two of a code's twelve digits tell the kind, where its first is 0.
pub(crate) fn of_code(code: &str) -> Option<&'static str> {
    Some(match code.strip_prefix('0')?.get(9..)? {
        "04" | "05" | "06" | "07" | "11" => "vat-ordinary",
        "12" => "toll",
        "13" => "vat-special",
        _ => return None,
    })
}

/// Sources name a kind more or less closely. Only special against ordinary, which decides a deduction, is a dispute.
pub(crate) fn contradict(one: &str, other: &str) -> bool {
    [(one, other), (other, one)].iter().any(|(a, b)| a.ends_with("-special") && b.ends_with("-ordinary"))
}
