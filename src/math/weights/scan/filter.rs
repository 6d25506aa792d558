//! The exact block filter, and the choice of its blocks by cost.
//!
//! Give disjoint blocks of columns allowances e_i with Σ (e_i + 1) > t. Two vectors that differ in
//! at most t places then differ in at most e_i places of some block i. So it is enough to sort both
//! lists by each block in turn, and to compare only the buckets that are that close.

use crate::math::weights::cost::{ball, power};
use crate::math::weights::packing::Packing;
use crate::math::weights::tuning::Tuning;

/// Nanoseconds to write out, sort, visit, gather and compare.
const PER_SUM: f64 = 0.6;
const PER_SORTED: f64 = 3.0;
const PER_BUCKET: f64 = 2.0;
const PER_VISIT: f64 = 25.0;
const PER_NEIGHBOUR: f64 = 2.5;
const PER_PAIR: f64 = 0.05;
const PER_BLOCK: f64 = 400.0;

const MOST_ERRORS: usize = 4;
const MOST_BUCKETS: f64 = (1 << 20) as f64;

/// Columns that are sorted on, and in how many of them a pair may differ.
#[derive(Debug, Clone, Copy)]
pub(super) struct Block {
    pub start: usize,
    pub width: usize,
    pub errors: usize,
}

/// Blocks of one width and allowance.
#[derive(Debug, Clone, Copy, Default)]
struct Blocks {
    count: usize,
    width: usize,
    errors: usize,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Filter {
    /// None at all means that every pair is compared.
    blocks: [Blocks; 2],
    /// The leading words that the kernel compares: enough to reject nearly every pair.
    pub compared: usize,
    pub cost: f64,
}

/// The pairs of two lists of vectors of length `columns` that differ in at most `limit` places.
#[derive(Clone, Copy)]
pub(super) struct Problem<'a> {
    pub packing: Packing,
    pub columns: usize,
    pub limit: usize,
    /// Only pairs that differ in at most e of the first `heads[e]` places are wanted.
    pub heads: &'a [usize],
    pub sizes: [f64; 2],
}

impl Problem<'_> {
    /// The words in which random vectors that agree on `equal` symbols nearly always differ in more
    /// than `limit` places: by 3.3 standard deviations.
    fn compared(&self, equal: usize) -> usize {
        let agree = 1.0 / self.packing.size() as f64;
        let all = self.packing.words(self.columns);
        let tells = |words: &usize| {
            let mean =
                (words * self.packing.per_word()).saturating_sub(equal) as f64 * (1.0 - agree);
            mean - 3.3 * (mean * agree).sqrt() > self.limit as f64 + 0.5
        };
        (self.limit / self.packing.per_word() + 1..all).find(tells).unwrap_or(all)
    }

    fn per_pair(&self, compared: usize) -> f64 {
        PER_PAIR * compared as f64 * if self.packing.size() == 2 { 1.0 } else { 1.7 }
    }

    fn block_cost(&self, blocks: Blocks, compared: usize) -> f64 {
        if blocks.count == 0 {
            return 0.0;
        }
        let ([left, right], q) = (self.sizes, self.packing.size() as f64);
        let (buckets, near) = (power(q, blocks.width), ball(q, blocks.width, blocks.errors));
        let visited = left * buckets / (left + buckets);
        let words = compared as f64;
        let sorting = (left + right) * (PER_SORTED + words - 1.0) + buckets * PER_BUCKET;
        let gathering = visited * (PER_VISIT + (near - 1.0) * PER_NEIGHBOUR * words);
        let comparing = left * (right * near / buckets + 12.0) * self.per_pair(compared);
        blocks.count as f64 * (PER_BLOCK + sorting + gathering + comparing)
    }

    /// The cheapest filter.
    pub fn solve(&self, tuning: &Tuning) -> Filter {
        let bias = tuning.filter;
        let ([left, right], q) = (self.sizes, self.packing.size() as f64);
        let compared = self.compared(0);
        let cost = left * (right + 12.0) * self.per_pair(compared);
        let mut best = Filter { blocks: Default::default(), compared, cost };
        let (mut widest, mut buckets) = (1, q);
        while buckets * q <= MOST_BUCKETS.min(2.0 * right) {
            (widest, buckets) = (widest + 1, buckets * q);
        }
        let mut lowest = cost;
        let heads = self.heads.iter().copied().zip(0..).filter(|&(columns, _)| columns > 0);
        for (columns, limit) in heads.chain([(self.columns, self.limit)]) {
            for errors in tuning.fewest_errors..=MOST_ERRORS.min(limit) {
                // Where the allowances add up to more than is needed, some blocks get one less.
                let count = (limit + 1).div_ceil(errors + 1);
                let lesser = count * (errors + 1) - (limit + 1);
                let floor = count as f64 * (PER_BLOCK + (left + right) * PER_SORTED);
                if lesser >= count || floor * bias >= lowest {
                    continue;
                }
                let widest = widest.min(columns.saturating_sub(lesser) / (count - lesser));
                for width in (errors + 1..=widest).rev().take(5) {
                    let main = Blocks { count: count - lesser, width, errors };
                    let room = (columns - main.count * width) / lesser.max(1);
                    let errors = errors.saturating_sub(1);
                    let blocks = [main, Blocks { count: lesser, width: room.min(width), errors }];
                    let compared = self.compared(width);
                    let cost = blocks.iter().map(|&b| self.block_cost(b, compared)).sum::<f64>();
                    if cost * bias < lowest {
                        (best, lowest) = (Filter { blocks, compared, cost }, cost * bias);
                    }
                }
            }
        }
        best.cost += (left + right) * PER_SUM * best.listed(&self.packing) as f64;
        best
    }
}

impl Filter {
    pub fn blocks(&self) -> impl Iterator<Item = Block> {
        let each = self.blocks.into_iter().flat_map(|kind| std::iter::repeat_n(kind, kind.count));
        each.scan(0, |end, Blocks { width, errors, .. }| {
            *end += width;
            Some(Block { start: *end - width, width, errors })
        })
    }

    /// The leading words of each entry that are compared or sorted on.
    pub fn listed(&self, packing: &Packing) -> usize {
        let columns = self.blocks.iter().map(|kind| kind.count * kind.width).sum();
        packing.words(columns).max(self.compared)
    }
}
