//! The search of Brouwer and Zimmermann: levels on information sets raise the lower bound until it
//! meets the lightest word found.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use super::Part;
use super::cover::Shift;
use super::distance::{Bounds, Goal};
use super::distribution::SmallerSide;
use super::divisibility::Residues;
use super::job::{Job, Sink, lock};
use super::level::Costs;
use super::mds::is_cauchy;
use super::probe::Probe;
use super::schedule::{Plan, Schedule};
use super::tableau::{Shape, Tableau};
use crate::math::Result;
use crate::math::algebra::Vector;
use crate::math::codes::Code;

/// Keeps the first of the lightest words in the order of the tasks, whichever thread meets it when.
struct Lightest<'a> {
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

pub(super) struct Search<'a> {
    code: &'a Code,
    goal: &'a Goal,
    job: &'a Job<'a>,
    bounds: &'a mut Bounds,
    /// The lightest weight that every part knows of. Plans depend on it and never on what one part
    /// found alone, so that all parts cut the same levels in the same way.
    common_high: usize,
    /// The lower bound that all parts prove together.
    joint_low: usize,
    /// Whether some level has been left in part to others.
    is_split: bool,
    word: Option<Vector>,
    /// Enumeration of all words, and whether it has been planned with the code's orbits.
    alternative: Option<(SmallerSide, bool)>,
    /// Estimated costs so far.
    searched: f64,
    probed: f64,
    trials: usize,
}

impl<'a> Search<'a> {
    /// For a nonzero code.
    pub fn new(code: &'a Code, goal: &'a Goal, bounds: &'a mut Bounds, job: &'a Job<'a>) -> Self {
        let alternative = SmallerSide::new(&Shape::of(code)).filter(|_| !goal.needs_word);
        Self {
            code,
            goal,
            job,
            common_high: bounds.high,
            joint_low: bounds.low,
            bounds,
            is_split: false,
            word: None,
            alternative: alternative.map(|side| (side, false)),
            searched: 0.0,
            probed: 0.0,
            trials: 0,
        }
    }

    /// Narrows the bounds until they meet the goal, and returns the lightest word that it saw. Fails
    /// if stopped, or if a matrix is too large; the bounds are true then too.
    pub fn run(mut self) -> Result<Option<Vector>> {
        let (shape, ctl, tuning) = (Shape::of(self.code), self.job.ctl, self.job.tuning);
        if self.enumerates(4e3 + 0.5 * shape.rebase_cost())? {
            return Ok(None);
        }
        let tableau = Tableau::new(self.code, ctl)?;
        if tuning.cauchy && !self.goal.needs_word && is_cauchy(&tableau, ctl)? {
            self.raise(shape.redundancy() + 1);
        }
        let residues =
            if tuning.divisibility { Residues::of(&tableau, ctl)? } else { Residues::ANY };
        let mut schedule = Schedule::new(Shift::of(self.code, tuning), tableau);
        let mut costs = Costs::new(shape, 0, self.goal.part.count, tuning);
        let mut plan = None;
        loop {
            let target = self.common_high.min(self.goal.enough);
            let unseen = schedule.bound().map_or(target, |bound| residues.round_up(bound));
            self.raise(residues.round_up(self.joint_low).max(unseen).min(target));
            if self.goal.is_met(Bounds { low: self.joint_low, ..*self.bounds }) {
                return Ok(self.word);
            }
            let limit = residues.round_down(target - 1);
            if limit != costs.limit {
                (costs, plan) = (Costs::new(shape, limit, self.goal.part.count, tuning), None);
            }
            if self.searched == 0.0 {
                // The rows give a first upper bound for less than planning would cost.
                self.search_level(&mut schedule, &mut costs)?;
                continue;
            }
            let plan = *plan.get_or_insert_with(|| Plan::cheapest(schedule.shift, &mut costs));
            if self.step(&mut schedule, plan, &mut costs)? {
                return Ok(None);
            }
        }
    }

    fn raise(&mut self, low: usize) {
        self.joint_low = self.joint_low.max(low);
        if !self.is_split {
            self.bounds.low = self.joint_low;
        }
    }

