//! The file cyclo-results.tex: a part for each document of the folder, each under its stamp.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use md5::{Digest, Md5};

use super::document::{Document, legacy_bytes};
use super::snippet::Snippet;
use crate::app::paper::stamp::{FORMAT, Stamp, hex, portable};
use crate::lang::files::Confinement;

const PART: &str = "\n%% cyclo ";

/// MD5 is the one digest that every TeX engine can take.
fn md5(bytes: &[u8]) -> String {
    hex(&Md5::digest(bytes))
}

/// The key under which the package looks for a snippet with this signature.
pub(super) fn key(state: u32, signature: &[u8]) -> String {
    md5(&[state.to_string().as_bytes(), signature].concat())
}

/// The state after the block with this key: 31 of its bits, which fit a counter.
pub(super) fn state_after(key: &str) -> u32 {
    u32::from_str_radix(&key[..8], 16).map_or(1, |bits| (bits >> 1).max(1))
}

#[derive(Default)]
pub(super) struct Results(Vec<Part>);

pub(super) struct Part {
    pub stamp: Stamp,
    pub body: String,
}

impl Results {
    /// The parts that are of this format, unedited, and whose documents still exist.
    pub fn parse(text: &str) -> Self {
        let part = |text: &str| {
            let (line, body) = text.split_once('\n')?;
            let stamp = Stamp::parse(line)?;
            let is_sound = stamp.covers(body) && Path::new(&stamp.document).is_file();
            is_sound.then(|| Part { stamp, body: body.to_owned() })
        };
        Self(text.split(PART).skip(1).filter_map(part).collect())
    }

    pub fn part(&self, document: &str) -> Option<&Part> {
        self.0.iter().find(|part| part.stamp.document == document)
    }

    pub fn insert(&mut self, part: Part) {
        self.0.retain(|old| old.stamp.document != part.stamp.document);
        self.0.push(part);
        self.0.sort_by(|a, b| a.stamp.document.cmp(&b.stamp.document));
    }

    pub fn text(&self) -> String {
        let head = format!(
            "% Written by `cyclo paper`, which replaces this file. Keep it beside the document.\n\
             \\cyclo@format{{{FORMAT}}}\n"
        );
        self.0.iter().fold(head, |text, part| text + PART + &part.stamp.line() + "\n" + &part.body)
    }
}

impl Part {
    /// The result for each key.
    pub fn entries(&self) -> HashMap<&str, &str> {
        let (mut entries, mut rest) = (HashMap::new(), self.body.as_str());
        while let Some((line, after)) = rest.split_once('\n') {
            rest = after;
            let key = line.strip_suffix("{%").and_then(|line| line.split(['{', '}']).nth(1));
            if let Some(key) = key
                && let Some((text, after)) = rest.split_once(&closing(key))
            {
                entries.insert(key, text);
                rest = after;
            }
        }
        entries
    }

    /// The result of each snippet, if all are here.
    pub fn texts(&self, document: &Document) -> Option<Vec<String>> {
        let entries = self.entries();
        document
            .snippets()
            .map(|placed| entries.get(&*placed.key).map(|text| text.to_string()))
            .collect()
    }
}

fn closing(key: &str) -> String {
    format!("%\n}}% {}\n", &key[..key.floor_char_boundary(8)])
}

/// The part for the document `name`, whose snippets gave `texts`.
pub(super) fn body(
    name: &Path,
    document: &Document,
    texts: &[String],
    confine: &Confinement,
) -> String {
    let job = name.file_stem().unwrap_or_default().to_string_lossy();
    let mut body = format!("\\cyclo@document{{{}}}\n", md5(job.as_bytes()));
    for (path, file) in confine.touched().iter().filter(|(_, file)| file.is_input) {
        let digests = saved_forms(path, file.text.as_deref().unwrap_or_default());
        body += &format!(
            "\\cyclo@file{{{}}}{{{}}}\n",
            hex(portable(path).as_bytes()),
            digests.join(",")
        );
    }
    let mut written = HashSet::new();
    for (placed, text) in document.snippets().zip(texts) {
        let signature = placed.snippet.signature();
        let head = |key: &str| match placed.snippet {
            Snippet::Inline(_) => format!("\\cyclo@value{{{key}}}"),
            Snippet::Block(_) => format!("\\cyclo@block{{{key}}}{{{}}}", state_after(&placed.key)),
        };
        // TeX digests the bytes of the file, in whichever encoding it is.
        let legacy = legacy_bytes(&signature).map(|bytes| key(placed.state, &bytes));
        for key in [placed.key.clone()].into_iter().chain(legacy) {
            if written.insert(key.clone()) {
                body +=
                    &format!("{}\n{}{{%\n{text}{}", remark(&signature), head(&key), closing(&key));
            }
        }
    }
    body
}

/// The start of a snippet, for a person who reads the file or its history.
fn remark(signature: &str) -> String {
    let words = signature.split_whitespace().skip(1).take(20).collect::<Vec<_>>().join(" ");
    let plain =
        words.chars().take(70).map(|c| if c.is_ascii_graphic() && c != '%' { c } else { ' ' });
    format!("% {}", plain.collect::<String>().replace("^^", "^ ^")).trim_end().to_owned()
}

/// The digests of a file as it is, and with either line end, which git may change.
fn saved_forms(path: &Path, text: &str) -> Vec<String> {
    let mut digests = vec![md5(text.as_bytes()), md5(text.replace('\n', "\r\n").as_bytes())];
    let saved = std::fs::read(path)
        .ok()
        .filter(|bytes| crate::lang::files::read_from(&bytes[..], "").is_ok_and(|now| now == text));
    digests.extend(saved.map(|bytes| md5(&bytes)).filter(|digest| !digests.contains(digest)));
    digests
}
