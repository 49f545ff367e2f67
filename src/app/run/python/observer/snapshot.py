"""The classes and the instances as plain data, in the shape of `RunReport`."""

import types
from itertools import islice

from .reading import field, is_a, name_of, named, namespace, own_values, show

MOST_OBJECTS = 100
MOST_ATTRIBUTES = 300
MOST_ALIASES = 20
SEARCHED_ITEMS = 200
LONGEST_PATH = 300
KINDS = (
    (classmethod | types.ClassMethodDescriptorType, "classmethod"),
    (staticmethod | types.BuiltinFunctionType, "staticmethod"),
    (types.FunctionType | types.WrapperDescriptorType | types.MethodDescriptorType, "method"),
    (property, "property"),
    (types.MemberDescriptorType, "slot"),
    (type, "class"),
)
BOOKKEEPING = frozenset(
    """__module__ __qualname__ __doc__ __dict__ __weakref__ __firstlineno__ __static_attributes__
    __annotate_func__ __annotations_cache__ __abstractmethods__ _abc_impl""".split()
)


def describe_attribute(name, value):
    kind = next((kind for classes, kind in KINDS if is_a(value, classes)), "variable")
    descriptor = None
    if kind in ("variable", "property", "slot"):
        hooks = {hook for cls in field(type(value), "__mro__") for hook in namespace(cls)}
        if "__get__" in hooks:
            descriptor = "data" if hooks & {"__set__", "__delete__"} else "non-data"
            kind = "descriptor" if kind == "variable" else kind
    text = show(value) if kind == "variable" else ""
    return {"name": name, "kind": kind, "descriptor": descriptor, "text": text}


def with_ancestors(classes):
    """Every class that these mention, with each base before its subclasses."""
    ordered, seen = [], set()
    stack = [(cls, False) for cls in reversed(classes)]
    later = []
    while stack or later:
        cls, is_ready = stack.pop() if stack else (later.pop(), False)
        if is_ready:
            ordered.append(cls)
        elif id(cls) not in seen:
            seen.add(id(cls))
            stack.append((cls, True))
            stack.extend((base, False) for base in field(cls, "__bases__"))
            # A metaclass's `mro()` can bring in classes that are no ancestors.
            later.extend(c for c in (type(cls), *field(cls, "__mro__")) if id(c) not in seen)
    return ordered


def describe_class(cls, made, position):
    members = [item for item in namespace(cls).items() if item[0] not in BOOKKEEPING]
    return {
        "name": name_of(cls),
        "module": name_of(cls, "__module__"),
        "qualname": name_of(cls, "__qualname__"),
        "made": made[id(cls)][1] if id(cls) in made else None,
        "bases": [position[id(base)] for base in field(cls, "__bases__")],
        "mro": [position[id(ancestor)] for ancestor in field(cls, "__mro__")],
        "metaclass": position[id(type(cls))],
        "attributes": [describe_attribute(*item) for item in members[:MOST_ATTRIBUTES]],
        "isWhole": len(members) <= MOST_ATTRIBUTES,
    }


def items_of(path, value):
    kind = type(value)
    if kind is dict:
        entries = value.items()
    elif kind is list or kind is tuple:
        entries = enumerate(value)
    else:
        return []
    return [(f"{path}[{show(key)}]", item) for key, item in islice(entries, SEARCHED_ITEMS)]


def find_instances(variables, made):
    """Breadth first from the module's variables, so that each is named by its shortest path."""
    instances, seen = [], set()
    queue = list(variables.items())
    for path, value in islice(queue, SEARCHED_ITEMS * MOST_OBJECTS):
        if id(value) in seen or len(path) > LONGEST_PATH or is_a(value, type):
            continue
        seen.add(id(value))
        if id(type(value)) not in made:
            queue.extend(items_of(path, value))
        elif len(instances) == MOST_OBJECTS:
            return instances, True
        else:
            values, is_hidden = own_values(value)
            instances.append((path, value, values, is_hidden))
            queue.extend((f"{path}.{name}", part) for name, part in values.items())
    return instances, False


def snapshot(watcher, module_globals):
    made = watcher.made
    classes = with_ancestors([cls for cls, _ in made.values()])
    position = {id(cls): index for index, cls in enumerate(classes)}
    variables = named(module_globals.items())
    variables.pop("__builtins__", None)
    instances, is_cut = find_instances(variables, made)
    numbers = {id(value): index for index, (_, value, _, _) in enumerate(instances)}

    def describe_object(path, value, values, is_hidden):
        aliases = [name for name, other in variables.items() if other is value and name != path]
        return {
            "name": path,
            "aliases": aliases[:MOST_ALIASES],
            "cls": position[id(type(value))],
            "isWhole": not is_hidden and len(values) <= MOST_ATTRIBUTES,
            "attributes": [
                {
                    "name": name,
                    "text": show(part),
                    "isFunction": type(part) is types.FunctionType,
                    "object": numbers.get(id(part)),
                }
                for name, part in islice(values.items(), MOST_ATTRIBUTES)
            ],
        }

    return {
        "classes": [describe_class(cls, made, position) for cls in classes],
        "objects": [describe_object(*instance) for instance in instances],
        "isCut": is_cut or watcher.is_cut,
    }
