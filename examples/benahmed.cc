# F.-Z. Benahmed, K. Guenda, A. Batoul and T. A. Gulliver, "Construction of Isodual Quasi-cyclic
# Codes over Finite Fields". Isoduality is decided each time, since isodual parts do not imply it.

print("Example 3.8: three constituents over GF(7)")
field GF(7)
factor(x^3 - 1)
fn from_parts(C1, C2) = qt_compose([
    as_constituent(C1, x - 1), as_constituent(C2, x - 2), as_constituent(dual(C2), x - 4),
])
(C1, C2) = (<(1, 0, 1, 0), (0, 1, 6, 6)>, <(1, 6, 0, 5), (0, 0, 1, 1)>)
assert is_isodual(C1) and is_isodual(C2)
C = from_parts(C1, C2)
{isodual: is_isodual(C), A5: weight_distribution(C)[5], dual_A5: weight_distribution(dual(C))[5]}
print("with a self-dual first part:")
C = from_parts(<(1, 0, 2, 3), (0, 1, 4, 2)>, C2)
{self_dual: is_self_dual(C), parameters: parameters(C)}

print("\nTheorem 3.10: the indices up to 12 of self-dual codes mod x^11 - 1")
table([{q: q, indices: [l for l in 1..12 if has_self_dual_qt(q, 11, l)]} for q in [2, 3, 5, 7, 9]])

print("\nExample 3.11: two constituents over GF(9), where the form is the Euclidean one")
field GF(9)
table([
    {
        part: P, hermitian: hermitian_dual(P) == P, euclidean: is_self_dual(P),
        self_dual: is_self_dual(qt_compose([as_constituent(P, x - 1), as_constituent(P, x + 1)])),
    }
    for P in [<(1, w)>, <(1, w^2)>]
])

print("\nTheorems 4.3 and 4.6, Example 4.5: binary codes of index 7 mod x^3 - 1 with cyclic constituents")
codes = cyclic_constituent_codes(2, 3, 7)
assert count(codes) == cyclic_constituent_count(2, 3, 7)
sizes = map(codes, constituent_class_size)
table([{class_size: s, classes: count(sizes, t => t == s) / s} for s in sort(unique(sizes))])

print("\nExample 6.5: the (u + v | u - v) construction")
field GF(3)
C = vandermonde_product([<(1, 0, 1), (0, 1, 1)>, <(1, 1, 1)>])
C
assert C == code(3, [[1, 0, 1, 1, 0, 1], [0, 1, 1, 0, 1, 1], [1, 1, 1, -1, -1, -1]])

print("\nExample 6.8")
factor(x^14 - 1)
parts = isodual_construction_1(3, 7)
table([{generator: factor(generator_polynomial(P)), parameters: parameters(P)} for P in parts])
C = vandermonde_product(parts)
{parameters: parameters(C), index: index(C), isodual: is_isodual(C)}

print("\nExample 6.9")
field GF(5)
factor(x^11 - 1)
f1 = x^5 + 2x^4 + 4x^3 + x^2 + x + 4
f2 = reciprocal(f1)
parts = [<(x^2 + a)f(x)f(-x)f(2x)f(-2x)> mod x^44 - 1 for f in [f1, f2] for a in [-1, 1]]
assert all([P in isodual_construction_3(f1, 11, 2) and is_isodual(P) for P in parts])
C = vandermonde_product(parts)
{length: length(C), dimension: dimension(C), index: index(C), isodual: is_isodual(C)}

print("\nExample 6.10")
parts = [<(x - 1)f1(x)f2(-x)> mod x^22 - 1, <(x + 1)f1(x)f1(-x)> mod x^22 - 1]
for P in parts {
    C = cubic_construction(P, P)
    print({part: parameters(P), cubic: parameters(C), isodual: is_isodual(C)})
}
