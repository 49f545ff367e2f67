import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../../test/support/analyze";
import { callChain } from "../../queries/calls/chain";
import { ownerDoubts } from "../../queries/lookup/doubts";

const IMPORTS = `
from django.contrib.auth.decorators import login_required
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import never_cache`;

test("a wrapper shows on the class, and the chain goes on to the wrapped method", async () => {
  const analysis = await analyzeSource(`${IMPORTS}
class Audited(View):
    def dispatch(self, request): return super().dispatch(request)
@method_decorator((never_cache, login_required), name="dispatch")
class Ledger(Audited): pass`);
  const { entries, mayGoOn } = callChain(analysis.classes, "main.Ledger", "dispatch");
  expect(entries.map(({ owner }) => owner.name)).toEqual(["Ledger", "Audited", "View"]);
  expect(mayGoOn).toBe(false);
  expect(entries[0].attribute.decorators).toEqual([
    "method_decorator(never_cache)",
    "method_decorator(login_required)",
  ]);
});

test("method_decorator rejects a name that the class lacks", async () => {
  const analysis = await analyzeSource(`${IMPORTS}
@method_decorator(never_cache, name="get")
class Ledger(View): pass`);
  expect(classNamed(analysis, "Ledger").error?.message).toMatch(/^ValueError: .* Got 'get'/);
});

test("a router leaves in doubt only the names that as_view sets", async () => {
  const analysis = await analyzeSource(`
from rest_framework import routers, viewsets
class Router(routers.DefaultRouter): pass
class Books(viewsets.ModelViewSet): pass
Router().register("books", Books)`);
  const isCertain = (name: string): boolean =>
    ownerDoubts(analysis.classes, classNamed(analysis, "Books"), name).length === 0;
  expect(["queryset", "list", "basename"].map(isCertain)).toEqual([true, true, false]);
});

test("as_view leaves a view's data certain", async () => {
  const analysis = await analyzeSource(`
from django.views.generic import ListView
class Books(ListView): pass
books = Books.as_view()`);
  expect(ownerDoubts(analysis.classes, classNamed(analysis, "Books"), "paginate_by")).toEqual([]);
});
