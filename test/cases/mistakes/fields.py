from django import forms
from django.db import models
from rest_framework import serializers

class Stamped:
    note = forms.CharField()  # expect: field-ignored
    title = forms.CharField()

class Report(Stamped, forms.Form):
    title = forms.CharField()
    pages = forms.IntegerField(),  # expect: field-ignored
    isbn = models.CharField()  # expect: field-ignored
    field_class = forms.CharField

class Summary(Report): pass

class ByHand:
    extra = forms.CharField()
    def __init__(self):
        super().__init__()
        self.fields["extra"] = self.extra

class Survey(ByHand, forms.Form): pass

class Gathering(type(forms.Form)):
    def __new__(cls, name, bases, body):
        return super().__new__(cls, name, bases, body)

class Gathered:
    extra = forms.CharField()

class Poll(Gathered, forms.Form, metaclass=Gathering): pass

class Dated:
    created = models.DateField()  # expect: field-ignored

class Book(Dated, models.Model): pass

class Linked:
    url = serializers.URLField()  # expect: field-ignored

class BookSerializer(Linked, serializers.Serializer): pass
