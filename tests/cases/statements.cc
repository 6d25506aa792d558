# Line ends
total = 1 +
    2
    * 3   # a comment does not end the sum

    - 4
assert total == 3
xs = [1,
2
- 1,
]
assert xs == [1, 1]
ys = map([1], n => {
    m = n + 1
    m * 2
})
assert ys == [4]
less = 1
    < 2
assert less
if false { less = 0 }
else { less = 1 }
assert less == 1

# Values never alias
rows = [[1, 2], [3, 4]]
copy = rows
copy[1][0] += 10
assert rows == [[1, 2], [3, 4]] and copy == [[1, 2], [13, 4]]
rows ++= rows
assert count(rows) == 4
r = {xs: [1], "min d": 3}
s = r
s.xs ++= [2]
s.field = 4
assert r == {"min d": 3, xs: [1]} and str(s) == """{xs: [1, 2], "min d": 3, field: 4}"""
fn change(list) { list[0] = 0; list }
assert change(xs) == [0, 1] and xs == [1, 1]
M = matrix(3, [[1, 2], [0, 1]])
N = M
N[0][1] += 1
assert M == [[1, 2], [0, 1]] and N == [[1, 0], [0, 1]]
((a, b), c) = ([1, 2], 3)
assert [a, b, c] == 1..3

# A name means the outer one, as it is at the call, until the function assigns it
n = 3
fn next_n() { n = n + 1; n }
n = 10
assert next_n() == 11 and n == 10
fn down() { steps = 0; while n > 0 { n = n - 1; steps += 1 }; steps }
assert down() == 10 and n == 10
fn sometimes(own) { if own { n = 0 }; n }
assert sometimes(true) == 0 and sometimes(false) == 10
fn outer() {
    k = 1
    fn inner() = k
    k = 2
    before = inner()
    k = 3
    [before, inner]
}
(before, inner) = outer()
assert before == 2 and inner() == 3
fn parity(m) {
    fn even(m) = m == 0 or odd(m - 1)
    fn odd(m) = m != 0 and even(m - 1)
    even(m)
}
assert parity(10) and not parity(7)
assert [f(0) for f in [m => m + i for i in 1..3]] == [1, 2, 3]
fn scaled(a, b = 2a) = a + b
assert scaled(1) == 3 and scaled(b = 1, a = 5) == 6
assert (m => k => m - k)(5)(2) == 3 and (() => 7)() == 7

# Jumps
fn position(items, wanted) {
    for (i, item) in enumerate(items) { if item == wanted { return i } }
}
assert position([5, 6], 6) == 1 and position([5, 6], 7) == none
i = 0
while true { i += 1; if i < 3 { continue } else if i == 5 { break } }
assert i == 5
fn depth(m) = if m == 0 { 0 } else { 1 + depth(m - 1) }
assert depth(15000) == 15000

# Shadowing reaches earlier functions of the script, and never the stdlib
fn size_of(v) = abs(v)
assert size_of(-2) == 2
abs = v => 0
assert size_of(-2) == 0
matrix = none
assert identity_matrix(2, 2) == [[1, 0], [0, 1]]

# Each scope has its field
field GF(5)
fn two_is_square(q) { field GF(q); is_square(2) }
assert two_is_square(7) and not is_square(2)
fn squares(q) { field GF(q); filter(1..q - 1, m => is_square(m)) }
assert squares(7) == [1, 2, 4]
for q in [2, 3] { field GF(q) }
assert field_of(x) == GF(3)
K = GF(9, a^2 + 1)
field K
assert str(w^2 + w) == "w + 2"
field GF(8, alpha)
assert str(alpha(x + 1)^2) == "alpha x^2 + alpha"
field GF(3)
f = x^2 + 1
assert GF(9, modulus = f) == K and GF(9, x^2 + 1) == K and GF(9) != K
m = 4
assert GF(2^m, b^m + b + 1) == GF(16)

## Doubles.
fn double(v) = 2v
assert help(double) == "double(v)\n    Doubles."
