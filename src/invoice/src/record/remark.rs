//! Completes a tagged remark from the printed one.
//!
//! A tag points at text objects. That loses the line breaks between them, and some producers point at one line only.

/// `None` unless `printed` holds all of `tagged`, up to the end of a line. The tag's own spaces are kept.
pub(crate) fn complete(tagged: &str, printed: &str) -> Option<String> {
    let inked = |text: &str| text.chars().filter(|character| !character.is_whitespace()).collect::<String>();
    let (wanted, all) = (inked(tagged), inked(printed));
    let skipped = all[..all.rfind(&wanted)?].chars().count();
    let (start, _) = printed.char_indices().filter(|(_, character)| !character.is_whitespace()).nth(skipped)?;
    let (head, mut rest) = printed.split_at(start);
    let mut remark = String::from(head);
    for character in tagged.chars() {
        if !character.is_whitespace() {
            let (gap, from) = rest.split_once(character)?;
            remark.extend(gap.contains('\n').then_some('\n'));
            rest = from;
        }
        remark.push(character);
    }
    // What else shares the tag's last line is a seal's lettering.
    (rest.is_empty() || rest.starts_with('\n')).then(|| remark + rest)
}
