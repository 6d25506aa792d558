//! Sets of finished items, which stay small because items finish nearly in order.

use std::collections::{BTreeMap, HashMap};

/// A set of integers, as disjoint ranges from a start up to an end that is excluded.
#[derive(Default)]
pub(super) struct Ranges(BTreeMap<u64, u64>);

impl Ranges {
    pub fn insert(&mut self, mut start: u64, mut end: u64) {
        while let Some((&from, &to)) = self.0.range(..=end).next_back().filter(|r| *r.1 >= start) {
            self.0.remove(&from);
            (start, end) = (start.min(from), end.max(to));
        }
        self.0.insert(start, end);
    }

    pub fn contains(&self, n: u64) -> bool {
        self.0.range(..=n).next_back().is_some_and(|(_, &end)| n < end)
    }

    pub fn iter(&self) -> impl Iterator<Item = (u64, u64)> {
        self.0.iter().map(|(&start, &end)| (start, end))
    }
}

/// A union of arithmetic progressions: for each step and residue, the quotients.
#[derive(Default)]
pub(super) struct Done(BTreeMap<u64, HashMap<u64, Ranges>>);

impl Done {
    /// Adds `count` indices from `first` on, a positive `step` apart.
    pub fn insert(&mut self, first: u64, count: u64, step: u64) {
        let class = self.0.entry(step).or_default().entry(first % step).or_default();
        class.insert(first / step, (first / step).saturating_add(count));
    }

    pub fn contains(&self, index: u64) -> bool {
        self.0.iter().any(|(step, classes)| {
            classes.get(&(index % step)).is_some_and(|class| class.contains(index / step))
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::math::Rng;

    #[test]
    fn a_union_of_progressions_holds_exactly_their_terms() {
        let mut rng = Rng::new(1);
        for _ in 0..200 {
            let (mut done, mut plain) = (Done::default(), HashSet::new());
            for _ in 0..rng.index(30) {
                let (first, count, step) = (rng.below(100), rng.below(8), 1 + rng.below(3));
                done.insert(first, count, step);
                plain.extend((0..count).map(|i| first + i * step));
            }
            assert!((0..130).all(|index| done.contains(index) == plain.contains(&index)));
        }
    }
}
