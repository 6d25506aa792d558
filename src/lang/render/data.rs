//! JSON and CSV, for other programs to read.

use num_bigint::BigInt;

use super::{Out, text};
use crate::lang::value::{Factors, Plot, Record};
use crate::lang::{Error, Result, Value};
use crate::math::{Control, limits};

/// The bits of the integers that a double holds exactly.
const DOUBLE_BITS: u64 = 53;

/// One line of JSON. With `quote_big`, an integer that a double would round becomes a string.
/// Fails beyond the limit on texts.
pub(crate) fn json(value: &Value, quote_big: bool, ctl: &Control) -> Result<String> {
    let mut out = Out::new(ctl);
    write_json(&mut out, value, quote_big)?;
    Ok(out.text)
}

fn write_json(out: &mut Out, value: &Value, quote_big: bool) -> Result<()> {
    let string = |out: &mut Out, text: &str| out.put(&serde_json::Value::from(text).to_string());
    if let Some(n) = integer(value) {
        let is_quoted = quote_big && n.bits() > DOUBLE_BITS;
        return if is_quoted { string(out, &n.to_string()) } else { out.put(&n.to_string()) };
    }
    if let Some(parts) = parts(value, out.ctl)? {
        return write_json(out, &parts, quote_big);
    }
    match value {
        Value::None => out.put("null"),
        Value::Bool(truth) => out.put(&truth.to_string()),
        Value::List(_) | Value::Range(_) | Value::Matrix(_) | Value::Table(_) => {
            value.check_listable(out.ctl)?;
            let items = value.items(out.ctl)?;
            out.sequence(["[", ", ", "]"], items, |out, item| write_json(out, &item?, quote_big))
        }
        Value::Record(record) => out.sequence(["{", ", ", "}"], record.iter(), |out, entry| {
            string(out, entry.0)?;
            out.put(": ")?;
            write_json(out, entry.1, quote_big)
        }),
        _ => string(out, &text::plain(value)?),
    }
}

/// An integer, or an element of a prime field.
fn integer(value: &Value) -> Option<BigInt> {
    match value {
        Value::Elem(field, a) if field.is_prime() => Some(a.word().into()),
        _ => value.to_integer(),
    }
}

/// A structured value as a record of simpler ones.
fn parts(value: &Value, ctl: &Control) -> Result<Option<Value>> {
    let entries: Vec<(&str, Value)> = match value {
        Value::Factors(factors) => {
            let unit = match &**factors {
                Factors::Integer { is_negative, .. } => {
                    Value::Int(if *is_negative { -1 } else { 1 })
                }
                Factors::Polynomial(f) => Value::Elem(f.field, f.unit.clone()),
            };
            vec![("unit", unit), ("factors", value.to_list(ctl)?.into())]
        }
        Value::Code(code) => {
            let (modulus, generators) = match code.module() {
                Some(module) => {
                    (Some(module.modulus().clone()), module.generators().cloned().collect())
                }
                None => (None, code.generator_matrix(ctl)?.clone().into()),
            };
            vec![
                ("field", code.field().into()),
                ("length", code.length().into()),
                ("dimension", code.dimension().into()),
                ("modulus", modulus.into()),
                ("generators", generators),
            ]
        }
        Value::Map(map) => vec![
            ("field", map.field().into()),
            ("permutation", map.permutation().to_vec().into()),
            ("scalars", map.scalars().into()),
            ("frobenius", map.frobenius().into()),
        ],
        Value::Plot(plot) => return Ok(Some(points(plot))),
        _ => return Ok(None),
    };
    Ok(Some(Record::from_iter(entries).into()))
}

fn points(plot: &Plot) -> Value {
    let rows = plot.series.iter().flat_map(|series| {
        series.points.iter().map(|[x, y]| {
            let name = Value::from(series.name.as_str());
            Record::from_iter([("series", name), ("x", x.clone().into()), ("y", y.clone().into())])
        })
    });
    rows.collect()
}

/// Records under a heading, rows of a matrix or list, or else one row; without a last line end.
/// Fails beyond the limit on texts.
pub(crate) fn csv(value: &Value, ctl: &Control) -> Result<String> {
    let is_record = |item: &Value| matches!(item, Value::Record(_));
    let mut out = Out::new(ctl);
    match value {
        Value::Table(table) if table.columns.is_empty() => {}
        Value::Table(table) => {
            row(&mut out, table.columns.iter().map(|key| Ok(Value::from(&**key))))?;
            for cells in table.rows() {
                row(&mut out, cells.into_iter().map(|cell| Ok(cell.cloned().unwrap_or_default())))?;
            }
        }
        Value::Plot(plot) => return csv(&points(plot), ctl),
        Value::Record(_) => return csv(&[value.clone()].into(), ctl),
        Value::List(list) if list.iter().all(is_record) => {
            return csv(&crate::lang::value::Table::new(list.clone())?.into(), ctl);
        }
        _ if value.is_rows() => value.items(ctl)?.try_for_each(|item| line(&mut out, &item?))?,
        _ => line(&mut out, value)?,
    }
    out.text.pop();
    Ok(out.text)
}

fn line(out: &mut Out, value: &Value) -> Result<()> {
    if !value.is_vector() {
        return row(out, [Ok(value.clone())].into_iter());
    }
    value.check_listable(out.ctl)?;
    row(out, value.items(out.ctl)?)
}

fn row(out: &mut Out, cells: impl Iterator<Item = Result<Value>>) -> Result<()> {
    let failed = |error: &dyn std::error::Error| Error::new(format!("cannot write CSV: {error}"));
    let (mut writer, mut size) = (csv::Writer::from_writer(Vec::new()), 0);
    for value in cells {
        let text = cell(&value?)?;
        size = limits::TEXT.check(size + text.len() + 1)?;
        writer.write_field(text).map_err(|error| failed(&error))?;
    }
    writer.write_record(None::<&str>).map_err(|error| failed(&error))?;
    out.put(&String::from_utf8_lossy(&writer.into_inner().map_err(|error| failed(&error))?))
}

/// An apostrophe goes before any text that a spreadsheet would run as a formula.
fn cell(value: &Value) -> Result<String> {
    let text = if value.is_none() { String::new() } else { text::plain(value)? };
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']) && !value.is_number();
    Ok(if is_formula || text.starts_with(['\t', '\r']) { format!("'{text}") } else { text })
}
