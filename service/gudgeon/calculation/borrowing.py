"""Lets a procedure that is made of others take their fields, without declaring them again."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any, ClassVar, TypeVar, cast

from gudgeon.calculation.bounds import Bounds
from gudgeon.calculation.defaults import Later, as_default
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs, extended
from gudgeon.calculation.value_types.base import Json


class PartInputs(Inputs):
    """The fields of a part that the caller may write. The part judges and completes them."""

    completes_members: ClassVar[bool] = False

    # The fields whose defaults follow from an adopted size, and so are never echoed.
    unechoed: ClassVar[Collection[str]] = ()

    def customary_range(self, field: InputField) -> Bounds | None:
        return None

    def handed_on(self) -> dict[str, Json]:
        """What the caller sent, and the defaults that are this object's own."""
        return {
            name: field.value_type.as_sent(value)
            for name, field in self.declared().items()
            if (value := self.__dict__[name]) is not None
            and (self.gave(name) or not isinstance(field.spec.default, Later))
        }

    def take_defaults(self, completed: Inputs) -> None:
        """Fill in the defaults that the part took, so that the response echoes them."""
        _copy_defaults(completed, self, self.unechoed)


def _copy_defaults(completed: Inputs, sent: Inputs, unechoed: Collection[str] = ()) -> None:
    for name in sent.declared():
        if name in unechoed:
            continue
        value, taken = sent.__dict__[name], completed.__dict__[name]
        if isinstance(value, Inputs):
            _copy_defaults(taken, value)
        elif value is None and not completed.gave(name):
            sent.__dict__[name] = taken


Borrower = TypeVar("Borrower", bound=PartInputs)


def borrowed(
    source: type[Inputs], name: str, *, default: Any = None, why: str = "", group: str | None = None
) -> Any:
    """Declare a field as another request does, perhaps with a different default."""
    spec = replace(source.declared()[name].spec, group=group)
    if default is not None:
        spec = replace(spec, required=False, default=as_default(default, why))
    return spec.as_pydantic_field()


def borrows_fields(
    source: type[Inputs], *, without: Collection[str] = ()
) -> Callable[[type[Borrower]], type[Borrower]]:
    """Give a `PartInputs` the fields of the part's request that it lacks, all optional."""
    if unknown := set(without) - set(source.model_fields):
        raise TypeError(f"{source.__name__} has no field {unknown}")

    def borrow(model: type[Borrower]) -> type[Borrower]:
        fields = {}
        for name, field in source.declared().items():
            if name not in without and name not in model.model_fields:
                words = field.default_in_words
                default = Later(words) if words else None
                spec = replace(field.spec, required=False, default=default, group=field.group)
                annotation = cast(Any, source.model_fields[name].annotation)
                fields[name] = (annotation | None, spec.as_pydantic_field())
        return extended(model, fields)

    return borrow
