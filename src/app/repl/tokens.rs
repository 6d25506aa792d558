//! A rough cut of half-typed text into tokens, for colour and completion. It never fails.

use crate::lang::syntax;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Comment,
    String,
    Number,
    Word,
    Space,
    Sign,
}

pub(super) fn tokens(mut text: &str) -> impl Iterator<Item = (Kind, &str)> {
    std::iter::from_fn(move || {
        let until = |is_end: fn(char) -> bool| text.find(is_end).unwrap_or(text.len());
        let (kind, length) = match text.chars().next()? {
            '#' => (Kind::Comment, until(|c| c == '\n')),
            '"' => match syntax::string_length(text) {
                Ok(length) => (Kind::String, length),
                Err(error) if error.is_incomplete() => (Kind::String, text.len()),
                Err(_) => (Kind::String, until(|c| c == '\n')),
            },
            c if c.is_numeric() => (Kind::Number, until(|c| !c.is_numeric())),
            c if syntax::is_word_char(c) => (Kind::Word, until(|c| !syntax::is_word_char(c))),
            c if c.is_whitespace() => (Kind::Space, until(|c| !c.is_whitespace())),
            c => (Kind::Sign, c.len_utf8()),
        };
        let (token, rest) = text.split_at(length);
        text = rest;
        Some((kind, token))
    })
}

/// The names and reserved words of a text.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    tokens(text).filter(|(kind, _)| *kind == Kind::Word).map(|(_, word)| word)
}

/// The name before each bracket that is open at the end of `text`, outermost first. A bracket that
/// is not a call has an empty one.
pub(super) fn open_calls(text: &str) -> Vec<&str> {
    let (mut open, mut previous) = (Vec::new(), "");
    for (kind, token) in tokens(text) {
        match token {
            "(" => open.push(previous),
            "[" | "{" => open.push(""),
            ")" | "]" | "}" => drop(open.pop()),
            _ => {}
        }
        previous = if kind == Kind::Word { token } else { "" };
    }
    open
}
