"""Completes a copy of a request: checks between fields, then the defaults."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, Generic, NamedTuple

from gudgeon.calculation.defaults import Assumption, ByChoice, Fixed, NoDefault, Rule, Supplier
from gudgeon.calculation.faults import Fault, Refusal, fault
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs, Model
from gudgeon.calculation.paths import Path
from gudgeon.calculation.usage import Usage
from gudgeon.calculation.value_types.collections import InputList
from gudgeon.calculation.value_types.objects import InputObject, Union


class Member(NamedTuple):
    """An object within a completed request. `prefix` goes before the names of its fields."""

    path: Path
    prefix: str
    inputs: Inputs


@dataclass(slots=True)
class Resolution(Generic[Model]):
    """A request with its defaults filled in, every object in it, and what had to be assumed."""

    request: Model = field(init=False)
    members: list[Member] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    usage: Usage = field(default_factory=Usage)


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
    return _Plan(
        [(name, supply) for name, supply in suppliers if name in fixed],
        [(name, supply) for name, supply in suppliers if name not in fixed],
        [each for each in fields if isinstance(each.value_type, InputObject | Union | InputList)],
    )


def resolve(sent: Model) -> Resolution[Model]:
    """Fill in the defaults, or refuse. `sent` is left as it is."""
    resolution: Resolution[Model] = Resolution()
    resolution.request = _with_fixed_defaults(sent, (), "", resolution)
    members = resolution.members
    if faults := [found.under(*path) for path, _, each in members for found in each.all_faults()]:
        raise Refusal(faults)
    for member in members:
        _apply_rules(member, resolution, faults)
    if faults:
        raise Refusal(faults)
    resolution.usage.reads.clear()
    return resolution


def _with_fixed_defaults(
    sent: Model, path: Path, prefix: str, resolution: Resolution[Model]
) -> Model:
    """A copy of this object and of all within it, with the plain defaults."""
    copy = resolution.usage.watched_copy(sent, prefix)
    plan, values = _plan(type(copy)), copy.__dict__
    resolution.members.append(Member(path, prefix, copy))
    for name, supply in plan.fixed:
        if values[name] is None and (assumed := supply(copy, copy)):
            _take(assumed, values, prefix, resolution)
    for each in plan.nesting:
        name = each.name

        def completed(inner: Path, member: Model, name: str = name) -> Model:
            if not copy.completes_members:
                return member.model_copy(deep=True)
            within = "".join(f"{key}." for key in (name, *inner))
            return _with_fixed_defaults(member, (*path, name, *inner), prefix + within, resolution)

        if (value := values[name]) is not None:
            values[name] = each.value_type.with_members(value, completed)
    return copy


def _apply_rules(member: Member, resolution: Resolution[Model], faults: list[Fault]) -> None:
    path, prefix, owner = member
    values, request = owner.__dict__, resolution.request
    reads, rules = resolution.usage.reads, resolution.usage.rules
    for name, supply in _plan(type(owner)).ruled:
        if values[name] is not None or (faults and _may_calculate(owner.declared()[name])):
            continue
        reads.clear()
        try:
            assumed = supply(owner, request)
        except NoDefault as lack:
            if not owner.declared()[name].allows_none:
                faults.append(lack.fault(path, name))
            continue
        except Refusal as error:
            cause, default = error.faults[0], owner.declared()[name].default_in_words
            detail = f"Give {name}: its default ({default}) fails. {cause.detail}"
            raise Refusal([Fault((*path, name), cause.code, detail)]) from None
        if assumed:
            rules.append((prefix + name, tuple(reads)))
            _take(assumed, values, prefix, resolution)
        elif not (declared := owner.declared()[name]).allows_none:
            detail = (
                f"{name} is required here: its default ({declared.default_in_words}) gives none."
            )
            raise Refusal([fault(name, "missing", detail).under(*path)])


def _may_calculate(field: InputField) -> bool:
    """Such a default is not tried once a value that it might need is missing."""
    return isinstance(field.spec.default, Rule | ByChoice)


def _take(
    assumed: Assumption, values: dict[str, object], prefix: str, resolution: Resolution[Model]
) -> None:
    values[assumed.field] = assumed.value
    # Not isinstance, which is slow for the subclass of an abstract class.
    if type(assumed.value_type) is not InputObject:
        resolution.assumptions.append(assumed.under(prefix) if prefix else assumed)


def default_of(field: InputField, owner: Inputs, request: Inputs) -> Any:
    """What a field of a completed request would be if it had not been sent, or None."""
    try:
        assumed = field.supply and field.supply(owner.unwatched(), request.unwatched())
    except (NoDefault, Refusal, ArithmeticError):
        return None
    return assumed.value if assumed else None
