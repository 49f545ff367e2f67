import django
from django.conf import settings

settings.configure(INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"])
django.setup()

from django import forms
from django.contrib.auth.models import Group
from django.utils.translation import gettext_lazy


class Contact(forms.Form):
    email = forms.EmailField()
    phone = forms.CharField()
    prefix = "contact"
    heading = gettext_lazy("Contact")


class Stamped:
    note = forms.CharField()


class NoPhone:
    phone = None


class Short(NoPhone, Stamped, Contact):
    name = forms.CharField()
    age = (forms.IntegerField(),)


class Anonymous(Short):
    name = None
    media = forms.Media()


class GroupForm(forms.ModelForm):
    reason = forms.CharField()

    class Meta:
        model = Group
        fields = ["name"]


class Slider(forms.TextInput):
    pass
