#!/usr/bin/env python3
"""Usage: mark.py NUMBER [ANSWER.c]   Marks one exercise of coursework/. The answer goes through the
proof gate, and must keep the solution's code and contracts."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from claims import Claims
from examine import examine, failures_of
from framac import FramaC
from links import link_problems
from program import Program
from report import tally
from settings import Stop, from_environment, run_command
from sources import Run, read
from syntax import text_of, tokenise

LAB = Path(__file__).resolve().parents[2] / "coursework"


def fault(frama_c: FramaC, folder: Path, answer: str, shown_as: str) -> str:
    """Why the answer does not pass, or nothing. The current folder holds a copy of the lab."""
    started = time.monotonic()
    marked = Path("src", folder.name, "exercise.c")

    def described(text: str) -> tuple[str, Program, list[str]]:
        marked.write_text(text, encoding="utf-8")
        run = Run(str(marked))
        printed, problems = frama_c.parse(run)
        return text_of(run.code()), Program(tokenise(printed)), problems

    def show(text: str) -> None:
        text = text.replace(str(marked), shown_as)
        print(text.replace(f"{marked.parent}/", f"{LAB.name}/{folder.name}/"))

    wanted_code, wanted, _ = described(read(folder / "solution.c"))
    code, given, problems = described(answer)
    if not given.tokens:
        show("\n".join(problems))
        return "it does not parse"
    if code != wanted_code:
        return "the C code was changed; add only annotations and ghost code"
    for name, function in wanted.functions.items():
        if function.is_static:
            continue
        own = given.functions.get(name)
        is_kept = own and given.meaning(own) == wanted.meaning(function)
        if not (own and is_kept and (own.body or not function.body)):
            return "the contract in statement.h was changed, or its function has no body"

    # What the solution only declares, an earlier step proves.
    earlier = Claims(trusted=[name for name, each in wanted.functions.items() if not each.body])
    result = examine(frama_c, Run(str(marked)))
    failures = [*failures_of(result.proof), *link_problems([result], earlier)]
    if result.proof.goals:
        print(tally([result], time.monotonic() - started))
    for failure in dict.fromkeys(failures):
        show(failure.removeprefix(f"{marked}: "))
    return "see above" if failures or not result.proof.goals else ""


def main() -> bool:
    number, path = [*sys.argv[1:], "", ""][:2]
    folders = list(LAB.glob(f"{number}-*")) if number.isdecimal() else []
    if not folders:
        raise Stop("choose an exercise by its number in coursework/, as in: make mark EXERCISE=1")
    folder = folders[0]
    path = path or os.path.relpath(folder / "exercise.c")
    if not os.path.isfile(path):
        raise Stop(f"there is no file '{path}'")
    answer = read(path)

    # The search for dead code is slow, and an answer can change neither the code nor its contract.
    settings = replace(
        from_environment(default_timeout=10),
        folder=Path("proof"),
        cache=None,
        seeks_dead_code=False,
    )
    with tempfile.TemporaryDirectory() as copy:
        os.chdir(copy)
        shutil.copytree(LAB, "src", ignore=shutil.ignore_patterns("*.c"))
        reason = fault(FramaC(settings), folder, answer, path)
    print(f"{folder.name}: not passed: {reason}" if reason else f"{folder.name}: passed")
    return not reason


if __name__ == "__main__":
    run_command(main)
