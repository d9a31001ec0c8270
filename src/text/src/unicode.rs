//! What layout and search need to know about characters.

/// Han, kana and their punctuation: writing that puts no spaces between words.
pub fn is_cjk(character: char) -> bool {
    matches!(character, '\u{2E80}'..='\u{312F}' | '\u{3190}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{FF01}'..='\u{FF9F}' | '\u{20000}'..='\u{3FFFF}')
}

pub(crate) fn is_right_to_left(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{65F}' | '\u{66D}'..='\u{6EF}' | '\u{6FA}'..='\u{8FF}')
}

/// An accent that is written after its letter.
pub(crate) fn is_combining(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

/// The combining form of an accent that producers such as TeX draw as a glyph of its own.
pub(crate) fn combining_form(accent: char) -> Option<char> {
    const ACCENTS: &str =
        "`\u{300}´\u{301}ˆ\u{302}˜\u{303}¯\u{304}˘\u{306}˙\u{307}¨\u{308}˚\u{30A}˝\u{30B}ˇ\u{30C}¸\u{327}˛\u{328}";
    match accent {
        _ if is_combining(accent) => Some(accent),
        '`' | '¨'..='¸' | 'ˆ'..='˝' => paired_with(accent, ACCENTS),
        _ => None,
    }
}

/// Returns the characters that a reader would type for one that only names a shape, such as a ligature or a radical.
pub(crate) fn spell(character: char, emit: &mut dyn FnMut(char)) {
    // Fonts share a glyph between each radical and its character, and producers report the lower code.
    // Unicode gives no equivalents for this block.
    const RADICALS: &str = "⺁厂⺇几⺌小⺎兀⺏尣⺐尢⺒巳⺓幺⺛旡⺝月⺟母⺠民⺫目⺱罓⻁虎⻄西⻅见⻆角⻉贝⻋车⻑長⻒镸⻓长⻔门⻘青⻙韦\
        ⻚页⻛风⻜飞⻝食⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻪黾⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻱龜⻲亀⻳龟";
    const VERTICAL_FORMS: &str = "︐，︑、︒。︓：︔；︕！︖？︗〖︘〗︙…︰‥︱—︲–︵（︶）︷｛︸｝︹〔︺〕︻【︼】︽《︾》︿〈﹀〉﹁「﹂」﹃『﹄』﹇［﹈］";
    match character {
        '\u{AD}' => emit('-'),
        '\u{2E80}'..='\u{2EFF}' => emit(paired_with(character, RADICALS).unwrap_or(character)),
        '\u{FE10}'..='\u{FE48}' => emit(paired_with(character, VERTICAL_FORMS).unwrap_or(character)),
        '\u{2F00}'..='\u{2FD5}' | '\u{F900}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}' => {
            tables::normalize(character, emit)
        }
        _ => emit(character),
    }
}

/// The ASCII form of a full-width character, and ¥ for ￥.
pub fn half_width(character: char) -> char {
    match character {
        '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
        '￥' => '¥',
        _ => character,
    }
}

/// Gives what search compares: no case, width, accents, or styles of quotation marks and dashes.
pub(crate) fn fold(character: char, emit: &mut dyn FnMut(char)) {
    match half_width(character) {
        '‘' | '’' => emit('\''),
        '“' | '”' => emit('"'),
        '‐'..='—' | '−' => emit('-'),
        plain @ ('\0'..='\x7F' | '¥' | '、' | '。' | '\u{3400}'..='\u{9FFF}' | '가'..='힣') => {
            emit(plain.to_ascii_lowercase())
        }
        other => tables::fold(other, emit),
    }
}

fn paired_with(character: char, pairs: &str) -> Option<char> {
    pairs.chars().step_by(2).zip(pairs.chars().skip(1).step_by(2)).find(|pair| pair.0 == character).map(|pair| pair.1)
}

/// All that needs Unicode's tables, which most pages never load.
pub(crate) mod tables {
    use unicode_normalization::{UnicodeNormalization, char as normal};

    #[inline(never)]
    pub(super) fn normalize(character: char, emit: &mut dyn FnMut(char)) {
        std::iter::once(character).nfkc().for_each(emit);
    }

    #[inline(never)]
    pub(super) fn fold(character: char, emit: &mut dyn FnMut(char)) {
        normal::decompose_compatible(character, |part| {
            let kept = part.to_lowercase().filter(|&lower| !super::is_combining(lower) && lower != ' ');
            kept.for_each(|lower| emit(if lower == 'ς' { 'σ' } else { lower }));
        });
    }

    #[inline(never)]
    pub(crate) fn compose(letter: char, accent: char) -> Option<char> {
        normal::compose(if letter == 'ı' { 'i' } else { letter }, accent)
    }
}
