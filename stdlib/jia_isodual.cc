# Y. Jia, On Self-Dual Cyclic Codes and Generalized Self-Dual Cyclic Codes over Finite Fields,
# Chapter 4.

## The cycles of π_-e, the permutation i → -e i of the cosets. Each even cycle gives the family
## `isodual_mu(F, n, e)` a free exponent (Jia, Lemma 4.1.5 and Corollary 4.1.6).
## example: multiplier_cycles(4, 30, 13)
fn multiplier_cycles(F, n, e) {
    _need_unit(e, n)
    coset_cycles(F, n, -e)
}

## A multiplier e whose π_-e takes the coset of a to the coset of b (Jia, Proposition 4.1.11). It is
## `none` if there is none, which is when a and b belong to different cyclotomic polynomials.
## example: multiplier_between(2, 130, 1, 7)
fn multiplier_between(F, n, a, b) {
    simple = _simple_length(F, n)
    _need_integer(a, "a")
    _need_integer(b, "b")
    common = gcd(a, simple)
    if gcd(b, simple) != common { return none }
    j = simple / common
    least = if j == 1 { 1 } else { -(b / common) * ((a / common)^-1 mod j) % j }
    first(least..n by j, e => gcd(e, n) == 1)
}

## Whether two multipliers permute the cosets alike, or, given j, those of the j-th cyclotomic
## polynomial. They do as soon as they agree on one coset of it (Jia, Proposition 4.1.12).
## example: [multipliers_act_alike(4, 30, 13, 1, j) for j in [3, 5, 15]]
fn multipliers_act_alike(F, n, e1, e2, j = none) {
    _need_unit(e1, n)
    _need_unit(e2, n)
    simple = _simple_length(F, n)
    if j == none { j = simple }
    _need_integer(j, "j", 1)
    if simple % j != 0 {
        error(
            "j must divide " ++ str(simple) ++ ", but it is " ++ str(j),
            hint = "j is the order of some roots of x^n - 1; `cyclotomic_table(F, n)` lists them",
        )
    }
    j == 1 or _order_on_cosets(F, j, e1 * (e2^-1 mod j)) == 1
}

# The order of i → s i as a permutation of the cosets.
fn _order_on_cosets(F, n, s) = max([row.length for row in coset_cycle_counts(F, n, s)])

## The multipliers mod n in classes, those that permute the cosets alike together (Jia, Proposition
## 4.1.12). Those of one class have the same family `isodual_mu(F, n, e)`.
## example: multiplier_classes(4, 30)
fn multiplier_classes(F, n) {
    simple = _simple_length(F, n)
    units = filter(cosets(F, n), members => gcd(members[0], simple) == 1)
    lifts = members => sort([e for i in members for e in i..n by simple if e > 0 and gcd(e, n) == 1])
    sort(map(units, lifts))
}

## A table of the divisors j that give a multiplier-isodual cyclic code that is not self-dual: by
## C1, a good j whose cyclotomic polynomial has an even number of factors, or by C2, a bad one where
## 4 divides that number (Jia, Theorem 4.1.15). It is empty unless q and n are even.
## example: non_self_dual_witnesses(2, 130)
fn non_self_dual_witnesses(F, n) {
    if not has_self_dual_cyclic(F, n) { return table([]) }
    table([
        {j: row.j, factors: row.factors, condition: if row.self_reciprocal { "C1" } else { "C2" }}
        for row in cyclotomic_table(F, n)
        if row.factors % (if row.self_reciprocal { 2 } else { 4 }) == 0
    ])
}

## Whether some multiplier takes to its dual a cyclic code that is not self-dual (Jia, Theorems
## 4.1.3 and 4.1.15).
## example: filter(2..150, n => has_non_self_dual_mu(2, n))
fn has_non_self_dual_mu(F, n) = count(non_self_dual_witnesses(F, n)) > 0

## `has_non_self_dual_mu` from the residues mod 8 of the primes of n (Jia, Corollary 4.1.20). It is
## `none` if q and n are even and one of those primes is 1 mod 8.
## example: has_non_self_dual_mu_by_residues(2, 2 * 3 * 11)
fn has_non_self_dual_mu_by_residues(F, n) {
    if not has_self_dual_cyclic(F, n) { return false }
    residues = [p % 8 for p in _primes(_simple_length(F, n))]
    if 1 in residues { return none }
    if _binary_degree(F) % 2 == 0 { return count(residues) >= 2 or residues == [5] }
    count(residues) > 2 or count(residues) == 2 and residues[0] == residues[1]
}

