//! Values as LaTeX source, in ASCII, that needs only the packages in [`PACKAGES`].

mod math;
mod table;
mod words;

pub(crate) use self::math::{multiline, script, size};
pub(crate) use self::table::{LONG_TABLE, longtable, tabular};
pub(crate) use self::words::{label, typewriter};
use super::{Out, plot, text};
use crate::lang::{Result, Value};
use crate::math::Control;

/// Each package, with a piece of source that shows it is needed.
pub(crate) const PACKAGES: [(&str, &str); 7] = [
    ("amsfonts", "\\mathbb"),
    ("amstext", "\\text"),
    ("array", "\\arraybackslash"),
    ("booktabs", "\\toprule"),
    ("longtable", "{longtable}"),
    ("pict2e", "{picture}"),
    ("graphicx", "\\resizebox"),
];

/// Whether the value is set in math mode.
pub(crate) fn is_math(value: &Value) -> bool {
    use Value::{Bool, Family, Function, None, Plot, Str, Table};
    !matches!(value, None | Bool(_) | Str(_) | Function(_) | Family(_) | Table(_) | Plot(_))
}

/// Source for math mode, without `$`, or for text mode, as [`is_math`] says.
/// Fails beyond the limit on texts.
pub(crate) fn latex(value: &Value, ctl: &Control) -> Result<String> {
    let mut out = Out::new(ctl);
    match value {
        Value::Table(table) if table.records.len() > LONG_TABLE => {
            return longtable(table, None, ctl);
        }
        _ if is_math(value) => math::value(&mut out, value)?,
        _ => prose(&mut out, value)?,
    }
    Ok(out.text)
}

/// Source that stands in text and in mathematics alike.
pub(crate) fn anywhere(value: &Value, ctl: &Control) -> Result<String> {
    let mut out = Out::new(ctl);
    if is_math(value) {
        math::value(&mut out, value)?;
    } else {
        prose(&mut out, value)?;
    }
    Ok(match value {
        Value::Int(0..) => out.text,
        Value::Table(_) | Value::Plot(_) => format!("\\mbox{{{}}}", out.text),
        _ if is_math(value) => format!("\\ensuremath{{{}}}", out.text),
        _ => format!("\\textup{{{}}}", out.text),
    })
}

/// A value that is not mathematics, in text mode.
fn prose(out: &mut Out, value: &Value) -> Result<()> {
    match value {
        Value::Table(table) => out.put(&tabular(table, 0..table.records.len(), out.ctl)?),
        Value::Plot(plot) => out.put(&plot::picture(plot)),
        Value::Function(_) => {
            out.put(&format!("\\texttt{{{}}}", typewriter(&text::literal(value)?)))
        }
        _ => out.put(&words::roman(&text::plain(value)?)),
    }
}

/// About how many digits would fill the width of this source on one line.
pub(crate) fn width(source: &str) -> usize {
    let (mut quarters, mut chars) = (0, source.chars().peekable());
    while let Some(c) = chars.next() {
        quarters += match c {
            '\\' => {
                let word: String =
                    std::iter::from_fn(|| chars.next_if(char::is_ascii_alphabetic)).collect();
                let is_invisible = word.starts_with("text") || word.starts_with("math");
                if is_invisible || word == "allowbreak" { 0 } else { 4 }
            }
            '{' | '}' | '$' | '^' | '_' => 0,
            ' ' | ',' | '(' | ')' | '[' | ']' => 2,
            '+' => 6,
            _ => 4,
        };
    }
    quarters / 4
}
