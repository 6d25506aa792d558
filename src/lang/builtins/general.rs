//! Built-ins for printing, asking and failing.

use num_bigint::BigInt;

use super::{Builtin, Call};
use crate::lang::render::text;
use crate::lang::value::Function;
use crate::lang::{Error, Result, Value, library, nearest, syntax};
use crate::math::limits;

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin {
        signature: "print(values...)",
        help: "Prints the values on one line, with a space between them.",
        example: "print(\"n =\", 14)",
        body: |call| {
            let line = joined(&call.list("values")?, " ")?;
            call.print(&line).map(|()| Value::None)
        },
    },
    Builtin {
        signature: "str(v)",
        help: "The printed form of v, as a string.",
        example: "\"n = \" ++ str(2^10)",
        body: |call| Ok(text::plain(call.value("v"))?.into()),
    },
    Builtin {
        signature: "join(xs, separator = \"\")",
        help: "The printed forms of the items as one string, with the separator between them.",
        example: "join([1, 0, 1], \" & \")",
        body: |call| Ok(joined(&call.list("xs")?, &call.string("separator")?)?.into()),
    },
    Builtin {
        signature: "integer(text)",
        help: "The integer that a string of decimal digits spells, such as one of `args()`.",
        example: "integer(\"42\") + 1",
        body: integer,
    },
    Builtin {
        signature: "type(v)",
        help: "The name of the type of v, such as \"integer\", \"polynomial\" or \"code\".",
        example: "type(3/2)",
        body: |call| Ok(call.value("v").type_name().into()),
    },
    Builtin {
        signature: "help(name = none)",
        help: "What a function does, given the function or its name. Without one, every name.",
        example: "help(binomial)",
        body: |call| Ok(call.read("name", help)?.into()),
    },
    Builtin {
        signature: "error(message, hint = none)",
        help: "Stops the script with this message, and a hint if one is given.",
        example: "fn half(n) = if n % 2 == 0 { n / 2 } else { error(\"n is odd\") }; half(14)",
        body: |call| {
            let error = Error::new(text::plain(call.value("message"))?);
            Err(call.optional("hint", Call::string)?.into_iter().fold(error, Error::hint))
        },
    },
    Builtin {
        signature: "args()",
        help: "The arguments that follow the script's name on the command line, as strings.",
        example: "args()",
        body: |call| Ok(call.machine.settings.args.clone().into()),
    },
];

fn joined(values: &[Value], separator: &str) -> Result<String> {
    let mut line = String::new();
    for (index, value) in values.iter().enumerate() {
        let (gap, part) = (if index == 0 { "" } else { separator }, text::plain(value)?);
        limits::TEXT.check(line.len() + gap.len() + part.len())?;
        line.extend([gap, &part]);
    }
    Ok(line)
}

fn integer(call: &mut Call) -> Result<Value> {
    let text = call.string("text")?;
    let digits = text.trim().strip_prefix('-').unwrap_or(text.trim());
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let error = Error::new(format!("{} is not an integer", text::brief(call.value("text"))));
        return Err(
            call.blame("text", error.hint("it takes decimal digits, and a `-` before them"))
        );
    }
    let size = BigInt::from(syntax::decimal(digits)?);
    Ok(if text.contains('-') { -size } else { size }.into())
}

fn help(subject: &Value) -> Result<String> {
    let entry = match subject {
        Value::None => return Ok(overview()),
        Value::Function(Function::Library(entry)) => entry,
        Value::Function(function @ Function::Closure(closure)) => {
            return Ok(format!("{}\n{}", function.signature(), closure.function.help)
                .trim()
                .into());
        }
        Value::Str(name) => library::find(name).ok_or_else(|| {
            let hint = match nearest(name, library::entries().map(|entry| entry.name)) {
                Some(near) => format!("did you mean `{near}`?"),
                None => "`help()` lists them all".to_owned(),
            };
            Error::new(format!("no function is named `{name}`")).hint(hint)
        })?,
        _ => return Err(subject.mismatch("a function or its name")),
    };
    Ok(format!("{}\n{}\nExample: {}", entry.signature(), entry.help(), entry.example()))
}

fn overview() -> String {
    let mut areas = indexmap::IndexMap::<_, Vec<_>>::new();
    library::entries().for_each(|entry| areas.entry(entry.area).or_default().push(entry.name));
    let lines = areas.iter().map(|(area, names)| format!("{area}: {}\n", names.join(" ")));
    lines.collect::<String>() + "`help(name)` describes one."
}
