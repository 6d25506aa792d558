# The best isodual cyclic code of each even length over GF(2), GF(3), GF(4) and GF(5).
# Every cyclic code of half the dimension is a candidate, and isodual means under any monomial map.
#
#     cyclo isodual_cyclic.cc [JOURNAL]

longest = 30

fn best(task) {
    (q, n) = task
    codes = sort(cyclic_codes(q, n, k = n / 2), key = C => -min_distance(C))
    C = first(codes, is_isodual)
    if C != none { {q: q, n: n, d: min_distance(C), generator: str(generator_polynomial(C))} }
}

tasks = [(q, n) for q in 2..5 for n in 2..longest by 2]
found = search(tasks, best, journal = first(args()))

# A shard has seen only its own share.
if shard() == none { table(found) }
