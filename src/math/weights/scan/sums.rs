//! Writes out one side of a batch, and finds the rows and scalars behind an entry again.

use std::ops::Range;

use super::batches::Choice;
use crate::math::weights::packing::{Multiples, Planes};

/// The entries that a step made from one row: each scalar times it, plus each of the first
/// `earlier` entries of the step before.
struct Segment {
    start: usize,
    earlier: usize,
    row: usize,
    scalars: Range<usize>,
}

#[derive(Default)]
pub(super) struct Sums {
    pub list: Planes,
    previous: Planes,
    segments: Vec<Segment>,
    /// The segments of each step.
    steps: Vec<Range<usize>>,
}

impl Sums {
    /// Lists the first `words` words of the sums, or of their negatives. A step adds one more row.
    /// Entries are ordered by their last row, so those that a row may extend are a prefix.
    #[inline(always)]
    pub fn fill(&mut self, rows: &Multiples, choices: &[Choice], words: usize, negate: bool) {
        self.list.reset(words);
        self.segments.clear();
        self.steps.clear();
        for choice in choices {
            let spare = choice.rows.len() - choice.count;
            for step in 0..choice.count {
                let scalars = if step == 0 { choice.leads.clone() } else { 1..rows.packing.size() };
                let (first, mut start) = (self.segments.len(), 0);
                for skipped in 0..=spare {
                    let earlier = if step == 0 || skipped == spare {
                        self.list.len()
                    } else {
                        self.segments[first - spare + skipped].start
                    };
                    let row = choice.rows.start + step + skipped;
                    self.segments.push(Segment { start, earlier, row, scalars: scalars.clone() });
                    start += earlier * scalars.len();
                }
                self.steps.push(first..self.segments.len());
                std::mem::swap(&mut self.list, &mut self.previous);
                self.list.reshape(words, start);
                self.extend(rows, first, words, negate);
            }
        }
    }

    #[inline(always)]
    fn extend(&mut self, rows: &Multiples, first: usize, words: usize, negate: bool) {
        for plane in 0..words {
            let (sums, terms) = (self.list.plane_mut(plane), self.previous.plane(plane));
            for segment in &self.segments[first..] {
                let mut start = segment.start;
                for scalar in segment.scalars.clone() {
                    let scalar = if negate { rows.negative(scalar) } else { scalar };
                    let word = rows.get(segment.row, scalar)[plane];
                    rows.packing.add_to_each(&mut sums[start..], &terms[..segment.earlier], word);
                    start += segment.earlier;
                }
            }
        }
    }

    /// Appends the rows and scalars of an entry.
    pub fn explain(&self, mut entry: usize, terms: &mut Vec<(usize, usize)>) {
        for step in self.steps.iter().rev() {
            let segments = &self.segments[step.clone()];
            let segment = &segments[segments.partition_point(|s| s.start <= entry) - 1];
            let offset = entry - segment.start;
            terms.push((segment.row, segment.scalars.start + offset / segment.earlier));
            entry = offset % segment.earlier;
        }
    }
}
