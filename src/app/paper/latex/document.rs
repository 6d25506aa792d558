//! A document with the files that it includes, as one sequence of pieces.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::WINDOWS_1252;

use super::results;
use super::scan::{Item, Scanner};
use super::snippet::Snippet;
use super::typeset::Room;
use crate::lang::source::{Source, Span};
use crate::lang::{Error, Result};
use crate::math::limits;

/// Environments that can hold neither a `longtable` nor a float.
#[rustfmt::skip]
const BOXES: [&str; 10] = [
    "table", "figure", "sidewaystable", "wraptable", "wrapfigure", "minipage", "frame", "tcolorbox",
    "mdframed", "multicols",
];
/// Classes and class options that give two columns.
const TWO_COLUMNS: [&str; 6] = ["twocolumn", "IEEEtran", "sigconf", "sigplan", "reprint", "5p"];

pub(crate) struct Document {
    pub(super) pieces: Vec<Piece>,
    /// What the author should know, though it is no error.
    pub(super) notes: Vec<String>,
    /// Whether it tells LaTeX that a byte is a character.
    is_legacy: bool,
}

pub(super) enum Piece {
    Text(Arc<Source>, Range<usize>),
    Snippet(Placed),
    /// The start or the end of an included file.
    Edge {
        is_chapter: bool,
        is_end: bool,
    },
    /// Where the package is loaded, with the others that the same command loads.
    Package(Vec<String>),
    /// Just before `\begin{document}`.
    Body,
}

pub(super) struct Placed {
    pub source: Arc<Source>,
    pub snippet: Snippet,
    pub room: Room,
    /// The package's state before it, and its key in the results.
    pub state: u32,
    pub key: String,
}

/// Gives an included file, or `None` if there is none at that path.
type Open<'a> = &'a mut dyn FnMut(&Path) -> Result<Option<Arc<Source>>>;

impl Document {
    /// Fails at a faulty snippet, and at a file that includes itself.
    pub(crate) fn read(main: &Arc<Source>, open: Open) -> Result<Self> {
        let mut reader = Reader::default();
        reader.file(main, open)?;
        let Reader { pieces, mut notes, is_legacy, .. } = reader;
        let has = |test: fn(&Piece) -> bool| pieces.iter().any(test);
        if has(|piece| matches!(piece, Piece::Snippet(_)))
            && !has(|piece| matches!(piece, Piece::Package(_)))
        {
            notes.push(format!("note: {} has no `\\usepackage{{cyclo}}`.", main.name));
        }
        Ok(Self { pieces, notes, is_legacy })
    }

    pub(super) fn snippets(&self) -> impl Iterator<Item = &Placed> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Snippet(placed) => Some(placed),
            _ => None,
        })
    }

    /// All in the document that decides its results. The prose is no part of it.
    pub(super) fn plan(&self) -> String {
        let line = |placed: &Placed| {
            let folder =
                placed.source.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
            format!("{} {:?} {}\n", placed.key, placed.room, super::stamp::portable(folder))
        };
        self.snippets().map(line).chain([self.is_legacy.to_string()]).collect()
    }

    /// Text in the encoding that the document declares. Other code pages than Windows-1252 were
    /// read as that one, so their bytes come back too.
    pub(super) fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        self.is_legacy.then(|| legacy_bytes(text)).flatten().unwrap_or(text.as_bytes().into())
    }

    /// The author's own LaTeX for the results file, which is UTF-8. TeX reads `^^e9` as that byte.
    pub(super) fn quote(&self, text: String) -> String {
        let escape = |&byte: &u8| match byte.is_ascii() {
            true => char::from(byte).to_string(),
            false => format!("^^{byte:02x}"),
        };
        if self.is_legacy { self.encode(&text).iter().map(escape).collect() } else { text }
    }
}

pub(super) fn legacy_bytes(text: &str) -> Option<Cow<'_, [u8]>> {
    let (bytes, _, is_lossy) = WINDOWS_1252.encode(text);
    (!is_lossy).then_some(bytes)
}

fn is_box(environment: &str) -> bool {
    BOXES.contains(&environment.trim_end_matches('*'))
}

#[derive(Default)]
struct Reader {
    pieces: Vec<Piece>,
    notes: Vec<String>,
    verbatim: HashSet<String>,
    /// The files being read, each included by the one before, and the bytes of all so far.
    files: Vec<PathBuf>,
    size: usize,
    open_boxes: usize,
    state: u32,
    is_legacy: bool,
    has_two_columns: bool,
    is_preamble: bool,
    is_ended: bool,
}

