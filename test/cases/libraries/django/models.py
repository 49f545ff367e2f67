import django
from django.conf import settings

settings.configure(INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"])
django.setup()

from django.contrib.auth.models import AbstractUser
from django.contrib.contenttypes.fields import GenericForeignKey
from django.db import models


class Shelved:
    app_label = "shelf"


class Dated(models.Model):
    created = models.DateField()
    closed = models.DateTimeField(null=True)
    note = models.TextField()

    class Meta(Shelved):
        abstract = True


class Author(Dated):
    note = None
    code = models.CharField(primary_key=True)


class Plain:
    lost = models.IntegerField()


class Book(Plain, Dated):
    STATES = [("in", "In"), ("out", "Out")]
    state = models.CharField(choices=STATES)
    author = models.ForeignKey(Author, models.CASCADE, related_name="+")
    editors = models.ManyToManyField(Author, related_name="+")
    subject = GenericForeignKey()

    def get_created_display(self):
        return ""


class Novel(Book):
    genre = models.CharField(choices=None)


class Recent(Book):
    class Meta(Shelved):
        proxy = True


class Sequel(Recent):
    first = models.OneToOneField(Book, models.CASCADE, parent_link=True, related_name="+")


class Lent(models.QuerySet):
    pass


class Loan(Dated):
    open = Lent.as_manager()


class Chapter(models.Model):
    book = models.ForeignKey("shelf.Missing", models.CASCADE)

    class Meta(Shelved):
        order_with_respect_to = "book"


class Reader(AbstractUser):
    class Meta(Shelved):
        pass
