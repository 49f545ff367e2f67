"""Has another analyser give the MRO of each class of a package: peers.py PEER FOLDER"""

import sys
from pathlib import Path


def modules(folder):
    for path in sorted(folder.rglob("*.py")):
        parts = path.relative_to(folder.parent).with_suffix("").parts
        yield ".".join(parts).removesuffix(".__init__"), path


def with_astroid(folder):
    import astroid

    for name, path in modules(folder):
        tree = astroid.MANAGER.ast_from_file(str(path), name)
        for node in tree.nodes_of_class(astroid.nodes.ClassDef):
            try:
                print("MRO:", [base.qname() for base in node.mro()])
            except astroid.MroError:
                pass


def with_griffe(folder):
    import griffe

    waiting = [griffe.load(folder.name, search_paths=[folder.parent], allow_inspection=False)]
    while waiting:
        item = waiting.pop()
        waiting.extend(member for member in item.members.values() if not member.is_alias)
        if item.is_class:
            try:
                print("MRO:", [base.path for base in item.mro()])
            except ValueError:
                pass


def questions_for_ty(folder):
    """ty has no command for this, so it is given a file that asks about each class."""
    import ast

    def ask(owner, body):
        for node in body:
            if isinstance(node, ast.ClassDef):
                print(f"reveal_mro({owner}.{node.name})")
                ask(f"{owner}.{node.name}", node.body)

    print("from ty_extensions import reveal_mro")
    for number, (name, path) in enumerate(modules(folder)):
        if all(part.isidentifier() for part in name.split(".")):
            body = ast.parse(path.read_bytes()).body
            if any(isinstance(node, ast.ClassDef) for node in body):
                print(f"import {name} as module{number}")
                ask(f"module{number}", body)


PEERS = {"astroid": with_astroid, "griffe": with_griffe, "ty": questions_for_ty}
PEERS[sys.argv[1]](Path(sys.argv[2]))
