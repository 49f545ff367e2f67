"""Records facts on the standard library and on the packs. See docs/recorded.md.

Usage: python3.14 -B scripts/recorder/record.py
"""

import importlib.util
import os
import sys
import warnings
from pathlib import Path

from chunks import bundled_file, fetched_files
from compiled import describe_qt_constructors
from discover import django_modules, standard_modules
from modules import Recording
from packs import PACKS
from trimming import drop_unreached, trimmed_modules

VERSION = (3, 14)
ROOT = Path(__file__).resolve().parents[2]
BUNDLED = ROOT / "src" / "core" / "recorded" / "bundled.json"
FETCHED = ROOT / "public" / "library"


def main() -> None:
    if sys.implementation.name != "cpython" or sys.version_info[:2] != VERSION:
        sys.exit(f"Run this with CPython {VERSION[0]}.{VERSION[1]}, not {sys.version.split()[0]}.")
    if sys.platform != "linux":
        sys.exit("Run this on Linux, which the analysis assumes.")
    needed = ("_tkinter", "psycopg", *(pack.tops[0] for pack in PACKS))
    if missing := [name for name in needed if not importlib.util.find_spec(name)]:
        sys.exit(f"This Python lacks {', '.join(missing)}.")
    if sys.flags.hash_randomization:
        # Some classes are filled from sets, whose order would differ from run to run.
        os.execve(sys.executable, sys.orig_argv, os.environ | {"PYTHONHASHSEED": "0"})
    warnings.simplefilter("ignore")

    recording = Recording()
    # The standard library is described before a pack has the chance to patch it.
    recording.add(standard_modules(), "standard")
    recording.add(django_modules(), "pack")
    whole = {name for name, facts in recording.modules.items() if facts.shelf}
    for pack in PACKS:
        if pack.kept:
            recording.add(trimmed_modules(pack), "pack")
    describe_qt_constructors(recording.modules)
    drop_unreached(recording.modules, whole)
    fetched = fetched_files(recording.modules)
    files = {FETCHED / f"{name}.json": text for name, text in fetched.items()}
    files[BUNDLED] = bundled_file(recording.modules)

    FETCHED.mkdir(exist_ok=True)
    for stale in set(FETCHED.glob("*.json")) - files.keys():
        stale.unlink()
    for path, text in files.items():
        path.write_text(text, encoding="utf-8", newline="\n")
    classes = sum(len(facts.classes) for facts in recording.modules.values())
    print(f"Recorded {classes} classes of {len(recording.modules)} modules in {len(files)} files.")


if __name__ == "__main__":
    main()
