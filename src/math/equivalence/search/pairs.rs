//! Telling coordinates apart by the words that they share with each other coordinate.
//!
//! The light words of a good code often form a t-design, where supports split nothing until t
//! coordinates are singled out. Pairs split one level sooner, and the rarest words suffice for it.

use super::partition::Partition;
use crate::math::equivalence::guide::Guide;
use crate::math::equivalence::hash;

/// Beyond this length, a table of all pairs costs more than it saves.
pub(super) const LONGEST: usize = 512;

/// The key of each coordinate. Adds its cost to `work`.
pub(super) fn keys(
    guide: &Guide,
    partition: &Partition,
    word_keys: &[u64],
    work: &mut usize,
) -> Vec<u64> {
    // Words fall into bins by their keys, and the cheapest bins are taken whole.
    let (n, bins) = (guide.length(), 256);
    let mut costs = vec![0; bins];
    let bin = |word: usize| (hash::mix(word_keys[word]) % bins as u64) as usize;
    (0..guide.count()).for_each(|word| costs[bin(word)] += guide.ports(word).len().pow(2));
    let mut ranked: Vec<usize> = (0..bins).collect();
    ranked.sort_by_key(|&bin| costs[bin]);
    let (mut is_taken, mut spent) = (vec![false; bins], 0);
    for bin in ranked {
        if spent + costs[bin] > guide.size() {
            break;
        }
        (is_taken[bin], spent) = (true, spent + costs[bin]);
    }
    *work += 5 * guide.count() + spent + 3 * n * n;
    let mut shared = vec![0; n * n];
    for word in (0..guide.count()).filter(|&word| is_taken[bin(word)]) {
        let (support, key) = (guide.support(word), hash::mix(word_keys[word]));
        for &first in support {
            let row = &mut shared[first as usize * n..][..n];
            support.iter().for_each(|&second| hash::add(&mut row[second as usize], key));
        }
    }
    shared.chunks(n).map(|row| partition.digest(row)).collect()
}
