//! Which information sets are searched, and to which levels.

use std::sync::Arc;

use super::cover::{Cover, Shift};
use super::level::Costs;
use super::tableau::Tableau;
use crate::math::{Control, Result, Rng, limits};

/// Plans that cost this much, some thirty years, are not told apart.
pub(super) const HORIZON: f64 = 1e18;
const MOST_SETS: usize = 256;

#[derive(Clone)]
pub(super) struct Set {
    pub tableau: Arc<Tableau>,
    /// The last level that has been searched.
    pub level: usize,
}

pub(super) struct Schedule {
    pub shift: Shift,
    pub sets: Vec<Set>,
    cover: Cover,
    /// The numbers of sets that have been built.
    tried: Vec<usize>,
}

/// A number of sets, and what a search on them would cost if they overlapped as little as can be.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub sets: usize,
    pub cost: f64,
}

/// The cost of raising `sets` sets evenly from level 0 until Σ (w_i + 1) is `needed`.
fn even_cost(costs: &mut Costs, sets: usize, needed: usize, ceiling: f64) -> f64 {
    let steps = needed.saturating_sub(sets);
    let (level, higher) = (steps / sets, steps % sets);
    let lower = (sets - higher) as f64 * costs.through(level, ceiling);
    let higher = if higher > 0 { higher as f64 * costs.through(level + 1, ceiling) } else { 0.0 };
    (lower + higher).min(HORIZON)
}

impl Plan {
    pub fn is_endless(&self) -> bool {
        self.cost >= HORIZON
    }

    pub fn cheapest(shift: Shift, costs: &mut Costs) -> Self {
        let shape = costs.shape;
        let disjoint = if shift.order > 1 { 1 } else { shape.length.div_ceil(shape.dimension) };
        let room = (limits::MATRIX_BYTES.max / shape.tableau_bytes()).clamp(1, MOST_SETS);
        let most = if shift.index == 1 { 1 } else { (4 * disjoint + 4).min(room) };
        let mut plan = |sets: usize, ceiling: f64| {
            let needed = Cover::needed_at_best(shift, sets * shape.dimension, costs.limit);
            let building = (sets - 1) as f64 * shape.rebase_cost();
            Self { sets, cost: (building + even_cost(costs, sets, needed, ceiling)).min(HORIZON) }
        };
        let mut best = plan(disjoint.min(most), HORIZON);
        for sets in 1..=most {
            if (sets - 1) as f64 * shape.rebase_cost() > best.cost {
                break;
            }
            let other = plan(sets, best.cost);
            if other.cost < best.cost {
                best = other;
            }
        }
        Self { sets: costs.tuning.sets.unwrap_or(best.sets), ..best }
    }
}

fn loads<'a>(shift: Shift, sets: impl IntoIterator<Item = &'a Set>) -> Vec<usize> {
    let mut loads = vec![0; shift.index];
    for set in sets {
        set.tableau.information.iter().for_each(|&column| loads[column % shift.index] += 1);
    }
    loads
}

impl Schedule {
    pub fn new(shift: Shift, tableau: Tableau) -> Self {
        let sets = vec![Set { tableau: Arc::new(tableau), level: 0 }];
        Self { shift, cover: Cover::new(shift, &loads(shift, &sets)), sets, tried: Vec::new() }
    }

    fn sum(&self) -> usize {
        self.sets.iter().map(|set| set.level + 1).sum()
    }

    /// The least weight of a wanted word that has not been met. `None` if all have.
    pub fn bound(&self) -> Option<usize> {
        let searched = |set: &Set| set.level == set.tableau.rows.len();
        let highest = self.sets.iter().map(|set| set.level).max()?;
        let bound = self.cover.bound(self.sum()).filter(|_| !self.sets.iter().any(searched))?;
        Some(bound.max(highest + 1))
    }

    /// The set to search next: the first at the lowest level.
    pub fn next(&self) -> usize {
        (0..self.sets.len()).min_by_key(|&set| self.sets[set].level).unwrap_or(0)
    }

    /// The cost of going on with these sets.
    pub fn remaining(&self, costs: &mut Costs) -> f64 {
        let mut levels: Vec<_> = self.sets.iter().map(|set| set.level).collect();
        let (mut cost, mut steps) =
            (0.0, self.cover.needed(costs.limit).saturating_sub(self.sum()));
        for level in self.sets[self.next()].level..costs.last() {
            for lowest in levels.iter_mut().filter(|lowest| **lowest == level) {
                if steps == 0 || cost >= HORIZON {
                    return cost.min(HORIZON);
                }
                (*lowest, cost, steps) = (level + 1, cost + costs.of(level + 1), steps - 1);
                if level + 1 == costs.last() {
                    steps = 0;
                }
            }
        }
        cost.min(HORIZON)
    }

    /// Moves to the planned number of sets, unless that was tried or these do about as well.
    /// Fails only if stopped.
    pub fn adopt(&mut self, plan: Plan, costs: &mut Costs, ctl: &Control) -> Result<()> {
        if self.tried.contains(&plan.sets) {
            return Ok(());
        }
        let (current, forced) = (self.remaining(costs), costs.tuning.sets.is_some());
        let rebase = costs.shape.rebase_cost();
        if !forced && current < HORIZON && 0.8 * current < plan.cost + 0.5 * rebase {
            return Ok(());
        }
        self.tried.push(plan.sets);
        let (shift, mut rng) = (self.shift, Rng::new(plan.sets as u64));
        let mut sets = vec![self.sets[0].clone()];
        while sets.len() < plan.sets {
            sets.push(lightest_set(shift, &sets[0], &loads(shift, &sets), &mut rng, ctl)?);
        }
        // Sets chosen one by one may overlap needlessly: choose each again, given the others.
        let at_best = Cover::needed_at_best(shift, plan.sets * costs.shape.dimension, costs.limit);
        let rounds = if forced { 2.0 } else { plan.cost / rebase };
        for round in 0..(rounds as usize).min(2 * plan.sets + 8) {
            if Cover::new(shift, &loads(shift, &sets)).needed(costs.limit) <= at_best {
                break;
            }
            let old = sets.remove((round + 1) % plan.sets);
            let new = lightest_set(shift, &old, &loads(shift, &sets), &mut rng, ctl)?;
            sets.insert((round + 1) % plan.sets, new);
        }
        let cover = Cover::new(shift, &loads(shift, &sets));
        let new = Self { shift, sets, cover, tried: self.tried.clone() };
        if forced || new.remaining(costs) <= current {
            *self = new;
        }
        Ok(())
    }
}

/// An information set that adds to the least loads, with ties broken at random.
fn lightest_set(
    shift: Shift,
    from: &Set,
    loads: &[usize],
    rng: &mut Rng,
    ctl: &Control,
) -> Result<Set> {
    let mut keys = vec![0; shift.index * shift.order];
    for (orbit, &load) in loads.iter().enumerate() {
        let first = rng.index(shift.order);
        for taken in 0..shift.order {
            let column = orbit + (first + taken) % shift.order * shift.index;
            keys[column] = ((load + taken) as u64) << 32 | rng.word() >> 32;
        }
    }
    Ok(Set { tableau: Arc::new(from.tableau.rebased(&keys, ctl)?), level: 0 })
}
