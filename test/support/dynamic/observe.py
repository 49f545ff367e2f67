"""Runs a generated program, and reports what CPython made of it."""

import ast
import functools
import os
import re
import sys
import types

NAMES = ["x", "y", "z", "act", "items", "table"]
SPECIAL_NAMES = ["__len__", "__iter__", "__hash__", "__eq__", "__call__", "__contains__"]
MISSING = object()
# The evaluator takes a library's call to work, and a path that raises not to be the one that runs.
TAKEN_TO_WORK = re.compile(r"^if (ON|OFF)|mock\.|register\(")
# The observer's own instances, whose `__del__` must not run while it looks.
kept = []

os.environ["DYNAMIC_ON"] = "1"


def is_class(value):
    """Unlike `isinstance`, it does not ask the value for its `__class__`."""
    return issubclass(type(value), type)


def is_ours(cls):
    return is_class(cls) and vars(cls).get("__module__") == "main"


def order(cls):
    return type.__dict__["__mro__"].__get__(cls)


def find(cls, name):
    for owner in order(cls):
        if name in vars(owner):
            return owner.__name__, vars(owner)[name]
    return None, MISSING


def text(value, depth=0):
    """Its repr, or None unless it is plain data. No method of the program's is called."""
    kind = type(value)
    if kind in (int, float, str, bool, type(None)):
        return repr(value)
    if kind not in (list, tuple, dict) or depth > 3:
        return None
    parts = [*value, *value.values()] if kind is dict else value
    return repr(value) if all(text(part, depth + 1) for part in parts) else None


def own(instance):
    values = {}
    for owner in order(type(instance)):
        for name, member in vars(owner).items():
            try:
                if type(member) is types.MemberDescriptorType:
                    values[name] = member.__get__(instance)
                elif name == "__dict__":
                    values.update(member.__get__(instance))
            except AttributeError:
                pass
    return values


def state(scope):
    def texts(values):
        return {name: text(value) for name, value in values.items()}

    return {
        "objects": {
            name: {"cls": type(value).__name__, "own": texts(own(value))}
            for name, value in scope.items()
            if is_ours(type(value)) and not is_class(value)
        },
        "values": {cls.__name__: texts(vars(cls)) for cls in scope.values() if is_ours(cls)},
    }


def run(statements):
    """Goes as far as the first statement that raises."""
    module = sys.modules["main"] = types.ModuleType("main")
    scope, states, line = vars(module), [], 1
    for statement in statements:
        raised = None
        try:
            exec(compile("\n" * (line - 1) + statement, "main.py", "exec"), scope)
        except Exception as error:
            raised = type(error).__name__
        line += statement.count("\n") + 1
        states.append({"lastLine": line - 1, "raised": raised, **state(scope)})
        if raised:
            break
    return scope, states


def settle(source):
    """Leaves out the statements that raise, but for one, which goes last."""
    lines = source.split("\n")
    ends = [node.end_lineno for node in ast.parse(source).body]
    statements = ["\n".join(lines[start:end]) for start, end in zip([0, *ends], ends)]
    last = []
    while (states := run(statements)[1]) and states[-1]["raised"]:
        dropped = statements.pop(len(states) - 1)
        is_fair = states[-1]["raised"] != "NameError" and not TAKEN_TO_WORK.search(dropped)
        # Nothing tells when the half-made object of such a statement is finalized.
        if is_fair and "__del__" not in source and (not last or len(dropped) % 2):
            last = [dropped]
    # A later statement may have deleted a name that it uses.
    if last and run(statements + last)[1][-1]["raised"] == "NameError":
        return statements
    return statements + last


def has(value, *methods):
    return any(find(type(value), method)[0] for method in methods)


def is_data_descriptor(value):
    return has(value, "__get__") and has(value, "__set__", "__delete__")


def kind_of(value, is_bound):
    kind = type(value)
    if kind in (types.FunctionType, types.MethodDescriptorType):
        return "bound-method" if is_bound else "function"
    if kind in (classmethod, staticmethod):
        return "function" if kind is staticmethod else "class-bound-method"
    if kind in (property, functools.cached_property):
        return "property-value" if is_bound else "descriptor-itself"
    if kind is types.MemberDescriptorType:
        return "slot-value" if is_bound else "descriptor-itself"
    return "descriptor-value" if has(value, "__get__") and kind is not types.MethodType else "value"


