# Prints a GAP program for .ci/gap. It rebuilds each code from its export, compares it with what
# cyclo knows, and prints a script in which cyclo reads GAP's own output back.

print("""
SetPrintFormattingStatus("*stdout*", false);
F := 0;; w := 0;;
Number_ := function(i)
    local digits;
    if IsPrimeField(F) then return i * One(F); fi;
    digits := CoefficientsQadic(i, Characteristic(F));
    return Sum([1 .. Length(digits)], j -> digits[j] * w^(j - 1), Zero(F));
end;;
Require := function(truth, what)
    if not truth then Print("error(\"GAP disagrees on ", what, "\")\n"); fi;
end;;
Paste := function(reader, show, value, expected)
    Print("assert ", reader, "(F, \"\"\"\n");
    SetPrintFormattingStatus("*stdout*", true);
    show(value);
    SetPrintFormattingStatus("*stdout*", false);
    Print("\"\"\") == ", expected, "\n");
end;;
""")

fn numbered(M) = str([[to_integer(a) for a in row] for row in M])

fn compare(C, layout = "interleaved") {
    M = generator_matrix(C)
    if layout == "blocks" {
        M = [[row[i + j*index(C)] for i in 0..index(C) - 1 for j in 0..length(C)/index(C) - 1] for row in M]
    }
    print(export(C, "gap", layout = layout))
    print("Require(WeightDistribution(C) =", weight_distribution(C), ", \"weights\");")
    print("Require(WordLength(C) =", length(C), "and Dimension(C) =", dimension(C), ", \"the size\");")
    print("Require(ForAll(", numbered(M), ", row -> Codeword(List(row, Number_), F) in C), \"the words\");")
    print("Print(\"codes += 1\\n\");")
}

fn read_back(F) {
    M = matrix(F, [[random(F) for j in 1..9] for i in 1..3])
    f = poly(F, [random(F) for j in 1..12] ++ [1])
    print("Print(\"field F =", F, "\\n\");")
    print(export(M, "gap"))
    print(export(f, "gap"))
    for show in ["Print", "Display"] {
        print("Paste(\"parse_matrix\",", show, ", M, \"" ++ str([M]) ++ "[0]\");")
    }
    print("Paste(\"parse_poly\", Print, f, \"" ++ str(f) ++ "\");")
}

print("Print(\"codes = 0\\n\");")
for F in [GF(2), GF(3), GF(4), GF(5), GF(8), GF(9), GF(9, a^2 + 1), GF(13), GF(16), GF(16, b^4 + b^3 + 1)] {
    field F
    g = generator(F)
    if degree(F) > 1 {
        print(export(minimal_polynomial(g, characteristic(F)), "gap"), "m := f;;", export(x, "gap"))
        print("Require(IsZero(Value(m, w)), \"the generator\");")
    }
    for n in [5, 6] {
        family = cyclic_codes(F, n)
        for C in [family[0], family[count(family) - 1], family[1], random(family)] {
            if size(F)^dimension(C) < 10^5 { compare(C) }
        }
    }
    compare(code(F, [[random(F) for j in 1..7] for i in 1..3]))
    compare(<x^2 - g> mod x^4 - g^2)
    Q = <(x + g, g x^2 + 1)> mod x^3 - 1
    compare(Q)
    compare(Q, layout = "blocks")
    read_back(F)
}
compare(golay(23))
compare(golay(12))

# Fields too large for GUAVA, with a Conway polynomial and without one.
for F in [GF(2^20), GF(257^5)] {
    field F
    print(export(w^1000 x^2 + x + 1, "gap"))
    print("Require(CoefficientsOfUnivariatePolynomial(f) = [w^0, w^0, w^1000], \"a polynomial\");")
    print(export(matrix(F, [[w^1000, 0, 1]]), "gap"))
    print("Require(M = [[w^1000, 0*w, w^0]], \"a matrix\");")
}
print("Print(\"print(codes, \\\"codes agree with GUAVA\\\")\\n\");")
