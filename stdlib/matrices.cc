## The n by n identity matrix over F.
## example: identity_matrix(2, 3)
fn identity_matrix(F, n) {
    if n < 0 { error("a matrix cannot have " ++ str(n) ++ " rows", hint = "n is at least 0") }
    matrix(F, [_unit_vector(n, i) for i in 0..n - 1])
}

fn _unit_vector(n, i) = [if j == i { 1 } else { 0 } for j in 0..n - 1]
