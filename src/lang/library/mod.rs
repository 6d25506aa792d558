//! The catalogue of functions that need no `use`: built-ins and the stdlib.

pub(crate) mod foreign;
pub(crate) mod manual;
mod signature;
mod stdlib;
#[cfg(test)]
mod sweep;

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

pub(crate) use self::signature::{Parameter, Signature};
use self::stdlib::Definition;
use super::builtins::{self, Builtin};
use super::value::Closure;
use super::{Result, Value};

pub(crate) struct Entry {
    pub name: &'static str,
    /// The file of built-ins, or of the stdlib, that declares it.
    pub area: &'static str,
    body: Declaration,
    signature: OnceLock<Signature>,
}

enum Declaration {
    Builtin(&'static Builtin),
    Stdlib(Definition),
}

pub(crate) enum Body<'a> {
    Builtin(&'static Builtin),
    Stdlib(&'a Closure),
}

struct Catalogue {
    entries: Vec<Entry>,
    by_name: HashMap<&'static str, usize>,
}

/// Only names are read here, so start-up does not grow with the library.
static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(|| {
    let entry = |name, area, body| Entry { name, area, body, signature: OnceLock::new() };
    let mut entries = Vec::new();
    for (area, builtins) in builtins::AREAS {
        entries.extend(builtins.iter().map(|b| entry(b.name(), *area, Declaration::Builtin(b))));
    }
    for (name, area, definition) in stdlib::definitions() {
        entries.push(entry(name, area, Declaration::Stdlib(definition)));
    }
    let by_name = entries.iter().enumerate().map(|(index, entry)| (entry.name, index)).collect();
    Catalogue { entries, by_name }
});

/// Every function that a script can name, area by area.
pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    CATALOGUE.entries.iter().filter(|entry| !entry.is_private())
}

pub(crate) fn find(name: &str) -> Option<&'static Entry> {
    index(name, false).map(entry)
}

/// The number by which a resolved name refers to a function.
pub(crate) fn index(name: &str, from_stdlib: bool) -> Option<usize> {
    CATALOGUE.by_name.get(name).copied().filter(|&i| from_stdlib || !entry(i).is_private())
}

pub(crate) fn entry(index: usize) -> &'static Entry {
    &CATALOGUE.entries[index]
}

impl Entry {
    fn is_private(&self) -> bool {
        self.name.starts_with('_')
    }

    /// Displays as `cyclic_codes(F, n, k = none)`.
    pub fn signature(&self) -> &Signature {
        self.signature.get_or_init(|| match &self.body {
            Declaration::Builtin(builtin) => Signature::parse(builtin.signature),
            Declaration::Stdlib(definition) => definition.signature(),
        })
    }

    /// Prose, without the example.
    pub fn help(&self) -> String {
        match &self.body {
            Declaration::Builtin(builtin) => builtin.help.to_owned(),
            Declaration::Stdlib(definition) => definition.help(),
        }
    }

    /// Source text that runs in an empty session and prints a result.
    pub fn example(&self) -> String {
        match &self.body {
            Declaration::Builtin(builtin) => builtin.example.to_owned(),
            Declaration::Stdlib(definition) => definition.example(),
        }
    }

    /// Fails if a stdlib function does not compile, which a test rules out.
    pub fn body(&self) -> Result<Body<'_>> {
        match &self.body {
            Declaration::Builtin(builtin) => Ok(Body::Builtin(builtin)),
            Declaration::Stdlib(definition) => definition.closure().map(Body::Stdlib),
        }
    }

    pub fn value(&'static self) -> Value {
        Value::Function(super::value::Function::Library(self))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Session;

    #[test]
    fn every_function_is_declared_once_and_compiles() {
        for (index, entry) in CATALOGUE.entries.iter().enumerate() {
            assert_eq!(CATALOGUE.by_name[entry.name], index, "`{}` is declared twice", entry.name);
            if let Err(error) = entry.body() {
                panic!("{error}");
            }
            assert_eq!(entry.signature().name, entry.name);
        }
    }

    #[test]
    fn a_script_cannot_name_a_private_function() {
        let private = CATALOGUE.entries.iter().find(|entry| entry.is_private()).unwrap();
        assert!(Session::new().evaluate(private.name).unwrap_err().message().contains("unknown"));
    }

    #[test]
    fn every_function_has_help_and_an_example_that_runs() {
        let mut failures = Vec::new();
        for entry in entries() {
            let (name, example) = (entry.name, entry.example());
            assert!(entry.help().ends_with('.'), "`{name}` needs help that ends in a full stop");
            assert!(example.contains(name), "`{name}` needs an example that uses it");
            match Session::new().evaluate(&example) {
                Ok(printed) if printed.is_empty() => failures.push(format!("{name}: no output")),
                Ok(_) => {}
                Err(error) => failures.push(format!("{name}: {error}")),
            }
        }
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}