def kinds(cls, name, own_kind):
    """The right ways to describe a lookup on an instance of `cls`, which may itself give `own_kind`."""
    value = find(cls, name)[1]
    fallback = "getattr" if find(cls, "__getattr__")[0] else "error"
    if own_kind and not is_data_descriptor(value):
        return [own_kind]
    if value is MISSING:
        return [fallback]
    kind = kind_of(value, True)
    # A slot is a descriptor too, and it may be empty.
    return [kind, "descriptor-value", fallback] if kind == "slot-value" else [kind]


def outcome(subject, name, described):
    """Adds what really comes of a getter that raises, or of a `__getattr__`."""
    try:
        (type if is_class(subject) else object).__getattribute__(subject, name)
    except Exception:
        described = [*described, "getattr"] if has(subject, "__getattr__") else described
    try:
        getattr(subject, name)
    except Exception:
        return [*described, "error"]
    return described


def code_of(value):
    function = getattr(value, "__func__", value) if type(value) in (classmethod, staticmethod) else value
    return function.__code__ if type(function) is types.FunctionType else None


def bare(cls):
    try:
        kept.append((dict if dict in order(cls) else object).__new__(cls))
    except TypeError:
        return None
    return kept[-1]


def chain(cls, definitions):
    """The first lines of the definitions of `act` that a call enters. None if it cannot finish."""
    entered = []

    def watch(frame, event, _):
        if event == "call" and frame.f_code in definitions:
            entered.append(frame.f_code.co_firstlineno)

    instance, code = bare(cls), code_of(find(cls, "act")[1])
    if instance is None or code is None:
        return None
    sys.setprofile(watch)
    try:
        instance.act()
    except Exception as error:
        if "'super' object has no attribute" not in str(error):
            return None
    finally:
        sys.setprofile(None)
    return entered


def describe(cls, classes):
    def on_class(name):
        value = find(cls, name)[1]
        return kinds(type(cls), name, value is not MISSING and kind_of(value, False))

    code = code_of(vars(cls).get("act"))
    return {
        "mro": [one.__name__ for one in order(cls)],
        "metaclass": type(cls).__name__,
        "owners": {name: find(cls, name)[0] for name in NAMES + SPECIAL_NAMES},
        "switchedOff": [name for name in SPECIAL_NAMES if find(cls, name)[1] is None],
        "onClass": {name: on_class(name) for name in NAMES},
        "onInstance": {name: kinds(cls, name, None) for name in NAMES},
        "isInstantiable": bare(cls) is not None,
        "parents": [one.__name__ for one in classes if issubclass(cls, one)],
        "actLine": code and code.co_firstlineno,
    }


def on_new(cls):
    try:
        kept.append(cls())
    except Exception:
        return None
    if type(kept[-1]) is not cls:
        return None
    return {name: kinds(cls, name, name in own(kept[-1]) and "instance-value") for name in NAMES}


def observe(source):
    limit = sys.getrecursionlimit()
    # A program's `__del__` may raise long after it has ended.
    sys.unraisablehook = lambda _: None
    # Endless recursion must raise before it overflows the stack of WebAssembly.
    sys.setrecursionlimit(80)
    try:
        return examine(settle(source))
    except SyntaxError:
        return None
    finally:
        sys.setrecursionlimit(limit)
        kept.clear()


def examine(statements):
    scope, states = run(statements)
    # Only a class that a variable holds under its own name is sure to be the one of that name.
    named = [cls for name, cls in scope.items() if is_ours(cls) and cls.__name__ == name]
    classes = [cls for cls in named if type not in order(cls)]
    described = {cls.__name__: describe(cls, classes) for cls in classes}
    lookups = {
        variable: {
            name: kinds(type(scope[variable]), name, name in seen["own"] and "instance-value")
            for name in NAMES
        }
        for variable, seen in (states[-1]["objects"] if states else {}).items()
    }
    # The program's own code runs from here on, and may change what was described.
    for cls in classes:
        for name, known in described[cls.__name__]["onClass"].items():
            known[:] = outcome(cls, name, known)
        for name, known in described[cls.__name__]["onInstance"].items():
            # With no instance to try, nothing shows whether a getter raises.
            known[:] = [*known, "error"] if bare(cls) is None else outcome(bare(cls), name, known)
    for variable, by_name in lookups.items():
        for name, known in by_name.items():
            known[:] = outcome(scope[variable], name, known)
    for cls in classes:
        described[cls.__name__]["onNew"] = on_new(cls)
    ancestors = {one for cls in classes for one in order(cls)}
    definitions = {code_of(vars(one).get("act")) for one in ancestors}
    for cls in classes:
        described[cls.__name__]["chain"] = chain(cls, definitions)
    source = "\n".join(statements) + "\n"
    return {"source": source, "states": states, "classes": described, "lookups": lookups}
