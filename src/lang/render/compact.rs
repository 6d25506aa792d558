//! The short forms in which tables print polynomials and codes.

use super::latex::script;
use crate::lang::value::Formula;
use crate::lang::{Error, Result};
use crate::math::algebra::{Field, Poly, Vector};

/// The order in which an octal number holds coefficients.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OctalOrder {
    /// The number is f(2).
    Descending,
    /// The bits, from the left, start with the constant term.
    Ascending,
    /// The digits of f(2), last first.
    Reversed,
}

pub(crate) const OCTAL_ORDERS: &[(&str, OctalOrder)] = &[
    ("descending", OctalOrder::Descending),
    ("ascending", OctalOrder::Ascending),
    ("reversed", OctalOrder::Reversed),
];

/// Symbols side by side if every one that could occur is a single character, and else with spaces.
pub(crate) fn string(symbols: impl Iterator<Item = String>, is_packed: bool) -> String {
    symbols.collect::<Vec<_>>().join(if is_packed { "" } else { " " })
}

/// Fails unless the polynomial is over GF(2).
pub(crate) fn octal(f: &Poly, order: OctalOrder) -> Result<String> {
    require_binary(f.field())?;
    let bits = f.to_vector(f.len().max(1).next_multiple_of(3));
    let weights = if order == OctalOrder::Ascending { [4, 2, 1] } else { [1, 2, 4] };
    let digits = (0..bits.len() / 3).map(|place| {
        let digit: u64 = (0..3).map(|i| bits.get(3 * place + i).word() * weights[i]).sum();
        char::from(b'0' + digit as u8)
    });
    Ok(if order == OctalOrder::Descending { digits.rev().collect() } else { digits.collect() })
}

pub(crate) fn require_binary(field: Field) -> Result<()> {
    if field.small_size() == Some(2) {
        return Ok(());
    }
    Err(Error::new(format!("octal holds coefficients in GF(2), not in {field}"))
        .hint("a coefficient string serves for every field"))
}

/// Each run of equal entries as a power, as in `1^4 0^2 1^2`. Fails unless the entries are digits.
pub(crate) fn run_lengths(entries: &Vector) -> Result<Formula> {
    let field = entries.field();
    if !field.is_prime() || field.characteristic() > 10 {
        return Err(Error::new(format!("run lengths need digits, which {field} does not have"))
            .hint("they serve over GF(2), GF(3), GF(5) and GF(7); use `coefficient_string` here"));
    }
    let digits: Vec<u64> = entries.iter().map(|a| a.word()).collect();
    let runs = digits.chunk_by(u64::eq).map(|run| format!("{}^{}", run[0], script(run.len())));
    let runs: Vec<_> = runs.collect();
    let joint = if runs.len() > 24 { "\\allowbreak " } else { " " };
    Ok(Formula { text: runs.join(" "), latex: runs.join(joint) })
}

/// `[14, 7, 4]_2`, or `[14, 0]_2` for a code without a distance.
pub(crate) fn nkd(field: Field, n: usize, k: usize, d: Option<usize>) -> Formula {
    let numbers: Vec<_> = [n, k].into_iter().chain(d).map(|n| n.to_string()).collect();
    Formula {
        text: format!("[{}]_{}", numbers.join(", "), field.size()),
        latex: format!("[{}]_{}", numbers.join(","), super::latex::size(field)),
    }
}
