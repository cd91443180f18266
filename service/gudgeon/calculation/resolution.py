"""Completes a request that has been read: checks between fields, defaults, customary ranges."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.defaults import Assumption, Fixed, Supplier
from gudgeon.calculation.faults import Fault, Path, Refusal, fault
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.value_types.collections import InputList
from gudgeon.calculation.value_types.objects import InputObject, Union


class _Plan(NamedTuple):
    """A model's fields, sorted once by what has to be done with them."""

    fixed: list[tuple[str, Supplier]]
    ruled: list[tuple[str, Supplier]]
    nesting: list[InputField]


@cache
def _plan(model: type[Inputs]) -> _Plan:
    fields = model.declared().values()
    fixed = {each.name for each in fields if isinstance(each.spec.default, Fixed)}
    suppliers = [(each.name, each.supply) for each in fields if each.supply]
    nesting = [
        each for each in fields if isinstance(each.value_type, InputObject | Union | InputList)
    ]
    return _Plan(
        [(name, supply) for name, supply in suppliers if name in fixed],
        [(name, supply) for name, supply in suppliers if name not in fixed],
        nesting if model.completes_members else [],
    )


@dataclass
class Resolution:
    """What completing a request had to assume, and what it found unusual."""

    request: Inputs
    assumptions: list[Assumption] = field(default_factory=list)
    warnings: list[DesignWarning] = field(default_factory=list)


def resolve(request: Inputs) -> Resolution:
    """Fill the defaults into `request`, or refuse it."""
    resolution = Resolution(request)
    objects = _with_fixed_defaults(request, (), resolution)
    if faults := [found.under(*path) for path, owner in objects for found in owner.faults()]:
        raise Refusal(faults)
    for path, owner in objects:
        if ruled := _plan(type(owner)).ruled:
            _fill(owner, ruled, path, resolution)
        if owner.__pydantic_fields_set__:
            resolution.warnings += _unusual_values(owner, path)
    return resolution


def _with_fixed_defaults(
    owner: Inputs, path: Path, resolution: Resolution
) -> list[tuple[Path, Inputs]]:
    """Fill in the plain defaults, and list this object and all within it."""
    plan = _plan(type(owner))
    if plan.fixed:
        _fill(owner, plan.fixed, path, resolution)
    objects = [(path, owner)]
    for each in plan.nesting:
        if (value := owner.__dict__[each.name]) is not None:
            for inner, member in each.value_type.members(value):
                objects += _with_fixed_defaults(member, (*path, each.name, *inner), resolution)
    return objects


def _fill(
    owner: Inputs, suppliers: list[tuple[str, Supplier]], path: Path, resolution: Resolution
) -> None:
    values, request, assumptions = owner.__dict__, resolution.request, resolution.assumptions
    for name, supply in suppliers:
        if values[name] is not None:
            continue
        try:
            assumed = supply(owner, request)
        except Refusal as error:
            cause, default = error.faults[0], owner.declared()[name].default_in_words
            detail = f"Give {name}: its default ({default}) fails. {cause.detail}"
            raise Refusal([Fault((*path, name), cause.code, detail)]) from None
        if assumed:
            values[name] = assumed.value
            # Not isinstance, which is slow for the subclass of an abstract class.
            if type(assumed.value_type) is not InputObject:
                assumptions.append(assumed.under(_dotted(path)) if path else assumed)
        elif not (declared := owner.declared()[name]).allows_none:
            default = declared.default_in_words
            detail = f"{name} is required here: its default ({default}) gives none."
            raise Refusal([fault(name, "missing", detail).under(*path)])


def _unusual_values(owner: Inputs, path: Path) -> Iterable[DesignWarning]:
    fields, values, customary_range = owner.declared(), owner.__dict__, owner.customary_range
    for name in sorted(owner.__pydantic_fields_set__):
        if not (customary := customary_range(fields[name])):
            continue
        kind, value = fields[name].spec.kind, values[name]
        number = kind.writers["si"].usual(value)
        if not (customary.low < number < customary.high or number in customary):
            usual = customary.describe(kind.default.symbol)
            message = f"{name} is {kind.show(value)}, outside the customary {usual}."
            yield DesignWarning("outside_customary_range", _dotted(path) + name, message)


def _dotted(path: Path) -> str:
    return "".join(f"{key}." for key in path)
