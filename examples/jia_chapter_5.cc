# Y. Jia, "On Self-Dual Cyclic Codes and Generalized Self-Dual Cyclic Codes over Finite Fields",
# Section 5.5.

print("Example 5.5.1: a self-dual quasi-twisted code")
field GF(3)
factor(x^12 - 2)
h = (x^2 + x + 2)^3
C = <(h, reciprocal(h))> mod x^12 - 2
parameters(C)
(C1, C2) = qt_decompose(C)
C1
C2
ring_dual(C1)
assert conjugate(ring_dual(C1)) == C2
assert is_self_dual_by_constituents(C) and self_dual_qt([C1]) == C

print("\nExample 5.5.2: a dual with another constant")
field GF(5)
factor(x^15 - 2)
factor(x^15 - 3)
(G1, G2) = ((x + 2)^2, (x^2 + 3x + 4)^3)
C = <(G1, G2)> mod x^15 - 2
map(qt_decompose(C), module_type)
dual(C)
g1 = 3(x^2 + 2x + 4)^3(x^6 + 2x^3 + 3)
g2 = 4(x + 3)^2(x^3 + x^2 + 4x + 1)(x^3 + 4x^2 + 3x + 4)
assert dual(C) == <(g1, g2)> mod x^15 - 3
print("under x → 1/x, which is 3x^14:")
(h1, h2) = [evaluate(g, 3x^14) % (x^15 - 2) for g in [g1, g2]]
h1
h2
assert (h1 * G1 + h2 * G2) % (x^15 - 2) == 0
assert ring_dual(C) == <(h1, h2)> mod x^15 - 2
assert qt_decompose(ring_dual(C)) == map(qt_decompose(C), ring_dual)
assert qt_decompose(dual(C)) == dual_constituents(qt_decompose(C))

print("\nExample 5.5.3: the transform")
field GF(3)
m = x^15 - 2
factor(m)
f = x^4 + 2x^3 + x^2 + 2x + 1
(G1, G2) = ((x + 1)^2 f, (x + 1) f^2)
C = <(G1, G2)> mod m
parameters(C)
gdft(G1, m)
gdft(G2, m)
assert gdft_inverse(gdft(G1, m), m) == G1
print("the coefficients of 1, u and u^2 in each constituent's generator, with x for the root:")
for g in [x + 1, f] { print([[hasse(G, i) % g for i in 0..2] for G in [G1, G2]]) }

print("\nExample 5.5.4: the trace construction")
X = trace_coordinates([G1, G2], m)
transpose(X)
A = trace_matrix(m)
A
transpose(A * X)
assert [poly(3, column) for column in transpose(A * X)] == [G1, G2]
assert trace_construction(qt_decompose(C)) == C
