"""What the user can set, and how each of the gate's commands starts and stops."""

from __future__ import annotations

import os
import signal
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, NoReturn


class Stop(Exception):
    """The command cannot go on. The message is for the user."""


@dataclass(frozen=True)
class Settings:
    folder: Path  # for logs and summary.json
    cache: Path | None
    timeout: int  # seconds for one goal
    jobs: int  # files at a time
    machine: str = "x86_64"  # Frama-C's name for the sizes of the integer types
    seeks_dead_code: bool = True  # as well as contradictory preconditions


def positive_variable(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not text.isdecimal() or int(text) == 0:
        raise Stop(f"{name} must be a positive whole number, not '{text}'")
    return int(text)


def from_environment(default_timeout: int) -> Settings:
    cache = os.environ.get("PROOF_CACHE") or ".cache/proof"
    return Settings(
        folder=Path(os.environ.get("PROOF_DIR") or "build/proof"),
        cache=None if cache == "none" else Path(cache),
        timeout=positive_variable("PROOF_TIMEOUT", default_timeout),
        jobs=positive_variable("JOBS", 1),
    )


def write_at_once(path: Path, text: str) -> None:
    """Another run of the gate may be reading the file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.{os.urandom(8).hex()}")
    draft.write_text(text, encoding="utf-8")
    draft.replace(path)


def run_command(passes: Callable[[], bool]) -> NoReturn:
    """The exit status is 0 for a pass, and 1 for anything else."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(0 if passes() else 1)
    except (Stop, OSError) as error:
        sys.exit(f"{Path(sys.argv[0]).stem}: {error}")
    except KeyboardInterrupt:
        sys.exit(1)
