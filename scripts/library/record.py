"""Records facts on the running CPython's built-in classes, in the shape of src/model/library.ts.

Usage: python3.14 scripts/library/record.py
"""

import builtins
import sys
import types
from pathlib import Path

from modules import ModuleFacts, describe_classes, describe_names
from refs import Refs

VERSION = (3, 14)
TARGET = Path(__file__).resolve().parents[2] / "src" / "library" / "builtins.json"


def main() -> None:
    if sys.implementation.name != "cpython" or sys.version_info[:2] != VERSION:
        sys.exit(f"Run this with CPython {VERSION[0]}.{VERSION[1]}, not {sys.version.split()[0]}.")
    refs = Refs()
    for unnamed in (types.NoneType, types.FunctionType, types.ModuleType):
        refs.of(unnamed)
    facts = ModuleFacts(describe_names(builtins, refs), describe_classes("builtins", refs))
    TARGET.write_text(facts.to_json(), encoding="utf-8", newline="\n")
    print(f"Recorded {len(facts.names)} names and {len(facts.classes)} classes in {TARGET}.")


if __name__ == "__main__":
    main()
