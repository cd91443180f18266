"""Completes a request that has been read: checks between fields, defaults, customary ranges."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from gudgeon.calculation.checks import Caution
from gudgeon.calculation.defaults import Assumption, Fixed
from gudgeon.calculation.faults import Fault, Path, Refusal, fault
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.shapes.collections import InputList
from gudgeon.calculation.shapes.objects import InputObject, Union


class _Plan(NamedTuple):
    """A model's fields, sorted once by what has to be done with them."""

    fixed: list[InputField]
    ruled: list[InputField]
    nesting: list[InputField]


@cache
def _plan(model: type[Inputs]) -> _Plan:
    fields = model.declared().values()
    with_default = [each for each in fields if each.spec.default]
    nesting = [each for each in fields if isinstance(each.shape, InputObject | Union | InputList)]
    return _Plan(
        [each for each in with_default if isinstance(each.spec.default, Fixed)],
        [each for each in with_default if not isinstance(each.spec.default, Fixed)],
        nesting if model.completes_members else [],
    )


@dataclass
class Resolution:
    """What completing a request had to assume, and what it found unusual."""

    request: Inputs
    assumptions: list[Assumption] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)


def resolve(request: Inputs) -> Resolution:
    """Fill the defaults into `request`, or refuse it."""
    resolution = Resolution(request)
    objects = _with_fixed_defaults(request, (), resolution)
    _refuse(found.under(*path) for path, owner in objects for found in owner.faults())
    for path, owner in objects:
        _fill(owner, _plan(type(owner)).ruled, path, resolution)
        resolution.cautions += _unusual_values(owner, path)
    return resolution


def _refuse(faults: Iterable[Fault]) -> None:
    if listed := list(faults):
        raise Refusal(listed)


def _with_fixed_defaults(
    owner: Inputs, path: Path, resolution: Resolution
) -> list[tuple[Path, Inputs]]:
    """Fill in the plain defaults, and list this object and all within it."""
    plan = _plan(type(owner))
    _fill(owner, plan.fixed, path, resolution)
    objects = [(path, owner)]
    for each in plan.nesting:
        if (value := owner.__dict__[each.name]) is not None:
            for inner, member in each.shape.members(value):
                objects += _with_fixed_defaults(member, (*path, each.name, *inner), resolution)
    return objects


def _fill(owner: Inputs, fields: list[InputField], path: Path, resolution: Resolution) -> None:
    values, prefix = owner.__dict__, _dotted(path)
    for each in fields:
        name = each.name
        if values[name] is not None or each.supply is None:
            continue
        try:
            supplied = each.supply(owner, resolution.request)
        except Refusal as error:
            cause = error.faults[0]
            detail = f"Give {name}: its default ({each.default_in_words}) fails. {cause.detail}"
            raise Refusal([Fault((*path, name), cause.code, detail)]) from None
        if supplied is not None:
            values[name], reason = supplied
            # Not isinstance, which is slow for the subclass of an abstract class.
            if type(each.shape) is not InputObject:
                resolution.assumptions.append(
                    Assumption(prefix + name, each.shape, values[name], reason)
                )
        elif not each.allows_none:
            detail = f"{name} is required here: its default ({each.default_in_words}) gives none."
            raise Refusal([fault(name, "missing", detail).under(*path)])


def _unusual_values(owner: Inputs, path: Path) -> Iterable[Caution]:
    fields = owner.declared()
    for name in sorted(owner.model_fields_set):
        customary = owner.customary_range(fields[name])
        kind, value = fields[name].spec.kind, owner.__dict__[name]
        if customary and kind.express(value) not in customary:
            usual = customary.describe(kind.default.symbol)
            message = f"{name} is {kind.show(value)}, outside the customary {usual}."
            yield Caution("outside_customary_range", _dotted(path) + name, message)


def _dotted(path: Path) -> str:
    return "".join(f"{key}." for key in path)
