//! Dense matrices, as lists of packed rows.

use std::fmt;

use num_bigint::{BigInt, Sign};

use super::{Elem, Field, Vector};
use crate::math::{Control, Error, Result, limits};

/// Operations on two matrices require one field, which callers check.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Matrix {
    field: Field,
    ncols: usize,
    rows: Vec<Vector>,
}

impl Matrix {
    /// Fails if a matrix of this shape would pass the limit on memory.
    pub fn check_size(field: Field, nrows: usize, ncols: usize) -> Result<()> {
        let row = Vector::bytes(field, ncols) + size_of::<Vector>() as u128;
        limits::MATRIX_BYTES.check(row.saturating_mul(nrows as u128)).map(|_| ())
    }

    /// Fails unless every row has `ncols` entries.
    pub fn from_rows(field: Field, ncols: usize, rows: Vec<Vector>) -> Result<Self> {
        if let Some(i) = rows.iter().position(|row| row.len() != ncols) {
            let len = rows[i].len();
            return Err(Error::undefined(format!(
                "row {i} has {len} entries, but {ncols} are needed"
            ))
            .hint("all rows must have the same length; rows are counted from 0"));
        }
        Ok(Self { field, ncols, rows })
    }

    /// Fails past the limit on memory.
    pub fn zeros(field: Field, nrows: usize, ncols: usize) -> Result<Self> {
        Self::check_size(field, nrows, ncols)?;
        Ok(Self { field, ncols, rows: (0..nrows).map(|_| Vector::zeros(field, ncols)).collect() })
    }

