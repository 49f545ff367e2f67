import threading
from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView

class Open(ListView, LoginRequiredMixin): pass  # expect: mixin-skipped
class StillOpen(Open): pass

class Store:
    def save(self): return 1
class Quick(Store):
    def save(self): return Store.save(self)
class Audited(Store):
    def save(self): return super(Audited, self).save()
class Ledger(Quick, Audited): pass  # expect: mixin-skipped

class Worker(threading.Thread):
    def __init__(self, job):  # expect: init-not-called
        self.job = job

class Wheels:
    def __init__(self): self.wheels = 4
class Horn:
    def __init__(self): self.tone = "low"
    def honk(self): return self.tone
class Car(Wheels, Horn): pass  # expect: init-not-called
class Van(Wheels, Horn):
    def __init__(self):  # expect: init-not-called
        super().__init__()

class Cached(Store):
    def save(self): return super().save()
class Doubled(Cached, Audited):
    def save(self):  # expect: called-twice
        Cached.save(self)
        Audited.save(self)

class Retrying(Store):
    def save(self):
        return super(self.__class__, self).save()  # expect: super-of-runtime-class

class Closing:
    def close(self):
        super().close()  # expect: super-finds-nothing
class File(Closing, Store): pass

class Passes:
    def __init__(self, **rest): super().__init__(**rest)
Passes(colour="red")  # expect: arguments-mismatch

class Sized:
    def __init__(self, size): pass
class Box(Sized):
    def __init__(self):
        super().__init__()  # expect: arguments-mismatch
Box()
