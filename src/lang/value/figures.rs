//! Values that exist to be shown: formulas and plots.

use std::fmt;

use num_rational::BigRational;

use crate::lang::plural;

/// A notation with one form for the terminal and another for LaTeX's math mode.
#[derive(PartialEq, Eq)]
pub(crate) struct Formula {
    pub text: String,
    pub latex: String,
}

/// It has at least one point, and on a logarithmic scale every y is positive.
#[derive(PartialEq, Eq)]
pub(crate) struct Plot {
    pub series: Vec<Series>,
    pub has_bars: bool,
    pub has_lines: bool,
    pub is_logarithmic: bool,
    pub title: String,
    pub x_label: String,
    pub y_label: String,
}

#[derive(PartialEq, Eq)]
pub(crate) struct Series {
    pub name: String,
    /// Each is `[x, y]`.
    pub points: Vec<[BigRational; 2]>,
}

impl Plot {
    pub fn points(&self) -> impl Iterator<Item = &[BigRational; 2]> + Clone {
        self.series.iter().flat_map(|series| &series.points)
    }
}

impl fmt::Display for Plot {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a plot of {}", plural(self.points().count(), "point"))
    }
}