## The least multiplier e for which `isodual_mu(F, n, e)` holds a code that is not self-dual, or
## `none` if there is none (Jia, Theorem 4.1.15).
## example: non_self_dual_multiplier(2, 146)
fn non_self_dual_multiplier(F, n) {
    if not has_non_self_dual_mu(F, n) { return none }
    # If π_-e has odd order, only the trivial code is left. If π_e has, an odd power of π_-e is
    # π_-1, and every member is self-dual. Otherwise a cycle avoids i → -i at odd distances.
    is_even = s => _order_on_cosets(F, n, s) % 2 == 0
    first(1..n, e => gcd(e, n) == 1 and is_even(e) and is_even(-e))
}

# The generator's coefficients, and the gcd Δ of the places where they are not 0.
fn _half_rate_generator(C) {
    if type(C) != "code" or not is_cyclic(C) {
        error("C must be a cyclic code", hint = "`isoduality(C, under = \"scalar\")` takes any code")
    }
    if 2 * dimension(C) != length(C) {
        error(
            "the dimension must be half the length, but this is a " ++ str([length(C), dimension(C)]) ++ " code",
            hint = "no other code has the dimension of its dual",
        )
    }
    G = coefficients(generator_polynomial(as_qt(C, 1)))
    [G, gcd([i for (i, c) in enumerate(G) if c != 0])]
}

## Whether `scale(C, scalars)` is cyclic again, for a cyclic code of dimension n/2, read from its
## generator G: the scalars must grow by one ratio every Δ places, Δ being the gcd of the exponents
## in G, and the scaled G must divide x^n - 1 (Jia, Theorem 4.2.3).
## example: field GF(5); scaling_keeps_cyclic(<x^4 + x^2 + 3> mod x^8 - 1, [4, 1, 3, 2, 1, 4, 2, 3])
fn scaling_keeps_cyclic(C, scalars) {
    (G, step) = _half_rate_generator(C)
    (F, n) = (field_of(C), length(C))
    field F
    scalars = [_as_element(a, F) for a in scalars]
    if count(scalars) != n or 0 in scalars {
        error("there must be " ++ str(n) ++ " scalars, none of them 0", hint = "give one for each coordinate")
    }
    ratio = scalars[step] / scalars[0]
    scaled = poly(F, [a * c for (a, c) in zip(scalars, G)])
    all(step..n - 1, i => scalars[i] == ratio * scalars[i - step]) and (x^n - 1) % scaled == 0
}

## The rule behind all scalings that take a cyclic code of dimension n/2 to its dual: a record of the
## `step` Δ and the `ratio` ρ, or `none` if there is no such scaling. The first Δ scalars are free,
## and each later one is ρ times the one Δ places before it (Jia, Theorem 4.2.4).
## example: field GF(5); dual_scaling_rule(<x^4 + x^2 + 3> mod x^8 - 1)
fn dual_scaling_rule(C) {
    (G, step) = _half_rate_generator(C)
    H = coefficients(generator_polynomial(dual(as_qt(C, 1))))
    half = dimension(C)
    if any(0..half, i => (G[i] == 0) != (H[i] == 0)) { return none }
    # Condition 3 gives ρ^k for several k whose gcd is 1, and Bézout's identity gives ρ.
    powers = [[(half - i)/step, G[i]/H[i]] for i in 0..half - 1 if G[i] != 0]
    (known, ratio) = powers[0]
    for (k, value) in powers {
        (known, a, b) = xgcd(known, k)
        ratio = ratio^a * value^b
    }
    if all(powers, pair => ratio^pair[0] == pair[1]) { return {step: step, ratio: ratio} }
    none
}

