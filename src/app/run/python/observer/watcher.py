"""Notes where each class is made, through `sys.monitoring`, which leaves the code as it is.

The events do not carry a call's result, so the new classes are found by comparing all classes
before and after. Every call that makes no class is switched off the first time that it is seen.
"""

import sys
from types import ModuleType

from .reading import field, is_a, name_of, named, namespace

MOST_CLASSES = 500
TOOL = 4
HEAP_TYPE = 1 << 9
BUILD_CLASS = __build_class__
monitoring = sys.monitoring


def all_classes():
    found = {id(object): object}
    queue = [object]
    for cls in queue:
        for subclass in type.__subclasses__(cls):
            if id(subclass) not in found:
                found[id(subclass)] = subclass
                queue.append(subclass)
    return found


class Watcher:
    def __init__(self, folder):
        self.folder = folder
        self.known = all_classes()
        self.made = {}  # id: (class, place), oldest first
        self.is_cut = False
        self.open_calls = []
        self.barren_calls = set()
        self.last_statement = None

    def __enter__(self):
        events = monitoring.events
        monitoring.use_tool_id(TOOL, "mroscope")
        monitoring.register_callback(TOOL, events.CALL, self.on_call)
        monitoring.register_callback(TOOL, events.C_RETURN, self.on_return)
        monitoring.register_callback(TOOL, events.C_RAISE, self.on_raise)
        monitoring.set_events(TOOL, events.CALL)
        monitoring.restart_events()

    def __exit__(self, *_):
        monitoring.free_tool_id(TOOL)

    def on_call(self, code, offset, callee, first):
        if callee is BUILD_CLASS:
            makes_class = code.co_filename.startswith((self.folder, "<string>"))
        elif callee is type.__new__:
            # Inside a metaclass, the statement that called it is the better place.
            if self.open_calls:
                return None
            makes_class = True
        else:
            makes_class = is_a(callee, type) and issubclass(callee, type) and is_a(first, str)
        if not makes_class or self.is_cut or (id(code), offset) in self.barren_calls:
            return monitoring.DISABLE
        frame = sys._getframe(1)
        if place := self.place_of(frame):
            self.sweep()
            self.open_calls.append((frame, offset, place, []))
        return None

    def on_return(self, code, offset, callee, _):
        if not self.is_innermost(sys._getframe(1), offset):
            return
        self.sweep()
        _, _, place, classes = self.open_calls.pop()
        if callee is type and not classes:  # The `type(x)` that asks for a class.
            self.barren_calls.add((id(code), offset))
        for cls in classes:
            if not self.is_from_library(cls):
                self.note(cls, place, callee is BUILD_CLASS, code)

    def on_raise(self, _code, offset, *_):
        if self.is_innermost(sys._getframe(1), offset):
            self.sweep()
            self.open_calls.pop()

    def is_innermost(self, frame, offset):
        return bool(self.open_calls) and self.open_calls[-1][:2] == (frame, offset)

    def place_of(self, frame):
        """The workspace's line that led to this frame, unless it did so by importing a library."""
        while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
            if frame.f_code.co_filename.startswith(self.folder):
                file = frame.f_code.co_filename.removeprefix(self.folder)
                return {"file": file, "line": frame.f_lineno or 1}
            frame = frame.f_back
        return None

    def sweep(self):
        now = all_classes()
        if self.open_calls:
            self.open_calls[-1][3].extend(cls for key, cls in now.items() if key not in self.known)
        self.known = now

    def is_from_library(self, cls):
        """A class body or a metaclass may import a library, whose classes are then new as well."""
        module = sys.modules.get(name_of(cls, "__module__"))
        if type(module) is not ModuleType:
            return False
        members = named(vars(module).items())
        file = members.get("__file__")
        if type(file) is str and file.startswith(self.folder):
            return False
        first, *rest = name_of(cls, "__qualname__").split(".")
        if "<locals>" in rest:
            return True
        found = members.get(first)
        for name in rest:
            found = namespace(found).get(name) if is_a(found, type) else None
        return found is cls or not field(cls, "__flags__") & HEAP_TYPE

    def note(self, cls, place, is_statement, code):
        name = name_of(cls)
        earlier, self.last_statement = self.last_statement, id(cls) if is_statement else None
        by_library = not code.co_filename.startswith(self.folder)
        # A decorator such as `dataclass(slots=True)` builds its class a second time.
        if by_library and earlier in self.made and self.made[earlier][1]["name"] == name:
            _, first_place = self.made[earlier]
            if place["file"] == first_place["file"] and place["line"] <= first_place["line"]:
                place = self.made.pop(earlier)[1]
        if len(self.made) < MOST_CLASSES:
            self.made[id(cls)] = (cls, place | {"name": name})
        else:
            self.is_cut = True
