//! The sink of a search for one lightest word.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use super::job::{Sink, lock};
use crate::math::algebra::Vector;

/// Keeps the first of the lightest words in the order of the tasks, whichever thread meets it when.
pub(super) struct Lightest<'a> {
    /// The weight and the task of the best word, in one number that orders them.
    best: AtomicU64,
    word: Mutex<Option<Vector>>,
    /// A word this light ends the search. All such rank alike, or a race would pick among them.
    settles: usize,
    describe: &'a (dyn Fn(usize) -> String + Sync),
}

const TASK_BITS: u32 = 39;

fn rank(weight: usize, task: usize) -> u64 {
    (weight as u64) << TASK_BITS | (task as u64).min((1 << TASK_BITS) - 1)
}

impl<'a> Lightest<'a> {
    /// Looks for words of weight at most `limit`. `describe` gets the least weight found.
    pub fn new(
        limit: usize,
        settles: usize,
        describe: &'a (dyn Fn(usize) -> String + Sync),
    ) -> Self {
        let best = AtomicU64::new(rank(limit + 1, 0));
        Self { best, word: Mutex::default(), settles: settles.min(limit), describe }
    }

    pub fn word(self) -> Option<Vector> {
        lock(&self.word).take()
    }
}

impl Sink for Lightest<'_> {
    fn limit(&self, task: usize) -> usize {
        let best = self.best.load(Ordering::Relaxed);
        match (best >> TASK_BITS) as usize {
            weight if rank(weight, task) < best => weight,
            weight if weight <= self.settles => 0,
            weight => weight - 1,
        }
    }

    fn accept(&self, task: usize, basis: &[Vector]) {
        let mut word = lock(&self.word);
        for candidate in basis {
            let rank = rank(candidate.weight().max(self.settles), task);
            if self.best.fetch_min(rank, Ordering::Relaxed) > rank {
                *word = Some(candidate.clone());
            }
        }
    }

    fn describe(&self) -> String {
        (self.describe)(lock(&self.word).as_ref().map_or(usize::MAX, Vector::weight))
    }
}
