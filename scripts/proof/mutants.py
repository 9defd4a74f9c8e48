#!/usr/bin/env python3
"""Usage: mutants.py LIST...   Plants each bug of the lists in a copy of src/, alone, and shows
which goal rejects it. $ONLY keeps the mutants whose name, file or function contains it.

A list is stanzas of these lines. The text to replace must occur once in the file.
    mutant    what goes wrong
    file      src/words/digits.c
    proved    only if the file is a header: a .c file that includes it
    function  the function whose proof must then fail; NAME_big for its proof with GMP weights
    replace   text within one line
    with      other text, or nothing
"""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Iterator

from claims import plain_name
from examine import examine
from framac import FramaC
from settings import Stop, from_environment, run_command
from sources import Run, compiler, read
from syntax import text_of


@dataclass(frozen=True)
class Mutant:
    name: str
    file: str
    function: str
    old: str
    new: str
    proved: str

    @property
    def run(self) -> Run:
        return Run(self.proved, self.function.endswith("_big"))

    @property
    def proved_as(self) -> str:
        """A static function keeps its plain name with GMP weights."""
        is_defined = self.function in self.run.written.functions
        return self.function if is_defined else plain_name(self.function)


def read_mutants(path: str) -> Iterator[Mutant]:
    stanza: dict[str, str] = {}
    for line in read(path).splitlines():
        key, value = [*line.strip().split(maxsplit=1), "", ""][:2]
        if not key or key.startswith("#"):
            continue
        if key not in ("mutant", "file", "proved", "function", "replace", "with"):
            raise Stop(f"{path}: cannot read '{line}'")
        if key == "mutant" and stanza:
            break
        if key != "mutant" and not stanza:
            raise Stop(f"{path}: '{line}' belongs to no mutant")
        stanza[key] = value
        if key == "with":
            name, file, function, old = (
                stanza.get(k, "") for k in ("mutant", "file", "function", "replace")
            )
            yield Mutant(name, file, function, old, value, stanza.get("proved", file))
            stanza = {}
    if stanza:
        raise Stop(f"{path}: mutant '{stanza['mutant']}' has no 'with' line")


@cache
def proves_unchanged(frama_c: FramaC, run: Run, function: str) -> bool:
    """A rejection means something only if the same goals pass without the bug."""
    proof = examine(frama_c, run, function).proof
    return proof.passed and bool(proof.goals)


def verdict(frama_c: FramaC, mutant: Mutant) -> str:
    file = Path(mutant.file)
    if not (
        mutant.old and mutant.function and file.is_file() and Path.cwd() in file.resolve().parents
    ):
        return "BROKEN: it needs a file under src, a function and text to replace"
    original, code = read(file), text_of(mutant.run.code())
    if original.count(mutant.old) != 1:
        return f"BROKEN: '{mutant.old}' is not in {file} exactly once"
    if not proves_unchanged(frama_c, mutant.run, mutant.proved_as):
        seconds = frama_c.settings.timeout
        return f"BROKEN: {mutant.function} does not prove without it, in {seconds} s a goal"
    try:
        file.write_text(original.replace(mutant.old, mutant.new), encoding="utf-8")
        if compiler("-ffreestanding", "-fsyntax-only", *mutant.run.flags, mutant.proved).returncode:
            return "BROKEN: it does not compile"
        if text_of(mutant.run.code()) == code:
            return "BROKEN: it changes no code"
        proof = examine(frama_c, mutant.run, mutant.proved_as).proof
    finally:
        file.write_text(original, encoding="utf-8")
    # A bug that contradicts an invariant makes the code after it dead, and WP then calls the goals
    # there valid. So a failed smoke test is a rejection too.
    rejections = [goal.name for goal in proof.unproved] + proof.failed_smoke_tests
    if not rejections:
        return f"SURVIVED: no goal of {mutant.function} fails"
    others = f" and {len(rejections) - 1} more" if rejections[1:] else ""
    return f"rejected by {rejections[0]}{others}"


def main() -> bool:
    if not sys.argv[1:]:
        raise Stop("name a list of mutants")
    mutants = [
        mutant
        for path in sys.argv[1:]
        for mutant in read_mutants(path)
        if os.environ.get("ONLY", "") in f"{mutant.name} {mutant.file} {mutant.function}"
    ]
    # A fifth of the gate's time-out, which is what a sound goal may need.
    settings = replace(from_environment(default_timeout=12), folder=Path("proof"), cache=None)
    rejected = 0
    with tempfile.TemporaryDirectory() as copy:
        shutil.copytree("src", Path(copy, "src"))
        os.chdir(copy)
        frama_c = FramaC(settings)
        for mutant in mutants:
            print(mutant.name, flush=True)
            outcome = verdict(frama_c, mutant)
            print(f"    {outcome}", flush=True)
            rejected += outcome.startswith("rejected")
    print(f"{rejected} of {len(mutants)} mutants rejected")
    return 0 < rejected == len(mutants)


if __name__ == "__main__":
    run_command(main)
