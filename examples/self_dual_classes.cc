# The self-dual cyclic codes of Tables 3.1 and 3.2 of Y. Jia, "On Self-Dual Cyclic Codes and
# Generalized Self-Dual Cyclic Codes over Finite Fields", up to equivalence.
# Lengths with only one code, <x^(n/2) + 1>, are left out.

## One row for each class: how many codes it has, how many classes under multipliers it joins,
## and the parameters and the order of the group that its codes share.
fn classes(q, lengths) = table([
    {
        n: n,
        codes: count(class),
        by_multiplier: count(classify(class, under = "multiplier")),
        parameters: parameters(class[0]),
        automorphisms: automorphism_order(class[0]),
    }
    for n in lengths
    if count(self_dual_cyclic(q, n)) > 1
    for class in classify(self_dual_cyclic(q, n))
])

print("Over GF(2)")
classes(2, 2..46 by 2)

print("Over GF(4), under monomial maps")
classes(4, 2..28 by 2)

print("The number of classes over GF(4), as the group of maps grows")
fn number(n, under) = count(classify(self_dual_cyclic(4, n), under = under))
table([
    {
        n: n,
        codes: count(self_dual_cyclic(4, n)),
        multiplier: number(n, "multiplier"),
        permutation: number(n, "permutation"),
        monomial: number(n, "monomial"),
        semilinear: number(n, "semilinear"),
    }
    for n in 2..28 by 2
    if count(self_dual_cyclic(4, n)) > 1
])
