from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

GUARDS = [never_cache, require_GET]


@method_decorator(GUARDS, name="dispatch")
@method_decorator(never_cache, "get")
class Ledger(View):
    def get(self, request):
        return None


class Yearly(Ledger):
    pass


yearly = Yearly.as_view()
