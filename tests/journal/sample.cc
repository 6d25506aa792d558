# The search that wrote the two shards beside this file. Its text is part of their identity.
field GF(9, a^2 + 1)
family = cyclic_codes(2, 7, k = 4)
wide = generator(GF(2^70))

fn value(i) = [
    none, true, -7, 2^80, -3/4, "a \"text\"\n", 2..20 by 3, [], [1, a, none], [a, a^2, 0 * a],
    {n: 7, "odd key": {number: 1}}, table([{n: 1}, {k: 2}]), GF(4, b), a + 1, wide^100, element(5, 3),
    x^3 + a x, 0 * x, factor(-360), factor(a x^4 - a), matrix(4, [[1, 0], [1, 1]]),
    matrix(3, [], columns = 2), family[1], <(1, a, 0)>, <(0, 0)>, <(x, a), (0, x + 1)> mod x^2 - 1,
    <0> mod x^3 - a, bch(2, 23, 5), goppa(3, x^2 + a), reed_muller(1, 3), shorten(bch(2, 15, 5), 0),
    code_map(4, [1, 0], frobenius = 1), random(1..10^9),
][i]

found = search(0..32, i => { if i % 16 == 0 { print("item", i) }; value(i) }, journal = "j")
for v in found {
    print(type(v), v)
    if type(v) in ["element", "polynomial", "matrix", "code"] { print("over", field_of(v)) }
    if type(v) == "code" { print("radius", decoding_radius(v)) }
}
