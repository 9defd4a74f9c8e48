"""Runs Frama-C and reads its reports. All that depends on its version is in this file."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from provers import find_provers
from settings import Settings, Stop
from sources import Run, read

OLDEST = 25
VERSIONS_RUN = (25, 30)

# The first pass is bounded by Z3's steps, so that a busy machine finds what an idle one does.
FIRST_PASS_STEPS = 200000
FIRST_PASS_SECONDS = 10

RUN_TIME_ERRORS = [
    "-warn-unsigned-overflow",
    "-warn-unsigned-downcast",
    "-warn-signed-downcast",
    "-warn-invalid-pointer",
]

# Huge pages spare each prover most of its start-up, and a larger heap spares Frama-C collections.
TUNING = {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1", "OCAMLRUNPARAM": "s=4M,o=200", "LC_ALL": "C"}


@dataclass
class Goal:
    name: str
    function: str  # empty for a lemma
    prover: str  # empty if none proved it
    seconds: float = 0
    file: str = ""
    line: int = 0


@dataclass
class Proof:
    goals: list[Goal] = field(default_factory=list)
    smoke_tests: int = 0
    failed_smoke_tests: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    @property
    def unproved(self) -> list[Goal]:
        return [goal for goal in self.goals if not goal.prover]

    @property
    def passed(self) -> bool:
        return not (self.unproved or self.failed_smoke_tests or self.problems)

    def add_smoke_test(self, name: str, passed: bool) -> None:
        self.smoke_tests += 1
        if not passed:
            self.failed_smoke_tests.append(name)


def load(path: Path) -> Any:
    return json.loads(read(path)) if path.exists() else []


def prover_name(reported: str) -> str:
    return reported.split(":")[0].lower()


def read_goals(reports: Path) -> Proof:
    """From Frama-C 26 on, each pass reports a list of the goals that it tried."""
    proof = Proof()
    first, second = load(reports / "first.json"), load(reports / "second.json")
    # The second pass splits an open property afresh, and may number its parts differently.
    settled = {entry["property"] for entry in first}
    settled -= {entry["property"] for entry in first if not entry["passed"] and not entry["smoke"]}
    retried = {entry["property"] for entry in second} - settled
    entries = [entry for entry in first if entry["property"] not in retried]
    for entry in entries + [entry for entry in second if entry["property"] in retried]:
        name = entry["goal"].removeprefix("typed_")
        if entry["smoke"]:
            proof.add_smoke_test(name, entry["passed"])
            continue
        goal = Goal(name, entry.get("function", ""), "")
        if entry["passed"] and entry["verdict"] == "valid":
            solvers = [each for each in entry["provers"] if each["prover"] != "qed"]
            goal.prover = prover_name(solvers[0]["prover"]) if solvers else "qed"
            goal.seconds = solvers[0]["time"] if solvers else 0
        else:
            goal.file, goal.line = os.path.relpath(entry["file"]), entry["line"]
        proof.goals.append(goal)
    return proof


def seconds_in(text: str) -> float:
    units = {"ms": 0.001, "s": 1, "'": 60, "m": 60, "h": 3600}
    return sum(float(n) * units[unit] for n, unit in re.findall(r"([\d.]+)(ms|[s'mh])", text))


def read_goals_25(reports: Path) -> Proof:
    """Frama-C 25 reports counts for each property. Its times and places are in two more reports."""
    proof = Proof()
    report = load(reports / "second.json") or {}
    times = dict(re.findall(r"(\w+) \((.*)\)", read(reports / "times.txt"))) if report else {}
    sections = [("", section) for section in report.get("wp:axiomatics", {}).values()]
    for function, section in [*sections, *report.get("wp:functions", {}).items()]:
        section.pop("wp:section", None)
        for name, counts in section.items():
            main = counts.pop("wp:main")
            total, valid = main["total"], main.get("valid", 0)
            if re.search(r"_wp_smoke_(dead|default|doomed|\w+_(assumes|requires))", name):
                for number in range(total):
                    proof.add_smoke_test(name, number < valid)
                continue
            by_rank = sorted(counts, key=lambda prover: (prover != "qed", prover[:2] != "Z3"))
            provers = [prover for prover in by_rank for _ in range(counts[prover].get("valid", 0))]
            goals = [Goal(name, function, prover_name(prover)) for prover in provers[:valid]]
            if goals:
                goals[-1].seconds = seconds_in(times.get(name, ""))
            if len(goals) < total:
                goals += open_goals_25(reports, function, name, total - len(goals))
            proof.goals += goals
    counted = report.get("wp:global", {}).get("wp:main", {}).get("total", 0)
    if counted != (named := len(proof.goals) + proof.smoke_tests):
        proof.problems.append(f"WP counts {counted} goals, but its report names {named}")
    return proof


def open_goals_25(reports: Path, function: str, name: str, count: int) -> list[Goal]:
    """Gives them their place and full name, and decides nothing. Only the log says which half of
    an invariant is open. A precondition is placed at the first call where one is open."""
    halves = rf"Goal typed_({name}_(?:established|preserved|decrease|positive))\b(?! : Valid)"
    names = sorted(set(re.findall(halves, read(reports / "log").split("Running WP")[-1])))
    if len(names) != count:
        is_own = name.startswith(function) and "_requires" not in name
        names = [name if is_own or not function else f"{function}_call_{name}"] * count
    rows = [row for row in properties(reports) if row[3] == function and row[5] == "Unknown"]
    places = [
        (entry["file"], entry["line"])
        for entry in load(reports / "open.json")
        if entry["title"] == name and "_call_" not in names[0]
    ] or [
        (os.path.join(row[0], row[1]), int(row[2]))
        for row in rows
        if name.startswith(row[4].removeprefix("precondition of ") + "_requires")
    ]
    file, line = places[0] if places else ("", 0)
    return [Goal(each, function, "", 0, file, line) for each in names]


def properties(reports: Path) -> list[list[str]]:
    """The kernel's table: folder, file, line, function, kind, status. Other lines run on."""
    rows = [line.split("\t") for line in read(reports / "properties.csv").splitlines()[1:]]
    return [row for row in rows if len(row) > 5]


