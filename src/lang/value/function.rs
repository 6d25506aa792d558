//! Functions as values.

use std::sync::{Arc, PoisonError, RwLock};

use super::Value;
use super::collections::Nested;
use crate::lang::library::{Entry, Signature};
use crate::lang::syntax::ast;

#[derive(Clone)]
pub(crate) enum Function {
    Library(&'static Entry),
    Closure(Arc<Closure>),
}

pub(crate) struct Closure {
    pub function: Arc<ast::Function>,
    pub captures: Vec<Cell>,
}

impl Function {
    pub fn name(&self) -> &str {
        match self {
            Self::Library(entry) => entry.name,
            Self::Closure(closure) if closure.function.name.is_empty() => "f",
            Self::Closure(closure) => &closure.function.name,
        }
    }

    /// As in `order(a, n = none)`.
    pub fn signature(&self) -> String {
        match self {
            Self::Library(entry) => entry.signature().to_string(),
            Self::Closure(closure) => Signature::of(&closure.function).to_string(),
        }
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Library(a), Self::Library(b)) => std::ptr::eq(*a, *b),
            (Self::Closure(a), Self::Closure(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }
}

/// A variable that a function has captured. Only the scope that owns it writes to it, and never
/// while such a function runs.
#[derive(Clone)]
pub(crate) struct Cell(Arc<RwLock<Nested<Option<Value>>>>);

impl Cell {
    pub fn new(value: Option<Value>) -> Self {
        Self(Arc::new(RwLock::new(Nested(value))))
    }

    pub fn get(&self) -> Option<Value> {
        self.0.read().unwrap_or_else(PoisonError::into_inner).0.clone()
    }

    pub fn replace(&self, value: Option<Value>) -> Option<Value> {
        std::mem::replace(&mut self.0.write().unwrap_or_else(PoisonError::into_inner).0, value)
    }

    /// Whether another holds it, and its value is of a type that could be that holder.
    pub fn may_be_in_cycle(&self) -> bool {
        use Value::{Function, List, Record, Table};
        Arc::strong_count(&self.0) > 1
            && matches!(self.get(), Some(Function(_) | List(_) | Record(_) | Table(_)))
    }
}
