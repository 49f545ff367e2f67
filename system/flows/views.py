"""Views of many kinds. As a script, it sends them requests and prints what ran on each."""

import json
import sys

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for this test",
    ALLOWED_HOSTS=["*"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "rest_framework"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
)
django.setup()

from django.contrib.auth.mixins import LoginRequiredMixin, UserPassesTestMixin
from django.contrib.auth.models import AnonymousUser, Group, User
from django.core.management import call_command
from django.test import RequestFactory
from django.views import generic
from rest_framework import filters, generics, pagination, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.response import Response

urlpatterns = []


class Groups(LoginRequiredMixin, generic.ListView):
    model = Group
    ordering = "name"
    paginate_by = 1


class Add(UserPassesTestMixin, generic.CreateView):
    model = Group
    fields = ["name"]
    success_url = "/"

    def test_func(self):
        return True


class Edit(generic.UpdateView):
    model = Group
    fields = ["name"]
    success_url = "/"

    def form_valid(self, form):
        return super().form_valid(form)


class Remove(generic.DeleteView):
    model = Group
    success_url = "/"


class Joined(generic.MonthArchiveView):
    model = User
    date_field = "date_joined"
    allow_empty = True


class GroupSerializer(serializers.ModelSerializer):
    class Meta:
        model = Group
        fields = ["name"]


class Pages(pagination.PageNumberPagination):
    page_size = 1


class GroupList(generics.ListCreateAPIView):
    queryset = Group.objects.order_by("name")
    serializer_class = GroupSerializer
    pagination_class = Pages
    filter_backends = [filters.OrderingFilter]


class GroupSet(viewsets.ModelViewSet):
    queryset = Group.objects.all()
    serializer_class = GroupSerializer

    @action(detail=True)
    def title(self, request, pk):
        return Response(self.get_object().name)


DETAIL = {"get": "retrieve", "put": "update", "patch": "partial_update", "delete": "destroy"}
ONE = {"pk": 1}
REQUESTS = [
    (Groups, None, "get", {}, {}),
    (Add, None, "get", {}, {}),
    (Add, None, "post", {"name": "added"}, {}),
    (Add, None, "post", {}, {}),
    (Edit, None, "post", {"name": "edited"}, ONE),
    (Edit, None, "options", {}, ONE),
    (Edit, None, "delete", {}, ONE),
    (Joined, None, "get", {}, {"year": 2020, "month": "jan"}),
    (GroupList, None, "get", {}, {}),
    (GroupList, None, "post", {"name": "posted"}, {}),
    (GroupList, None, "post", {}, {}),
    (GroupList, None, "options", {}, {}),
    (GroupSet, {"get": "list"}, "get", {}, {}),
    (GroupSet, {"get": "title"}, "get", {}, ONE),
    (GroupSet, DETAIL, "get", {}, {"pk": 99}),
    (GroupSet, DETAIL, "patch", {}, ONE),
    (GroupSet, DETAIL, "delete", {}, {"pk": 2}),
    (Remove, None, "post", {}, ONE),
]


def run(cls, actions, verb, data, keywords):
    """The definitions that run on the view, from the start of `dispatch` to its end."""
    ran = set()

    def watch(frame, event, _):
        name = frame.f_code.co_qualname
        is_own = name.count(".") == 1 and isinstance(frame.f_locals.get("self"), cls)
        if event == "call" and is_own and (ran or name.endswith(".dispatch")):
            ran.add(name)

    request = getattr(RequestFactory(), verb)("/", data)
    request.user = AnonymousUser() if issubclass(cls, generics.GenericAPIView) else User()
    view = cls.as_view(actions) if actions else cls.as_view()
    sys.setprofile(watch)
    view(request, **keywords)
    sys.setprofile(None)
    return {"view": cls.__name__, "ran": sorted(ran)}


if __name__ == "__main__":
    call_command("migrate", verbosity=0)
    Group.objects.create(name="first")
    print(json.dumps([run(*request) for request in REQUESTS]))
