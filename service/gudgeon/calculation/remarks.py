"""Warnings about the caller's own values, which every procedure gives in the same way."""

from collections.abc import Iterator
from typing import Any

from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.defaults import NoDefault
from gudgeon.calculation.faults import Refusal
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.maths import lies_outside
from gudgeon.calculation.relations import OnlyWith
from gudgeon.calculation.resolution import Member, Resolution
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.quantities.kinds import STRESS

# A part gives these only for what its caller wrote, and not for what the whole supplied.
ABOUT_THE_CALLERS_VALUES = ("outside_customary_range", "no_effect")


def unusual_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    """Values outside their customary range, whether they were sent or follow from what was."""
    for _, prefix, owner in resolution.members:
        values, sent = owner.__dict__, owner.__pydantic_fields_set__
        for name in sorted(sent | owner.derived_with_a_customary_range()):
            field, value = owner.declared()[name], values[name]
            if value is None or not (customary := owner.customary_range(field)):
                continue
            kind = field.spec.kind
            number = kind.writers["si"].usual(value)
            if not (customary.low < number < customary.high or number in customary):
                usual = customary.describe(kind.default.symbol)
                message = f"{name} is {kind.show(value)}, outside the customary {usual}."
                yield DesignWarning("outside_customary_range", prefix + name, message)


def idle_limits(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    """Strengths and limits that were sent, differ from their defaults, and had no effect."""
    for member in resolution.members:
        if not member.inputs.completes_members:
            continue
        for name, cause in _idle_fields(member, resolution).items():
            field = member.inputs.declared()[name]
            if not _has_its_default(field, member.inputs, resolution.request):
                message = f"{name} is given, but has no effect {cause}."
                yield DesignWarning("no_effect", member.prefix + name, message)


def _idle_fields(member: Member, resolution: Resolution[Any]) -> dict[str, str]:
    owner, usage, idle = member.inputs, resolution.usage, {}
    for name in sorted(owner.__pydantic_fields_set__):
        path = member.prefix + name
        is_unread_stress = owner.declared()[name].spec.kind is STRESS and path not in usage.reads
        if is_unread_stress and path not in usage.used():
            idle[name] = "with these other inputs: nothing is checked against it"
    for relation in owner.declared_relations():
        if not (type(relation) is OnlyWith and owner.gave(relation.name)):
            continue
        if not any(owner.__dict__[other] for other in relation.others):
            idle[relation.name] = f"without {' or '.join(relation.others)}"
    return idle


def _has_its_default(field: InputField, owner: Inputs, request: Inputs) -> bool:
    try:
        default = field.supply and field.supply(owner.unwatched(), request.unwatched())
    except (NoDefault, Refusal):
        return False
    if not default:
        return False
    value = owner.__dict__[field.name]
    if isinstance(field.value_type, Number):
        return not lies_outside(value, default.value, default.value)
    return bool(value == default.value)
