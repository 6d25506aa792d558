//! The functions written in the language. Each is parsed when it is first needed.
//!
//! A stdlib file holds functions only, each beginning with `fn ` at the start of a line. The `##`
//! lines above one are its help, and end with `## example: <source>`. A name that begins with `_`
//! is private to the stdlib.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::Signature;
use crate::lang::source::Source;
use crate::lang::syntax::ast::{Expr, ExprKind, Function, Program, Stmt, StmtKind};
use crate::lang::value::Closure;
use crate::lang::{Error, Result, eval, syntax};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/stdlib.rs"));

pub(super) struct Definition {
    area: &'static str,
    file: &'static str,
    /// From `fn` to the next function's `fn`.
    range: Range<usize>,
    closure: OnceLock<Result<Closure>>,
}

/// The name, area and definition of every function.
pub(super) fn definitions() -> impl Iterator<Item = (&'static str, &'static str, Definition)> {
    FILES.iter().flat_map(|&(area, file)| {
        let starts = file.match_indices("fn ").map(|(start, _)| start);
        let starts: Vec<_> = starts.filter(|&at| at == 0 || file[..at].ends_with('\n')).collect();
        (0..starts.len()).map(move |i| {
            let range = starts[i]..starts.get(i + 1).copied().unwrap_or(file.len());
            let name = file[range.start + 3..].split('(').next().unwrap_or_default().trim();
            (name, area, Definition { area, file, range, closure: OnceLock::new() })
        })
    })
}

impl Definition {
    pub fn help(&self) -> String {
        let comment = syntax::help_above(&self.file[..self.range.start]);
        let prose = comment.split("\nexample:").next().unwrap_or_default();
        prose.trim().replace('\n', " ")
    }

    pub fn example(&self) -> String {
        let comment = syntax::help_above(&self.file[..self.range.start]);
        let examples: Vec<_> = comment.split("\nexample:").skip(1).map(str::trim).collect();
        examples.join("\n")
    }

    /// Parsing alone gives it, so that a function can be checked against itself.
    pub fn signature(&self) -> Signature {
        let program = self.parse();
        let function = program.as_ref().ok().and_then(only_function);
        function.map_or_else(|| Signature::parse("broken(arguments...)"), |f| Signature::of(f))
    }

    pub fn closure(&self) -> Result<&Closure> {
        let compile = || {
            let mut program = self.parse()?;
            eval::resolve(&mut program, None, &mut HashSet::new())?;
            let function = only_function(&program).cloned();
            let function = function.ok_or_else(|| Error::new("only functions may stand here"))?;
            Ok(Closure { function, captures: Vec::new() })
        };
        let blame = |error: Error| {
            let line = self.file[..self.range.start].lines().count() + 1;
            let place = format!("stdlib/{}.cc, in the function at line {line}", self.area);
            Error::new(format!("{place}: {}", error.message()))
        };
        self.closure.get_or_init(|| compile().map_err(blame)).as_ref().map_err(Error::clone)
    }

    fn parse(&self) -> Result<Program> {
        let text = self.file[self.range.clone()].replace('\r', "");
        let source = Source { name: self.area.to_owned(), text, path: None, is_stdlib: true };
        let range = source.whole();
        syntax::parse(&Arc::new(source), range)
    }
}

fn only_function(program: &Program) -> Option<&Arc<Function>> {
    match program.body.as_slice() {
        [Stmt { kind: StmtKind::Assign(_, Expr { kind: ExprKind::Function(f), .. }), .. }] => {
            Some(f)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_statement_is_missed_by_the_split_into_functions() {
        for (area, file) in FILES {
            let source = Source::new(*area, *file);
            let program = syntax::parse(&source, source.whole()).unwrap_or_else(|e| panic!("{e}"));
            assert_eq!(program.body.len(), definitions().filter(|d| d.1 == *area).count());
        }
    }
}
