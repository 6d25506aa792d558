# The theorems on constituents in the standard library, against the definitions.

fn random_poly(F, n) = poly(F, [random(elements(F)) for i in 1..n])

# Each generator is a multiple of a random divisor, so that zero and torsion constituents occur.
fn random_code(m, l, rows) {
    divisor = () => product([f^random(0..e) for (f, e) in factor(m)])
    qt_code([divisor() * [random_poly(field_of(m), degree(m)) for j in 1..l] for i in 1..rows], m, l)
}

fn plain(C) = code(field_of(C), generator_matrix(C))

for (q, theta) in [(2, 6), (2, 7), (2, 4), (3, 6), (3, 4), (4, 6), (5, 5), (5, 4), (9, 3), (7, 1)] {
    field GF(q)
    for a in elements(q) {
        if a == 0 { continue }
        m = x^theta - a
        for (l, rows) in [(1, 1), (2, 1), (3, 2), (2, 3)] {
            C = random_code(m, l, rows)
            parts = qt_decompose(C)
            assert trace_construction(parts) == C and trace_construction(reverse(parts)) == C
            expected = qt_decompose(as_qt(dual(plain(C)), l, 1/a))
            assert dual_constituents(parts) == expected
            assert map(dual_constituents(parts), modulus) == map(expected, modulus)
            word = [random_poly(q, theta) for j in 1..l]
            assert [poly(q, c) for c in transpose(trace_matrix(m) * trace_coordinates(word, m))] == word
            if a^2 != 1 { continue }
            assert is_self_dual_by_constituents(C) == is_self_dual(plain(C))
            if not has_self_dual_qt(q, theta, l, a) { continue }
            S = random_self_dual_qt(m, l)
            assert is_self_dual_by_constituents(S)
            assert self_dual_qt([P for P in qt_decompose(S) if modulus(P) == min(modulus(P), reciprocal(modulus(P)))]) == S
        }
    }
}

# Any code mod one factor of a reciprocal pair extends to a self-dual code.
field GF(3)
for l in 1..3 {
    for rows in 0..l {
        assert is_self_dual(plain(self_dual_qt([random_code((x^2 + x + 2)^3, l, rows)])))
    }
}

# Cyclic constituents: the list holds exactly the modules that a rotation of the entries keeps.
for (q, m, l) in [(2, 3, 2), (2, 1, 6), (2, 3, 3), (3, 2, 3), (3, 2, 2), (4, 3, 1), (2, 5, 2)] {
    field GF(q)
    rotate = [(i + 1) % l + l * j for j in 0..m - 1 for i in 0..l - 1]
    # The ring of two variables is a principal ideal ring, so one word generates each ideal.
    ideals = []
    for i in 0..q^(m * l) - 1 {
        v = [element(q, i // q^j % q) for j in 0..m * l - 1]
        words = []
        for step in 1..l {
            v = permute(v, rotate)
            words ++= [[poly(q, [v[t + l * j] for j in 0..m - 1]) for t in 0..l - 1]]
        }
        ideals ++= [qt_code(words, x^m - 1, l)]
    }
    ideals = unique(ideals)
    listed = cyclic_constituent_codes(q, m, l)
    assert count(ideals) == cyclic_constituent_count(q, m, l) and count(listed) == count(ideals)
    assert all([C in listed and has_cyclic_constituents(C) for C in ideals])
    for i in 1..10 {
        C = random_code(x^m - 1, l, 1)
        assert has_cyclic_constituents(C) == (C in ideals)
    }
}

# The classes of Definition 4.1, by multipliers on the constituents as codes over fields.
codes = cyclic_constituent_codes(2, 3, 7)
read_off = [map(qt_decompose(C), as_field_code) for C in codes]
for i in 0..count(codes) - 1 by 5 {
    related = [
        all([any(1..6, s => mu(P, s) == Q) for (P, Q) in zip(read_off[i], other)]) for other in read_off
    ]
    assert [is_constituent_equivalent(codes[i], D) for D in codes] == related
    assert constituent_class_size(codes[i]) == count(related, r => r)
}

# Each constructed code goes to its dual by an isometry.
fn is_isometric_to_dual(C) {
    (F, n) = (field_of(C), length(C))
    scalings = [[c^i for i in 0..n - 1] for c in elements(F) if c != 0 and c^n == 1]
    any(scalings, scalars => mu(scale(C, scalars), -1) == dual(plain(C)) or scale(C, scalars) == dual(plain(C)))
}
for (q, m, a) in [(3, 7, 1), (3, 11, 1), (3, 13, 1), (3, 9, 1), (5, 11, 2), (5, 3, 2), (9, 5, 3), (7, 3, 1), (5, 1, 2)] {
    field GF(q)
    built = isodual_construction_1(q, m, a)
    for (f, e) in factor((x^m - 1)/(x - 1)) { built ++= isodual_construction_2(f, m, a) }
    assert all([length(C) == 2^a * m and is_isometric_to_dual(C) for C in built])
}
for (q, m, a, codes) in [(3, 11, 1, 8), (5, 11, 2, 8), (7, 3, 1, 8), (9, 5, 2, 4)] {
    field GF(q)
    built = isodual_construction_3(coset_polynomial(q, m, 1), m, a)
    assert count(unique(built)) == codes and all(built, is_isometric_to_dual)
}
