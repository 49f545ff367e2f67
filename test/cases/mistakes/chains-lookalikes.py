from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView
from elsewhere import Mystery

class Guarded(LoginRequiredMixin, ListView): pass

class Store:
    def __init__(self): self.rows = []
    def save(self): return self.rows
class Logs:
    def save(self): return super().save()
class Replaced(Logs, Store):
    def save(self): return None
class Unsure(Mystery, Logs): pass

class Prepared(Store):
    def __init__(self): self.reset()
    def reset(self): self.rows = []
class Defaulted(Store):
    rows = ()
    def __init__(self): pass

class Retries(Store):
    def save(self):
        super().save()
        super().save()
class Either(Logs, Store):
    def save(self):
        if self.rows:
            return Logs.save(self)
        return Store.save(self)

class Careful:
    def close(self):
        if hasattr(super(), "close"):
            super().close()
Careful()
class LogsMoreMixin(Logs, Careful): pass

class Takes:
    def __init__(self, **options):
        self.colour = options.pop("colour")
        super().__init__(**options)
Takes(colour="red")
