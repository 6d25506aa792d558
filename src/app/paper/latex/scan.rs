//! Finds what matters in one LaTeX file, and passes over comments, verbatim text and definitions.

use std::collections::HashSet;
use std::ops::Range;

use super::cursor::{Cursor, items};
use super::snippet::{Block, Inline, Snippet};
use crate::lang::source::Span;
use crate::lang::{Error, Result};

#[rustfmt::skip]
const VERBATIM: [&str; 11] = [
    "verbatim", "Verbatim", "BVerbatim", "LVerbatim", "SaveVerbatim", "VerbatimOut", "spverbatim",
    "lstlisting", "minted", "comment", "filecontents",
];

pub(super) enum Item<'a> {
    Snippet(Snippet),
    Input {
        name: &'a str,
        is_chapter: bool,
    },
    /// `\documentclass` or `\usepackage`.
    Load {
        is_class: bool,
        options: Vec<&'a str>,
        names: Vec<&'a str>,
    },
    Begin(&'a str),
    End(&'a str),
    Columns {
        has_two: bool,
    },
    IncludeOnly,
    EndInput,
}

pub(super) struct Scanner<'a>(Cursor<'a>);

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(Cursor { text, at: 0 })
    }

    /// The next item with its place. `verbatim` holds the author's own verbatim environments.
    /// Fails at a snippet that LaTeX could not read or could not match with its result.
    pub fn next(
        &mut self,
        verbatim: &mut HashSet<String>,
    ) -> Result<Option<(Range<usize>, Item<'a>)>> {
        while let Some((start, name)) = self.0.command() {
            if let Some(item) = self.item(start, name, verbatim)? {
                return Ok(Some((start..self.0.at, item)));
            }
        }
        Ok(None)
    }

    fn item(
        &mut self,
        start: usize,
        name: &str,
        verbatim: &mut HashSet<String>,
    ) -> Result<Option<Item<'a>>> {
        let cursor = &mut self.0;
        Ok(Some(match name {
            "ccval" => Item::Snippet(Snippet::Inline(Inline::read(cursor, start)?)),
            "begin" => match cursor.argument() {
                "cyclo" => Item::Snippet(Snippet::Block(Block::read(cursor, start)?)),
                name if VERBATIM.contains(&name.trim_end_matches('*'))
                    || verbatim.contains(name) =>
                {
                    cursor.pass(&format!("\\end{{{name}}}"));
                    return Ok(None);
                }
                name => Item::Begin(name),
            },
            "end" => Item::End(cursor.argument()),
            "input" | "include" if !cursor.rest().starts_with('@') => {
                let mut file = cursor.argument();
                if file.is_empty() {
                    cursor.take_while(|c| c == ' ');
                    file = cursor.take_while(|c| !c.is_whitespace() && !"\\%{}".contains(c));
                }
                Item::Input { name: file.trim_matches('"'), is_chapter: name == "include" }
            }
            "documentclass" | "usepackage" | "RequirePackage" => {
                let options =
                    cursor.option().map_or(Vec::new(), |range| items(&cursor.text[range]));
                Item::Load {
                    is_class: name == "documentclass",
                    options,
                    names: items(cursor.argument()),
                }
            }
            "twocolumn" | "onecolumn" => Item::Columns { has_two: name == "twocolumn" },
            "includeonly" => {
                cursor.group();
                Item::IncludeOnly
            }
            // Elsewhere on a line it is part of a guard, such as `\ifx…\endinput\fi`.
            "endinput" if starts_line(cursor.text, start) => Item::EndInput,
            "lstnewenvironment" | "DefineVerbatimEnvironment" | "excludecomment" => {
                verbatim.insert(cursor.argument().to_owned());
                return Ok(None);
            }
            "includecomment" => {
                verbatim.remove(cursor.argument());
                return Ok(None);
            }
            _ => return self.skip(name).map(|()| None),
        }))
    }

    /// Passes over whatever the command keeps LaTeX from running here.
    fn skip(&mut self, name: &str) -> Result<()> {
        let cursor = &mut self.0;
        match name {
            "verb" | "Verb" | "spverb" | "lstinline" | "mintinline" | "url" | "nolinkurl"
            | "href" => {
                self.verbatim_argument(name);
            }
            "iffalse" => self.conditional(),
            "if" if cursor.eat("0") && cursor.rest().starts_with([' ', '\n']) => self.conditional(),
            "string" | "meaning" | "noexpand" | "ifdefined" | "newif" => cursor.token(),
            "detokenize" => drop(cursor.group()),
            "let" | "ifx" => {
                cursor.token();
                cursor.blanks();
                cursor.eat("=");
                cursor.token();
            }
            "def" | "gdef" => {
                cursor.token();
                cursor.take_while(|c| c != '{' && c != '\n');
                return self.definition(1);
            }
            "newcommand" | "renewcommand" | "providecommand" | "DeclareRobustCommand" => {
                return self.named_definition(1);
            }
            "newenvironment"
            | "renewenvironment"
            | "NewDocumentCommand"
            | "RenewDocumentCommand" => {
                return self.named_definition(2);
            }
            "NewDocumentEnvironment" => return self.named_definition(3),
            _ => {}
        }
        Ok(())
    }

    fn verbatim_argument(&mut self, name: &str) {
        let cursor = &mut self.0;
        cursor.eat("*");
        let takes_braces = !name.ends_with("verb");
        if takes_braces && cursor.rest().starts_with('[') {
            cursor.option();
        }
        if name == "mintinline" {
            cursor.group();
        }
        let (open, mut depth) = (cursor.character(), 1);
        while let Some(c) = cursor.character().filter(|&c| c != '\n') {
            depth += match c {
                '{' | '}' if takes_braces && open == Some('{') => {
                    if c == '{' {
                        1
                    } else {
                        -1
                    }
                }
                _ => -i32::from(Some(c) == open),
            };
            if depth == 0 {
                break;
            }
        }
    }

    /// Passes over the branch that `\iffalse` leaves out.
    fn conditional(&mut self) {
        let mut depth = 1;
        while let Some((_, name)) = self.0.command() {
            // `\iff` is an arrow, and the tests of packages take arguments and no `\fi`.
            let is_test =
                name.starts_with("if") && name != "iff" && !self.0.rest().starts_with('{');
            depth += i32::from(is_test) - i32::from(name == "fi");
            if depth == 0 || depth == 1 && name == "else" {
                break;
            }
        }
    }

    fn named_definition(&mut self, groups: usize) -> Result<()> {
        self.0.eat("*");
        if self.0.group().is_none() {
            self.0.token();
        }
        while self.0.option().is_some() {}
        self.definition(groups)
    }

    /// A definition runs where it is used, after blocks that are unknown here.
    fn definition(&mut self, groups: usize) -> Result<()> {
        for _ in 0..groups {
            let Some(body) = self.0.group() else { break };
            let mut inner = Cursor { text: &self.0.text[..body.end], at: body.start };
            while let Some((at, name)) = inner.command() {
                if name == "ccval" || name == "begin" && inner.argument() == "cyclo" {
                    return Err(Error::new("a snippet cannot stand in a definition")
                        .hint(
                            "give it a name in a block, and write `\\ccval{name}` where it is used",
                        )
                        .at(Span::new(at, inner.at)));
                }
            }
        }
        Ok(())
    }
}

/// Whether only spaces come before this place on its line.
pub(super) fn starts_line(text: &str, at: usize) -> bool {
    let before = text[..at].trim_end_matches([' ', '\t']);
    before.is_empty() || before.ends_with('\n')
}
