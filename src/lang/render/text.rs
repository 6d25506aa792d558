//! The printed forms, which the language reads back.

use std::fmt::{self, Write};

use num_bigint::BigInt;
use num_traits::One;
use unicode_width::UnicodeWidthStr;

use crate::lang::value::{Function, Table, coerce, descend};
use crate::lang::{Result, Value, syntax};
use crate::math::algebra::{Field, Matrix, integers};
use crate::math::limits;

/// What `str` and `print` give: a string as it is, and a table in columns.
/// Fails beyond the limit on texts.
pub(crate) fn plain(value: &Value) -> Result<String> {
    match value {
        Value::Str(text) => Ok(text.to_string()),
        Value::Table(table) => columns(table),
        Value::Formula(formula) => Ok(formula.text.clone()),
        Value::Plot(plot) => super::plot::terminal(plot),
        _ => literal(value),
    }
}

/// The form of a value inside a list, on one line. Fails beyond the limit on texts.
pub(crate) fn literal(value: &Value) -> Result<String> {
    let mut out = Bounded { text: String::new(), max: limits::TEXT.max };
    out.value(value).map_err(|_| limits::TEXT.exceeded("more"))?;
    Ok(out.text)
}

/// The form of a value alone at the top level, in a scope over `field`.
pub(crate) fn top_level(value: &Value, field: Option<Field>) -> Result<String> {
    let text = match value {
        Value::Code(code) => return Ok(format!("{}  # {}", literal(value)?, code.describe())),
        Value::Family(_) => return literal(value),
        Value::Matrix(matrix) if matrix.nrows() > 1 => grid(matrix)?,
        _ => plain(value)?,
    };
    let gap = if matches!(value, Value::Table(_)) { "\n" } else { "  " };
    Ok(match foreign_fields(value, field) {
        Some(fields) => format!("{text}{gap}# over {fields}"),
        None => text,
    })
}

/// The fields of a value, unless it has none but the scope's.
fn foreign_fields(value: &Value, scope: Option<Field>) -> Option<String> {
    let same = |a: Field, b: Field| a == b && (a.is_prime() || a.name() == b.name());
    let mut fields: Vec<Field> = Vec::new();
    let mut note = |field| {
        if !fields.iter().any(|&known| same(known, field)) {
            fields.push(field);
        }
        Ok(())
    };
    coerce::visit_fields(value, &mut note).ok()?;
    let is_foreign = fields.iter().any(|&field| !scope.is_some_and(|scope| same(scope, field)));
    is_foreign.then(|| fields.iter().map(Field::to_string).collect::<Vec<_>>().join(", "))
}

/// A value for a message.
pub(crate) fn brief(value: &Value) -> String {
    shortened(value, 60)
}

/// The literal, cut with `…` after about `max` bytes.
pub(crate) fn shortened(value: &Value, max: usize) -> String {
    if let Value::Big(n) = value
        && n.bits() as usize > 4 * max
    {
        let sign = if **n < BigInt::ZERO { "-" } else { "" };
        return format!("about {sign}10^{:.0}", integers::log2(n.magnitude()) * 2f64.log10());
    }
    let mut out = Bounded { text: String::new(), max };
    if out.value(value).is_err() {
        out.text.push('…');
    }
    out.text
}

/// A text that fails once it is full.
struct Bounded {
    text: String,
    max: usize,
}

impl Write for Bounded {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        let fits = more.floor_char_boundary(self.max - self.text.len());
        self.text.push_str(&more[..fits]);
        if fits == more.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

impl Bounded {
    fn value(&mut self, value: &Value) -> fmt::Result {
        match value {
            Value::None => self.write_str("none"),
            Value::Bool(truth) => write!(self, "{truth}"),
            Value::Int(n) => write!(self, "{n}"),
            Value::Big(n) => write!(self, "{n}"),
            Value::Ratio(ratio) => write!(self, "{ratio}"),
            Value::Str(text) => self.quoted(text),
            Value::List(list) if matches!(**list, [Value::Range(_)]) => {
                self.sequence(["[(", ")]"], list.iter(), Self::value)
            }
            Value::List(list) => self.sequence(["[", "]"], list.iter(), Self::value),
            Value::Range(range) if range.step.is_one() => {
                write!(self, "{}..{}", range.start, range.end)
            }
            Value::Range(range) => write!(self, "{}..{} by {}", range.start, range.end, range.step),
            Value::Record(record) => {
                self.sequence(["{", "}"], record.iter(), |out, (key, value)| {
                    if syntax::is_word(key) { out.write_str(key) } else { out.quoted(key) }?;
                    out.write_str(": ")?;
                    out.value(value)
                })
            }
            Value::Function(Function::Closure(closure)) if closure.function.name.is_empty() => {
                self.write_str(&closure.function.source.text[closure.function.span.range()])
            }
            Value::Function(function) => write!(self, "fn {}", function.signature()),
            Value::Field(field) => write!(self, "{field}"),
            Value::Elem(field, a) => self.write_str(&field.show(a)),
            Value::Poly(f) => write!(self, "{f}"),
            Value::Factors(factors) => write!(self, "{factors}"),
            Value::Matrix(matrix) if matrix.nrows() == 0 => {
                write!(self, "matrix({}, [], columns = {})", matrix.field(), matrix.ncols())
            }
            Value::Matrix(matrix) => {
                write!(self, "matrix({}, ", matrix.field())?;
                self.sequence(["[", "])"], matrix.rows().iter(), |out, row| write!(out, "{row}"))
            }
            Value::Code(code) => write!(self, "{code}"),
            Value::Map(map) => write!(self, "{map}"),
            Value::Family(family) => write!(self, "{family}"),
            Value::Formula(formula) => {
                self.write_str("formula(")?;
                self.quoted(&formula.latex)?;
                self.write_str(", text = ")?;
                self.quoted(&formula.text)?;
                self.write_str(")")
            }
            Value::Plot(plot) => write!(self, "{plot}"),
            Value::Table(table) => {
                self.sequence(["table([", "])"], table.records.iter(), Self::value)
            }
        }
    }

