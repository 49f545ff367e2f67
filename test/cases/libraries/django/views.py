from django.views import View


class Ledger(View):
    def get(self, request):
        return None
