//! The document as one file of plain LaTeX, with the results in place of the snippets.

use super::document::{Document, Piece};
use super::scan::starts_line;
use super::snippet::Snippet;

/// What cyclo.sty loads at once, and what it loads last.
const FIRST: &str = "\\usepackage{amstext,array,booktabs,longtable}";
const LAST: &str =
    "\\usepackage{graphicx,pict2e}\n\\ifdefined\\mathbb\\else\\usepackage{amsfonts}\\fi\n";

/// `texts` holds the result of each snippet.
pub(super) fn flatten(document: &Document, texts: &[String]) -> String {
    let (mut flat, mut texts) = (String::new(), texts.iter());
    let (mut has_packages, mut skips_blanks) = (false, false);
    for piece in &document.pieces {
        match piece {
            Piece::Text(source, range) => {
                let mut text = &source.text[range.clone()];
                // What ended in a line end of its own must not leave an empty line, a paragraph.
                if std::mem::take(&mut skips_blanks) {
                    text = text.trim_start_matches([' ', '\t']);
                    text = text.strip_prefix('\n').unwrap_or(text);
                }
                flat += text;
            }
            Piece::Snippet(placed) => {
                let text = texts.next().expect("each snippet has a result");
                if let Snippet::Block(_) = placed.snippet {
                    start_line(&mut flat);
                    flat.extend([text.as_str(), if text.is_empty() { "" } else { "\n" }]);
                    skips_blanks = true;
                } else {
                    flat += text;
                }
            }
            Piece::Edge { is_chapter, is_end } => {
                if *is_end && !starts_line(&flat, flat.len()) {
                    flat.push('\n');
                }
                start_line(&mut flat);
                flat += if *is_chapter { "\\clearpage\n" } else { "" };
                skips_blanks = *is_end;
            }
            Piece::Package(others) => {
                if !others.is_empty() {
                    flat += &format!("\\usepackage{{{}}}\n", others.join(","));
                }
                flat += FIRST;
                has_packages = true;
            }
            Piece::Body => {
                start_line(&mut flat);
                flat.extend((!has_packages).then(|| format!("{FIRST}\n")));
                flat += LAST;
            }
        }
    }
    flat.trim_end().to_owned() + "\n"
}

/// Moves to the start of a line, and adds no space to the page.
fn start_line(flat: &mut String) {
    if starts_line(flat, flat.len()) {
        flat.truncate(flat.trim_end_matches([' ', '\t']).len());
    } else {
        flat.push_str("%\n");
    }
}
