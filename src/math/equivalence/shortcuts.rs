//! Likely permutations, each completed by linear algebra. They settle most equivalences between
//! quasi-twisted codes, at lengths that no general search would reach. A failure proves nothing.

use num_integer::Integer;

use super::{Map, scaling};
use crate::math::codes::Code;
use crate::math::{Control, Result};

/// Up to this index, the blocks are also rotated.
const ROTATED_INDEX: usize = 8;

/// The units mod n, beginning with 1 and −1, which are the likeliest.
pub(super) fn units(n: usize) -> impl Iterator<Item = usize> + Clone {
    let rest = (2..n.saturating_sub(1)).filter(move |unit| unit.gcd(&n) == 1);
    std::iter::once(1 % n).chain((n > 2).then(|| n - 1)).chain(rest)
}

/// The map with this permutation that takes one code to another of its shape, if there is one.
pub(super) fn complete(
    permutation: Vec<usize>,
    (from, to): (&Code, &Code),
    scales: bool,
    ctl: &Control,
) -> Result<Option<Map>> {
    let (ctl, mut back) = (&ctl.silent(), to.generator_matrix(ctl)?.select_columns(&permutation));
    back.eliminate(0..permutation.len(), ctl)?;
    let own = from.generator_matrix(ctl)?;
    match scales {
        true => scaling::between(own, &back, ctl)?.map(|scalars| Map::new(permutation, scalars, 0)),
        false => (*own == back).then(|| Map::permuting(from.field(), permutation)),
    }
    .transpose()
}

/// Tries an affine map on the blocks with a multiplier within them, and any scalars. Codes without
/// a shift are only tried as they stand and reversed.
pub(super) fn find(from: &Code, to: &Code, scales: bool, ctl: &Control) -> Result<Option<Map>> {
    let n = from.length();
    let attempt = |permutation| complete(permutation, (from, to), scales, ctl);
    let Some((period, _)) = from.twist().or(to.twist()) else {
        return attempt((0..n).collect())?
            .map_or_else(|| attempt((0..n).rev().collect()), |map| Ok(Some(map)));
    };
    let index = n / period;
    for rotation in 0..if index <= ROTATED_INDEX { index } else { 1 } {
        for across in units(index) {
            for within in units(period) {
                ctl.step("trying multipliers", across * period + within, n)?;
                let image = |place: usize| {
                    let (block, offset) = (place % index, place / index);
                    (across * block + rotation) % index + within * offset % period * index
                };
                if let Some(map) = attempt((0..n).map(image).collect())? {
                    return Ok(Some(map));
                }
            }
        }
    }
    Ok(None)
}
