//! The light combinations of w rows over a small field, by scanning tables of partial sums.

mod batches;
mod buckets;
mod filter;
mod join;
mod sums;

pub(super) use batches::{Batch, Batches};
pub(super) use join::{Scratch, scan};

use super::packing::Packing;
use super::tuning::Tuning;
use filter::Problem;

/// The most words in one list, which bounds the memory of a thread.
const LIST_WORDS: usize = 1 << 21;
const PER_BATCH: f64 = 700.0;

/// The cost of finding those of `count` combinations of `level` rows whose `columns` redundant
/// symbols weigh at most `limit`, in at least `pieces` batches; and the longest list to use.
pub(super) fn estimate(
    packing: Packing,
    (count, level, pieces): (f64, usize, f64),
    (columns, limit, heads): (usize, usize, &[usize]),
    tuning: &Tuning,
) -> (f64, usize) {
    let longest = (LIST_WORDS / packing.words(columns)).min(tuning.longest_list);
    let longest = longest.min(((count / pieces).sqrt() as usize).max(256)).max(1);
    let natural = (count / level as f64).sqrt();
    let cost = |cap: usize| {
        // Halving leaves lists at about this share of their cap.
        let size = natural.min(0.6 * cap as f64).max(1.0);
        let filter = Problem { packing, columns, limit, heads, sizes: [size; 2] }.solve(tuning);
        count / (size * size) * (filter.cost + PER_BATCH)
    };
    // Long lists filter better, but short ones stay in the cache and share out evenly.
    let mut best = (cost(longest), longest);
    let enough = 1.1 * best.0;
    let mut cap = longest.min(2 * (natural as usize).min(longest)) / 2;
    while cap >= 1 << 13 && cost(cap) <= enough {
        (best, cap) = ((cost(cap), cap), cap / 2);
    }
    best
}
