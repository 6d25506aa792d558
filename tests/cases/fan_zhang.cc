# The results of Fan and Zhang, against the families and against the definitions.

for q in [2, 3, 4, 5, 7, 9, 13, 17, 25] {
    for n in list(1..34) ++ [40, 48, 64] {
        assert has_iso_self_dual(q, n) == (count(iso_self_dual(q, n)) > 0)
        if gcd(q, n) != 1 { continue }
        maps = q_permutations(q, n)
        assert maps == [[s, t] for s in 1..n if gcd(s, n) == 1 for t in 0..n - 1 if q * t == t mod n]
        splits = [[s, t] for (s, t) in maps if count(iso_self_dual(q, n, -s, t)) > 0]
        assert splits == [[s, t] for (s, t) in maps if has_type_one_splitting(q, n, s, t)]
        assert splits == [[s, t] for (s, t) in maps if has_type_one_splitting(q, n, s - 3n, t - n)]
        for s in unique([s for (s, _) in maps]) {
            assert has_type_one_splitting(q, n, s) == any(splits, pair => pair[0] == s)
        }
        assert has_type_one_splitting(q, n) == (splits != [])
        assert (splitting_translations(q, n) != []) == (splits != [])
        assert (iso_self_dual_by_cosets(q, n) != none) == (splits != [])
        for t in splitting_translations(q, n) {
            C = iso_self_dual_by_cosets(q, n, t)
            assert isometry(code(q, generator_matrix(C)), -1, t) == dual(C)
        }
        (s, t) = random(maps)
        P = [i for c in cosets(q, n) if random([true, false]) for i in c]
        C = cyclic_code(q, n, nonzeros = P)
        assert isometry(C, s, t) == cyclic_code(q, n, nonzeros = q_permute(q, n, s, t, P))
    }
}

# Splittings, against every subset
for (q, n) in [(3, 2), (3, 8), (5, 4), (5, 6), (5, 8), (7, 6), (9, 8), (3, 10)] {
    subsets = [[i for i in 0..n - 1 if bits // 2^i % 2 == 1] for bits in 0..2^n - 1]
    for (s, t) in q_permutations(q, n) {
        found = type_one_splittings(q, n, s, t)
        halves = [P for (P, _) in found]
        assert sort(halves) == sort(filter(subsets, P => is_type_one_splitting(q, n, s, t, P)))
        assert all([sort(P ++ Q) == 0..n - 1 for (P, Q) in found])
        family = iso_self_dual(q, n, -s, t)
        assert count(found) == count(family)
        assert all(halves, P => cyclic_code(q, n, nonzeros = P) in family)
    }
}

# Remark 4.6
for q in [3, 5, 7, 9, 11] {
    field GF(q)
    f = poly(q, [random(GF(q)) for _ in 0..q] ++ [1]) * x^random(0..1)
    assert alternating(f) == (-1)^degree(f) * f(-x)
    for n in filter(2..50 by 4, n => gcd(n, q) == 1) {
        pairs = alternating_pairs(q, n)
        assert product(map(pairs, product)) == x^n - 1
        assert 2^count(pairs) == count(iso_self_dual(q, n, -1, n/2))
        chosen = map(pairs, random)
        C = iso_self_dual_by_factors(q, n, reverse(chosen))
        assert check_polynomial(C) == product(chosen) and C in iso_self_dual(q, n, -1, n/2)
        assert check_polynomial(dual(C)) == reciprocal(alternating(product(chosen)))
    }
}

# Theorem 4.8
for F in [GF(5), GF(9), GF(9, a^2 + 1), GF(13), GF(17), GF(25), GF(29)] {
    (q, C) = (size(F), iso_self_dual_mds(F))
    assert C in iso_self_dual(F, q + 1, -1, (q + 1)/2)
    assert iso_self_dual_grs(F) == over(C, q^2)
    assert parameters(if q < 17 { code(F, generator_matrix(C)) } else { C }) == [q + 1, (q + 1)/2, (q + 3)/2]
}
