# A random search for good 1-generator quasi-twisted [40, 8] codes over GF(3).
#
#     cyclo quasi_twisted.cc [JOURNAL]

field GF(3)
m = x^10 + 1
(index, k, wanted, trials) = (4, 8, 21, 5000)

# A code's dimension is the degree of its check polynomial.
checks = [check_polynomial(C) for C in constacyclic_codes(3, 10, -1, k = k)]

fn trial(i) {
    C = random_qt(random(checks), m, index)
    # `has_distance` gives up at the first light word, which is how most trials end.
    if has_distance(C, wanted) { {trial: i, d: min_distance(C), code: C} }
}

found = search(1..trials, trial, journal = first(args()))

# A shard has seen only its own share.
if shard() == none {
    print(count(found), "of", trials, "codes have distance at least", wanted)
    if found != [] {
        best = max(found, key = result => result.d)
        print("trial", best.trial, "gave", parameters(best.code))
        print("no linear code has a distance above", griesmer_bound(3, length(best.code), k))
        best.code
    }
}