## The list of all Λ with `scale(C, Λ) == dual(C)`, for a cyclic code of dimension n/2. There are
## (q - 1)^Δ or none (Jia, Theorem 4.2.4); `dual_scaling_rule` describes them without a list.
## example: field GF(5); dual_scalings(<x^4 + x^2 + 3> mod x^8 - 1)
fn dual_scalings(C) {
    rule = dual_scaling_rule(C)
    if rule == none { return [] }
    (F, n, step) = (field_of(C), length(C), rule.step)
    units = size(F) - 1
    _need_listable(units, step, "scalings", n, "`dual_scaling_rule(C)` describes them all")
    powers = [rule.ratio^k for k in 0..n/step - 1]
    scalings = []
    for number in 0..units^step - 1 {
        start = [element(F, 1 + number // units^place % units) for place in step - 1..0 by -1]
        scalings ++= [[power * a for power in powers for a in start]]
    }
    scalings
}

fn _as_root_of_unity(lambda, F, n) {
    _need_integer(n, "the length n", 1)
    lambda = _as_element(lambda, F)
    if lambda^n != 1 {
        error(
            "λ must satisfy λ^n = 1, but (" ++ str(lambda) ++ ")^" ++ str(n) ++ " is " ++ str(lambda^n),
            hint = "the order of λ must divide " ++ str(n) ++ ", so that scaling keeps a code cyclic",
        )
    }
    lambda
}

# f(x), f(λx), f(λ²x), …, each made monic, until they repeat.
fn _ascending_class(f, lambda) {
    class = [f]
    while true {
        f = monic(evaluate(f, poly(field_of(f), [0, lambda])))
        if f == class[0] { return class }
        class ++= [f]
    }
}

## A table of the classes f(x), f(λx), f(λ²x), … of the irreducible factors of x^n - 1, each with its
## `type`, "I" to "IV", and its monic `factors` in standard form. The two classes of a Type IV pair
## follow one another (Jia, Definition 4.3.1, Lemma 4.3.5 and (4.18)).
## example: field GF(4); factor_classes(4, 18, w)
fn factor_classes(F, n, lambda) {
    field _as_field(F)
    lambda = _as_root_of_unity(lambda, F, n)
    (rows, left) = ([], _irreducibles(x^_simple_length(F, n) - 1))
    while left != [] {
        class = _ascending_class(left[0], lambda)
        mirror = reverse(map(class, reciprocal))
        fixed = first(class, is_self_reciprocal)
        if fixed != none {
            kind = if count(class) % 2 == 1 { "I" } else { "II" }
            rows ++= [{type: kind, factors: _ascending_class(fixed, lambda)}]
        } else if mirror[0] in class {
            start = first(class, f => monic(evaluate(reciprocal(f), lambda * x)) == f)
            rows ++= [{type: "III", factors: _ascending_class(start, lambda)}]
        } else {
            rows ++= [{type: "IV", factors: class}, {type: "IV", factors: mirror}]
        }
        left = [f for f in left if f not in class and f not in mirror]
    }
    table([row for kind in ["I", "II", "III", "IV"] for row in rows if row.type == kind])
}

## Whether scaling by the powers of λ takes some cyclic code to its dual. For odd q it does when λ
## has an even order r and n/r is odd; for even q, when n is even (Jia, Theorems 4.3.8 and 4.4.1).
## example: [has_isodual_scalar(7, 6, lambda) for lambda in 1..6]
fn has_isodual_scalar(F, n, lambda) {
    r = order(_as_root_of_unity(lambda, F, n))
    if characteristic(F) == 2 { n % 2 == 0 } else { r % 2 == 0 and n / r % 2 == 1 }
}

## The number of codes in `isodual_scalar(F, n, lambda)`, from the types and sizes of the
## `factor_classes` (Jia, Theorem 4.3.6 and Corollary 4.3.7).
## example: field GF(4); count_isodual_scalar(4, 18, w)
fn count_isodual_scalar(F, n, lambda) {
    classes = factor_classes(F, n, lambda)
    full = n / _simple_length(F, n)
    # Exponents come in pairs that add up to p^a, but for one in Type I and two in Type III.
    unpaired = count(classes, row => row.type == "I") + 2 * count(classes, row => row.type == "III")
    if unpaired > 0 and full % 2 == 1 { return 0 }
    (full + 1)^((sum([count(row.factors) for row in classes]) - unpaired) / 2)
}

## The number of codes in `isodual_scalar(F, n, -1)` for odd q, by the formula (p^a + 1)^(s + 2t),
## where s + 2t counts the irreducible factors of x^(n/2) - 1. It is 0 unless n/2 is odd (Jia,
## Corollary 4.4.3). It lists no coset, so n may be huge.
## example: count_isodual_alternating(7, 6)
fn count_isodual_alternating(F, n) {
    if characteristic(F) == 2 {
        error("q must be odd, but it is " ++ str(size(F)), hint = "here -1 is 1: use `count_self_dual_cyclic`")
    }
    full = n / _simple_length(F, n)
    if n % 4 != 2 { return 0 }
    (full + 1)^sum([row.factors for row in cyclotomic_table(F, n/2)])
}
