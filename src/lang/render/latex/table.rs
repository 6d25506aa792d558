//! Tables with the rules of booktabs.

use super::{Out, is_math, math, prose, width, words};
use crate::lang::value::{Table, descend};
use crate::lang::{Result, Value};
use crate::math::{Control, limits};

/// The lines that fit a page.
const PAGE: usize = 36;
/// The widths of a page's line, and of the gap between columns, in digits.
pub(crate) const LINE: usize = 66;
const GAP: usize = 3;
/// A column up to this width is never wrapped.
const NARROW: usize = 16;

/// A table with its cells set and its columns measured.
pub(crate) struct Grid {
    columns: String,
    head: String,
    /// Each with about the number of lines that it takes.
    rows: Vec<(String, usize)>,
    /// Whether it is wider than the line, even with its wide columns wrapped.
    pub overflows: bool,
}

impl Grid {
    /// Lays a table out for a line of this width. Fails beyond the limit on texts.
    pub fn new(table: &Table, line: usize, ctl: &Control) -> Result<Self> {
        limits::LIST.check(table.records.len() as u128 * table.columns.len() as u128)?;
        let headings = table.columns.iter().map(|key| match table.headings.get(key) {
            Some(heading) => cell(heading, ctl),
            None => Ok(words::label(key)),
        });
        let mut cells = vec![headings.collect::<Result<Vec<_>>>()?];
        let (mut is_numeric, mut size) = (vec![true; table.columns.len()], 0);
        for row in table.rows() {
            let set = row.into_iter().zip(&mut is_numeric).map(|(value, is_numeric)| {
                *is_numeric &= value.is_none_or(|value| value.is_number() || value.is_none());
                let text = value.map_or(Ok(String::new()), |value| cell(value, ctl))?;
                size = limits::TEXT.check(size + text.len() + GAP)?;
                Ok(text)
            });
            cells.push(set.collect::<Result<_>>()?);
        }
        let widest = |i: usize| cells.iter().map(|row| width(&row[i])).max().unwrap_or_default();
        let wanted: Vec<_> = (0..is_numeric.len()).map(widest).collect();
        let given = share(&wanted, line);
        let column = |i: usize| match is_numeric[i] {
            _ if given[i] < wanted[i] => {
                let percent = (100 * given[i] / line).min(99);
                format!(">{{\\raggedright\\arraybackslash}}p{{0.{percent:02}\\linewidth}}")
            }
            true => "r".to_owned(),
            false => "l".to_owned(),
        };
        let columns: String = (0..given.len()).map(column).collect();
        let mut rows = cells.iter().map(|row| {
            let lines =
                row.iter().zip(&given).map(|(cell, room)| width(cell).div_ceil(1.max(*room)));
            (format!("{} \\\\\n", row.join(" & ").trim()), lines.fold(1, usize::max))
        });
        Ok(Self {
            columns: format!("@{{}}{}@{{}}", if columns.is_empty() { "l" } else { &columns }),
            head: format!("\\toprule\n{}\\midrule\n", rows.next().unwrap_or_default().0),
            rows: rows.collect(),
            overflows: given.iter().map(|width| width + GAP).sum::<usize>() > line + GAP,
        })
    }

    /// The share of a page that it fills.
    pub fn pages(&self) -> f64 {
        self.rows.iter().map(|row| row.1).sum::<usize>() as f64 / PAGE as f64
    }

    /// The table as one box.
    pub fn tabular(&self) -> String {
        self.boxed(&self.rows)
    }

    /// The table as boxes that each fit a page.
    pub fn tabulars(&self) -> Vec<String> {
        let (mut boxes, mut first, mut used) = (Vec::new(), 0, 0);
        for (index, (_, lines)) in self.rows.iter().enumerate() {
            if used > 0 && used + lines > PAGE {
                boxes.push(self.boxed(&self.rows[first..index]));
                (first, used) = (index, 0);
            }
            used += lines;
        }
        boxes.push(self.boxed(&self.rows[first..]));
        boxes
    }

    fn boxed(&self, rows: &[(String, usize)]) -> String {
        let (Self { columns, head, .. }, body) = (self, source(rows));
        format!("\\begin{{tabular}}{{{columns}}}\n{head}{body}\\bottomrule\n\\end{{tabular}}")
    }

    /// A table that breaks across pages, and repeats its head. The caption is LaTeX source.
    pub fn longtable(&self, caption: Option<&str>) -> String {
        let (Self { columns, head, .. }, body) = (self, source(&self.rows));
        let (first, after) = match caption {
            Some(caption) => (format!("{caption} \\\\\n{head}\\endfirsthead\n"), ""),
            // It takes a number even without a caption.
            None => (String::new(), "\\addtocounter{table}{-1}"),
        };
        format!(
            "\\begin{{longtable}}{{{columns}}}\n{first}{head}\\endhead\n\\bottomrule\n\\endfoot\n\
             {body}\\end{{longtable}}{after}"
        )
    }
}

fn source(rows: &[(String, usize)]) -> String {
    rows.iter().map(|row| row.0.as_str()).collect()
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

/// The width that each column gets: the wide ones are cut to a common width until the line holds all.
fn share(wanted: &[usize], line: usize) -> Vec<usize> {
    let cut = |max: usize| wanted.iter().map(move |&width| width.min(max));
    let fits = |&max: &usize| cut(max).map(|width| width + GAP).sum::<usize>() <= line + GAP;
    cut((NARROW..=line).rev().find(fits).unwrap_or(NARROW)).collect()
}
