//! A seeded hunt for a light word on random information sets. It proves no lower bound, but the
//! lighter the word, the less there is to prove.

use std::ops::{ControlFlow, Range};

use super::job::{Job, Sink};
use super::level::Costs;
use super::tableau::Tableau;
use crate::math::{Result, Rng};

/// Some trials, each of which searches one information set up to a level.
pub(super) struct Probe {
    trials: Range<usize>,
    level: usize,
    /// The cost of one trial.
    each: f64,
}

impl Probe {
    /// The trials from number `first` on that are likeliest to find a word for their cost. `None`
    /// if the budget does not pay for one.
    pub fn within(budget: f64, first: usize, costs: &mut Costs) -> Option<Self> {
        let (k, r, limit) = (costs.shape.dimension, costs.shape.redundancy(), costs.limit);
        // The chances that a word of weight `limit` has just `level`, or at most `level`, of its
        // support in the set, up to a common factor.
        let (mut exactly, mut at_most) = (1.0, 0.0);
        let mut best: Option<(f64, usize, f64)> = None;
        for level in 1..=costs.last() {
            let each = costs.shape.rebase_cost() + costs.through(level, budget);
            if each > budget {
                break;
            }
            at_most += exactly;
            if best.is_none_or(|(rate, ..)| at_most / each > rate) {
                best = Some((at_most / each, level, each));
            }
            let spare = (r + level + 1).saturating_sub(limit).max(1);
            exactly *= ((k - level) * (limit - level)) as f64 / ((level + 1) * spare) as f64;
        }
        let (_, level, each) = best?;
        Some(Self { trials: first..first + (budget / each) as usize, level, each })
    }

    /// The number of the first trial after these.
    pub fn end(&self) -> usize {
        self.trials.end
    }

    pub fn cost(&self) -> f64 {
        self.each * self.trials.len() as f64
    }

    /// Fails only if stopped.
    pub fn run(&self, start: &Tableau, costs: &Costs, job: &Job, sink: &dyn Sink) -> Result<()> {
        let trials = (self.trials.clone().enumerate(), self.cost());
        job.search(trials, sink, |trial, scratch, collector| {
            let mut rng = Rng::stream(0, trial as u64);
            let keys: Vec<_> = (0..start.length()).map(|_| rng.word()).collect();
            let tableau = start.rebased(&keys, job.ctl);
            // A stop in the middle of the elimination is recorded by this call.
            let (true, Ok(tableau)) = (collector.limit() > 0, tableau) else {
                return ControlFlow::Break(());
            };
            for level in 1..=self.level {
                costs.level(&tableau, level).run_here(scratch, collector)?;
            }
            ControlFlow::Continue(self.each)
        })
    }
}
