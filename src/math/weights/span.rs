//! Counts every word of some cosets by weight.

use std::ops::ControlFlow;

use super::job::Job;
use super::kernels::{Counters, tally};
use super::packing::{Multiples, Packing, Planes};
use crate::math::Result;
use crate::math::algebra::Vector;

/// A sum of multiples of rows, plus the span of the first `dimension` rows.
#[derive(Clone)]
pub(super) struct Coset {
    pub terms: Vec<(usize, usize)>,
    pub dimension: usize,
}

/// The span of some consecutive rows, in which the span of the first few is a prefix.
struct Table {
    list: Planes,
    rows: usize,
}

impl Table {
    /// Takes rows from `first` on, one at least if any is offered, while `room` entries hold them.
    fn new(rows: &Multiples, first: usize, offered: usize, room: usize) -> Self {
        let q = rows.packing.size();
        let taken = (room.max(q).ilog(q) as usize).min(offered);
        let mut list = Planes::default();
        list.reshape(rows.words, q.pow(taken as u32));
        for plane in 0..rows.words {
            let (entries, mut len) = (list.plane_mut(plane), 1);
            for row in first..first + taken {
                let (done, rest) = entries.split_at_mut(len);
                for (scalar, sums) in (1..q).zip(rest.chunks_mut(len)) {
                    rows.packing.add_to_each(sums, done, rows.get(row, scalar)[plane]);
                }
                len *= q;
            }
        }
        Self { list, rows: taken }
    }
}

pub(super) struct Span {
    rows: Multiples,
    /// A word is the difference of an entry of `inner` and a shifted entry of `outer`.
    inner: Table,
    outer: Table,
}

/// One thread's counts.
struct Tallies {
    shifted: Planes,
    recent: Vec<Counters>,
    /// The words in `recent`.
    pending: usize,
    totals: Vec<u64>,
}

impl Tallies {
    fn flush(&mut self) {
        for (total, counters) in self.totals.iter_mut().zip(&mut self.recent) {
            *total += std::mem::take(counters).into_iter().map(u64::from).sum::<u64>();
        }
        self.pending = 0;
    }
}

impl Span {
    /// The cost of counting one word of this length.
    pub fn word_cost(packing: Packing, length: usize) -> f64 {
        0.08 + packing.words(length) as f64 * if packing.size() == 2 { 0.03 } else { 0.06 }
    }

    /// For at least one row.
    pub fn new(packing: Packing, rows: &[Vector]) -> Self {
        let (k, rows) = (rows.len(), Multiples::new(packing, rows));
        let inner = Table::new(&rows, 0, k - k / 3, (2048 / rows.words).max(32));
        let room = ((1 << 22) / (inner.list.len() * rows.words)).min(512);
        let outer = Table::new(&rows, inner.rows, k - inner.rows, room);
        Self { rows, inner, outer }
    }

    /// One word of each scalar class that has its last row among `rows`.
    pub fn classes(rows: std::ops::Range<usize>) -> impl Iterator<Item = Coset> + Send {
        rows.map(|row| Coset { terms: vec![(row, 1)], dimension: row })
    }

    /// The number of words of each weight in the cosets, which hold fewer than 2^64 in all and cost
    /// about `cost`. Fails only if stopped.
    pub fn count(
        &self,
        (cosets, cost): (impl Iterator<Item = Coset> + Send, f64),
        job: &Job,
        describe: &(dyn Fn() -> String + Sync),
    ) -> Result<Vec<u64>> {
        let (q, tabled) = (self.rows.packing.size() as u64, self.inner.rows + self.outer.rows);
        let pieces = cosets.flat_map(|coset| {
            let count = q.pow(coset.dimension.saturating_sub(tabled) as u32);
            std::iter::repeat_n(coset, count as usize).zip(0..).map(
                move |(mut piece, mut digits)| {
                    for row in tabled..piece.dimension {
                        piece.terms.push((row, (digits % q) as usize));
                        digits /= q;
                    }
                    piece
                },
            )
        });
        let weights = self.rows.len + 1;
        let fresh = || Tallies {
            shifted: Planes::default(),
            recent: vec![Counters::default(); weights],
            pending: 0,
            totals: vec![0; weights],
        };
        let word_cost = Self::word_cost(self.rows.packing, self.rows.len);
        let threads = job.share((pieces, cost), fresh, |tallies, piece| {
            job.advance(word_cost * self.tally(&piece, tallies, job) as f64, describe);
            ControlFlow::Continue(())
        })?;
        let mut totals = vec![0; weights];
        for mut tallies in threads {
            tallies.flush();
            totals.iter_mut().zip(tallies.totals).for_each(|(total, count)| *total += count);
        }
        Ok(totals)
    }

    /// Counts the part of a coset that the tables span, and returns its size.
    fn tally(&self, piece: &Coset, tallies: &mut Tallies, job: &Job) -> usize {
        let (rows, packing) = (&self.rows, &self.rows.packing);
        let size = |dimension: usize| packing.size().pow(dimension as u32);
        let inner = size(piece.dimension.min(self.inner.rows));
        let outer = size(piece.dimension.saturating_sub(self.inner.rows).min(self.outer.rows));
        tallies.shifted.reshape(rows.words, outer);
        for plane in 0..rows.words {
            let words = piece.terms.iter().map(|&(row, scalar)| rows.get(row, scalar)[plane]);
            let offset = words.fold(0, |sum, word| packing.add(sum, word));
            let entries = &self.outer.list.plane(plane)[..outer];
            packing.add_to_each(tallies.shifted.plane_mut(plane), entries, offset);
        }
        let lists = (tallies.shifted.view(), self.inner.list.view().run(0, inner));
        tally(job.tuning.isa, packing, lists, &mut tallies.recent);
        tallies.pending += inner * outer;
        if tallies.pending > 1 << 31 {
            tallies.flush();
        }
        inner * outer
    }
}
