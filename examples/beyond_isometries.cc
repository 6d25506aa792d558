# Isodual cyclic codes that no isometry explains: some monomial map takes the code to its dual,
# but none of the maps a(x) -> a(λ x^s) of Y. Fan and L. Zhang, "Isometrically Self-dual Cyclic Codes".

fn isodual(q, n) = filter(cyclic_codes(q, n, k = n/2), is_isodual)
fn unexplained(codes) = filter(codes, C => not is_isodual(C, under = "isometry"))

spaces = [(q, n) for (q, longest) in [(2, 36), (3, 24), (4, 18), (5, 16), (7, 12), (9, 8)]
    for n in 2..longest by 2]
found = [{q: q, n: n, isodual: isodual(q, n)} for (q, n) in spaces]
found = [row for row in found if count(unexplained(row.isodual)) > 0]

print("The spaces that have such codes")
table([
    {q: row.q, n: row.n, isodual: count(row.isodual), unexplained: count(unexplained(row.isodual))}
    for row in found
])

print("One code of each class")
table([
    {
        q: row.q,
        parameters: parameters(class[0]),
        codes: count(class),
        by_permutation: is_isodual(class[0], under = "permutation"),
        generator: generator_polynomial(class[0]),
    }
    for row in found
    for class in classify(unexplained(row.isodual))
])

print("The first of them, and a map that takes it to its dual")
C = unexplained(found[0].isodual)[0]
C
isoduality(C)
assert apply(isoduality(C), C) == dual(C) and C not in iso_self_dual(field_of(C), length(C))
