//! The levels that prove a lower bound: on several information sets, or on the first alone at the
//! pace of the cycle lemma, whichever has less left to do.

use std::sync::Arc;

use super::cover::Shift;
use super::level::{Costs, Level};
use super::pace::Pace;
use super::schedule::{HORIZON, Plan, Schedule};
use super::tableau::Tableau;
use crate::math::{Control, Result};

pub(super) struct Proof<'a> {
    /// The costs of whole levels, for the present limit.
    pub costs: Costs<'a>,
    pub first: Arc<Tableau>,
    schedule: Schedule,
    route: Option<Route<'a>>,
    /// The pace, once it has been used, and the last level searched at it.
    paced: Option<(Arc<Pace>, usize)>,
}

/// How the proof goes on for the present limit.
enum Route<'a> {
    Sets(Plan),
    Paced(Costs<'a>),
}

impl<'a> Proof<'a> {
    pub fn new(shift: Shift, tableau: Tableau, costs: Costs<'a>) -> Self {
        let schedule = Schedule::new(shift, tableau);
        let first = schedule.sets[0].tableau.clone();
        Self { costs, first, schedule, route: None, paced: None }
    }

    /// Sets the greatest weight that is wanted. It may only fall once a level has been searched.
    pub fn aim(&mut self, limit: usize) {
        if limit != self.costs.limit {
            (self.costs, self.route) = (self.costs.with(limit, None), None);
        }
    }

    /// The least weight of a wanted word that has not been met. `None` if all have.
    pub fn bound(&self) -> Option<usize> {
        let paced = self.paced.as_ref().map_or(Some(0), |(pace, level)| pace.bound(*level))?;
        Some(paced.max(self.schedule.bound()?))
    }

    /// The cheaper route for a limit, and its cost from the start.
    fn choose(&self, costs: &mut Costs<'a>) -> (Route<'a>, f64) {
        let (shift, tuning) = (self.schedule.shift, costs.tuning);
        let plan = Plan::cheapest(shift, costs);
        if plan.cost > tuning.large / 8.0
            && let Some(pace) = Pace::new(shift, &self.first)
        {
            let mut paced = costs.with(costs.limit, Some(Arc::new(pace)));
            let cost = paced.through(paced.last(), HORIZON).min(HORIZON);
            if cost * tuning.pacing < plan.cost {
                return (Route::Paced(paced), cost);
            }
        }
        (Route::Sets(plan), plan.cost)
    }

    /// What a new proof with another limit would cost.
    pub fn cost_for(&self, limit: usize) -> f64 {
        self.choose(&mut self.costs.with(limit, None)).1
    }

    /// The cost of the next level, and of all that remain. The bound must be within the limit.
    pub fn outlook(&mut self) -> (f64, f64) {
        if self.route.is_none() {
            let mut costs = self.costs.with(self.costs.limit, None);
            let route = self.choose(&mut costs).0;
            if let Route::Paced(Costs { pace: Some(pace), .. }) = &route {
                // A whole level includes the words that keep the pace.
                let sets = self.schedule.sets.iter();
                let whole = sets.filter(|set| Arc::ptr_eq(&set.tableau, &self.first));
                let done = whole.map(|set| set.level).chain(self.paced.as_ref().map(|p| p.1));
                self.paced = Some((pace.clone(), done.max().unwrap_or(0)));
            }
            (self.costs, self.route) = (costs, Some(route));
        }
        match (&mut self.route, &self.paced) {
            (Some(Route::Paced(costs)), &Some((_, level))) => {
                let mut left = (level + 1..=costs.last()).map(|level| costs.of(level));
                let next = left.next().unwrap_or(0.0);
                let add = |sum: f64, cost| (sum < HORIZON).then_some(sum + cost);
                (next, left.try_fold(next, add).unwrap_or(HORIZON).min(HORIZON))
            }
            (route, _) => {
                let planned = if let Some(Route::Sets(plan)) = route { plan.cost } else { HORIZON };
                let next = self.costs.of(self.schedule.sets[self.schedule.next()].level + 1);
                (next, self.schedule.remaining(&mut self.costs).min(planned))
            }
        }
    }

    /// Builds the planned sets once the next level costs about as much. Fails only if stopped.
    pub fn prepare(&mut self, next: f64, ctl: &Control) -> Result<()> {
        let Some(Route::Sets(plan)) = self.route else { return Ok(()) };
        let building = plan.sets as f64 * self.costs.shape.rebase_cost();
        if self.costs.tuning.sets.is_some() || 2.0 * next >= building {
            self.schedule.adopt(plan, &mut self.costs, ctl)?;
        }
        Ok(())
    }

    /// Has the next level searched, and counts it as done unless that fails.
    pub fn advance(&mut self, search: impl FnOnce(&Level) -> Result<()>) -> Result<()> {
        let (costs, tableau, level) = match (&mut self.route, &mut self.paced) {
            (Some(Route::Paced(costs)), Some((_, level))) => (costs, &self.first, level),
            _ => {
                let next = self.schedule.next();
                let set = &mut self.schedule.sets[next];
                (&mut self.costs, &set.tableau, &mut set.level)
            }
        };
        if *level < costs.last() {
            costs.of(*level + 1);
            search(&costs.level(tableau, *level + 1))?;
            *level += 1;
        }
        Ok(())
    }
}
