//! One level of the search: the light words with a given weight on one information set.

use std::ops::ControlFlow;
use std::sync::Arc;

use super::cost::{ENDLESS, choose, choose_late, power};
use super::job::{Collector, Job, Sink};
use super::pace::{Course, Pace};
use super::packing::Packing;
use super::scan::{self, Batch, Batches, Scratch};
use super::tableau::{Shape, Tableau};
use super::tuning::Tuning;
use super::{Part, elimination};
use crate::math::Result;
use crate::math::algebra::Elem;

#[derive(Debug, Clone, Copy)]
enum Method {
    Rows,
    Scan { packing: Packing, longest_list: usize },
    Elimination,
}

/// How a level is done and what it costs.
#[derive(Debug, Clone, Copy)]
struct Estimate {
    method: Method,
    cost: f64,
    /// What the sizes of its tasks add up to.
    size: f64,
}

/// The costs of the levels of a search for words of weight at most `limit`, found when asked for.
pub(super) struct Costs<'a> {
    pub shape: Shape,
    pub limit: usize,
    pub tuning: &'a Tuning,
    /// With a pace, levels are on its tableau and may leave out the words that do not keep it.
    pub pace: Option<Arc<Pace>>,
    parts: usize,
    /// Whether each word must be met singly, and once only.
    singly: bool,
    /// From level 1 on, each with the cost of all levels up to it.
    levels: Vec<(Estimate, f64)>,
}

impl<'a> Costs<'a> {
    pub fn new(shape: Shape, limit: usize, parts: usize, tuning: &'a Tuning) -> Self {
        Self { shape, limit, tuning, pace: None, parts, singly: false, levels: Vec::new() }
    }

    pub fn with(&self, limit: usize, pace: Option<Arc<Pace>>) -> Self {
        Self { limit, pace, levels: Vec::new(), ..*self }
    }

    /// Costs for meeting each word once in its level. `None` if the field is too large for that.
    pub fn singly(shape: Shape, limit: usize, tuning: &'a Tuning) -> Option<Self> {
        shape.packing_for(shape.redundancy())?;
        Some(Self { singly: true, ..Self::new(shape, limit, 1, tuning) })
    }

    /// The last level that can hold a wanted word.
    pub fn last(&self) -> usize {
        let whole = self.limit.min(self.shape.dimension);
        self.pace.as_ref().map_or(whole, |pace| pace.last_level(self.limit))
    }

    fn course(&self, weight: usize) -> Course {
        self.pace.as_ref().map(|pace| pace.course(self.limit, weight)).unwrap_or_default()
    }

    fn estimate(&self, weight: usize) -> Estimate {
        let (shape, slack) = (&self.shape, self.limit - weight);
        let (k, r) = (shape.dimension, shape.redundancy());
        if weight == 1 {
            return Estimate {
                method: Method::Rows,
                cost: k as f64 * shape.row_cost(r),
                size: 1.0,
            };
        }
        let subsets = choose(k, weight);
        let leaves = choose((slack + weight - 1).min(r), (weight - 1).min(r));
        let cost = subsets * (leaves + (weight * weight) as f64) * (60.0 + 2.0 * shape.row_cost(r));
        let by_elimination = Estimate { method: Method::Elimination, cost, size: subsets };
        let Some(packing) = shape.packing_for(r) else { return by_elimination };
        let course = self.course(weight);
        let subsets = choose_late(0..k, weight, &course.earliest);
        let size = (subsets * power(shape.symbols - 1.0, weight - 1)).min(ENDLESS);
        let pieces = if self.parts > 1 { 16.0 * self.parts as f64 } else { 1.0 };
        let (cost, longest_list) =
            scan::estimate(packing, (size, weight, pieces), (r, slack, &course.heads), self.tuning);
        if !self.singly && by_elimination.cost * self.tuning.elimination < cost {
            return by_elimination;
        }
        Estimate { method: Method::Scan { packing, longest_list }, cost, size }
    }