    fn sequence<T>(
        &mut self,
        [open, close]: [&str; 2],
        items: impl Iterator<Item = T>,
        write: impl Fn(&mut Self, T) -> fmt::Result,
    ) -> fmt::Result {
        self.write_str(open)?;
        descend(|| {
            items.enumerate().try_for_each(|(index, item)| {
                self.write_str(if index == 0 { "" } else { ", " })?;
                write(self, item)
            })
        })?;
        self.write_str(close)
    }

    fn quoted(&mut self, text: &str) -> fmt::Result {
        self.write_char('"')?;
        text.chars().try_for_each(|c| match c {
            '"' | '\\' | '\n' | '\r' | '\t' => write!(self, "{}", c.escape_default()),
            _ if c.is_control() => write!(self, "{}", c.escape_unicode()),
            _ => self.write_char(c),
        })?;
        self.write_char('"')
    }
}

fn pad(text: &str, width: usize, to_right: bool) -> String {
    let fill = " ".repeat(width - text.width());
    if to_right { fill + text } else { text.to_owned() + &fill }
}

/// A matrix with a row on each line.
fn grid(matrix: &Matrix) -> Result<String> {
    let field = matrix.field();
    limits::TEXT.check(3 * matrix.nrows() as u128 * matrix.ncols() as u128)?;
    let mut widths = vec![0; matrix.ncols()];
    for row in matrix.rows() {
        for (width, entry) in widths.iter_mut().zip(row.iter()) {
            *width = field.show(&entry).width().max(*width);
        }
    }
    limits::TEXT
        .check(matrix.nrows() as u128 * widths.iter().map(|&w| w as u128 + 2).sum::<u128>())?;
    let mut text = format!("matrix({field}, [\n");
    for row in matrix.rows() {
        let cells =
            row.iter().zip(&widths).map(|(entry, &width)| pad(&field.show(&entry), width, true));
        text += &format!("    [{}],\n", cells.collect::<Vec<_>>().join(", "));
    }
    Ok(text + "])")
}

/// A heading, a rule and the rows. Columns of numbers are set to the right.
fn columns(table: &Table) -> Result<String> {
    if table.columns.is_empty() {
        return literal(&Value::from(Table::new(table.records.clone())?));
    }
    limits::LIST.check(table.records.len() as u128 * table.columns.len() as u128)?;
    let one_line = |value: &Value| match value {
        Value::Str(text) if !text.contains(char::is_control) => Ok(text.to_string()),
        Value::Formula(formula) if !formula.text.contains(char::is_control) => plain(value),
        _ => literal(value),
    };
    let heading = table.columns.iter().map(|key| one_line(&Value::from(&**key)));
    let mut lines = vec![heading.collect::<Result<Vec<_>>>()?];
    let mut widths: Vec<_> = lines[0].iter().map(|key| key.width()).collect();
    let mut is_numeric = vec![true; widths.len()];
    for row in table.rows() {
        let mut line = Vec::new();
        for (column, cell) in row.into_iter().enumerate() {
            line.push(cell.map_or(Ok(String::new()), one_line)?);
            widths[column] = widths[column].max(line[column].width());
            is_numeric[column] &= cell.is_none_or(|value| value.is_number() || value.is_none());
        }
        lines.push(line);
        limits::TEXT.check(lines.len() * widths.iter().sum::<usize>())?;
    }
    lines.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
    let lines = lines.iter().map(|line| {
        let cells = line.iter().enumerate().map(|(i, cell)| pad(cell, widths[i], is_numeric[i]));
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    });
    Ok(lines.collect::<Vec<_>>().join("\n"))
}
