# The results of Guenda and Gulliver, as corrected, against the families and the definitions.

for q in [2, 3, 4, 5, 7, 9, 11, 23, 25, 27, 31] {
    field GF(q)
    for n in 1..200 {
        found = count(self_dual_negacyclic(q, n))
        assert count_self_dual_negacyclic(q, n) == found
        assert has_self_dual_negacyclic(q, n) == (found > 0)
        if q % 2 == 1 and n <= 50 {
            assert (reciprocal_factors(x^n + 1).self_reciprocal == []) == (found > 0)
        }
    }
}

# Lemma 3.1
for q in [5, 9, 13] {
    field GF(q)
    for m in 1..15 by 2 {
        for gamma in roots(x^2 + 1) {
            image = f => gamma_isomorphism(f, m, gamma)
            (f, g) = [poly(q, [random(GF(q)) for _ in 1..m]) for _ in 1..2]
            assert image(x^m - 1) == 0 and image(f + g) == image(f) + image(g)
            assert image(f * g % (x^m - 1)) == image(f) * image(g) % (x^m - gamma)
            assert [c == 0 for c in coefficients(image(f))] == [c == 0 for c in coefficients(f)]
            C = random(cyclic_codes(q, m))
            assert image(C) in constacyclic_codes(q, m, gamma, k = dimension(C))
            assert image(C) == <image(f * generator_polynomial(C)), image(generator_polynomial(C))> mod x^m - gamma
        }
    }
}

# Theorem 3.2 and Proposition 4.1 give every code once
fn all_exponents(pairs, most) {
    lists = [[]]
    for _ in pairs { lists = [l ++ [[a, b]] for l in lists for a in 0..most for b in 0..most] }
    lists
}
fn same_codes(found, family) = sort(map(found, generator_polynomial)) == sort(map(family, generator_polynomial))
for (q, n, most) in [(5, 2, 1), (5, 10, 5), (5, 14, 1), (9, 6, 3), (9, 10, 1), (9, 30, 3), (13, 6, 1)] {
    if n < 30 {
        found = [negacyclic_from_pairs(q, n, e) for e in all_exponents(gamma_pairs(q, n), most)]
        assert same_codes(found, constacyclic_codes(q, n, -1))
    }
    field GF(q)
    assert product(map(gamma_pairs(q, n), product))^most == x^n + 1
}
for (q, n, most) in [(3, 2, 1), (3, 18, 9), (3, 30, 3), (5, 14, 1), (7, 6, 1), (9, 10, 1)] {
    found = [cyclic_from_pairs(q, n, e) for e in all_exponents(alternating_pairs(q, n), most)]
    assert same_codes(found, cyclic_codes(q, n))
}

# Corollary 4.3
seen = []
for s in 1..8 {
    for n in list(1..200) ++ [2 * 257, 4 * 17^2] {
        case = unique_self_dual_case(2^s, n)
        if case != none { assert count(self_dual_cyclic(2^s, n)) == 1 }
        seen ++= [case]
    }
}
assert all(["i", "ii", "iii"], case => case in seen)
assert [unique_self_dual_case(2^s, 34) for s in [1, 2, 4, 6, 8]] == [none, "iii", "iii", none, none]
assert [unique_self_dual_case(2^s, 10) for s in 1..4] == ["ii", "ii", "ii", none]