    /// The cost of the levels from 1 to `weight`. Beyond `ceiling` it may be understated.
    pub fn through(&mut self, weight: usize, ceiling: f64) -> f64 {
        let weight = weight.min(self.last());
        while self.levels.len() < weight {
            let before = self.levels.last().map_or(0.0, |level| level.1);
            if before > ceiling {
                return before;
            }
            let estimate = self.estimate(self.levels.len() + 1);
            self.levels.push((estimate, before + estimate.cost));
        }
        weight.checked_sub(1).map_or(0.0, |index| self.levels[index].1)
    }

    /// The cost of one level from 1 to `last`.
    pub fn of(&mut self, weight: usize) -> f64 {
        self.through(weight, f64::INFINITY);
        self.levels[weight - 1].0.cost
    }

    /// A level whose cost has been asked for.
    pub fn level(&self, tableau: &'a Tableau, weight: usize) -> Level<'a> {
        let estimate = self.levels[weight - 1].0;
        let (limit, course) = (self.limit, self.course(weight));
        Level { tableau, weight, limit, course, tuning: self.tuning, estimate }
    }
}

pub(super) struct Level<'a> {
    pub tableau: &'a Tableau,
    /// The weight on the information set.
    pub weight: usize,
    /// The greatest whole weight that is looked for.
    pub limit: usize,
    pub course: Course,
    pub tuning: &'a Tuning,
    estimate: Estimate,
}

enum Task {
    Rows,
    Scan(Packing, Batch),
    /// All but the last of the rows that are combined.
    Eliminate(Vec<usize>),
}

impl Level<'_> {
    pub fn cost(&self) -> f64 {
        self.estimate.cost
    }

    fn tasks(&self) -> Box<dyn Iterator<Item = Task> + Send + '_> {
        let k = self.tableau.rows.len();
        match self.estimate.method {
            Method::Rows => Box::new(std::iter::once(Task::Rows)),
            Method::Scan { packing, longest_list } => {
                let batches = Batches::new(
                    packing.size(),
                    k,
                    (self.weight, &self.course.earliest),
                    longest_list,
                );
                Box::new(batches.map(move |batch| Task::Scan(packing, batch)))
            }
            Method::Elimination => {
                Box::new(elimination::subsets(k - 1, self.weight - 1).map(Task::Eliminate))
            }
        }
    }

    /// Returns the task's share of the level's cost.
    fn perform(&self, task: Task, scratch: &mut Scratch, to: &Collector) -> ControlFlow<(), f64> {
        let size = match task {
            Task::Rows => {
                let mut limit = to.limit();
                for (index, row) in self.tableau.rows.iter().enumerate() {
                    if row.weight() < limit {
                        to.accept(&[self.tableau.word(std::iter::once((index, Elem::ONE)))]);
                        limit = to.limit();
                    }
                }
                1.0
            }
            Task::Scan(packing, batch) => {
                scan::scan(self, self.tableau.multiples(packing), &batch, scratch, to)?;
                batch.size()
            }
            Task::Eliminate(first) => elimination::search(self, first, to)? as f64,
        };
        ControlFlow::Continue(self.estimate.cost * size / self.estimate.size)
    }

    /// Runs one part of the level on all threads. Fails only if stopped.
    pub fn run(&self, job: &Job, part: Part, sink: &dyn Sink) -> Result<()> {
        // Other parts' tasks are handed out too, so that a stop is seen while skipping them.
        job.search((self.tasks().enumerate(), self.estimate.cost), sink, |task, scratch, to| {
            if part.owns(to.task) {
                self.perform(task, scratch, to)
            } else {
                ControlFlow::Continue(0.0)
            }
        })
    }

    /// Runs the whole level within another task.
    pub fn run_here(&self, scratch: &mut Scratch, to: &Collector) -> ControlFlow<()> {
        self.tasks().try_for_each(|task| self.perform(task, scratch, to).map_continue(drop))
    }
}
