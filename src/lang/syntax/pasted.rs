//! Characters that come with text copied from a PDF or a terminal.

use std::borrow::Cow;

const GREEK: &str = "αβγδεζηθικλμνξοπρςστυφχψω";
const LIGATURES: [&str; 5] = ["ff", "fi", "fl", "ffi", "ffl"];

/// A name with its mathematical italics and ligatures as plain letters. Other look-alikes, such as
/// `l` and `ℓ`, stay apart, since a paper may use both.
pub(super) fn plain_name(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let mut plain = String::new();
    for c in name.chars() {
        let from = |first: char| c as usize - first as usize;
        match c {
            '𝐴'..='𝑍' => plain.extend(('A'..='Z').nth(from('𝐴'))),
            '𝑎'..='𝑧' => plain.extend(('a'..='z').nth(from('𝑎'))),
            '𝛼'..='𝜔' => plain.extend(GREEK.chars().nth(from('𝛼'))),
            'ℎ' => plain.push('h'),
            'µ' => plain.push('μ'),
            'ﬀ'..='ﬄ' => plain.push_str(LIGATURES[from('ﬀ')]),
            _ => plain.push(c),
        }
    }
    plain.into()
}

/// What a character that is part of no program betrays, if it has a common cause.
pub(super) fn stray(c: char) -> Option<(&'static str, &'static str)> {
    match c {
        '\x1b' => Some(("a terminal's colour code", "remove it, and copy the text without colour")),
        '\u{AD}' => {
            Some(("a soft hyphen, which may be invisible", "remove it, or write `-` for a minus"))
        }
        '\u{FFFD}' => Some((
            "a character that was lost when the text was copied or converted",
            "type it again",
        )),
        _ => None,
    }
}
