//! An error in a script: its cause, its place, and the calls that led there.

use std::fmt;
use std::sync::Arc;

use super::source::{Source, Span};
use crate::math::{self, ErrorKind};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a script stopped. It displays as `file:line:column: message`.
#[derive(Debug, Clone)]
pub struct Error(Box<Detail>);

#[derive(Debug, Clone)]
struct Detail {
    cause: math::Error,
    /// The failing place, and then each call that led to it, innermost first.
    steps: Vec<Step>,
    is_incomplete: bool,
}

/// A place is filled in on the way out: its span by the nearest expression, and its source by the
/// function or file that holds that expression.
#[derive(Debug, Clone, Default)]
struct Step {
    callee: Arc<str>,
    span: Option<Span>,
    source: Option<Arc<Source>>,
}

/// A place of an error. `callee` names the function called there, and is empty at the error itself.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub callee: &'a str,
    pub source: &'a Source,
    pub span: Span,
}

impl Error {
    /// What went wrong, without its place.
    pub fn message(&self) -> &str {
        &self.0.cause.message
    }

    /// Suggestions for putting it right.
    pub fn hints(&self) -> &[String] {
        &self.0.cause.hints
    }

    /// The line and column of the mistake, both from 1, if it has a place.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.place().map(|place| place.source.position(place.span.start()))
    }

    #[cold]
    pub(crate) fn new(message: impl Into<String>) -> Self {
        math::Error::undefined(message).into()
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.cause.hints.push(hint.into());
        self
    }

    pub(crate) fn kind(&self) -> ErrorKind {
        self.0.cause.kind
    }

    /// Whether the work was cut short by Ctrl-C or a time-out.
    pub(crate) fn is_stop(&self) -> bool {
        self.0.cause.is_stop()
    }

    /// Whether more text could make the input a program.
    pub(crate) fn is_incomplete(&self) -> bool {
        self.0.is_incomplete
    }

    pub(crate) fn incomplete(mut self) -> Self {
        self.0.is_incomplete = true;
        self
    }

    /// Places the error, unless it has a place already.
    #[cold]
    pub(crate) fn at(mut self, span: Span) -> Self {
        self.outermost().span.get_or_insert(span);
        self
    }

    /// Names the source in which the latest span lies. A place in the stdlib is forgotten, so that
    /// the user's call takes the blame.
    pub(crate) fn within(mut self, source: &Arc<Source>) -> Self {
        let step = self.outermost();
        if step.source.is_none() && source.is_stdlib {
            step.span = None;
        } else if step.span.is_some() {
            step.source.get_or_insert_with(|| source.clone());
        }
        self
    }

    /// Records that the error left the function `callee`; the next span is that call's.
    pub(crate) fn leaving(mut self, callee: &Arc<str>) -> Self {
        if self.outermost().source.is_some() {
            self.0.steps.push(Step { callee: callee.clone(), ..Step::default() });
        }
        self
    }

    pub(crate) fn place(&self) -> Option<Place<'_>> {
        self.places().next()
    }

    /// The failing place, and then the calls that led to it, innermost first.
    pub(crate) fn places(&self) -> impl Iterator<Item = Place<'_>> {
        self.0.steps.iter().filter_map(|step| {
            Some(Place { callee: &step.callee, source: step.source.as_deref()?, span: step.span? })
        })
    }

    fn outermost(&mut self) -> &mut Step {
        self.0.steps.last_mut().expect("an error starts with one step")
    }
}

impl From<math::Error> for Error {
    #[cold]
    fn from(cause: math::Error) -> Self {
        Self(Box::new(Detail { cause, steps: vec![Step::default()], is_incomplete: false }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let (Some(place), Some((line, column))) = (self.place(), self.position()) {
            write!(f, "{}:{line}:{column}: ", place.source.name)?;
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for Error {}

/// Places the error of a result.
pub(crate) trait At<T> {
    fn at(self, span: Span) -> Result<T>;
}

impl<T, E: Into<Error>> At<T> for std::result::Result<T, E> {
    #[inline]
    fn at(self, span: Span) -> Result<T> {
        self.map_err(|error| error.into().at(span))
    }
}

/// The candidate that `name` is most likely a slip for.
pub(crate) fn nearest<'a>(name: &str, among: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |text: &str| text.to_lowercase().replace('_', "");
    let wanted = plain(name);
    let allowed = wanted.chars().count().min(9) / 3;
    among
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= 6)
        .map(|candidate| (strsim::osa_distance(&wanted, &plain(candidate)), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
}

/// `1 item`, `2 items`.
pub(crate) fn plural(count: impl fmt::Display, noun: &str) -> String {
    match (count.to_string(), noun.strip_suffix('y')) {
        (count, _) if count == "1" => format!("1 {noun}"),
        (count, Some(stem)) => format!("{count} {stem}ies"),
        (count, None) => format!("{count} {noun}s"),
    }
}
