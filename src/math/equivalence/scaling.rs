//! Scaling the coordinates of a code, which is linear algebra and no search.
//!
//! Scaling a code scales the rows and columns of its echelon basis. The nonzero entries are the
//! edges of a graph on rows and columns, and making those of a spanning forest 1 leaves no freedom.

use std::collections::HashMap;

use crate::math::algebra::{Elem, Field, Matrix, Vector};
use crate::math::{Control, Result};

/// The multiple of a vector whose first nonzero entry is 1.
pub(super) fn monic(v: &Vector) -> Vector {
    v.support().next().map_or_else(|| v.clone(), |(_, lead)| v.scale(&v.field().invert(&lead)))
}

/// Scalars for the rows of a matrix, fixed up to one factor for each tree.
pub(super) struct Forest {
    field: Field,
    scalars: Vec<Elem>,
    /// For each row, a row that names its tree.
    trees: Vec<usize>,
    count: usize,
}

impl Forest {
    pub fn new(field: Field, rows: usize) -> Self {
        Self { field, scalars: vec![Elem::ONE; rows], trees: (0..rows).collect(), count: rows }
    }

    /// For each tree that a column meets, the inverse of its first scaled entry there.
    fn leads(&self, column: &Vector) -> Vec<Option<Elem>> {
        let mut leads = vec![None; self.trees.len()];
        for (row, a) in column.support() {
            leads[self.trees[row]]
                .get_or_insert_with(|| self.field.invert(&self.field.mul(&a, &self.scalars[row])));
        }
        leads
    }

    /// What is known of a column whatever its own scalar and the trees' factors are.
    pub fn read(&self, column: &Vector) -> Vector {
        let (field, leads) = (self.field, self.leads(column));
        let entry = |(row, a): (usize, Elem)| match &leads[self.trees[row]] {
            Some(lead) => field.mul(&field.mul(&a, &self.scalars[row]), lead),
            None => Elem::ZERO,
        };
        Vector::from_elems(field, column.iter().enumerate().map(entry))
    }

    /// Joins the trees that a column meets, so that its first entries in them become equal.
    pub fn absorb(&mut self, column: &Vector) {
        let Some(first) = column.next_nonzero(0).filter(|_| self.count > 1) else { return };
        let tree = self.trees[first];
        if column.support().all(|(row, _)| self.trees[row] == tree) {
            return;
        }
        let leads = self.leads(column);
        self.count -= leads.iter().flatten().count() - 1;
        for (scalar, own) in self.scalars.iter_mut().zip(&mut self.trees) {
            if let Some(lead) = &leads[*own] {
                (*scalar, *own) = (self.field.mul(scalar, lead), tree);
            }
        }
    }
}

/// Scalars that take the code with this echelon basis to a normal form, which two codes share
/// exactly if scaling takes one to the other, and the echelon basis of that form.
pub(super) fn normal_form(basis: &Matrix, ctl: &Control) -> Result<(Vector, Matrix)> {
    let (field, columns) = (basis.field(), basis.transpose());
    let mut forest = Forest::new(field, basis.nrows());
    for column in columns.rows() {
        ctl.check()?;
        forest.absorb(column);
    }
    let scalar = |column: &Vector| match column.support().next() {
        Some((row, a)) => field.invert(&field.mul(&a, &forest.scalars[row])),
        None => Elem::ONE,
    };
    let scalars = Vector::from_elems(field, columns.rows().iter().map(scalar));
    let mut rows = Vec::new();
    for (row, factor) in basis.rows().iter().zip(&forest.scalars) {
        ctl.check()?;
        let scaled = row.iter().zip(scalars.iter()).map(|(a, c)| field.mul(&a, &c));
        rows.push(Vector::from_elems(field, scaled).scale(factor));
    }
    Ok((scalars, Matrix::from_rows(field, basis.ncols(), rows)?))
}

/// Scalars that take one code to another of its shape, both given by their echelon bases.
pub(super) fn between(from: &Matrix, to: &Matrix, ctl: &Control) -> Result<Option<Vector>> {
    let field = from.field();
    if from == to {
        return Ok(Some(Vector::from_elems(field, (0..from.ncols()).map(|_| Elem::ONE))));
    }
    let is_alike = |(a, b): (&Vector, &Vector)| {
        a.support().map(|(place, _)| place).eq(b.support().map(|(place, _)| place))
    };
    if !from.rows().iter().zip(to.rows()).all(is_alike) {
        return Ok(None);
    }
    let ((there, form), (back, other)) = (normal_form(from, ctl)?, normal_form(to, ctl)?);
    let quotients = there.iter().zip(back.iter()).map(|(a, b)| field.mul(&a, &field.invert(&b)));
    Ok((form == other).then(|| monic(&Vector::from_elems(field, quotients))))
}

/// The coordinates of each indecomposable summand of the code with this echelon basis, in order.
pub(super) fn summands(basis: &Matrix, ctl: &Control) -> Result<Vec<Vec<usize>>> {
    let mut orbits = super::search::Orbits::new(basis.ncols());
    for row in basis.rows() {
        ctl.check()?;
        let pivot = row.next_nonzero(0).expect("a basis has no zero row");
        row.support().for_each(|(place, _)| _ = orbits.join(pivot, place));
    }
    let (mut summands, mut numbers) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for place in 0..basis.ncols() {
        let number = *numbers.entry(orbits.least(place)).or_insert(summands.len());
        summands.resize(summands.len().max(number + 1), Vec::new());
        summands[number].push(place);
    }
    Ok(summands)
}
