//! Built-ins for files, and for codes on their way to and from other tools.

use std::path::Path;

use super::{Builtin, Call};
use crate::lang::render::export::{self, System};
use crate::lang::{Error, Result, Value, files};
use crate::math::algebra::Matrix;
use crate::math::codes::Code;

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin {
        signature: "read(path)",
        help: "The text of a file, however it was saved, as a string with `\\n` line ends.",
        example: "[read(path) for path in args()]",
        body: |call| {
            let (path, confine) = (call.string("path")?, call.machine.settings.confine.as_deref());
            Ok(call.read("path", |_| files::read(Path::new(&path), confine))?.into())
        },
    },
    Builtin {
        signature: "write(path, text)",
        help: "Replaces a file with a string, exactly and all at once.",
        example: "for path in args() { write(path, csv([[1, 0], [0, 1]])) }; args()",
        body: |call| {
            let (path, confine) = (call.string("path")?, call.machine.settings.confine.as_deref());
            let text = call.read("text", |value| match value {
                Value::Str(text) => Ok(text),
                _ => {
                    Err(value.mismatch("a string").hint("`str`, `csv`, `json` and `svg` give one"))
                }
            })?;
            call.read("path", |_| files::write(Path::new(&path), text, confine))?;
            Ok(Value::None)
        },
    },
    Builtin {
        signature: "export(C, system, name = none, layout = \"interleaved\")",
        help: "Source text for \"magma\", \"gap\" or \"sage\" that rebuilds a code, matrix or \
               polynomial with the same field generator, and assigns it to `name`. With \
               `layout = \"blocks\"` a quasi-twisted code gets its blocks side by side.",
        example: "field GF(4); export(<x + w> mod x^3 - 1, \"magma\")",
        body: export,
    },
];

const SYSTEMS: &[(&str, System)] =
    &[("magma", System::Magma), ("gap", System::Gap), ("sage", System::Sage)];
const HAS_BLOCKS: &[(&str, bool)] = &[("interleaved", false), ("blocks", true)];

fn export(call: &mut Call) -> Result<Value> {
    let system = call.choice("system", SYSTEMS)?;
    let name = call.optional("name", Call::string)?;
    if let Some(name) = &name
        && (!name.starts_with(|c: char| c.is_ascii_alphabetic())
            || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            || export::NAMES.contains(&name.as_str()))
    {
        let hint = "a name is a letter and then letters, digits or `_`, but not F, w, P or x";
        return Err(call.blame("name", Error::new("an export cannot have this name").hint(hint)));
    }
    let mut value = call.value("C").clone();
    if call.choice("layout", HAS_BLOCKS)? {
        let code = call.code("C")?;
        let Some(index) = code.module().map(|module| module.index()) else {
            let error = Error::new("this code is not held as quasi-twisted, so it has no blocks");
            return Err(call.blame("layout", error.hint("`as_qt(C, l)` gives it the index l")));
        };
        if index > 1 {
            let blocks = deal(code.generator_matrix(call.ctl)?, index);
            value = Code::from_matrix(&blocks, call.ctl)?.into();
        }
    }
    let text = export::export(&value, system, name.as_deref(), call.ctl)?;
    text.map(Value::from).ok_or_else(|| call.mismatch("C", "a code, a matrix or a polynomial"))
}

/// The columns dealt in turn to `hands` blocks, which then stand side by side.
fn deal(matrix: &Matrix, hands: usize) -> Matrix {
    let columns = (0..hands).flat_map(|hand| (hand..matrix.ncols()).step_by(hands));
    matrix.select_columns(&columns.collect::<Vec<_>>())
}
