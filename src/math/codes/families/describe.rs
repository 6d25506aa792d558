//! What a family says of itself: one line, or the whole of its structure.

use std::fmt;

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Family, Rule, census};
use crate::math::algebra::{Poly, Spectrum};
use crate::math::{Control, Error, Result};

/// Up to this length, printing a family of one dimension may count it.
const COUNTED_LENGTH: u64 = 4096;

pub(crate) enum Explanation {
    /// Why there is no member.
    Empty(String),
    /// p^a, and the cycles of cosets.
    Cycles(usize, Vec<Choice>),
}

/// One cycle: its cosets with their polynomials, in the order of the map.
pub(crate) struct Choice {
    pub cosets: Vec<(Vec<u64>, Poly)>,
    /// Whether the exponents are a, p^a − a, a, … for any a; otherwise all are p^a/2.
    pub is_free: bool,
}

impl Family {
    /// Fails for a union with members, which has no one set of cycles, and as `get` does.
    pub fn explain(&self, ctl: &Control) -> Result<Explanation> {
        let is_empty = match self.count_as_power(ctl)? {
            Some((base, _)) => base == 0,
            None => self.count(ctl)?.is_zero(),
        };
        if is_empty {
            return self.obstacle(ctl).map(Explanation::Empty);
        }
        let spectrum = self.spectrum(ctl)?;
        let cosets = spectrum.cosets();
        let cycles = match self.0.rule {
            Rule::Splitting { s, t } => cosets.cycles(s, t),
            Rule::Union { translations } => {
                let one =
                    if translations { "iso_self_dual(F, n, s, t)" } else { "isodual_mu(F, n, e)" };
                return Err(Error::undefined(
                    "this family is a union over many maps, each with cycles of its own",
                )
                .hint(format!("explain one of them: `explain({one})`")));
            }
            _ => cosets.cycles(1, 0),
        };
        let choice = |cycle: Vec<usize>| {
            let entry = |&i: &usize| Ok((cosets.members(i), spectrum.factor(i, ctl)?.clone()));
            let is_free = cycle.len() % 2 == 0 || !matches!(self.0.rule, Rule::Splitting { .. });
            Ok(Choice { cosets: cycle.iter().map(entry).collect::<Result<_>>()?, is_free })
        };
        Ok(Explanation::Cycles(
            spectrum.multiplicity(),
            cycles.into_iter().map(choice).collect::<Result<_>>()?,
        ))
    }

    /// Why this empty family is empty.
    fn obstacle(&self, ctl: &Control) -> Result<String> {
        let (field, (full, simple)) = (self.field(), self.split_length());
        let reason = match &self.0.rule {
            Rule::Forbidden(reason) => reason.clone(),
            Rule::Splitting { s, t } => {
                let r = Spectrum::order_of(field, &self.0.constant, ctl)?;
                let cycles = match t {
                    0 => census::of_multiplier(field, simple, r, *s, ctl)?,
                    _ => census::of_affine_map(field, simple, *s, *t, ctl)?,
                };
                let odd = cycles.iter().find(|c| c.length % 2 == 1).expect("only that empties it");
                let modulus = simple * r;
                let s = if 2 * s > modulus { format!("−{}", modulus - s) } else { s.to_string() };
                let map = if *t == 0 { format!("{s}·i") } else { format!("{s}·(i + {t})") };
                format!(
                    "the coset of {} mod {modulus} lies on an odd cycle, of length {}, of i → {map}, \
                     so its factor would need the exponent {full}/2",
                    odd.member, odd.length
                )
            }
            Rule::Union { .. } => {
                format!(
                    "every map has an odd cycle on the cosets mod {simple}, whose factors would need the exponent {full}/2"
                )
            }
            Rule::All | Rule::Dimension(_) => {
                "no divisor of the modulus has that degree: it is no sum of the cosets' sizes"
                    .to_owned()
            }
        };
        Ok(format!("There are no {}: {reason}.", self.subject()))
    }

    fn subject(&self) -> String {
        format!("{} of length {} over {}", self.0.title, self.0.length, self.field())
    }

    /// The count as it is printed, where a formula gives it at once.
    fn quick_count(&self) -> Option<String> {
        let ctl = &Control::default();
        match self.count_as_power(ctl).ok()? {
            Some((base, e)) if e as f64 * (base as f64).log10() > 30.0 => {
                Some(format!("{base}^{e}"))
            }
            Some((base, e)) => Some(BigUint::from(base).pow(e as u32).to_string()),
            None if matches!(self.0.rule, Rule::Dimension(_))
                && self.0.length <= COUNTED_LENGTH =>
            {
                self.count(ctl).ok().map(|count| count.to_string())
            }
            None => None,
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "the family of {}", self.subject())?;
        match self.quick_count() {
            Some(count) if count == "1" => f.write_str(": 1 code"),
            Some(count) => write!(f, ": {count} codes"),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Family {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
