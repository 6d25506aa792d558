//! Tables with the rules of booktabs.

use std::ops::Range;

use super::{Out, is_math, math, prose, width, words};
use crate::lang::value::{Table, descend};
use crate::lang::{Result, Value};
use crate::math::{Control, limits};

/// The rows that fit a page.
pub(crate) const LONG_TABLE: usize = 36;
/// The widths of a line and of the gap between columns, in digits.
const LINE: usize = 66;
const GAP: usize = 3;
/// A column up to this width is never wrapped.
const NARROW: usize = 16;

/// Some of the rows, as a box. Fails beyond the limit on texts.
pub(crate) fn tabular(table: &Table, rows: Range<usize>, ctl: &Control) -> Result<String> {
    let Grid { columns, head, body } = Grid::new(table, rows, ctl)?;
    Ok(format!("\\begin{{tabular}}{{{columns}}}\n{head}{body}\\bottomrule\n\\end{{tabular}}"))
}

/// A table that breaks across pages, and repeats its head. The caption is LaTeX source.
pub(crate) fn longtable(table: &Table, caption: Option<&str>, ctl: &Control) -> Result<String> {
    let Grid { columns, head, body } = Grid::new(table, 0..table.records.len(), ctl)?;
    let (first, after) = match caption {
        Some(caption) => (format!("{caption} \\\\\n{head}\\endfirsthead\n"), ""),
        // It takes a number even without a caption.
        None => (String::new(), "\\addtocounter{table}{-1}"),
    };
    Ok(format!(
        "\\begin{{longtable}}{{{columns}}}\n{first}{head}\\endhead\n\\bottomrule\n\\endfoot\n\
         {body}\\end{{longtable}}{after}"
    ))
}

struct Grid {
    columns: String,
    head: String,
    body: String,
}

impl Grid {
    fn new(table: &Table, rows: Range<usize>, ctl: &Control) -> Result<Self> {
        limits::LIST.check(rows.len() as u128 * table.columns.len() as u128)?;
        let mut widths = vec![0; table.columns.len()];
        let mut is_numeric = vec![true; widths.len()];
        let mut line = |out: &mut Out, cells: Vec<String>| {
            widths.iter_mut().zip(&cells).for_each(|(max, cell)| *max = width(cell).max(*max));
            out.put(&format!("{} \\\\\n", cells.join(" & ").trim()))
        };
        let (mut head, mut body) = (Out::new(ctl), Out::new(ctl));
        let headings = table.columns.iter().map(|key| match table.headings.get(key) {
            Some(heading) => cell(heading, ctl),
            None => Ok(words::label(key)),
        });
        line(&mut head, headings.collect::<Result<_>>()?)?;
        for row in table.rows().skip(rows.start).take(rows.len()) {
            let (mut cells, mut size) = (Vec::new(), 0);
            for (value, is_numeric) in row.into_iter().zip(&mut is_numeric) {
                *is_numeric &= value.is_none_or(|value| value.is_number() || value.is_none());
                let text = value.map_or(Ok(String::new()), |value| cell(value, ctl))?;
                size = limits::TEXT.check(size + text.len())?;
                cells.push(text);
            }
            line(&mut body, cells)?;
        }
        let head = format!("\\toprule\n{}\\midrule\n", head.text);
        Ok(Self { columns: columns(&widths, &is_numeric), head, body: body.text })
    }
}

fn cell(value: &Value, ctl: &Control) -> Result<String> {
    let mut out = Out::new(ctl);
    match value {
        Value::None => out.put("--")?,
        Value::Int(n @ 0..) => out.put(&n.to_string())?,
        _ if is_math(value) => out.sequence(["$", "", "$"], [value], math::value)?,
        _ => descend(|| prose(&mut out, value))?,
    }
    Ok(out.text)
}

/// Numbers go to the right. If the table would overflow, its wide columns share the room and wrap.
fn columns(widths: &[usize], is_numeric: &[bool]) -> String {
    let gaps = GAP * widths.len().saturating_sub(1);
    let (wide, narrow): (Vec<usize>, Vec<usize>) = widths.iter().partition(|&&w| w > NARROW);
    let room =
        LINE.saturating_sub(gaps + narrow.iter().sum::<usize>()).max(NARROW / 2 * wide.len());
    let wanted: usize = wide.iter().sum();
    // Shares go by square roots, so that one huge column leaves the others some room.
    let roots: usize = wide.iter().map(|w| w.isqrt()).sum();
    let column = |(&width, &is_numeric): (&usize, &bool)| match is_numeric {
        _ if width > NARROW && wanted > room => {
            let percent = (100 * room * width.isqrt() / (roots * LINE)).min(99);
            format!(">{{\\raggedright\\arraybackslash}}p{{0.{percent:02}\\linewidth}}")
        }
        true => "r".to_owned(),
        false => "l".to_owned(),
    };
    let columns: String = widths.iter().zip(is_numeric).map(column).collect();
    format!("@{{}}{}@{{}}", if columns.is_empty() { "l" } else { &columns })
}
