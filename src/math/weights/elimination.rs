//! The light combinations of w rows over any field, without running through its scalars.
//!
//! A light word is zero in most redundant coordinates. Going from left to right, each coordinate is
//! either made zero, which cuts the span of the rows by a dimension, or is paid for.

use std::ops::ControlFlow;

use super::job::Collector;
use super::level::Level;
use crate::math::algebra::{Elem, Vector};

/// The subsets of `0..count` of a size that is at most `count`, in lexicographic order.
pub(super) fn subsets(count: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors(Some((0..size).collect()), move |subset: &Vec<usize>| {
        let moved = (0..size).rfind(|&i| subset[i] < count - size + i)?;
        Some(subset[..moved].iter().copied().chain(subset[moved] + 1..).take(size).collect())
    })
}

/// A basis of the vectors of the span that are zero at `column`. `None` if they all are.
pub(super) fn vanishing(basis: &[Vector], column: usize) -> Option<Vec<Vector>> {
    let pivot = basis.iter().position(|vector| vector.get(column) != Elem::ZERO)?;
    let field = basis[pivot].field();
    let factor = field.neg(&field.invert(&basis[pivot].get(column)));
    let cleared = |(_, vector): (usize, &Vector)| {
        let mut vector = vector.clone();
        vector.add_scaled(&basis[pivot], &field.mul(&vector.get(column), &factor));
        vector
    };
    Some(basis.iter().enumerate().filter(|&(i, _)| i != pivot).map(cleared).collect())
}

/// Searches the rows `rows` together with each later row, and returns how many those are. Every
/// light combination lies in a span that the collector gets.
pub(super) fn search(
    level: &Level,
    mut rows: Vec<usize>,
    collector: &Collector,
) -> ControlFlow<(), usize> {
    let tableau = level.tableau;
    // Each row is followed by its coefficients, so that a vector weighs what its codeword does.
    let marked = |place: usize, row: usize| {
        let marks = (0..level.weight).map(|i| if i == place { Elem::ONE } else { Elem::ZERO });
        Vector::from_elems(tableau.field, tableau.rows[row].iter().chain(marks))
    };
    let mut basis: Vec<_> =
        rows.iter().enumerate().map(|(place, &row)| marked(place, row)).collect();
    let later = rows.last().map_or(0, |last| last + 1)..tableau.rows.len();
    for last in later.clone() {
        basis.push(marked(rows.len(), last));
        rows.push(last);
        Descent { level, rows: &rows, collector }.visit(&basis, 0, level.limit - level.weight)?;
        basis.pop();
        rows.pop();
    }
    ControlFlow::Continue(later.len())
}

struct Descent<'a> {
    level: &'a Level<'a>,
    rows: &'a [usize],
    collector: &'a Collector<'a>,
}

impl Descent<'_> {
    /// Finds the words of the span with at most `spare` nonzero redundant symbols from `start` on.
    fn visit(&self, basis: &[Vector], start: usize, mut spare: usize) -> ControlFlow<()> {
        let redundancy = basis[0].len() - self.rows.len();
        if let [only] = basis {
            if only.weight() > self.level.limit {
                return ControlFlow::Continue(());
            }
        } else {
            if self.collector.limit() == 0 {
                return ControlFlow::Break(());
            }
            for column in start..redundancy {
                let Some(smaller) = vanishing(basis, column) else { continue };
                self.visit(&smaller, column + 1, spare)?;
                let Some(less) = spare.checked_sub(1) else { return ControlFlow::Continue(()) };
                spare = less;
            }
        }
        let word = |vector: &Vector| {
            let scalars = (redundancy..vector.len()).map(|i| vector.get(i));
            self.level.tableau.word(self.rows.iter().copied().zip(scalars))
        };
        self.collector.accept(&basis.iter().map(word).collect::<Vec<_>>());
        ControlFlow::Continue(())
    }
}
