"""Django REST framework with drf-spectacular. It has no unions, so an order has no payment."""
import os
from decimal import Decimal
from wsgiref.simple_server import WSGIRequestHandler, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    TIME_ZONE="UTC",
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
    # Without this, the document does not say which texts may be empty.
    SPECTACULAR_SETTINGS={"COMPONENT_SPLIT_REQUEST": True},
)
django.setup()

import rest_framework
from django.core.wsgi import get_wsgi_application
from django.urls import path
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework import serializers as s
from rest_framework.decorators import api_view
from rest_framework.response import Response


class LineSerializer(s.Serializer):
    id = s.IntegerField(required=False)
    qty = s.IntegerField(min_value=1, max_value=99)


class OrderSerializer(s.Serializer):
    name = s.CharField(min_length=2, max_length=20)
    note = s.CharField(max_length=30, allow_blank=True)
    email = s.EmailField()
    site = s.URLField(required=False)
    code = s.RegexField(r"^[a-zA-Z]+$", required=False)
    age = s.IntegerField(min_value=18, max_value=120, allow_null=True)
    price = s.DecimalField(max_digits=6, decimal_places=2, min_value=Decimal("0.01"))
    day = s.DateField()
    at = s.DateTimeField(required=False)
    size = s.ChoiceField(["s", "m", "l"], default="m")
    tags = s.ListField(child=s.CharField(max_length=5), max_length=3)
    lines = LineSerializer(many=True, allow_empty=False)
    attrs = s.DictField(child=s.CharField(), required=False)

    def validate_name(self, name):
        if name == "admin":
            raise s.ValidationError("This name is taken.")
        return name


class SearchSerializer(s.Serializer):
    q = s.CharField(required=False)
    size = s.ListField(child=s.ChoiceField(["s", "m", "l"]), required=False)


@extend_schema(operation_id="createOrder", request=OrderSerializer, responses=OrderSerializer)
@api_view(["POST"])
def orders(request):
    order = OrderSerializer(data=request.data)
    order.is_valid(raise_exception=True)
    return Response(order.data)


@extend_schema(operation_id="search", parameters=[SearchSerializer], responses=SearchSerializer)
@api_view(["GET"])
def products(request, shop):
    search = SearchSerializer(data=request.query_params)
    search.is_valid(raise_exception=True)
    return Response({"shop": shop, **search.data})


urlpatterns = [
    path("orders", orders),
    path("shops/<int:shop>/products", products),
    path("openapi", SpectacularAPIView.as_view()),
]


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *args):
        pass


print(f"version {rest_framework.__version__}", flush=True)
make_server("127.0.0.1", int(os.environ["PORT"]), get_wsgi_application(), handler_class=QuietHandler).serve_forever()
