"""Has another analyser give the MROs of a package's classes.

peers.py list FOLDER         prints the classes that every tool can be asked about, by module
peers.py PEER FOLDER LIST    prints the MRO of each class in that list
"""

import ast
import json
import sys
from pathlib import Path


def class_names(body):
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield node.name
            yield from (f"{node.name}.{inner}" for inner in class_names(node.body))


def classes_by_module(folder):
    """Those that have a dotted name, which is the only way to ask ty about one."""
    for path in sorted(folder.rglob("*.py")):
        parts = path.relative_to(folder.parent).with_suffix("").parts
        names = list(dict.fromkeys(class_names(ast.parse(path.read_bytes()).body)))
        if names and all(part.isidentifier() for part in parts):
            yield ".".join(parts).removesuffix(".__init__"), names


def print_order(order_of, name_of, refusal):
    """A peer that refuses a class has still worked on it."""
    try:
        print("MRO:", [name_of(base) for base in order_of()])
    except refusal:
        print("MRO: refused")


def with_astroid(_folder, wanted):
    import astroid
    from astroid.nodes import ClassDef

    for module, names in wanted.items():
        tree = astroid.MANAGER.ast_from_module_name(module)
        for name in names:
            node = tree
            for part in name.split("."):
                node = next(one for one in node.locals[part] if isinstance(one, ClassDef))
            print_order(node.mro, ClassDef.qname, astroid.MroError)


def with_griffe(folder, wanted):
    """It can only load a package whole."""
    import griffe

    package = griffe.load(folder.name, search_paths=[folder.parent], allow_inspection=False)
    for module, names in wanted.items():
        for name in names:
            found = package.modules_collection[f"{module}.{name}"]
            # It keeps only the last binding of a name, which may be no class.
            print_order(lambda: found.mro(), lambda base: base.path, (ValueError, AttributeError))


PEERS = {"astroid": with_astroid, "griffe": with_griffe}

if sys.argv[1] == "list":
    json.dump(dict(classes_by_module(Path(sys.argv[2]))), sys.stdout)
else:
    PEERS[sys.argv[1]](Path(sys.argv[2]), json.loads(Path(sys.argv[3]).read_text()))
