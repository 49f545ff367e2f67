import django
from django.conf import settings

settings.configure(INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"])
django.setup()

from django.contrib.auth.models import Group
from rest_framework import serializers


class Named(serializers.Serializer):
    name = serializers.CharField()
    alias = serializers.CharField()


class Stamped:
    note = serializers.CharField()


class Team(Stamped, Named):
    alias = None
    members = Named(many=True)
    size = serializers.SerializerMethodField()

    def get_size(self, team):
        return 0


class GroupSerializer(Named, serializers.ModelSerializer):
    class Meta:
        model = Group
        fields = ["id", "name"]
