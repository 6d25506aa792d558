//! Built-ins for matrices.

use super::{Builtin, Call};
use crate::lang::Value;
use crate::math::algebra::Matrix;

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin {
        signature: "matrix(F, rows, columns = none)",
        help: "The matrix over F with these rows. `columns` gives the width where there are no rows.",
        example: "matrix(3, [[1, 2], [0, 1]])^-1",
        body: |call| {
            let matrix = call.matrix_over("rows", call.field("F")?)?;
            let Some(columns) = call.optional("columns", Call::usize)? else {
                return Ok(matrix.into());
            };
            Matrix::check_size(matrix.field(), matrix.nrows().max(1), columns)?;
            Ok(Matrix::from_rows(matrix.field(), columns, matrix.rows().to_vec())?.into())
        },
    },
    Builtin {
        signature: "transpose(M)",
        help: "The matrix whose rows are the columns of M.",
        example: "field GF(2); transpose([[1, 1, 0], [0, 1, 1]])",
        body: |call| {
            let matrix = call.matrix("M")?;
            Matrix::check_size(matrix.field(), matrix.ncols(), matrix.nrows())?;
            Ok(matrix.transpose().into())
        },
    },
    Builtin {
        signature: "rank(M)",
        help: "The dimension of the span of the rows of M.",
        example: "rank(matrix(2, [[1, 1, 0], [0, 1, 1], [1, 0, 1]]))",
        body: |call| Ok(call.matrix("M")?.rank(call.ctl)?.into()),
    },
    Builtin {
        signature: "rref(M)",
        help: "The reduced row echelon form of M, with its zero rows last.",
        example: "field GF(2); rref([[1, 1, 0], [0, 1, 1], [1, 0, 1]])",
        body: |call| Ok(call.matrix("M")?.rref(call.ctl)?.0.into()),
    },
    Builtin {
        signature: "left_kernel(M)",
        help: "A matrix whose rows are a basis of the vectors v with v * M = 0.",
        example: "field GF(2); left_kernel([[1, 1, 0], [0, 1, 1], [1, 0, 1]])",
        body: |call| Ok(call.matrix("M")?.left_kernel(call.ctl)?.into()),
    },
    Builtin {
        signature: "right_kernel(M)",
        help: "A matrix whose rows are a basis of the vectors v with M * v = 0.",
        example: "field GF(3); right_kernel([[1, 1, 1]])",
        body: |call| Ok(call.matrix("M")?.right_kernel(call.ctl)?.into()),
    },
    Builtin {
        signature: "determinant(M)",
        help: "The determinant of a square matrix.",
        example: "field GF(7); determinant([[1, 2], [3, 4]])",
        body: |call| {
            let matrix = call.matrix("M")?;
            Ok(Value::Elem(matrix.field(), matrix.determinant(call.ctl)?))
        },
    },
];
