//! Finds the light words of one batch.

use std::ops::ControlFlow;

use super::batches::Batch;
use super::buckets::{Buckets, Key};
use super::filter::Problem;
use super::sums::Sums;
use crate::math::algebra::Elem;
use crate::math::weights::job::Collector;
use crate::math::weights::kernels::close_pairs;
use crate::math::weights::level::Level;
use crate::math::weights::pace::Course;
use crate::math::weights::packing::{Multiples, Planes, SLACK, View};

/// Words of the right-hand list that one call of the kernel reads: they stay in the first cache.
const TILE: usize = 2048;
/// Entries of the left-hand list in one call of the kernel.
const STRIP: usize = 128;
/// A bucket this long is scanned where it lies.
const LONG: usize = 128;

/// Memory that one thread keeps from batch to batch.
#[derive(Default)]
pub(crate) struct Scratch {
    sums: [Sums; 2],
    buckets: [Buckets; 2],
    gathered: Planes,
    pairs: Vec<(u32, u32)>,
}

/// Takes pairs from the kernel to the collector.
struct Judge<'a> {
    level: &'a Level<'a>,
    rows: &'a Multiples,
    sums: &'a [Sums; 2],
    /// The blocks whose pairs have been seen already.
    earlier: Vec<Key>,
    pairs: &'a mut Vec<(u32, u32)>,
    collector: &'a Collector<'a>,
    terms: Vec<(usize, usize)>,
    /// Pairs compared since the collector was last asked whether to go on.
    unchecked: usize,
    /// The most redundancy that a wanted word has.
    limit: usize,
}

impl Judge<'_> {
    fn refresh(&mut self) -> ControlFlow<()> {
        self.unchecked = 0;
        let Some(limit) = self.collector.limit().checked_sub(self.level.weight) else {
            return ControlFlow::Break(());
        };
        self.limit = self.limit.min(limit);
        ControlFlow::Continue(())
    }

    /// Compares two runs; `locate` gives the places of a pair in the unsorted lists.
    #[inline(always)]
    fn compare(
        &mut self,
        (left, right): (View, View),
        locate: &dyn Fn(usize, usize) -> [usize; 2],
    ) -> ControlFlow<()> {
        let tile = tile(right.words);
        let mut j = 0;
        while j < right.len {
            let mut i = 0;
            while i < left.len {
                let runs = (left.run(i, STRIP), right.run(j, tile));
                close_pairs(
                    self.level.tuning.isa,
                    &self.rows.packing,
                    runs,
                    self.limit,
                    self.pairs,
                );
                for pair in 0..self.pairs.len() {
                    let (a, b) = self.pairs[pair];
                    self.examine(locate(i + a as usize, j + b as usize))?;
                }
                self.pairs.clear();
                self.unchecked += (runs.0.len + 4) * (runs.1.len + 64) * right.words;
                if self.unchecked > 1 << 20 {
                    self.refresh()?;
                }
                i += STRIP;
            }
            j += tile;
        }
        ControlFlow::Continue(())
    }

    /// Weighs the whole of a word whose leading part is light.
    #[inline(never)]
    fn examine(&mut self, entries: [usize; 2]) -> ControlFlow<()> {
        let (packing, lists) = (&self.rows.packing, [&self.sums[0].list, &self.sums[1].list]);
        let listed = lists[0].view().words;
        let word = |side: usize, plane| lists[side].plane(plane)[entries[side]];
        let mut weight: usize = (0..listed).map(|i| packing.distance(word(0, i), word(1, i))).sum();
        if weight > self.limit || self.earlier.iter().any(|key| key.admits(lists, entries)) {
            return ControlFlow::Continue(());
        }
        self.terms.clear();
        self.sums[0].explain(entries[0], &mut self.terms);
        self.sums[1].explain(entries[1], &mut self.terms);
        for plane in listed..self.rows.words {
            let words = self.terms.iter().map(|&(row, scalar)| self.rows.get(row, scalar)[plane]);
            weight += packing.distance(words.fold(0, |sum, word| packing.add(sum, word)), 0);
        }
        if weight > self.limit {
            return ControlFlow::Continue(());
        }
        let terms = self.terms.iter().map(|&(row, scalar)| (row, Elem::Word(scalar as u64)));
        self.collector.accept(&[self.level.tableau.word(terms)]);
        self.refresh()
    }
}

fn tile(words: usize) -> usize {
    (TILE / words).next_multiple_of(8).max(8)
}

