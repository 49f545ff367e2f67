from django.contrib.auth.mixins import (
    LoginRequiredMixin,
)
from django.views.generic import ListView

class TitleMixin:
    title = "Orders"

    def get_context_data(self, **kw):
        data = super().get_context_data(**kw)
        return data | {"title": self.title}

class OrderList(
    LoginRequiredMixin, TitleMixin, ListView
):
    paginate_by = 20
