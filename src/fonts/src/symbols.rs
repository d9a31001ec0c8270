//! The encodings that are built into the common symbol fonts.

/// The encoding of Symbol from 0x20 on.
const SYMBOL: &str = " !∀#∃%&∋()∗+,−./0123\
    456789:;<=>?≅ΑΒΧ∆ΕΦΓ\
    ΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[\
    ∴]⊥_\u{f8e5}αβχδεφγηιϕκλµνο\
    πθρστυϖωξψζ{|}∼\0\0\0\0\0\
    \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
    \0\0\0\0\0\0\0\0€ϒ′≤⁄∞ƒ♣♦♥♠↔\
    ←↑→↓°±″≥×∝∂•÷≠≡≈…\u{f8e6}\u{f8e7}↵\
    ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇\u{f6da}\u{f6d9}\
    \u{f6db}∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈\u{f8e8}\u{f8e9}\u{f8ea}∑\u{f8eb}\u{f8ec}\
    \u{f8ed}\u{f8ee}\u{f8ef}\u{f8f0}\u{f8f1}\u{f8f2}\u{f8f3}\u{f8f4}\0〉∫⌠\u{f8f5}⌡\u{f8f6}\u{f8f7}\u{f8f8}\u{f8f9}\u{f8fa}\u{f8fb}\
    \u{f8fc}\u{f8fd}\u{f8fe}";

/// The encoding of ZapfDingbats from 0x20 on.
const DINGBATS: &str = " ✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟✠✡✢✣✤✥✦✧★✩✪✫✬✭✮✯\
    ✰✱✲✳✴✵✶✷✸✹✺✻✼✽✾✿❀❁❂❃❄❅❆❇❈❉❊❋●❍■❏❐❑❒▲▼◆❖◗❘❙❚❛❜❝❞\0\
    ❨❩❪❫❬❭❮❯❰❱❲❳❴❵\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0❡❢❣❤❥❦❧♣♦♥♠①②③④\
    ⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔→↔↕➘➙➚➛➜➝➞➟\
    ➠➡➢➣➤➥➦➧➨➩➪➫➬➭➮➯\0➱➲➳➴➵➶➷➸➹➺➻➼➽➾";

/// The Wingdings that documents use for bullets, check boxes and arrows.
const WINGDINGS: [(&[u8], &str); 2] = [
    (b"\x22\x28\x2a\x46\x4a\x6c\x6d\x6e\x6f\x70\x71\x72\x73\x74\x75\x76\x77\x9e\x9f\xa1", "✂☎✉☞☺●❍■□□❑❒◆◆◆❖◆·•○"),
    (b"\xa7\xa8\xab\xb2\xd8\xdf\xe0\xe1\xe2\xe8\xf0\xfb\xfc\xfd\xfe", "▪□★✧➢←→↑↓➔⇨✗✓☒☑"),
];

/// Windows also gives each code of a symbol font this private-use character.
const PRIVATE_CODES: std::ops::RangeInclusive<char> = '\u{f020}'..='\u{f0ff}';

/// A font whose codes stand for symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum SymbolFont {
    Symbol,
    Dingbats,
    Wingdings,
    /// Only the font itself could tell its symbols.
    Other,
}

impl SymbolFont {
    /// The one with this name.
    pub fn named(name: &str) -> Self {
        match name.to_ascii_lowercase() {
            name if name.starts_with("symbol") => Self::Symbol,
            name if name.contains("dingbats") => Self::Dingbats,
            name if name.starts_with("wingdings") && !name.contains(['2', '3']) => Self::Wingdings,
            _ => Self::Other,
        }
    }

    /// The symbol that a code shows.
    #[inline(never)]
    pub fn character(self, code: u8) -> Option<char> {
        let table = match self {
            _ if code == b' ' => return Some(' '),
            Self::Symbol => SYMBOL,
            Self::Dingbats => DINGBATS,
            Self::Wingdings => {
                let mut pairs = WINGDINGS.iter().flat_map(|(codes, symbols)| codes.iter().zip(symbols.chars()));
                return pairs.find(|(known, _)| **known == code).map(|(_, symbol)| symbol);
            }
            Self::Other => return None,
        };
        table.chars().nth(code.checked_sub(b' ')?.into()).filter(|&symbol| symbol != '\0')
    }

    /// The code behind a private-use character.
    pub fn private_code(character: char) -> Option<u8> {
        PRIVATE_CODES.contains(&character).then_some(character as u8)
    }
}
