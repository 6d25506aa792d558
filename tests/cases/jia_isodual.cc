# The results of Jia's Chapter 4, against the families and against the definitions.

fn units(n) = filter(1..n, e => gcd(e, n) == 1)

# Section 4.1
for q in [2, 3, 4, 8] {
    for n in [1, 2, 12, 14, 18, 30, 34, 42, 60, 62, 90] {
        all_cosets = cosets(q, n)
        simple = sum(map(all_cosets, count))
        action = e => [coset(q, n, -e * c[0]) for c in all_cosets]
        classes = multiplier_classes(q, n)
        assert sort([e for class in classes for e in class]) == units(n)
        assert all(classes, class => count(unique(map(class, action))) == 1)
        assert count(unique([action(class[0]) for class in classes])) == count(classes)
        for e in units(n) {
            cycles = multiplier_cycles(q, n, e)
            assert all([coset(q, n, -e * c[i][0]) == c[(i + 1) % count(c)] for c in cycles for i in 0..count(c) - 1])
            even = count(cycles, c => count(c) % 2 == 0)
            expected = if q % 2 == 0 and n % 2 == 0 { (n/simple + 1)^even } else { 0 }
            assert count(isodual_mu(q, n, e)) == expected
            listed = sort([[simple / gcd(c[0][0], simple), count(c)] for c in cycles])
            assert listed == [[r.order, r.length] for r in coset_cycle_counts(q, n, -e) for _ in 1..r.cycles]
            other = random(units(n))
            assert multipliers_act_alike(q, n, e, other) == (action(e) == action(other))
            for j in divisors(simple) {
                agree = coset(q, n, e * simple/j) == coset(q, n, other * simple/j)
                assert multipliers_act_alike(q, n, e, other, j) == agree
            }
        }
        for (a, b) in [[random(-n..n), random(-n..n)] for _ in 1..20] ++ [[0, 0], [1, -1]] {
            e = multiplier_between(q, n, a, b)
            fits = e => coset(q, n, -e * a) == coset(q, n, b)
            assert if e == none { not any(units(n), fits) } else { gcd(e, n) == 1 and fits(e) }
        }
    }
}

for q in [2, 3, 4, 8, 16] {
    for n in 1..300 {
        exists = count(isodual_mu(q, n)) > count(self_dual_cyclic(q, n))
        assert has_non_self_dual_mu(q, n) == exists
        is_open = q % 2 == 0 and n % 2 == 0 and any([p % 8 == 1 for (p, _) in factor(n)])
        assert has_non_self_dual_mu_by_residues(q, n) == (if is_open { none } else { exists })
        e = non_self_dual_multiplier(q, n)
        assert (e != none) == exists
        if exists and n <= 150 {
            assert any(1..100, _ => not is_self_dual(random(isodual_mu(q, n, e))))
            assert all([is_self_dual(random(isodual_mu(q, n, d))) for d in units(n) if d < e for _ in 1..10])
        }
    }
}
assert not has_non_self_dual_mu(2, 2 * 9 * 49) and has_non_self_dual_mu(2, 2 * 7 * 23)
assert has_non_self_dual_mu_by_residues(2, 2 * 7 * 23) and has_non_self_dual_mu_by_residues(2, 2 * 3 * 5 * 7)

# Section 4.2, against every scaling that begins with 1
for (q, n) in [(2, 14), (3, 2), (3, 6), (3, 8), (4, 6), (5, 4), (7, 4), (9, 4), (5, 6)] {
    nonzero = filter(GF(q), a => a != 0)
    scalings = [[nonzero[0]]]
    for _ in 2..n { scalings = [s ++ [a] for s in scalings for a in nonzero] }
    for C in cyclic_codes(q, n, k = n/2) {
        (flat, found) = (code(q, generator_matrix(C)), [])
        for s in scalings {
            image = scale(flat, s)
            assert scaling_keeps_cyclic(C, s) == is_cyclic(image)
            if image == dual(C) { found ++= [a * s for a in nonzero] }
        }
        assert sort(dual_scalings(C)) == sort(found) and dual_scalings(flat) == dual_scalings(C)
    }
}
for (q, n) in [(4, 18), (5, 8), (7, 6), (9, 10), (13, 12), (5, 20)] {
    for lambda in filter(GF(q), a => a^n == 1) {
        for C in take(isodual_scalar(q, n, lambda), 20) {
            rule = dual_scaling_rule(C)
            assert rule.ratio == lambda^rule.step
        }
    }
}

# Sections 4.3 and 4.4
for q in [2, 3, 4, 5, 7, 8, 9, 13, 16, 25] {
    field GF(q)
    for n in 1..42 {
        for lambda in filter(GF(q), a => a^n == 1) {
            found = count(isodual_scalar(q, n, lambda))
            assert count_isodual_scalar(q, n, lambda) == found
            assert has_isodual_scalar(q, n, lambda) == (found > 0)
            classes = factor_classes(q, n, lambda)
            assert sort([f for row in classes for f in row.factors]) == [f for (f, _) in factor(x^n - 1)]
            before = none
            for row in classes {
                (fs, N) = (row.factors, count(row.factors))
                assert all(0..N - 1, j => monic(fs[j](lambda * x)) == fs[(j + 1) % N])
                fixed = filter(0..N - 1, j => is_self_reciprocal(fs[j]))
                if row.type == "I" { assert N % 2 == 1 and fixed == [0] }
                else if row.type == "II" { assert fixed == [0, N/2] }
                else if row.type == "III" { assert fixed == [] and reverse(fs) == map(fs, reciprocal) }
                else if before == none { before = fs }
                else {
                    assert reverse(fs) == map(before, reciprocal) and fs[0] not in before
                    before = none
                }
            }
            assert before == none
        }
        if q % 2 == 1 {
            assert count_isodual_alternating(q, n) == (if n % 2 == 0 { count(isodual_scalar(q, n, -1)) } else { 0 })
        }
    }
}