    /// Does the next piece of work, and says whether it was the enumeration of all words. Each
    /// costly commitment waits until cheaper work, which may lower the target, has cost as much.
    fn step(&mut self, schedule: &mut Schedule, plan: Plan, costs: &mut Costs) -> Result<bool> {
        let (tuning, parts) = (self.job.tuning, self.goal.part.count as f64);
        let next = costs.of(schedule.sets[schedule.next()].level + 1);
        let remaining = schedule.remaining(costs).min(plan.cost) / parts;
        let committed = self.searched + next / parts;
        self.job.expect(remaining);
        let share = if self.goal.needs_word { 20.0 * tuning.probing } else { tuning.probing };
        let other = self.alternative.as_ref().map_or(remaining, |(side, _)| side.cost());
        let budget = committed.min(share * remaining.min(other)) - self.probed;
        // Rounds at most double the effort, so that a find soon sharpens the next round.
        let round = budget.min(self.probed + 16.0 * costs.shape.rebase_cost());
        if self.enumerates(remaining.min(4.0 * (self.searched + self.probed + round.max(0.0))))? {
            return Ok(true);
        }
        if let Some(probe) = Probe::within(round, self.trials, costs) {
            (self.probed, self.trials) = (self.probed + probe.cost(), probe.end());
            let (start, job) = (&schedule.sets[0].tableau, self.job);
            self.collect(costs.limit, true, |sink| probe.run(start, costs, job, sink))?;
            return Ok(false);
        }
        if self.enumerates(remaining.min(4.0 * committed))? {
            return Ok(true);
        }
        if tuning.sets.is_some() || 2.0 * next >= plan.sets as f64 * costs.shape.rebase_cost() {
            schedule.adopt(plan, costs, self.job.ctl)?;
        }
        self.search_level(schedule, costs).map(|()| false)
    }

    fn search_level(&mut self, schedule: &mut Schedule, costs: &mut Costs) -> Result<()> {
        let next = schedule.next();
        let (set, job) = (&mut schedule.sets[next], self.job);
        let cost = costs.of(set.level + 1);
        let is_common = self.goal.part.count == 1 || set.level == 0 || cost < job.tuning.large;
        let part = if is_common { Part::WHOLE } else { self.goal.part };
        let level = costs.level(&set.tableau, set.level + 1);
        self.collect(costs.limit, is_common, |sink| level.run(job, part, sink))?;
        self.is_split |= !is_common;
        self.searched += cost / part.count as f64;
        set.level += 1;
        Ok(())
    }

    /// Runs work that looks for words of weight at most `limit`, and takes in what it finds.
    fn collect(
        &mut self,
        limit: usize,
        is_common: bool,
        work: impl FnOnce(&dyn Sink) -> Result<()>,
    ) -> Result<()> {
        let (goal, Bounds { low, high }) = (self.goal, *self.bounds);
        let sink = Lightest {
            best: AtomicU64::new(rank(limit + 1, 0)),
            word: Mutex::default(),
            settles: self.joint_low.max(goal.settles).min(limit),
            describe: &|found| goal.describe(Bounds { low, high: high.min(found) }),
        };
        let outcome = work(&sink);
        if let Some(word) = lock(&sink.word).take() {
            self.bounds.high = high.min(word.weight());
            if is_common {
                self.common_high = word.weight();
            }
            self.word = Some(word);
        }
        outcome
    }

    /// Finds the distance by enumeration if that costs at most `budget`, and says whether it did.
    fn enumerates(&mut self, budget: f64) -> Result<bool> {
        let (code, job) = (self.code, self.job);
        let budget = budget / job.tuning.enumeration;
        let unplanned = |(side, planned): &mut (SmallerSide, bool)| {
            !*planned && side.least_cost(code, job) <= budget
        };
        if let Some((side, _)) = self.alternative.take_if(unplanned) {
            self.alternative = Some((side.with_orbits(code, job)?, true));
        }
        let Some((side, true)) = &self.alternative else { return Ok(false) };
        if side.cost() > budget {
            return Ok(false);
        }
        let distance = side.distance(code, job, &|| self.goal.describe(*self.bounds))?;
        *self.bounds = Bounds { low: distance, high: distance };
        Ok(true)
    }
}