/// Gives the collector each word of the batch within its limit, once, in an order that does not
/// depend on the instruction set.
pub(crate) fn scan(
    level: &Level,
    rows: &Multiples,
    batch: &Batch,
    scratch: &mut Scratch,
    collector: &Collector,
) -> ControlFlow<()> {
    let Scratch { sums, buckets, gathered, pairs } = scratch;
    let (packing, limit) = (rows.packing, level.limit - level.weight);
    let Course { earliest, heads } = &level.course;
    let problem = Problem { packing, columns: rows.len, limit, heads, sizes: batch.sizes };
    let filter = problem.solve(level.tuning);
    let isa = level.tuning.isa;
    for (side, sums) in sums.iter_mut().enumerate() {
        isa.vectorise(
            #[inline(always)]
            || sums.fill(rows, (&batch.sides[side], earliest), filter.listed(&packing), side == 1),
        );
    }
    pairs.clear();
    let (earlier, terms) = (Vec::new(), Vec::new());
    let mut judge =
        Judge { level, rows, sums, earlier, pairs, collector, terms, unchecked: 0, limit };
    for block in filter.blocks() {
        judge.refresh()?;
        let key = Key::new(packing, block);
        for (buckets, sums) in buckets.iter_mut().zip(judge.sums) {
            isa.vectorise(
                #[inline(always)]
                || buckets.fill(&sums.list, &key, filter.compared),
            );
        }
        isa.vectorise(
            #[inline(always)]
            || join_buckets(&mut judge, &key, buckets, gathered),
        )?;
        judge.earlier.push(key);
    }
    if judge.earlier.is_empty() {
        judge.refresh()?;
        let [left, right] = judge.sums.each_ref().map(|s| s.list.view().narrow(filter.compared));
        judge.compare((left, right), &|i, j| [i, j])?;
    }
    ControlFlow::Continue(())
}

/// Compares each left-hand bucket with the right-hand buckets near it. Short ones are first copied
/// end to end, so that the kernel runs on full vectors.
#[inline(always)]
fn join_buckets(
    judge: &mut Judge,
    key: &Key,
    [left, right]: &[Buckets; 2],
    gathered: &mut Planes,
) -> ControlFlow<()> {
    let (packing, words) = (judge.rows.packing, left.sorted.view().words);
    let (patterns, full) = (key.patterns(), tile(words));
    let mut near = patterns.clone();
    let mut copies = vec![(0, 0); patterns.len()];
    gathered.reshape(words, full + LONG);
    for number in 0..key.count() {
        let (first, len) = left.bucket(number);
        if len == 0 {
            continue;
        }
        let ours = left.sorted.view().run(first, len);
        let origins =
            |i: usize, j: usize| [left.origins[first + i], right.origins[j]].map(|o| o as usize);
        if patterns.len() == 1 {
            let (start, len) = right.bucket(number);
            let theirs = right.sorted.view().run(start, len);
            judge.compare((ours, theirs), &|i, j| origins(i, start + j))?;
            continue;
        }
        let symbols = match packing.prime() {
            2 => number as u64,
            _ => key.symbols(&judge.sums[0].list, left.origins[first] as usize),
        };
        packing.add_to_each(&mut near, &patterns, symbols);
        key.number(&mut near);
        let mut rest = &near[..];
        while !rest.is_empty() {
            let (mut filled, mut count) = (0, 0);
            while filled < full
                && let [number, others @ ..] = rest
            {
                let (start, len) = right.bucket(*number as usize);
                rest = others;
                if len > LONG {
                    let theirs = right.sorted.view().run(start, len);
                    judge.compare((ours, theirs), &|i, j| origins(i, start + j))?;
                    continue;
                }
                copies[count] = (filled as u32, start as u32);
                (filled, count) = (filled + len, count + 1);
            }
            let copies = &copies[..count];
            for plane in 0..words {
                gather(gathered.plane_mut(plane), right.sorted.plane(plane), copies, filled);
            }
            judge.compare((ours, gathered.view().run(0, filled)), &|i, j| {
                let (to, from) = copies[copies.partition_point(|copy| copy.0 as usize <= j) - 1];
                origins(i, from as usize + j - to as usize)
            })?;
        }
    }
    ControlFlow::Continue(())
}

/// Carries out copies (to, from), each of which ends where the next begins. Copying too much, in
/// runs of a fixed length, spares a branch that cannot be predicted.
#[inline(always)]
fn gather(target: &mut [u64], source: &[u64], copies: &[(u32, u32)], filled: usize) {
    for (i, &(to, from)) in copies.iter().enumerate() {
        let end = copies.get(i + 1).map_or(filled, |next| next.0 as usize);
        let (mut to, mut from) = (to as usize, from as usize);
        loop {
            target[to..to + SLACK].copy_from_slice(&source[from..from + SLACK]);
            (to, from) = (to + SLACK, from + SLACK);
            if to >= end {
                break;
            }
        }
    }
}
