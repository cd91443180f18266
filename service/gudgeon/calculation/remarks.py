"""Warnings about the caller's own values, which every procedure gives in the same way."""

from collections.abc import Iterator
from typing import Any

from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.maths import exceeds, lies_outside
from gudgeon.calculation.pins import pins_of
from gudgeon.calculation.resolution import Member, Resolution
from gudgeon.calculation.sheet import Sheet
from gudgeon.calculation.value_types.numbers import Doubted, Number

# A part gives these only for what its caller wrote, and not for what the whole supplied.
ABOUT_THE_CALLERS_VALUES = (
    "ambiguous_value",
    "below_required",
    "implausible_value",
    "left_over_value",
    "no_effect",
    "outside_customary_range",
)
_FROM_REQUIRED = 100


def unusual_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    """Values outside their customary range, whether they were sent or follow from what was."""
    for _, prefix, owner, plan in resolution.members:
        for field in plan.customary:
            name, value = field.name, owner.__dict__[field.name]
            if value is None or not (customary := owner.customary_range(field)):
                continue
            kind = field.spec.kind
            number = kind.writers["si"].usual(value)
            if not (customary.low < number < customary.high or number in customary):
                usual = customary.describe(kind.default.symbol)
                message = f"{name} is {kind.show(value)}, outside the customary {usual}."
                yield DesignWarning("outside_customary_range", prefix + name, message)


def ambiguous_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    for _, prefix, owner, plan in resolution.members:
        for field in plan.sent:
            if type(value := owner.__dict__[field.name]) is Doubted and owner.completes_members:
                message = f"{field.name}: {value.doubt}"
                yield DesignWarning("ambiguous_value", prefix + field.name, message)


def left_over_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    """Properties that look as if they stayed behind when the material was changed."""
    for _, prefix, owner, plan in resolution.members:
        for field in plan.sent if owner.completes_members else ():
            name = field.name
            if not (default := field.spec.default):
                continue
            cause = default.left_over(
                owner.__dict__[name], owner, resolution.request, field.value_type
            )
            if cause and not _has_its_default(field, owner, resolution):
                message = (
                    f"{name} is {field.spec.kind.show(owner.__dict__[name])}, which is {cause}. "
                    "It may be left over from another material. Remove it to take the default."
                )
                yield DesignWarning("left_over_value", prefix + name, message)


def idle_limits(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    """Strengths and limits that were sent, differ from their defaults, and had no effect."""
    for member in resolution.members:
        may_be_idle = member.plan.stresses or member.plan.only_with
        if not (may_be_idle and member.inputs.completes_members):
            continue
        for name, cause in _idle_fields(member, resolution).items():
            field = member.inputs.declared()[name]
            if not _has_its_default(field, member.inputs, resolution):
                message = f"{name} is given, but has no effect {cause}."
                yield DesignWarning("no_effect", member.prefix + name, message)


def _idle_fields(member: Member, resolution: Resolution[Any]) -> dict[str, str]:
    owner, usage, idle = member.inputs, resolution.usage, {}
    for field in member.plan.stresses:
        path = member.prefix + field.name
        if path not in usage.reads and path not in usage.used():
            idle[field.name] = "with these other inputs: nothing is checked against it"
    for relation in member.plan.only_with:
        if not any(owner.__dict__[other] for other in relation.others):
            idle[relation.name] = f"without {' or '.join(relation.others)}"
    return idle


def _has_its_default(field: InputField, owner: Inputs, resolution: Resolution[Any]) -> bool:
    value, default = owner.__dict__[field.name], resolution.default_of(field, owner)
    if isinstance(field.value_type, Number) and default is not None:
        return not lies_outside(value, default, default)
    return bool(value == default)


def unsafe_pins(sheet: Sheet) -> Iterator[DesignWarning]:
    """Sizes pinned on the wrong side of what is required, unless a failed check names them."""
    findings = sheet.findings
    for name, pinned in pins_of(findings.given).by_name().items():
        required, declared = findings.required.get(name), sheet.declared()[name]
        if not required or declared.spec.safe_side == "either":
            continue
        is_upper_limit = declared.spec.safe_side == "below" or name in findings.upper_limits
        is_unsafe = exceeds(pinned, required) if is_upper_limit else exceeds(required, pinned)
        place, show = f"adopt.{name}", declared.spec.kind.show
        failed = (check.criterion for check in findings.checks if not check.passed)
        if is_unsafe and not any(place in criterion.cures for criterion in failed):
            side = "above the greatest" if is_upper_limit else "below the least"
            message = (
                f"{name} is pinned at {show(pinned)}, {side} that the method asks for, "
                f"{show(required)}. No check fails for it, but it may not do."
            )
            yield DesignWarning("below_required", place, message)
        elif not is_unsafe and lies_outside(pinned / required, 1 / _FROM_REQUIRED, _FROM_REQUIRED):
            needed = show(required)
            message = (
                f"{name} is pinned at {show(pinned)}, where {needed} would do. Check its unit."
            )
            yield DesignWarning("implausible_value", place, message)
