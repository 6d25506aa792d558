# The closed forms of Jia's Chapter 3, against the families and against the definitions.

for q in [2, 3, 4, 5, 8, 9, 16, 64, 256] {
    for n in 1..260 {
        found = count(self_dual_cyclic(q, n))
        assert count_self_dual_cyclic(q, n) == found
        assert has_self_dual_cyclic(q, n) == (found > 0)
        assert has_unique_self_dual(q, n) == (found == 1)
    }
}
assert count_self_dual_cyclic(2, 2000000000078) == count(self_dual_cyclic(2, 2000000000078))

# The counts of factors, against factoring
for q in [2, 3, 4, 5, 16] {
    field GF(q)
    for n in 1..66 {
        split = reciprocal_factors(x^n - 1)
        assert count(split.pairs) == reciprocal_pairs(q, n)
        assert all([reciprocal(h) == g and h != g for (h, g) in split.pairs])
        rows = cyclotomic_table(q, n)
        assert count(split.self_reciprocal) == sum([r.factors for r in rows if r.self_reciprocal])
        last = rows[count(rows) - 1]
        factors = [f for (f, _) in factor(cyclotomic(q, last.j))]
        assert count(factors) == last.factors
        assert all(factors, f => degree(f) == last.degree and is_self_reciprocal(f) == last.self_reciprocal)
        if has_self_dual_cyclic(q, n) {
            assert is_self_dual(code(q, generator_matrix(trivial_self_dual(q, n))))
            assert generator_polynomial(trivial_self_dual(q, n)) == x^(n/2) + 1
        }
    }
}

# Good pairs
for m in [1, 2, 3, 4, 6, 8, 12] {
    good = 0
    for j in 1..351 by 2 {
        by_definition = any(0..j, k => (2^(m * k) mod j) == j - 1)
        assert is_good_pair(j, m) == by_definition
        assert chi(j, m) == (if by_definition { 0 } else { 1 })
        assert chi_by_classes(j, m) == chi(j, m)
        is_covered = all([p % 8 != 1 for (p, _) in factor(j)])
        assert chi_by_residues(j, m) == (if is_covered { chi(j, m) } else { none })
        if count(self_dual_cyclic(2^m, 2j)) == 1 { good += 1 }
    }
    assert count_unique_cases(m, 352) == good
}

# The sets S_r^m
primes = filter(3..30000, is_prime)
for m in [1, 2, 3, 4, 6, 8] {
    for p in take(primes, 40) {
        least = first(1..p, k => (2^(m * k) mod p) == 1)
        assert prime_class(p, m) == valuation(least, 2)
        assert p in primes_in_class(prime_class(p, m), m, p)
        assert p not in primes_in_class(prime_class(p, m) + 1, m, p)
    }
    classes = [prime_class(p, m) for p in primes]
    for (p, r) in zip(primes, classes) {
        assert prime_class_by_residue(p, m) == (if p % 8 == 1 { none } else { r })
    }
    for r in 0..4 {
        assert abs(count(classes, c => c == r) / count(primes) - prime_class_density(r, m)) < 1/100
    }
    rest = 1 - prime_class_density(0, m) - sum(unique_case_exponents(m, 20))
    assert rest == prime_class_density(20, m)
}
fn has_form(p, c) = any(1..isqrt(p // c) by 2, b => isqrt(p - c * b^2)^2 == p - c * b^2)
for p in filter(primes, p => p % 8 == 1) {
    is_covered = p % 16 == 9 or has_form(p, 16) or has_form(p, 64)
    assert prime_class_by_form(p) == (if is_covered { prime_class(p, 1) } else { none })
}
assert prime_class_by_form(7) == none