    /// Fails past the limit on memory.
    pub fn identity(field: Field, n: usize) -> Result<Self> {
        let mut identity = Self::zeros(field, n, n)?;
        (0..n).for_each(|i| identity.set(i, i, Elem::ONE));
        Ok(identity)
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn nrows(&self) -> usize {
        self.rows.len()
    }

    pub fn ncols(&self) -> usize {
        self.ncols
    }

    pub fn rows(&self) -> &[Vector] {
        &self.rows
    }

    pub fn into_rows(self) -> Vec<Vector> {
        self.rows
    }

    pub fn row(&self, i: usize) -> &Vector {
        &self.rows[i]
    }

    pub fn column(&self, j: usize) -> Vector {
        Vector::from_elems(self.field, self.rows.iter().map(|row| row.get(j)))
    }

    pub fn get(&self, i: usize, j: usize) -> Elem {
        self.rows[i].get(j)
    }

    pub fn set(&mut self, i: usize, j: usize, a: Elem) {
        self.rows[i].set(j, a);
    }

    #[cfg(test)]
    fn is_zero(&self) -> bool {
        self.rows.iter().all(Vector::is_zero)
    }

    fn shape(&self) -> String {
        format!("{}×{}", self.nrows(), self.ncols)
    }

    /// Applies `f`, which must keep the field and the length, to each row.
    pub fn map_rows(&self, f: impl Fn(&Vector) -> Vector) -> Self {
        Self { rows: self.rows.iter().map(f).collect(), ..*self }
    }

    /// The same matrix over a larger or smaller field. Fails if an entry does not lie there.
    pub fn over(&self, field: Field, ctl: &Control) -> Result<Self> {
        Self::check_size(field, self.nrows(), self.ncols)?;
        Vector::zeros(self.field, 0).over(field, ctl)?;
        let rows = self.rows.iter().map(|row| row.over(field, ctl)).collect::<Result<_>>()?;
        Ok(Self { field, rows, ..*self })
    }

    pub fn select_columns(&self, columns: &[usize]) -> Self {
        Self { ncols: columns.len(), ..self.map_rows(|row| row.select(columns)) }
    }

    /// The rows of both, which must have as many columns.
    pub fn stack(&self, other: &Self) -> Self {
        assert_eq!(self.ncols, other.ncols);
        Self { rows: [&self.rows[..], &other.rows[..]].concat(), ..*self }
    }

    pub fn transpose(&self) -> Self {
        let mut rows = vec![Vector::zeros(self.field, self.nrows()); self.ncols];
        for (i, row) in self.rows.iter().enumerate() {
            row.support().for_each(|(j, a)| rows[j].set(i, a));
        }
        Self { field: self.field, ncols: self.nrows(), rows }
    }

    pub fn scale(&self, c: &Elem) -> Self {
        self.map_rows(|row| row.scale(c))
    }

    pub fn neg(&self) -> Self {
        self.scale(&self.field.minus_one())
    }

    /// Fails unless the shapes agree.
    pub fn add(&self, other: &Self) -> Result<Self> {
        if (self.nrows(), self.ncols) != (other.nrows(), other.ncols) {
            let (a, b) = (self.shape(), other.shape());
            return Err(Error::undefined(format!("a {a} matrix and a {b} matrix have no sum"))
                .hint("both must have the same shape"));
        }
        let mut sum = self.clone();
        sum.rows.iter_mut().zip(&other.rows).for_each(|(a, b)| a.add_scaled(b, &Elem::ONE));
        Ok(sum)
    }

    /// Fails unless the shapes agree.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// The row vector `coefficients` times this matrix.
    pub fn combine(&self, coefficients: &Vector) -> Vector {
        let mut sum = Vector::zeros(self.field, self.ncols);
        coefficients.support().for_each(|(i, c)| sum.add_scaled(&self.rows[i], &c));
        sum
    }

    /// Fails unless the shapes fit, and past the limit on memory.
    pub fn mul(&self, other: &Self, ctl: &Control) -> Result<Self> {
        if self.ncols != other.nrows() {
            let (a, b) = (self.shape(), other.shape());
            return Err(Error::undefined(format!("a {a} matrix and a {b} matrix have no product"))
                .hint("the left one needs as many columns as the right one has rows"));
        }
        Self::check_size(self.field, self.nrows(), other.ncols)?;
        let rows = self.rows.iter().map(|row| ctl.check().map(|()| other.combine(row)));
        Ok(Self { rows: rows.collect::<Result<_>>()?, ncols: other.ncols, ..*self })
    }

    fn require_square(&self, what: &str) -> Result<()> {
        if self.nrows() == self.ncols {
            return Ok(());
        }
        Err(Error::undefined(format!("a {} matrix has no {what}", self.shape()))
            .hint("the matrix must be square"))
    }

    /// Fails unless the matrix is square, and invertible for a negative exponent.
    pub fn pow(&self, exponent: &BigInt, ctl: &Control) -> Result<Self> {
        self.require_square("powers")?;
        let base = if exponent.sign() == Sign::Minus { self.inverse(ctl)? } else { self.clone() };
        let mut power = Self::identity(self.field, self.ncols)?;
        for bit in (0..exponent.bits()).rev() {
            power = power.mul(&power, ctl)?;
            if exponent.magnitude().bit(bit) {
                power = power.mul(&base, ctl)?;
            }
        }
        Ok(power)
    }

    /// Fails unless the matrix is square and of full rank.
    pub fn inverse(&self, ctl: &Control) -> Result<Self> {
        self.require_square("inverse")?;
        let n = self.ncols;
        let identity = Self::identity(self.field, n)?;
        let rows = self.rows.iter().zip(&identity.rows).map(|(a, b)| a.concat(b)).collect();
        let mut both = Self { field: self.field, ncols: 2 * n, rows };
        if both.eliminate(0..n, ctl)?.0.len() < n {
            return Err(Error::undefined("this matrix is singular, so it has no inverse")
                .hint("only a matrix with nonzero determinant has negative powers"));
        }
        Ok(Self { ncols: n, ..both.map_rows(|row| row.slice(n..2 * n)) })
    }

    /// Gauss–Jordan elimination that looks for pivots in the given columns, in their order.
    /// Returns the pivot columns, one for each leading row, and the factor taken out of the rows.
    pub fn eliminate(
        &mut self,
        columns: impl IntoIterator<Item = usize>,
        ctl: &Control,
    ) -> Result<(Vec<usize>, Elem)> {
        let field = self.field;
        let (mut pivots, mut factor) = (Vec::new(), Elem::ONE);
        for j in columns {
            let rank = pivots.len();
            if rank == self.nrows() {
                break;
            }
            ctl.step("row reduction", rank, self.nrows())?;
            let Some(i) = (rank..self.nrows()).find(|&i| !self.get(i, j).is_zero()) else {
                continue;
            };
            self.rows.swap(rank, i);
            let lead = self.get(rank, j);
            factor = field.mul(&factor, &if i == rank { lead.clone() } else { field.neg(&lead) });
            let pivot = self.rows[rank].scale(&field.invert(&lead));
            for row in &mut self.rows {
                row.add_scaled(&pivot, &field.neg(&row.get(j)));
            }
            self.rows[rank] = pivot;
            pivots.push(j);
        }
        Ok((pivots, factor))
    }

    /// The reduced echelon form, of the same shape, and its pivot columns.
    pub fn rref(&self, ctl: &Control) -> Result<(Self, Vec<usize>)> {
        let mut reduced = self.clone();
        let (pivots, _) = reduced.eliminate(0..self.ncols, ctl)?;
        Ok((reduced, pivots))
    }

    /// The reduced echelon form without its zero rows: the canonical basis of the row space.
    pub fn basis(&self, ctl: &Control) -> Result<Self> {
        let (mut reduced, pivots) = self.rref(ctl)?;
        reduced.rows.truncate(pivots.len());
        Ok(reduced)
    }

    pub fn rank(&self, ctl: &Control) -> Result<usize> {
        Ok(self.rref(ctl)?.1.len())
    }

    /// Fails unless the matrix is square.
    pub fn determinant(&self, ctl: &Control) -> Result<Elem> {
        self.require_square("determinant")?;
        let (pivots, factor) = self.clone().eliminate(0..self.ncols, ctl)?;
        Ok(if pivots.len() == self.ncols { factor } else { Elem::ZERO })
    }

    /// The canonical basis, as rows, of the vectors v with M v = 0. Fails past the limit on memory.
    pub fn right_kernel(&self, ctl: &Control) -> Result<Self> {
        // With the pivots as far right as they go, the usual basis is already in echelon form.
        let mut reduced = self.clone();
        let (pivots, _) = reduced.eliminate((0..self.ncols).rev(), ctl)?;
        let mut kernel = Self::zeros(self.field, self.ncols - pivots.len(), self.ncols)?;
        let free = (0..self.ncols).filter(|j| pivots.binary_search_by(|p| j.cmp(p)).is_err());
        for (row, j) in kernel.rows.iter_mut().zip(free) {
            ctl.check()?;
            row.set(j, Elem::ONE);
            for (i, &pivot) in pivots.iter().enumerate() {
                row.set(pivot, self.field.neg(&reduced.get(i, j)));
            }
        }
        Ok(kernel)
    }

    /// The canonical basis of the vectors v with v M = 0. Fails past the limit on memory.
    pub fn left_kernel(&self, ctl: &Control) -> Result<Self> {
        self.transpose().right_kernel(ctl)
    }

    /// What is left of `v` after clearing the pivots of this matrix, a canonical basis.
    pub fn reduce(&self, v: &Vector) -> Vector {
        let mut rest = v.clone();
        let mut pivot = 0;
        for row in &self.rows {
            pivot = row.next_nonzero(pivot).expect("a basis has no zero row");
            rest.add_scaled(row, &self.field.neg(&rest.get(pivot)));
        }
        rest
    }
}

impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let rows: Vec<String> = self.rows.iter().map(Vector::to_string).collect();
        write!(f, "matrix({}, [{}])", self.field, rows.join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Rng;
    use crate::math::algebra::testing::*;

    /// Expansion along the first row.
    fn laplace(m: &Matrix) -> Elem {
        let (field, n) = (m.field, m.ncols);
        let term = |j: usize| {
            let others: Vec<usize> = (0..n).filter(|&k| k != j).collect();
            let mut minor = m.select_columns(&others);
            minor.rows.remove(0);
            field.mul(&m.get(0, j), &laplace(&minor))
        };
        if n == 0 {
            Elem::ONE
        } else {
            (0..n).rev().fold(Elem::ZERO, |sum, j| field.sub(&term(j), &sum))
        }
    }

    #[test]
    fn determinants_inverses_and_kernels_match_their_definitions() {
        let (ctl, mut rng) = (&Control::default(), Rng::new(1));
        for field in all_kinds_of_field() {
            for n in 1..6 {
                let square = random_matrix(field, n, n, &mut rng);
                assert_eq!(square.determinant(ctl).unwrap(), laplace(&square));
                match square.inverse(ctl) {
                    Ok(inverse) => {
                        assert_eq!(inverse.mul(&square, ctl), Matrix::identity(field, n))
                    }
                    Err(_) => assert!(laplace(&square).is_zero()),
                }
                let m = random_matrix(field, 4, n, &mut rng)
                    .mul(&random_matrix(field, n, 7, &mut rng), ctl)
                    .unwrap();
                let kernel = m.right_kernel(ctl).unwrap();
                assert_eq!(kernel.basis(ctl).unwrap(), kernel);
                assert_eq!(kernel.nrows() + m.rank(ctl).unwrap(), 7);
                assert!(m.mul(&kernel.transpose(), ctl).unwrap().is_zero());
                assert!(m.left_kernel(ctl).unwrap().mul(&m, ctl).unwrap().is_zero());
            }
        }
    }
}
