//! When a search should give way to one with a better guide.
//!
//! A large group takes many nodes however good the guide is. So only the work since the last
//! automorphism counts, and it is measured against the cost of one descent.

use crate::math::equivalence::blocks::Block;
use crate::math::equivalence::guide::{Effort, Guide};

pub(super) struct Patience {
    budget: f64,
    /// The work at which to give up.
    end: f64,
    /// The work that reached the first leaf.
    descent: Option<f64>,
    /// The automorphisms that have renewed the budget, and how many may.
    found: usize,
    most: usize,
}

impl Patience {
    pub fn new(block: &Block, guide: &Guide, effort: Effort) -> Self {
        let budget = effort.budget(block) + 200.0 * guide.size() as f64;
        let end = if guide.count() == 0 { budget / 4.0 } else { 32.0 * budget };
        Self { budget, end, descent: None, found: 0, most: 2 * guide.length() }
    }

    /// Takes the state of the search: its work so far, and what it has found.
    pub fn is_spent(&mut self, work: usize, has_leaf: bool, automorphisms: usize) -> bool {
        let (work, found) = (work as f64, automorphisms.min(self.most));
        if has_leaf && (self.descent.is_none() || found > self.found) {
            self.end = work + self.budget + 8.0 * *self.descent.get_or_insert(work);
            self.found = found;
        }
        work > self.end
    }
}
