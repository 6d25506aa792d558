"""Counting, indexing and sampling families. Run it with `python3 benches/families.py`."""

from harness import cyclo, figure, peak_megabytes, print_header, print_row, processor

# Each script, with its target in seconds where it has one.
WORK: list[tuple[str, float | None]] = [
    ("reciprocal_pairs(2, 10^15 + 6)", 1),
    ("reciprocal_pairs(2, 2 * 22360687 * 22360801)", 1),
    ("reciprocal_pairs(2, 912750790581630)", 1),
    ("max([reciprocal_pairs(2, 10^15 + i) for i in 1..1000])", None),
    ("degree(generator_polynomial(self_dual_cyclic(2, 8190)[10^80]))", 0.1),
    ("assert is_self_dual(random(self_dual_cyclic(2, 131070)))", 2),
    ("count(self_dual_cyclic(4, 126), C => dimension(C) == 63)", None),
    ("count(cyclic_codes(2, 65535, k = 32768))", None),
    ("count(isodual_mu(2, 8190))", None),
    ("count(isodual_mu(2, 131070))", None),
    ("count(iso_self_dual(49, 48))", None),
    ("count(iso_self_dual(121, 120))", None),
]


def main() -> None:
    print(processor())
    print_header("script", "seconds", "target", "peak MB")
    for script, target in WORK:
        seconds, megabytes = cyclo(script).wall, peak_megabytes(script)
        print_row([f"`{script}`", figure(seconds), target or "", f"{megabytes:.0f}"])


if __name__ == "__main__":
    main()
