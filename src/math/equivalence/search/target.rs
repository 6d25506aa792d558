//! Where to branch when the words of the guide do not span the code.
//!
//! The missing words constrain an order only once their supports are singled out, and until then
//! wrong choices multiply. So the search first completes one such word, on as few cells as it can.

use super::partition::Partition;
use crate::math::algebra::{Matrix, Vector};
use crate::math::{Control, Result};

/// Cells that, with the coordinates singled out, hold a missing word that those alone do not give,
/// while no part of them does. There are none if there is no such word.
///
/// `tagged` is a basis of the code, with further columns that are zero just on the guide's span.
/// Adds its cost to `work`.
pub(super) fn cells<'a>(
    tagged: &Matrix,
    partition: &'a Partition,
    work: &mut usize,
    ctl: &Control,
) -> Result<Vec<&'a [u32]>> {
    let (field, n, width) = (tagged.field(), partition.order().len(), tagged.ncols());
    let open = || partition.cells().filter(|cell| cell.len() > 1);
    let columns = |cell: &'a [u32]| cell.iter().map(|&place| place as usize);
    *work += 2 * tagged.nrows().pow(2) * (10 + n / 16);
    let mut matrix = tagged.clone();
    let rank = matrix.eliminate(open().flat_map(columns), ctl)?.0.len();
    let mut rows = matrix.into_rows();
    let mut settled = Matrix::from_rows(field, width, rows.split_off(rank))?;
    let (pivots, _) = settled.eliminate(n..width, ctl)?;
    for (&pivot, word) in pivots.iter().zip(settled.rows()) {
        rows.iter_mut().for_each(|row| row.add_scaled(word, &field.neg(&row.get(pivot))));
    }
    let has_missing = |rows: &[Vector]| rows.iter().any(|row| row.next_nonzero(n).is_some());
    if !has_missing(&rows) {
        return Ok(Vec::new());
    }
    let mut needed = Vec::new();
    for cell in open() {
        let mut matrix = Matrix::from_rows(field, width, rows)?;
        let rank = matrix.eliminate(columns(cell), ctl)?.0.len();
        rows = matrix.into_rows();
        if has_missing(&rows[rank..]) {
            rows.drain(..rank);
        } else {
            needed.push(cell);
        }
    }
    Ok(needed)
}
