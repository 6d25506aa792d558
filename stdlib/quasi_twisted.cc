# Y. Jia, "On Self-Dual Cyclic Codes and Generalized Self-Dual Cyclic Codes over Finite Fields",
# Chapter 5.

## The constituents of the Euclidean dual, from those of a code mod x^n - a, in the order of
## `qt_decompose` (Jia, Theorems 5.2.11 and 5.2.13).
## example: field GF(5); dual_constituents(qt_decompose(<(1, x)> mod x^3 - 2))
fn dual_constituents(parts) = _in_factor_order([conjugate(ring_dual(P)) for P in parts])

## Whether a code mod x^n - 1 or x^n + 1 is self-dual, decided on its constituents (Jia,
## Theorem 5.2.11).
## example: field GF(2); is_self_dual_by_constituents(<(1, x)> mod x^6 - 1)
fn is_self_dual_by_constituents(C) {
    _require_self_reciprocal_binomial(modulus(C))
    parts = qt_decompose(C)
    dual_constituents(parts) == parts
}

## The self-dual code mod x^n - 1 or x^n + 1 that has the given constituents (Jia, Theorem 5.2.11).
## Give any code mod h^e for one h of each reciprocal pair: its partner follows. The code P for a
## self-reciprocal factor must equal `conjugate(ring_dual(P))`.
## example: field GF(2); self_dual_qt([<(1, 1)> mod x + 1, <(1, x)> mod x^3 + x + 1])
fn self_dual_qt(parts) {
    partners = []
    for P in parts {
        Q = conjugate(ring_dual(P))
        given = first(parts, R => modulus(R) == modulus(Q))
        if given == none {
            partners ++= [Q]
        } else if given != Q {
            error(
                "the constituent mod " ++ str(modulus(Q)) ++ " cannot be part of a self-dual code",
                hint = "it must be `conjugate(ring_dual(P))` for the constituent P mod "
                    ++ str(modulus(P)) ++ ", which is " ++ str(Q),
            )
        }
    }
    C = qt_compose(list(parts) ++ partners)
    _require_self_reciprocal_binomial(modulus(C))
    C
}

## The matrix x of Jia (5.15) for a word mod m, given as a list of polynomials. It has a column for
## each entry c, and the coefficients of `hasse(c, g) % f` in its rows, for each factor f^e of m and
## each g < e. The columns of `trace_matrix(m)` times it are the coefficients of the entries.
## example: field GF(2); trace_coordinates([x + 1, x^2], x^3 - 1)
fn trace_coordinates(word, m) {
    factors = factor(m)
    transpose(matrix(field_of(m), [
        [a for (f, e) in factors for a in _taylor_coordinates(c + 0 * m, f, e)] for c in word
    ]))
}

## The code mod x^n - a that has these constituents, by the trace formula of Jia, Theorem 5.4.2.
## `qt_compose` gives the same code without a matrix.
## example: field GF(2); trace_construction([<(1, 1)> mod x + 1, <(1, x)> mod x^2 + x + 1])
fn trace_construction(parts) {
    whole = qt_compose(parts)
    (F, m) = (field_of(whole), modulus(whole))
    (A, factors) = (transpose(trace_matrix(m)), factor(m))
    words = []
    for P in parts {
        for word in generators(P) {
            X = matrix(F, [[
                a for (f, e) in factors
                for a in _taylor_coordinates(if modulus(P) % f == 0 { c } else { 0 * m }, f, e)
            ] for c in word])
            words ++= [[poly(F, row) for row in X * A]]
        }
    }
    qt_code(words, m, index(whole))
}

fn _taylor_coordinates(c, f, e) {
    digits = []
    for g in 0..e - 1 {
        low = coefficients(hasse(c, g) % f)
        digits ++= low ++ [0 for i in count(low)..degree(f) - 1]
    }
    digits
}

fn _in_factor_order(parts) = sort(parts, key = P => list(factor(modulus(P))))

fn _require_self_reciprocal_binomial(m) {
    field field_of(m)
    if m != x^degree(m) - 1 and m != x^degree(m) + 1 {
        error(
            "the modulus " ++ str(m) ++ " is neither x^n - 1 nor x^n + 1",
            hint = "Theorem 5.2.11 needs one of these; `is_self_dual` decides for every code",
        )
    }
}
