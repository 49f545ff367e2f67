from django.contrib.auth import mixins
from django.views import generic

class OwnerOnly(
    mixins.UserPassesTestMixin
):
    def test_func(self):
        user = self.request.user
        recipe = self.get_object()
        return recipe.owner == user

class EditRecipe(
    OwnerOnly, generic.UpdateView
):
    fields = ["title", "steps"]

    def get_queryset(self):
        user = self.request.user
        return user.recipes.all()

    def form_valid(self, form):
        form.instance.draft = False
        return super().form_valid(form)
