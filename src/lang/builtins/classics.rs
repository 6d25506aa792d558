//! Built-ins for the classical codes, and for the codes derived from a given one.

use super::{Builtin, Call};
use crate::lang::value::coerce;
use crate::lang::{Result, Value};
use crate::math::algebra::{Elem, Field, Vector};
use crate::math::codes::classics::{self, Alternant};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin {
        signature: "bch(F, n, delta, first = 1)",
        help: "The BCH code of designed distance delta: the largest cyclic code with the delta - 1 \
               consecutive zeros from ξ^first on. The length is prime to q.",
        example: "bch(2, 15, 5)",
        body: |call| {
            let (field, n, first) = (call.field("F")?, call.positive("n")?, call.integer("first")?);
            Ok(classics::bch(field, n, call.usize("delta")?, &first, call.ctl)?.into())
        },
    },
    Builtin {
        signature: "reed_solomon(F, n, k, first = 1)",
        help: "The cyclic [n, k, n - k + 1] code with the n - k consecutive zeros from ξ^first on. \
               The length divides q - 1; `grs` gives the other lengths.",
        example: "reed_solomon(7, 6, 4)",
        body: |call| {
            let (field, n, first) = (call.field("F")?, call.positive("n")?, call.integer("first")?);
            Ok(classics::reed_solomon(field, n, call.usize("k")?, &first, call.ctl)?.into())
        },
    },
    Builtin {
        signature: "grs(points, k, multipliers = none)",
        help: "The generalised Reed-Solomon code of the words (v_i f(a_i)), for the polynomials f \
               of degree below k, distinct points a, and nonzero multipliers v that default to 1.",
        example: "field GF(5); grs([0, 1, 2, 3, 4], 2)",
        body: |call| {
            let (points, multipliers) = support(call, None)?;
            Ok(classics::grs(&points, &multipliers, call.usize("k")?, call.ctl)?.into())
        },
    },
    Builtin {
        signature: "alternant(F, points, r, multipliers = none)",
        help: "The words over F with Σ c_i y_i a_i^j = 0 for every j < r, for distinct points a in \
               an extension of F, and nonzero multipliers y that default to 1. The designed \
               distance is r + 1.",
        example: "field GF(8); parameters(alternant(2, elements(8), 2))",
        body: |call| {
            let field = call.field("F")?;
            let (points, multipliers) = support(call, Some(field))?;
            Ok(Alternant::new(points, multipliers, call.usize("r")?)?.code(field, call.ctl)?.into())
        },
    },
    Builtin {
        signature: "goppa(F, g, points = none)",
        help: "The words over F with Σ c_i/(x - a_i) = 0 mod g. The points a default to the \
               elements of g's field that are no roots of g. The designed distance is deg g + 1; \
               over GF(2), each factor of odd multiplicity counts once more.",
        example: "field GF(8); parameters(goppa(2, x^2 + x + 1))",
        body: |call| {
            let (field, large) = (call.field("F")?, call.field_among(&["g", "points"])?);
            let points = call.optional("points", |call, name| entries(call, name, large))?;
            Ok(Alternant::goppa(field, &call.poly_over("g", large)?, points, call.ctl)?.into())
        },
    },
    Builtin {
        signature: "reed_muller(r, m)",
        help: "The binary Reed-Muller code of order r and length 2^m. Coordinate i is the value of \
               a polynomial of degree at most r at the binary digits of i.",
        example: "parameters(reed_muller(2, 5))",
        body: |call| Ok(classics::reed_muller(call.usize("r")?, call.usize("m")?, call.ctl)?.into()),
    },
    Builtin {
        signature: "extend(C)",
        help: "The code with one more coordinate, at the end, that makes each word's sum zero.",
        example: "parameters(extend(hamming(2, 3)))",
        body: |call| Ok(call.code("C")?.extend(call.ctl)?.into()),
    },
    Builtin {
        signature: "puncture(C, is)",
        help: "The words of C with one coordinate or a list of them deleted. They count from 0.",
        example: "parameters(puncture(golay(24), [0, 1]))",
        body: |call| Ok(call.code("C")?.puncture(&call.places("is")?, call.ctl)?.into()),
    },
    Builtin {
        signature: "shorten(C, is)",
        help: "The words of C that are zero at one coordinate or a list of them, with those \
               deleted. They count from 0.",
        example: "parameters(shorten(golay(24), [0, 1]))",
        body: |call| Ok(call.code("C")?.shorten(&call.places("is")?, call.ctl)?.into()),
    },
    Builtin {
        signature: "subfield_subcode(C, F)",
        help: "The words of C whose entries all lie in the subfield F. A cyclic code stays cyclic.",
        example: "subfield_subcode(reed_solomon(16, 15, 11), 2)",
        body: |call| Ok(call.code("C")?.subfield_subcode(call.field("F")?, call.ctl)?.into()),
    },
    Builtin {
        signature: "trace_code(C, F)",
        help: "The traces to the subfield F of the words of C, entry by entry. A cyclic code stays \
               cyclic.",
        example: "trace_code(reed_solomon(8, 7, 2), 2)",
        body: |call| Ok(call.code("C")?.trace_code(call.field("F")?, call.ctl)?.into()),
    },
];

impl Call<'_, '_> {
    /// One coordinate, or a list of them.
    pub(super) fn places(&self, name: &str) -> Result<Vec<usize>> {
        match self.value(name) {
            place if place.is_integer() => Ok(vec![self.usize(name)?]),
            _ => self.each(name, Value::as_usize),
        }
    }
}

/// A list of elements, or a field for all of its own.
fn entries(call: &Call, name: &str, field: Field) -> Result<Vector> {
    call.read(name, |value| coerce::vector(&value.to_list(call.ctl)?.into(), field, call.ctl))
}

/// The points and their multipliers. Numbers alone lie in `plain`, or else in the scope's field.
fn support(call: &Call, plain: Option<Field>) -> Result<(Vector, Vector)> {
    let own = call.read("points", coerce::field_of)?;
    let field = match (call.read("multipliers", |value| coerce::widen(own, value))?, plain) {
        (Some(own), Some(plain)) if plain.contains(own) => plain,
        (own, _) => own.or(plain).map_or_else(|| call.field_among(&["points"]), Ok)?,
    };
    let points = entries(call, "points", field)?;
    let multipliers = call.optional("multipliers", |call, name| entries(call, name, field))?;
    let ones = || Vector::from_elems(field, vec![Elem::ONE; points.len()]);
    let multipliers = multipliers.unwrap_or_else(ones);
    Ok((points, multipliers))
}
