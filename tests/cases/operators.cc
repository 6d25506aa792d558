# Integers pass the machine word in both directions
top = 2^63 - 1
assert top + 1 == 2^63 and -top - 2 == -(2^63) - 1 and (top + 1) - 1 == top
assert (-top - 1) // -1 == 2^63 and (-top - 1) % -1 == 0 and type(2^64 / 2^63) == "integer"
assert 7 // -2 == -4 and 7 % -2 == -1 and 7/2 // 1 == 3 and 7/2 % 1 == 1/2
assert (-2/3)^-3 == -27/8 and 0^0 == 1 and (-1)^(10^30) == 1 and 1/-2 == -1/2
assert floor(-7/2) == -4 and ceil(-7/2) == -3 and isqrt(10^40 - 1) == 10^20 - 1
assert binomial(-3, 3) == -10 and binomial(3, 5) == 0 and binomial(3, -1) == 0
assert gcd(0, -6) == 6 and lcm(-4, 6) == 12 and gcd([12, 18, 8]) == 2 and lcm(0, 3) == 0
assert str(factor(-12)) == "-2^2 * 3" and str(factor(1)) == "1" and factor(360) == 360
assert order(-1, 7) == 2 and not is_prime(-7) and integer("-12") == -12

(total, big) = (top, 3)
for i in 1..2 { total += 1; big = big * top }
assert total == 2^63 + 1 and big / top == 3top and [007, 10,	2 ] == [7, 5 + 5, 2]

# Residues
assert 2^(10^30) mod 1000003 == 2^(10^30 mod 1000002) % 1000003
assert 1/3 + 1 mod 7 == 6 and 6/3 mod 3 == 2 and (1/2) top^0 mod 3 == 2 and 5^-1 mod 1 == 0
k = 2
assert (1/2) k^3 mod 8 == 4 and 9 mod (k + 2) == 1 and (9 mod k) + 2 == 3
assert 13 ≡ 1 (mod 4) and 13 ≢ 2 mod 4 and not 5 == (5 mod 4) and [5, 6] mod 4 == [1, 2]
field GF(2)
f = x^3 + x + 1
assert x^(2^300) mod f == x and x^7 == 1 mod f
assert (x + 1)^-1 mod f == x^2 + x and 1/(x + 1) mod f == x^2 + x and x^5/x^4 mod x^2 == x

# A polynomial is a word of a code with a modulus
(C, Q) = (<f> mod x^7 - 1, <(1, x)> mod x^3 - 1)
assert all([(poly(2, v) in C) == (v in C) for v in codewords(<1> mod x^7 - 1)]) and x^9 f in C
assert (x^2, 1) in Q and (x, 1) not in Q and factor(f^2) in C

# Exponents
field GF(5)
(q, m, es) = (3, 2, [2, 3])
assert q^m (q - 1) == 18 and q^degree(x^2)(q + 1) == 36 and q^es[1] == 27 and q^-m == 1/9
assert x^2x^3 == x^5 and x^{m + 1} == x³ and 2⁻¹ == 1/2 and x¹⁰ == x^10 and -q^m == -9
fs = [x + 1]
assert fs[0](x^2) == x^2 + 1 and x (x + 1) == x^2 + x and 2(-x) == 3x
(λ, g₁) = (2, x + 1)
assert λ(x + 1)^2 == 2 × g₁ · g₁ and g₁(1) == 2 and 3 – 1 ≥ 2 and 1 ≤ 1 and 1 ≠ 2

assert 𝑥ˆ2 ‐ 𝜆 == x^2 - λ and coeﬃcients(𝑥) == [0, 1] and 1 ⩽ 2 and 1 ∈ [1] and 2 ∉ [n for n ∈ [1]]
ﬁeld GF(5)

# An integer that is computed has its image in the field
field GF(4)
n = 6
assert k x == 0 and n/2 * x == x and n % 5 * w == w and x^2 - 1 == x^2 + 1
assert [w, 1] + [w, 1] == [0, 0] and w * [1, w] == [w, w^2] and [2w^0 for w in [1]] == [2]
assert [w x, w^2 x + 1] == [w * x, w^2 * x + 1]
assert trace(1, 2) == 0 and trace(w) == 1 and norm(w, 2) == 1 and frobenius(w x + 1) == w^2 x + 1

# Subfields
u = w
field GF(16)
assert u == w^5 and u + w^10 == 1 and over(w^5, 4) == u and field_of(u x) == GF(16)
assert u in GF(4) and w^5 in GF(4) and w not in GF(4) and log(u, w) == 5
assert evaluate(minimal_polynomial(w, 4), w) == 0 and degree(minimal_polynomial(w, 4)) == 2
assert unique([u, w^5, 1, w^15, x - x + 1]) == [u, 1] and sort([w, 1, 0]) == [0, 1, w]

# Matrices
field GF(7)
M = matrix(7, [[1, 2], [3, 4]])
assert M * M^-1 == identity_matrix(7, 2) and M - M == 0 * M and -M == 6M and M / 2 == 4M
assert [1, 1] * M == [4, 6] and M * [1, 1] == [3, 0] and M[1][0] == 3 and count(M) == 2
assert determinant(M) == -2 and transpose(M) == [[1, 3], [2, 4]] and <M> == <(1, 0), (0, 1)>
S = matrix(7, [[1, 2, 3], [2, 4, 6]])
assert rank(S) == 1 and rref(S) == [[1, 2, 3], [0, 0, 0]] and count(right_kernel(S)) == 2
assert left_kernel(S) * S == [[0, 0, 0]] and all([S * v == [0, 0] for v in right_kernel(S)])

# Sequences
assert list(5..1 by -2) == [5, 3, 1] and (1..10^30)[10^29] == 10^29 + 1 and 10^20 in 0..10^30 by 4
assert 1..0 == 5..2 and 1..5 by 2 == 1..6 by 2 and take(top..top + 5, 2) == [top, top + 1]
assert list(top - 1..top) == [top - 1, top] and [4, 5, 6][1..2] == [5, 6]
assert sort([[1, 2], [1], [0, 9]]) == [[0, 9], [1], [1, 2]] and [1, 2] < [1, 3]
assert sort([1, -1, 0], key = abs) == [0, 1, -1] and min([1, -1], key = abs) == 1
assert sum([]) == 0 and sum(1..100) == 5050 and product([M, transpose(M), M]) == M * transpose(M) * M
assert zip(1..10^30, "ab") == [[1, "a"], [2, "b"]] and first([], is_prime) == none
assert "a" ++ "b" == "ab" and "b" in "abc" and count("\u{3c9}\n") == 2 and join(1..3, "-") == "1-2-3"
T = table([{n: 1}, {n: 10, name: "ten"}])
assert T[1].name == "ten" and [r.n for r in T] == [1, 10]
assert str(T) == " n  name\n--  ----\n 1\n10  ten"

# Nesting that a loop builds has no limit
deep = []
for i in 1..200000 { deep = [deep] }
assert deep == deep and count(str(deep)) == 400002
chain = () => 0
fn wrap(g) = () => g
for i in 1..200000 { chain = wrap(chain) }
(deep, chain) = (none, none)