impl Reader {
    fn file(&mut self, source: &Arc<Source>, open: Open) -> Result<()> {
        self.files.push(source.path.clone().unwrap_or_default());
        limits::NESTING.check(self.files.len())?;
        // An empty file counts too, so that includes cannot multiply without end.
        self.size = limits::TEXT.check(self.size + source.text.len() + 4096)?;
        let (mut scanner, mut done, mut end) = (Scanner::new(&source.text), 0, source.text.len());
        while !self.is_ended
            && let Some((range, item)) =
                scanner.next(&mut self.verbatim).map_err(|e| e.within(source))?
        {
            if let Item::EndInput = item {
                end = range.start;
                break;
            }
            self.pieces.push(Piece::Text(source.clone(), done..range.start));
            let span = Span::new(range.start, range.end);
            let is_replaced =
                self.item(item, source, open).map_err(|e| e.at(span).within(source))?;
            done = if is_replaced { range.end } else { range.start };
            end = if self.is_ended { range.end } else { end };
        }
        self.pieces.push(Piece::Text(source.clone(), done..end));
        self.files.pop();
        Ok(())
    }

    /// Returns whether the flattened copy leaves out the item's own text.
    fn item(&mut self, item: Item, source: &Arc<Source>, open: Open) -> Result<bool> {
        match item {
            Item::Snippet(snippet) => return self.snippet(snippet, source).map(|()| true),
            Item::Input { name, is_chapter } => return self.include(name, is_chapter, open),
            Item::IncludeOnly | Item::EndInput => return Ok(true),
            Item::Load { is_class: true, options, names } => {
                let words = || options.iter().chain(&names);
                self.has_two_columns = words().any(|word| TWO_COLUMNS.contains(word))
                    && !options.contains(&"onecolumn");
                self.is_preamble = true;
            }
            Item::Load { names, .. } if names.contains(&"cyclo") => {
                let others = names.into_iter().filter(|name| *name != "cyclo");
                self.pieces.push(Piece::Package(others.map(str::to_owned).collect()));
                return Ok(true);
            }
            Item::Load { options, names, .. } => {
                self.is_legacy |= names.contains(&"inputenc")
                    && options.last().is_some_and(|encoding| !encoding.starts_with("utf8"));
            }
            Item::Columns { has_two } => self.has_two_columns = has_two,
            Item::Begin("document") => {
                self.pieces.push(Piece::Body);
                self.is_preamble = false;
            }
            Item::End("document") => self.is_ended = true,
            Item::Begin(name) => self.open_boxes += usize::from(is_box(name)),
            Item::End(name) => {
                self.open_boxes = self.open_boxes.saturating_sub(is_box(name).into())
            }
        }
        Ok(false)
    }

    fn snippet(&mut self, snippet: Snippet, source: &Arc<Source>) -> Result<()> {
        let (state, key) = (self.state, results::key(self.state, snippet.signature().as_bytes()));
        let room = match () {
            () if self.open_boxes > 0 => Room::Box,
            () if self.has_two_columns => Room::Column,
            () => Room::Page,
        };
        if let Snippet::Block(block) = &snippet {
            let fault = match () {
                () if self.is_preamble && (block.shown.code || block.shown.results) => Some((
                    "a block in the preamble can show nothing",
                    "write `\\begin{cyclo}[hide]`",
                )),
                () if block.caption.is_some() && room == Room::Box => Some((
                    "a block in a float or a box can have no caption of its own",
                    "put the block in a `table` environment, and use its `\\caption`",
                )),
                () => None,
            };
            if let Some((message, hint)) = fault {
                return Err(Error::new(message).hint(hint).at(block.head));
            }
            self.state = results::state_after(&key);
        }
        self.pieces.push(Piece::Snippet(Placed {
            source: source.clone(),
            snippet,
            room,
            state,
            key,
        }));
        Ok(())
    }

    fn include(&mut self, name: &str, is_chapter: bool, open: Open) -> Result<bool> {
        let with_extension = (!name.ends_with(".tex")).then(|| format!("{name}.tex"));
        let mut paths = with_extension.into_iter().chain([name.to_owned()]);
        let Some(source) = paths.find_map(|path| open(Path::new(&path)).transpose()).transpose()?
        else {
            self.notes.push(format!(
                "note: `{name}` is not in the document's folder, and is left to LaTeX."
            ));
            return Ok(false);
        };
        if source.path.as_ref().is_some_and(|path| self.files.contains(path)) {
            return Err(Error::new(format!("`{}` includes itself", source.name))
                .hint("remove this line, or the one that leads here"));
        }
        self.pieces.push(Piece::Edge { is_chapter, is_end: false });
        self.file(&source, open)?;
        self.pieces.push(Piece::Edge { is_chapter, is_end: true });
        Ok(true)
    }
}
