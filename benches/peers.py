"""How each peer is run. Every time is processor time, and leaves out the start of GAP, gp and
Python."""

import functools
import hashlib
import importlib.util
import json
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import harness

Matrix = Sequence[Sequence[int]]
BRACKETS = str.maketrans("[],", "   ")


@dataclass(frozen=True)
class Result:
    """A peer's answer as a list of integers, or `None` if it ran out of time."""

    name: str
    answer: list[int] | None
    seconds: float


def integers(text: str) -> list[int]:
    """The integers in a printed list, up to any comment."""
    return [int(word) for word in text.partition("#")[0].translate(BRACKETS).split()]


@functools.cache
def compiled(name: str, *flags: str) -> str:
    """Builds a C++ program of this folder, unless it is up to date."""
    source, program = Path(__file__).with_name(f"{name}.cpp"), harness.ROOT / "target" / name
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        program.parent.mkdir(exist_ok=True)
        subprocess.run(["g++", "-O3", source, "-o", program, *flags], check=True)
    return str(program)


def minimum_weight_program() -> str:
    found = sorted(Path("/usr/libexec").glob("*/gap/pkg/guava/bin/minimum-weight"))
    if not found:
        sys.exit("GUAVA's minimum-weight is missing: install gap-guava-bin")
    return str(found[0])


def gap_matrix(q: int, rows: Matrix) -> str:
    """The code of a matrix whose entries number the elements as cyclo's `element` does."""
    element = f"i -> CoefficientsQadic(i + {q}, p){{[1..Length(B)]}} * BasisVectors(B)"
    return (
        f"F := GF({q});; p := Characteristic(F);; B := CanonicalBasis(F);;\n"
        f"C := GeneratorMatCode(List({rows}, row -> List(row, {element})), F);;\n"
    )


def timed_answer(run: harness.Run) -> tuple[list[int], float]:
    """Reads the seconds, and then the answer."""
    seconds, answer = run.output.split(maxsplit=1)
    return integers(answer), float(seconds)


class Peers:
    """Runs peers for at most `limit` seconds each. Results are kept in the file `store`, if one is
    given, and taken from there when the same input comes again."""

    def __init__(self, limit: float, store: Path | None) -> None:
        self.limit, self.store = limit, store

    def run(
        self,
        name: str,
        command: Sequence[str],
        stdin: str,
        read: Callable[[harness.Run], tuple[list[int], float]] = timed_answer,
    ) -> Result:
        key = hashlib.sha256(repr((name, command[1:], stdin)).encode()).hexdigest()
        kept = json.loads(self.store.read_text()) if self.store and self.store.exists() else {}
        if key in kept and (kept[key]["answer"] is not None or kept[key]["seconds"] >= self.limit):
            return Result(**kept[key])
        # The extra seconds pay for starting GAP.
        run = harness.run(command, stdin, self.limit + 3)
        result = Result(name, None, self.limit) if run.timed_out else Result(name, *read(run))
        if self.store:
            self.store.write_text(json.dumps({**kept, key: asdict(result)}))
        return result

    def minimum_weight(self, q: int, rows: Matrix, flags: Sequence[str] = ()) -> Result:
        """GUAVA's C program, for q = 2 and 3."""

        def read(run: harness.Run) -> tuple[list[int], float]:
            return [int(run.output.rpartition("Minimum weight:")[2].split()[0])], run.cpu

        lines = [[len(rows), len(rows[0]), q], *rows]
        text = "".join(" ".join(map(str, line)) + "\n" for line in lines)
        return self.run("GUAVA", [minimum_weight_program(), *flags, "/dev/stdin"], text, read)

    def gap(self, setup: str, expression: str) -> Result:
        """The time of one expression in GAP, with the programs that GUAVA starts."""
        script = f"""LoadPackage("guava", false);; SetPrintFormattingStatus("*stdout*", false);;
            spent := function() local t; t := Runtimes();
                return t.user_time + t.system_time + t.user_time_children + t.system_time_children;
            end;;
            {setup} start := spent();; answer := {expression};;
            Print(Float((spent() - start) / 1000), " ", answer, "\\n"); QUIT;"""
        return self.run("GUAVA", ["gap", "-q", "-b", "--quitonbreak"], script)

    def factor(self, q: int, coefficients: Sequence[int]) -> list[Result]:
        """The degrees of the factors by each peer, for a monic polynomial over the prime field."""
        one = f"Mod(1, {q})" if q != 4 else "ffgen(4)^0"
        # A long vector literal is too deep for gp's parser.
        text = " ".join(map(str, coefficients))
        gp = f"""f = Polrev([eval(c) | c <- strsplit("{text}", " ")]) * {one};
            start = getabstime(); m = factor(f);
            took = getabstime() - start;
            degrees = concat(vector(#m~, j, vector(m[j, 2], i, poldegree(m[j, 1]))));
            print(took / 1000., " ", degrees)\n"""
        ring = f"nmod_poly(c, {q})" if q != 4 else "fq_default_poly_ctx(2, 2)(c)"
        flint = (
            f"import time, flint; c = {coefficients}; f = flint.{ring}\n"
            "start = time.process_time(); factors = f.factor()[1]\n"
            "print(time.process_time() - start, [g.degree() for g, e in factors for _ in range(e)])"
        )
        if importlib.util.find_spec("flint") is None:
            sys.exit("python-flint is missing: install it with pip")
        ntl = compiled("ntl", "-lntl", "-lgmp")
        results = [
            self.run("PARI", ["gp", "-qf", "-s", "8G", "-D", "nbthreads=1", "-D", "recover=0"], gp),
            self.run("NTL", [ntl], f"{q} {text}"),
            self.run("FLINT", [sys.executable, "-"], flint),
        ]
        return [Result(r.name, r.answer and sorted(r.answer), r.seconds) for r in results]
