# K. Guenda and T. A. Gulliver, Self-dual Repeated Root Cyclic and Negacyclic Codes over Finite
# Fields.

## Whether there is a self-dual negacyclic code of length n over F. There is when n is even and q is
## even or q ≢ -1 mod 2^(ν₂(n) + 1), for then no factor of x^n + 1 is in the way (Guenda and
## Gulliver, Theorem 2.2). This corrects their Theorem 3.7 and Corollary 3.11.
## example: has_self_dual_negacyclic(5, 70)
fn has_self_dual_negacyclic(F, n) {
    _need_integer(n, "the length n", 1)
    (size(_as_field(F)) + 1) % 2^(valuation(n, 2) + 1) != 0 and n % 2 == 0
}

## The number of self-dual negacyclic codes by the formula (p^r + 1)^t, where p^r exactly divides n
## and t counts the reciprocal pairs of factors of x^n + 1 (Guenda and Gulliver, Theorem 2.2).
## example: count_self_dual_negacyclic(5, 1690)
fn count_self_dual_negacyclic(F, n) {
    if not has_self_dual_negacyclic(F, n) { return 0 }
    if characteristic(F) == 2 { return count_self_dual_cyclic(F, n) }
    simple = _simple_length(F, n)
    twos = 2^valuation(simple, 2)
    factors = sum([_cyclotomic_factors(size(F), 2 * twos * d) for d in divisors(simple / twos)])
    (n / simple + 1)^(factors / 2)
}

## The ring isomorphism f(x) → f(±γx) from F[x]/(x^m - 1) to F[x]/(x^m - γ), for an odd m and
## γ² = -1, on a polynomial or on a cyclic code of length m. With -γ it is the one to
## F[x]/(x^m + γ) (Guenda and Gulliver, Lemma 3.1).
## example: field GF(5); gamma_isomorphism(<x - 1> mod x^7 - 1, 7, 2)
fn gamma_isomorphism(f, m, gamma) {
    _need_odd(m, "m")
    F = field_of(f)
    field F
    gamma = _as_element(gamma, F)
    if characteristic(F) == 2 or gamma^2 != -1 {
        error(
            "γ must be a square root of -1 in a field of odd size, but γ = " ++ str(gamma) ++ " in " ++ str(F),
            hint = "there is one when q ≡ 1 mod 4: `sqrt(-1)`",
        )
    }
    if type(f) == "code" {
        if length(f) != m or not is_cyclic(f) {
            error("the code must be cyclic of length m = " ++ str(m), hint = "give an ideal of F[x]/(x^m - 1)")
        }
        return <gamma_isomorphism(generator_polynomial(as_qt(f, 1)), m, gamma)> mod x^m - gamma
    }
    evaluate(over(f, F), (if m % 4 == 3 { gamma } else { -gamma }) * x) % (x^m - gamma)
}

## The irreducible factors of x^n + 1 in monic pairs [f(γx), f(-γx)], one for each factor f of
## x^(n/2) - 1, where γ = sqrt(-1). It needs q ≡ 1 mod 4 and an odd n/2 (Guenda and Gulliver, Theorem
## 3.2).
## example: gamma_pairs(5, 30)
fn gamma_pairs(F, n) {
    _need_one_mod_four(F)
    field _as_field(F)
    gamma = sqrt(-1)
    [[monic(evaluate(f, c * x)) for c in [gamma, -gamma]] for (f, _) in alternating_pairs(F, n)]
}

# The product of each pair's two factors to their two exponents.
fn _product_of_pairs(pairs, exponents, most) {
    fits = pair => type(pair) == "list" and count(pair) == 2 and all(pair, e => type(e) == "integer" and e in 0..most)
    if count(exponents) != count(pairs) or not all(exponents, fits) {
        error(
            "there must be " ++ str(count(pairs)) ++ " pairs of exponents, each from 0 to " ++ str(most),
            hint = "give [a, b] for each pair of factors, such as " ++ str(pairs[0]),
        )
    }
    product([f^e for (pair, both) in zip(pairs, exponents) for (f, e) in zip(pair, both)])
}

## The negacyclic code of length n = 2 m p^r whose generator has the `gamma_pairs` to these pairs of
## exponents, each from 0 to p^r. Every negacyclic code arises once (Guenda and Gulliver, Theorem 3.2).
## example: negacyclic_from_pairs(5, 10, [[2, 3]])
fn negacyclic_from_pairs(F, n, exponents) {
    field _as_field(F)
    <_product_of_pairs(gamma_pairs(F, n), exponents, n / _simple_length(F, n))> mod x^n + 1
}

## The cyclic code of length n = 2 m p^r whose generator has the `alternating_pairs` to these pairs of
## exponents, each from 0 to p^r. Every cyclic code arises once (Guenda and Gulliver, Proposition 4.1).
## example: cyclic_from_pairs(3, 30, [[1, 2], [0, 3]])
fn cyclic_from_pairs(F, n, exponents) {
    field _as_field(F)
    <_product_of_pairs(alternating_pairs(F, n), exponents, n / _simple_length(F, n))> mod x^n - 1
}

## The case "i", "ii" or "iii" of Guenda and Gulliver, Corollary 4.3, that makes `trivial_self_dual`
## the only self-dual cyclic code of length n = 2^r p^α over GF(2^s). It is `none` if no case applies,
## which decides nothing; `has_unique_self_dual` decides every length.
## example: unique_self_dual_case(4, 34)
fn unique_self_dual_case(F, n) {
    (s, primes) = (_binary_degree(F), _primes(_simple_length(F, n)))
    if n % 2 == 1 or count(primes) != 1 { return none }
    (p, l) = (primes[0], valuation(s, 2))
    if p % 8 == 3 and l == 0 { return "i" }
    if p % 8 == 5 and l <= 1 { return "ii" }
    if p % 8 == 1 and s == 2^l and 0 < l and l < prime_class(p, 1) { return "iii" }
    none
}
