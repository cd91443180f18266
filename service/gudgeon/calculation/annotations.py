"""Takes type annotations apart, for the code that turns them into value types."""

from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin


def alternatives(annotation: Any) -> list[Any]:
    """The members of a union other than None, or the annotation by itself."""
    if get_origin(annotation) in (Union, UnionType):
        return [member for member in get_args(annotation) if member is not NoneType]
    return [annotation]


def allows_none(annotation: Any) -> bool:
    return get_origin(annotation) in (Union, UnionType) and NoneType in get_args(annotation)


def is_subclass(annotation: Any, base: type) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, base)


def first_paragraph(model: type) -> str:
    """A class's docstring as the description of its schema."""
    return " ".join((model.__doc__ or "").split("\n\n")[0].split())
