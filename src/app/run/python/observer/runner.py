"""Runs a `RunRequest`, and answers with a `RunReport`. Both travel as JSON."""

import builtins
import os
import sys
from importlib import invalidate_caches
from json import dumps, loads
from traceback import TracebackException
from types import ModuleType

from .snapshot import snapshot
from .watcher import Watcher

WORKSPACE = "/workspace/"
DEPENDENCIES = "/dependencies/"
LONGEST_TRACEBACK = 20_000
NO_INPUT = "there is no keyboard input here"


def refuse_input(prompt=""):
    print(prompt)
    raise EOFError(NO_INPUT)


def write_files(folder, files):
    for file in files:
        path = folder + file["path"]
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(path, "w", encoding="utf-8", errors="replace", newline="") as stream:
            stream.write(file["text"])


def prepare(request):
    write_files(WORKSPACE, request["files"])
    write_files(DEPENDENCIES, request["dependencies"])
    own_root, *other_roots = (WORKSPACE + root for root in request["roots"])
    sys.path[:] = [own_root, *filter(None, sys.path), *other_roots, DEPENDENCIES]
    invalidate_caches()
    os.chdir(own_root)
    main = ModuleType("__main__")
    main.__file__ = WORKSPACE + request["main"]
    # As with `python -m`, a file inside a package can import from it.
    main.__package__ = ".".join(main.__file__.removeprefix(own_root).split("/")[:-1]) or None
    main.__builtins__ = builtins
    sys.modules["__main__"] = main
    sys.argv = [request["main"]]
    sys.dont_write_bytecode = True
    builtins.input = refuse_input
    return main


def advice_on(error):
    if type(error) is EOFError and error.args == (NO_INPUT,):
        return "input() has no keyboard to read from here. Put a fixed value in its place."
    if type(error) is RuntimeError and error.args == ("can't start new thread",):
        return "Python cannot start threads in a browser."
    if type(error) is not ModuleNotFoundError or type(error.name) is not str:
        return ""
    package = error.name.partition(".")[0][:200]
    if package in sys.stdlib_module_names and package not in sys.modules:
        return f"{package} is a part of the standard library that this Python for browsers lacks."
    return (
        f"There is no module {error.name[:200]} here. A run can import the standard library and"
        " the files that are open, and it installs nothing."
    )


def describe_error(error):
    summary = TracebackException.from_exception(error)
    summary.stack[:] = [frame for frame in summary.stack if frame.filename[:10] != "<mroscope "]
    if type(error) is ModuleNotFoundError:
        summary.__notes__ = None  # Pyodide's tell how to install packages, which cannot be done.
    text = "".join(summary.format()).replace(f'File "{WORKSPACE}', 'File "')
    if len(text) > LONGEST_TRACEBACK:
        text = f"{text[: LONGEST_TRACEBACK // 2]}\n…\n{text[-LONGEST_TRACEBACK // 2 :]}"
    return {"traceback": text, "advice": advice_on(error)}


def run(request_json):
    request = loads(request_json)
    main = prepare(request)
    source = next(file["text"] for file in request["files"] if file["path"] == request["main"])
    streams = sys.stdout, sys.stderr
    recursion_limit = sys.getrecursionlimit()
    watcher = Watcher(WORKSPACE)
    error = None
    try:
        code = compile(source, main.__file__, "exec", dont_inherit=True)
        with watcher:
            exec(code, vars(main))
    except SystemExit as leaving:
        error = leaving if leaving.code else None
    except BaseException as raised:
        error = raised
    sys.setrecursionlimit(recursion_limit)
    report = snapshot(watcher, vars(main))
    report["error"] = None if error is None else describe_error(error)
    for stream in streams:
        if not stream.closed:
            stream.flush()
    return dumps(report)
