## super() in a generator expression  # fixable
class Parser:
    def parse(self, line): return line
class Batch(Parser):
    def parse_all(self, lines): return list(super().parse(line) for line in lines)  # expect: super-unusable
Batch().parse_all("ab")

## super() in a list comprehension, and in a generator's first iterable
class Parser:
    def parse(self, line): return line
class Batch(Parser):
    def parse(self, line): return [super().parse(c) for c in line], list(c for c in super().parse(line))
Batch().parse("ab")

## super() in an inner function  # fixable
class Parser:
    def parse(self): return 1
class Retrying(Parser):
    def parse(self):
        def attempt(): return super().parse()  # expect: super-unusable
        return attempt()
Retrying().parse()

## super() in a lambda that takes data  # fixable
class Parser:
    def parse(self, line): return line
class Batch(Parser):
    def parse_all(self, lines): return list(map(lambda line: super().parse(line), lines))  # expect: super-unusable
Batch().parse_all("ab")

## an inner function that is given the instance
class Parser:
    def parse(self): return 1
class Retrying(Parser):
    def parse(self):
        def attempt(parser): return super().parse()
        return attempt(self)
Retrying().parse()

## super() in a static method
class Parser:
    @staticmethod
    def clean(text): return text
class Strict(Parser):
    @staticmethod
    def clean(text): return super().clean(text)  # expect: super-unusable
Strict.clean("a")

## __new__ is static, and gets the class
class Strict:
    @staticmethod
    def __new__(kind): return super().__new__(kind)
Strict()

## self is among *args
class Strict:
    def __init__(*args): super().__init__()  # expect: super-unusable
Strict()

## super() in a function that is put on a class  # fixable
class Parser:
    def parse(self): return 1
class Strict(Parser): pass
def parse(self): return super().parse()  # expect: super-unusable
Strict.parse = parse
Strict().parse()

## a function outside a class names its class
class Parser:
    def parse(self): return 1
class Strict(Parser): pass
def parse(self): return super(Strict, self).parse()
Strict.parse = parse
Strict().parse()

## an assignment through super()
class Parser:
    mode = property(lambda self: 1, lambda self, value: None)
class Strict(Parser):
    def reset(self): super(Strict, self).mode = 0  # expect: super-unusable
Strict().reset()

## super() below a NamedTuple
import typing
class Token(typing.NamedTuple):
    text: str
class Word(Token):
    def __len__(self): return super().__len__()
len(Word("a"))

## an override drops a keyword that its base passes
class Report:
    def render(self, rows):
        for row in rows:
            self.line(row, width=3)
    def line(self, row, width=1): pass
class Short(Report):
    def line(self, row): pass  # expect: arguments-mismatch
Short().render("a")

## the caller is overridden too
class Report:
    def render(self): self.line()
    def line(self): pass
class Wide(Report):
    def render(self): self.line(3)
    def line(self, width): pass
Wide().render()

## the caller allows for both kinds
class Report:
    is_wide = False
    def render(self): self.line(3) if self.is_wide else self.line()
    def line(self): pass
class Wide(Report):
    is_wide = True
    def line(self, width): pass
Wide().render()

## an override breaks a library's call
import html.parser
class Links(html.parser.HTMLParser):
    def goahead(self): pass  # expect: arguments-mismatch
Links().feed("<a>")

## a setUp skips its parent's
import unittest
class WithUser(unittest.TestCase):
    def setUp(self): self.user = "ann"
    def log_in(self): return self.user
class Profile(WithUser):
    def setUp(self): self.page = 1  # expect: init-not-called
    def test_name(self): self.log_in()
Profile("test_name").debug()

## a setUpClass skips its parent's
import unittest
class WithUser(unittest.TestCase):
    @classmethod
    def setUpClass(cls): cls.user = "ann"
class Profile(WithUser):
    @classmethod
    def setUpClass(cls): cls.page = 1  # expect: init-not-called
    def test_name(self): self.user
Profile.setUpClass()
Profile("test_name").debug()

## no test needs what the skipped setUp sets
import unittest
class WithUser(unittest.TestCase):
    def setUp(self): self.user = "ann"
    def log_in(self): return self.user
class Profile(WithUser):
    def setUp(self): self.page = 1
    def test_page(self): self.page
Profile("test_page").debug()

## a __post_init__ skips its parent's
from dataclasses import dataclass
@dataclass
class Box:
    def __post_init__(self): self.items = []
    def count(self): return len(self.items)
@dataclass
class Crate(Box):
    def __post_init__(self): pass  # expect: init-not-called
Crate().count()

## what a skipped __init__ sets is read from outside
class Box:
    def __init__(self): self.items = []
class Crate(Box):
    def __init__(self): pass  # expect: init-not-called
Crate().items

## a protocol that is called first finds the real __init__
from typing import Protocol
class Counted(Protocol):
    def count(self): ...
class Box:
    def __init__(self): self.items = []
    def add(self): self.items.append(1)
class Crate(Counted, Box): pass
Crate().add()

## a protocol that super() reaches ends the chain
from typing import Protocol
class Counted(Protocol):
    def count(self): ...
class Box:
    def __init__(self): self.items = []
    def add(self): self.items.append(1)
class Crate(Counted, Box):
    def __init__(self): super().__init__()  # expect: init-not-called
Crate().add()

## a protocol that comes last ends nothing
from typing import Protocol
class Counted(Protocol):
    def count(self): ...
class Box:
    def __init__(self):
        super().__init__()
        self.items = []
    def add(self): self.items.append(1)
class Crate(Box, Counted):
    def __init__(self): super().__init__()
Crate().add()

## an override breaks a call that a library makes on some paths
import logging
class Silent(logging.Handler):
    def emit(self): pass  # expect: arguments-mismatch
Silent().handle(logging.makeLogRecord({}))

## a setup skips its parent's, and the reader is called from outside
class Stage:
    def __init__(self): self.setup()
    def setup(self): self.lights = 1
    def show(self): return self.lights
class Small(Stage):
    def setup(self): pass  # expect: init-not-called
Small().show()
