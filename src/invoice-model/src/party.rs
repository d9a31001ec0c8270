//! Whether two spellings name the same buyer or seller.

/// A name this long fills its line, and forms cut off what does not fit.
const FULL_LINE: usize = 18;

/// Ignores case, width and spaces, and what print does to a name: it adds (个人), and `printed` may be cut off.
pub fn is_same_name(name: &str, printed: &str) -> bool {
    let [name, printed] =
        [name, printed].map(|name| folded(name).trim_end_matches("(个人)").replace(['•', '・', '‧', '.'], "·"));
    name == printed || printed.chars().count() >= FULL_LINE && name.starts_with(&printed)
}

/// Ignores case, width and spaces. Print masks a person's id with stars, which match any character.
pub fn is_same_id(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(folded);
    one.len() == other.len() && one.bytes().zip(other.bytes()).all(|(a, b)| a == b || a == b'*' || b == b'*')
}

/// Half-width, upper case, and without white space.
pub fn folded(text: &str) -> String {
    let narrow = |character| match character {
        '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
        _ => character,
    };
    text.chars().filter(|character| !character.is_whitespace()).map(|it| narrow(it).to_ascii_uppercase()).collect()
}
