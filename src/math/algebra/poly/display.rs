//! The printed forms of polynomials, which the language reads back.

use std::fmt;

use super::{Factorization, Poly};

impl Poly {
    /// The printed form in the given variable, highest power first.
    pub fn show(&self, variable: &str) -> String {
        let mut terms: Vec<String> = (self.0.support())
            .map(|(i, c)| {
                let power = if i == 1 { variable.to_owned() } else { format!("{variable}^{i}") };
                match self.field().show(&c) {
                    c if i == 0 => c,
                    c if c == "1" => power,
                    c if c.bytes().all(|b| b.is_ascii_digit()) => c + &power,
                    c if c.contains('+') => format!("({c}){power}"),
                    c => format!("{c} {power}"),
                }
            })
            .collect();
        terms.reverse();
        if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.show("x"))
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for Factorization {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let grouped = |text: String| if text.contains('+') { format!("({text})") } else { text };
        let unit = self.field.show(&self.unit);
        if self.factors.is_empty() {
            return f.write_str(&unit);
        }
        let unit = (!self.unit.is_one()).then(|| grouped(unit));
        let powers = self.factors.iter().map(|(factor, exponent)| match exponent {
            1 => grouped(factor.to_string()),
            _ => format!("{}^{exponent}", grouped(factor.to_string())),
        });
        f.write_str(&unit.into_iter().chain(powers).collect::<Vec<_>>().join(" "))
    }
}
