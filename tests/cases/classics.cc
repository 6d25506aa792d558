# The textbook codes, their bounds and their decoders, as a script sees them.

# Hamming, Golay and quadratic residue codes
for (q, r) in [(2, 2), (2, 3), (2, 6), (3, 2), (3, 3), (4, 2), (4, 3), (5, 2), (7, 3), (9, 2)] {
    n = (q^r - 1) / (q - 1)
    assert parameters(hamming(q, r)) == [n, n - r, 3]
    assert is_cyclic(hamming(q, r)) == (gcd(r, q - 1) == 1)
}
assert [parameters(golay(n)) for n in [23, 24, 11, 12]] == [[23, 12, 7], [24, 12, 8], [11, 6, 5], [12, 6, 6]]
assert is_self_dual(golay(24)) and is_self_dual(golay(12))
assert weight_distribution(golay(24))[[8, 12, 16]] == [759, 2576, 759]
assert [min_distance(quadratic_residue(2, p)) for p in [7, 17, 23, 31, 41, 47]] == [3, 5, 7, 7, 9, 11]
assert zeros(quadratic_residue(4, 13)) == sort(unique([i^2 % 13 for i in 1..12]))

# Duadic codes, against every cyclic code of their dimension
fn is_split(C, e) {
    n = length(C)
    sort(zeros(C) ++ [e * i % n for i in zeros(C)]) == list(1..n - 1)
}
for (q, n) in [(2, 7), (2, 15), (2, 17), (2, 31), (2, 49), (3, 13), (4, 9), (4, 15), (4, 21)] {
    half = list(cyclic_codes(q, n, k = (n + 1) / 2))
    split = [C for C in half if any(1..n - 1, e => gcd(e, n) == 1 and is_split(C, e))]
    assert map(duadic(q, n), zeros) == sort(map(split, zeros))
    assert map(duadic(q, n, -1), zeros) == sort([zeros(C) for C in half if is_split(C, -1)])
}
assert duadic(2, 23)[0] == golay(23) and duadic(3, 8) == []

# BCH, Reed-Solomon and Reed-Muller codes
assert [dimension(bch(2, 63, delta)) for delta in 1..15 by 2] == [63, 57, 51, 45, 39, 36, 30, 24]
assert zeros(bch(3, 13, 3, first = -1)) == [0, 4, 10, 12]
assert subfield_subcode(reed_solomon(16, 15, 11), 2) == bch(2, 15, 5)
assert trace_code(dual(reed_solomon(16, 15, 11)), 2) == dual(bch(2, 15, 5))
assert parameters(reed_solomon(256, 255, 223)) == [255, 223, 33]
assert parameters(reed_muller(3, 9)) == [512, 130, 64] and dual(reed_muller(1, 5)) == reed_muller(3, 5)

# New codes from old
field GF(2)
assert parameters(shorten(golay(24), 0)) == [23, 11, 8] and puncture(golay(24), [23]) == golay(23)
assert direct_sum(<(1, 1)>, <(1, 0, 1), (0, 1, 1)>) == <(1, 1, 0, 0, 0), (0, 0, 1, 0, 1), (0, 0, 0, 1, 1)>
assert direct_sum(<(0, 0)>, <(0, 0, 0)>) == <(0, 0, 0, 0, 0)>
assert u_u_plus_v(reed_muller(2, 4), reed_muller(1, 4)) == reed_muller(2, 5)
X = construction_x(bch(2, 31, 7), bch(2, 31, 11), shorten(extend(hamming(2, 4)), 0..5))
assert parameters(X) == [41, 16, 11]
assert puncture(X, 31..40) == bch(2, 31, 7) and shorten(X, 31..40) == bch(2, 31, 11)

# Evaluation codes
field GF(16)
assert grs([w^i for i in 0..14], 11) == reed_solomon(16, 15, 11)
assert alternant(2, [w^i for i in 0..14], 4, multipliers = [w^i for i in 0..14]) == bch(2, 15, 5)
assert parameters(goppa(2, x^2 + x + w^3)) == [16, 8, 5] and decoding_radius(goppa(2, x^2 + x + w^3)) == 2
assert is_mds(grs(GF(16), 5)) and parameters(grs(GF(9), 4)) == [9, 4, 6]
assert parameters(goppa(2, poly(2, [1, 1, 1]), points = GF(8))) == [8, 2, 5]

# Bounds
bounds = [singleton_bound, hamming_bound, griesmer_bound, plotkin_bound, gilbert_varshamov_bound]
assert [bound(2, 24, 12) for bound in bounds] == [13, 8, 8, 12, 5]
assert all(bounds, bound => bound(5, 9, 0) == none)

# Encoding and decoding
field GF(7)
C = reed_solomon(7, 6, 2)
c = encode(C, [3, 5])
assert c in C and message(C, c) == [3, 5] and syndrome(C, c) == [0, 0, 0, 0]
assert decode(C, c + [0, 1, 0, 0, 4, 0]) == c
assert decode(C, [none, c[1] + 1, c[2], none, c[4], c[5]]) == c
assert decode(C, [0, 0, 0, 0, c[4], c[5]], erasures = 0..3) == c
assert decode(C, c, erasures = 0..4) == none and decoding_radius(C, 5) == none

# The designed distance sets the radius of a BCH code, and the true one that of any other
field GF(2)
three = [if i in [0, 5, 11] { 1 } else { 0 } for i in 0..22]
assert bch(2, 23, 5) == golay(23)
assert decode(bch(2, 23, 5), three) == none and weight(decode(golay(23), three)) == 0

# Long codes are decoded through their zeros, however they were written
fn corrects(C, t) {
    F = field_of(C)
    c = encode(C, [random(F) for i in 1..dimension(C)])
    decode(C, c + [if i % 2 == 1 and i < 2t { 1 } else { 0 } for i in 0..length(C) - 1]) == c
}
assert corrects(<generator_polynomial(bch(2, 1023, 61))> mod x^1023 - 1, 30)
assert corrects(hamming(2, 16), 1) and corrects(extend(bch(2, 255, 41)), 20)
assert corrects(cyclic_code(101, 102, zeros = 0..25), 25)
assert corrects(constacyclic_code(101, 102, -1, zeros = 1..51 by 2), 25)
assert corrects(shorten(reed_solomon(256, 255, 239), 0..50), 8) and corrects(reed_muller(3, 10), 63)
mds = filter(iso_self_dual(13, 14), is_mds)
assert mds != [] and all(mds, C => corrects(C, 3))
