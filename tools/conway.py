"""Print src/math/algebra/field/conway.txt: Frank Lübeck's Conway polynomials for p < 256.

Needs the package `conway-polynomials` from PyPI.
"""

import conway_polynomials

HEADER = """\
# Conway polynomials, computed by Frank Lübeck and others. Written by tools/conway.py.
# A line is p, the degree m, then the coefficients from x^0 up to the last nonzero one below x^m."""


def line(p: int, m: int, coefficients: tuple[int, ...]) -> str:
    """One polynomial, without its leading term."""
    tail = list(coefficients[:m])
    while tail[-1] == 0:
        tail.pop()
    return " ".join(map(str, [p, m, *tail]))


def main() -> None:
    """Print the table in order of p and m."""
    table: dict[int, dict[int, tuple[int, ...]]] = conway_polynomials.database()
    print(HEADER)
    for p in sorted(p for p in table if p < 256):
        for m in sorted(table[p]):
            print(line(p, m, table[p][m]))


if __name__ == "__main__":
    main()
