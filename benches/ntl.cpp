// Factors a polynomial with NTL. Reads q (a prime, or 4) and the coefficients from the lowest, which
// over GF(4) must be 0 or 1. Prints the seconds taken and the degrees of the factors.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <iostream>

using namespace NTL;

template <class Poly, class Factors> void report() {
    Poly f;
    for (long i = 0, c; std::cin >> c; i++) SetCoeff(f, i, c);
    Factors factors;
    double start = GetTime();
    CanZass(factors, f);
    std::cout << GetTime() - start;
    for (const auto &factor : factors)
        for (long i = 0; i < factor.b; i++) std::cout << ' ' << deg(factor.a);
    std::cout << '\n';
}

int main() {
    long q;
    std::cin >> q;
    if (q == 2) {
        report<GF2X, vec_pair_GF2X_long>();
    } else if (q == 4) {
        GF2E::init(BuildIrred_GF2X(2));
        report<GF2EX, vec_pair_GF2EX_long>();
    } else {
        zz_p::init(q);
        report<zz_pX, vec_pair_zz_pX_long>();
    }
}
