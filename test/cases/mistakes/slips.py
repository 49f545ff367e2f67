from django.views.generic import ListView

class Engine:
    def __init__(self): pass
    def start(self): pass
    @property
    def power(self): return 1
    @staticmethod
    def label(): return "engine"

class NoParentheses(Engine):
    def start(self):
        super().start  # expect: super-miswritten

class BareSuper(Engine):
    def start(self):
        super.start()  # expect: super-miswritten

class NoInstance(Engine):
    def start(self):
        super(NoInstance).start()  # expect: super-miswritten

class NoSelfPassed(Engine):
    def start(self):
        Engine.start()  # expect: arguments-mismatch

class NoSelfTaken(Engine):
    def __init__():  # expect: arguments-mismatch
        super().__init__()

class Left(Engine):
    def start(self): super().start()
class Right(Engine):
    def start(self): super(Left, self).start()
class Both(Left, Right): pass  # expect: called-twice

class Fine(Engine):
    @property
    def power(self):
        super().power
        return 2
    def label(self): return Engine.label()
    def helper(): return 0
    def start(self):
        later = super().start
        later()

class PublishedMixin:
    def get_queryset(self): return []
class PagedMixin:
    paginate_by = 20
class ExtraMixin:
    title = "All"
    def subtitle(self): return ""

class Late(ListView, PublishedMixin): pass  # expect: mixin-skipped
class Unpaged(ListView, PagedMixin): pass  # expect: mixin-skipped
class Early(PublishedMixin, PagedMixin, ListView): pass
class Harmless(ListView, ExtraMixin): pass
