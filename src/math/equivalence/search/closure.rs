//! Telling coordinates apart by how they depend on those that are already alone in their cells
//! (Feulner). This sees the whole code, so it makes up for words that do not span it.

use std::collections::HashMap;

use super::partition::Partition;
use crate::math::algebra::{Matrix, Vector};
use crate::math::equivalence::hash;
use crate::math::equivalence::scaling::{Forest, monic};
use crate::math::{Control, Result};

/// The key of each coordinate in the code with this basis. Adds its cost to `work`.
pub(super) fn keys(
    basis: &Matrix,
    scales: bool,
    partition: &Partition,
    work: &mut usize,
    ctl: &Control,
) -> Result<Vec<u64>> {
    let (n, k) = (basis.ncols(), basis.nrows());
    let alone = partition.cells().filter(|cell| cell.len() == 1);
    let fixed: Vec<usize> = alone.map(|cell| cell[0] as usize).collect();
    if fixed.is_empty() {
        return Ok(vec![0; n]);
    }
    let mut reduced = basis.clone();
    let rank = reduced.eliminate(fixed.iter().copied(), ctl)?.0.len();
    let columns = reduced.transpose().into_rows();
    *work += k * (5 * n + rank * (10 + n / 16)) + 100 * n;
    let mut forest = Forest::new(basis.field(), rank);
    let read = |forest: &Forest, place: usize| {
        let combination = columns[place].slice(0..rank);
        hash::vector(&if scales { forest.read(&combination) } else { combination })
    };
    let mut keys = vec![0; n];
    for &place in &fixed {
        keys[place] = read(&forest, place);
        if scales {
            forest.absorb(&columns[place].slice(0..rank));
        }
    }
    // A column outside the span is known by the colours of those that it repeats mod the span.
    let mut classes: HashMap<Vector, Vec<usize>> = HashMap::new();
    for place in (0..n).filter(|&place| !partition.is_alone(place)) {
        match columns[place].slice(rank..k) {
            rest if rest.is_zero() => keys[place] = read(&forest, place),
            rest => {
                classes.entry(if scales { monic(&rest) } else { rest }).or_default().push(place)
            }
        }
    }
    for class in classes.values() {
        let colours = class.iter().map(|&place| hash::mix(partition.colours()[place].into()));
        let key = colours.fold(0, u64::wrapping_add);
        class.iter().for_each(|&place| keys[place] = key);
    }
    Ok(keys)
}
