//! Changes a variable in place: `a += e`, `xs[i] = e`, `r.name = e`. An error changes nothing.

use super::{Flow, Frame, Machine, unknown};
use crate::lang::source::Span;
use crate::lang::syntax::ast::{Access, Expr, Name, Op, Written};
use crate::lang::value::{arithmetic, coerce, sequence};
use crate::lang::{At, Error, Result, Value, plural};
use crate::math::Control;

struct Change<'a> {
    op: Option<Op>,
    value: Value,
    written: Option<Written>,
    span: Span,
    ctl: &'a Control,
}

impl Machine<'_> {
    pub(super) fn update(
        &mut self,
        name: &Name,
        path: &[Access],
        op: Option<Op>,
        source: &Expr,
        frame: &Frame,
    ) -> Flow<()> {
        let mut keys = Vec::new();
        for access in path {
            keys.push(match access {
                Access::Index(index) => (self.eval(index, frame)?, index.span),
                Access::Member(key, span) => (Value::from(&**key), *span),
            });
        }
        let (value, span) = (self.eval(source, frame)?, name.span.to(source.span));
        let change = Change { op, value, written: source.written(), span, ctl: self.ctl };
        // The value leaves its slot meanwhile, so that it has one owner and is not copied.
        for &slot in &name.binding.slots[..name.binding.own] {
            if let Some(mut target) = self.replace(slot, None, frame) {
                let outcome = change.apply(&mut target, &keys);
                self.replace(slot, Some(target), frame);
                return Ok(outcome?);
            }
        }
        let is_outer = self.find(&name.binding, frame).is_some();
        Err(if is_outer { unknown::outer_update(name) } else { unknown::unset(name) }.into())
    }
}

impl Change<'_> {
    fn apply(self, target: &mut Value, keys: &[(Value, Span)]) -> Result<()> {
        let Some(((key, span), rest)) = keys.split_first() else { return self.combine(target) };
        let (ctl, whole) = (self.ctl, self.span);
        match (&mut *target, key) {
            (Value::List(list), _) => {
                let index = sequence::position(key, list.len()).at(*span)?;
                self.apply(&mut list.edit()[index], rest)
            }
            (Value::Record(record), Value::Str(name)) => {
                if rest.is_empty() && self.op.is_none() {
                    record.edit().insert(name.as_str().into(), self.value);
                    return Ok(());
                }
                let index = record.position(name).at(*span)?;
                self.apply(&mut record.edit()[index], rest)
            }
            (Value::Range(_), _) => {
                let mut list = Value::List(target.to_list(ctl).at(whole)?);
                self.apply(&mut list, keys)?;
                *target = list;
                Ok(())
            }
            (Value::Matrix(matrix), _) => {
                let index = sequence::position(key, matrix.nrows()).at(*span)?;
                let mut row = Value::from(matrix.row(index));
                self.apply(&mut row, rest)?;
                let row = coerce::vector(&row, matrix.field(), ctl).at(whole)?;
                if row.len() != matrix.ncols() {
                    let (found, needed) = (plural(row.len(), "entry"), matrix.ncols());
                    let error =
                        Error::new(format!("this row has {found}, but {needed} are needed"));
                    return Err(error.hint("a matrix keeps its shape").at(whole));
                }
                let matrix = std::sync::Arc::make_mut(matrix);
                row.iter().enumerate().for_each(|(column, entry)| matrix.set(index, column, entry));
                Ok(())
            }
            _ => Err(Error::new(format!("cannot change this part of {}", target.kind()))
                .hint("lists and matrices change by `xs[i] = e`, and records by `r.name = e`")
                .at(*span)),
        }
    }

    fn combine(self, target: &mut Value) -> Result<()> {
        match self.op {
            None => *target = self.value,
            Some(Op::Join) => arithmetic::append(target, &self.value, self.ctl).at(self.span)?,
            Some(op) => {
                let written = self.written.filter(|_| op != Op::Pow);
                *target = super::expressions::operate(op, target, &self.value, written, self.ctl)
                    .at(self.span)?;
            }
        }
        Ok(())
    }
}
