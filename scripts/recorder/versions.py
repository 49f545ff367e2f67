"""What differs between Python 3.10 and 3.14, so that the facts do not."""

import ast
import inspect
import struct
import sys
import typing
from types import FunctionType

POINTER_SIZE = struct.calcsize("P")
HEAP_TYPE_FLAG = 1 << 9
TRY_STATEMENTS = (ast.Try, getattr(ast, "TryStar", ast.Try))


class Text(str):
    """Stands in a signature without quotes."""

    __repr__ = str.__str__


def read_signature(function: object) -> inspect.Signature:
    if sys.version_info < (3, 14):
        return inspect.signature(function)
    from annotationlib import Format

    return inspect.signature(function, annotation_format=Format.STRING)


def write_signature(signature: inspect.Signature) -> str:
    def unquoted(annotation: object) -> object:
        return Text(annotation) if type(annotation) is str else annotation

    parameters = [
        one.replace(annotation=unquoted(one.annotation)) for one in signature.parameters.values()
    ]
    returned = unquoted(signature.return_annotation)
    return str(signature.replace(parameters=parameters, return_annotation=returned))


def is_protocol(cls: type) -> bool:
    return vars(cls).get("_is_protocol") is True and cls is not typing.Protocol


def written_name(function: FunctionType) -> str:
    return getattr(function.__code__, "co_qualname", function.__qualname__)


def own_size(cls: type, solid: type) -> int:
    """Before 3.12, the size counts a `__dict__` and a `__weakref__`, which fix no layout."""
    size = cls.__basicsize__
    if sys.version_info >= (3, 12) or not cls.__flags__ & HEAP_TYPE_FLAG:
        return size
    if cls.__weakrefoffset__ and not solid.__weakrefoffset__:
        size -= POINTER_SIZE
    # 3.11 keeps most dictionaries before the object.
    is_inside = cls.__dictoffset__ > 0 or cls.__dictoffset__ == -POINTER_SIZE
    if is_inside and not solid.__dictoffset__:
        size -= POINTER_SIZE
    return size