def doubts(reports: Path) -> list[str]:
    """The kernel knows if a property leans on one that nobody proved."""
    return [
        f"{row[1]}:{row[2]}: {row[4]} is left '{row[5]}'"
        for row in properties(reports)
        if row[5] not in ("Valid", "Considered valid")
    ]


def first_prover_broke(reports: Path) -> bool:
    """If it ends in an error on every goal, the smoke tests pass without showing anything."""
    report = load(reports / "first.json")
    if isinstance(report, dict):
        sums = [
            sums for name, sums in report["wp:global"].items() if name not in ("qed", "wp:main")
        ]
        errors, tried = (sum(each.get(key, 0) for each in sums) for key in ("failed", "total"))
    else:
        verdicts = [each["verdict"] for each in report if each["provers"][1:] or not each["passed"]]
        errors, tried = verdicts.count("failed"), len(verdicts)
    return bool(errors == tried > 2)


def ask(*options: str) -> str:
    command = ["frama-c", "-no-autoload-plugins", *options]
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


class FramaC:
    def __init__(self, settings: Settings) -> None:
        for tool in ("frama-c", "why3"):
            if not shutil.which(tool):
                raise Stop(f"{tool} is missing; run 'make setup'")
        version = ask("-version")
        self.major = int(re.sub(r"(?s)\D.*", "", version) or 0)
        if self.major < OLDEST:
            raise Stop(f"this is Frama-C '{version}', and the proofs need {OLDEST} or newer")
        if self.major not in VERSIONS_RUN:
            known = " and ".join(map(str, VERSIONS_RUN))
            print(
                f"The proofs were run on Frama-C {known}, not {version}. Trying.", file=sys.stderr
            )
        self.settings = settings
        share = Path(ask("-print-share-path").split("\n")[0])
        self.provers = find_provers(settings.folder, share / "wp/why3/frama_c_wp")
        self.versions = {"frama-c": version, **self.provers.versions}

    def fingerprint(self) -> str:
        """All but the program that decides whether a proof passes."""
        return f"{self.versions} {self.settings.machine} {self.provers.setup} {read(__file__)}"

    def reports(self, run: Run) -> Path:
        return self.settings.folder / "runs" / re.sub("[/:]", "-", str(run))

    def _call(self, run: Run, options: list[str], plugins: bool) -> tuple[bool, list[str]]:
        """Whether Frama-C ran to its end, and its warnings. Each is a failure: that is how WP
        reports a separation that it assumes, a cast that it cannot follow, or a skipped clause."""
        reports = self.reports(run)
        warnings = reports / "warnings"
        warnings.write_text("")
        command = ["frama-c", "-no-autoload-plugins", "-no-unicode", f"-kernel-log=ew:{warnings}"]
        if plugins:
            if self.major == 25:
                command += ["-load-module", "frama-c-wp,frama-c-rtegen,frama-c-report"]
            else:
                command += ["-load-plugin", "wp,rtegen,report"]
            command += [f"-{plugin}-log=ew:{warnings}" for plugin in ("wp", "rte", "report")]
        if self.major >= 28:
            # Else it makes up 'exits \false' for a prototype, and warns. No proved code can exit,
            # since none calls the C library.
            command += ["-generated-spec-custom", "exits:skip,terminates:skip"]
        command += ["-machdep", self.settings.machine, f"-cpp-extra-args={' '.join(run.flags)}"]
        environment = {**os.environ, **TUNING, "WHY3CONFIG": str(self.provers.configuration)}
        environment["PWD"] = os.getcwd()  # Frama-C resolves paths against it
        with open(reports / "log", "w") as log:
            done = subprocess.run(
                [*command, run.file, *options], env=environment, stdout=log, stderr=log
            )
        messages = [" ".join(text.split()) for text in re.split(r"\n(?=\S*\[)", read(warnings))]
        return done.returncode == 0, [text for text in dict.fromkeys(messages) if text]

    def parse(self, run: Run) -> tuple[str, list[str]]:
        """The program as Frama-C prints it, and the problems. It starts a run's reports afresh."""
        reports = self.reports(run)
        shutil.rmtree(reports, ignore_errors=True)
        reports.mkdir(parents=True)
        printed = reports / "parsed.c"
        parsed, warnings = self._call(run, ["-print", "-ocode", str(printed)], plugins=False)
        if not parsed:
            # A warning that stops Frama-C, such as a slip in an annotation, is only in the log.
            said = re.sub(r"\[kernel\] Parsing.*", "", read(reports / "log"))
            return "", [f"does not parse: {' '.join(said.split())}"]
        return read(printed), warnings

    def _passes(self, reports: Path, function: str) -> list[str]:
        """One prover closes nearly every goal at once, and runs the smoke tests. All then race on
        what is left, as -wp-prover adds to its list."""
        quickest, *others = self.provers.options
        is_z3 = quickest.startswith("Z3")
        steps, seconds = (FIRST_PASS_STEPS, FIRST_PASS_SECONDS) if is_z3 else (0, 1)
        options = (
            "-wp -wp-rte -wp-cache none -wp-filename-truncation 200 -wp-par 3 "
            f"-wp-no-ground -wp-no-pruning -wp-prover {quickest} -wp-steps {steps} "
            f"-wp-timeout {seconds} -wp-smoke-tests -wp-smoke-timeout {seconds}"
        ).split()
        if not self.settings.seeks_dead_code:
            options += [f"-wp-no-smoke-dead-{kind}" for kind in ("call", "code", "loop")]
        only = [f"-wp-fct={function}"] if function else []  # each pass forgets it
        options += [*only, f"-wp-report-json={reports}/first.json"]
        options += (
            f"-then -wp -wp-no-smoke-tests -wp-prover {','.join(others or [quickest])} "
            f"-wp-steps 0 -wp-timeout {self.settings.timeout}"
        ).split()
        options += [*only, f"-wp-report-json={reports}/second.json"]
        if self.major == 25:
            template = reports / "times.report"
            template.write_text(f'@FILE "{reports}/times.txt"\n@PROPERTY\n%name %perf\n@END\n')
            options += [f"-wp-report={template}", "-then", "-report-classify", "-report-no-exit"]
            options += [f"-report-output={reports}/open.json"]
        else:
            options += ["-then"]
        return [*options, f"-report-csv={reports}/properties.csv"]

    def prove(self, run: Run, function: str) -> Proof:
        """Frama-C exits with 0 whatever it proves, so only its reports count."""
        reports = self.reports(run)
        options = [*RUN_TIME_ERRORS, *self._passes(reports, function)]
        ended, warnings = self._call(run, options, plugins=True)
        if not ended:
            return Proof(problems=[f"Frama-C stopped; see {reports}/log", *warnings])
        try:
            proof = read_goals_25(reports) if self.major == 25 else read_goals(reports)
        except (KeyError, TypeError, AttributeError, ValueError) as error:
            return Proof(problems=[f"cannot read the reports in {reports}: {error!r}"])
        # The second pass has nothing to do when the first closed every goal.
        said_otherwise = "No goal generated" + ("|Failed smoke" if proof.failed_smoke_tests else "")
        proof.problems += [text for text in warnings if not re.search(said_otherwise, text)]
        if proof.passed and not function:
            proof.problems += doubts(reports)[:1]
        if first_prover_broke(reports):
            proof.problems.append(
                f"{self.provers.options[0]} fails on every goal; see {reports}/log"
            )
        return proof
