"""Reads the headings that people write themselves: `Pin dia`, `Bore D`, `E [GPa]`."""

import re
from functools import cache

from gudgeon.calculation import Inputs
from gudgeon.calculation.value_types.objects import InputObject
from gudgeon.quantities.names import fold_name
from gudgeon.studies.input_paths import InputPath, find_input

# Each is tried on a folded heading, after those before it.
_USUAL_WORDS = [
    (re.compile(rf"(?<![^_])(?:{pattern})(?![^_])"), word)
    for pattern, word in {
        r"dia|diam|ø|⌀": "diameter",
        r"thk|thick": "thickness",
        r"len|lg": "length",
        r"press": "pressure",
        r"maximum|peak": "max",
        r"minimum": "min",
        r"crown": "head",
        r"(?:gudgeon|wrist|piston)_pin": "pin",
        r"con_?rod|connecting_rod": "rod",
        r"^(?:engine_speed|rpm)$": "speed",
        r"^imep$": "mean_effective_pressure",
        r"^(?:cylinder_bore|bore_diameter)$": "bore",
        r"^(?:fos|factor_of_safety)$": "safety_factor",
        r"^(?:young'?s?_modulus|modulus_of_elasticity|e_modulus)$": "elastic_modulus",
        r"^uts$": "tensile_strength",
        r"^(?:ends|end_conditions|end_fixity)$": "end_condition",
        r"^spring_(?:rate|constant)$": "rate",
        r"^(?:no|number)_of_(\w+?)s$": r"\1_count",
    }.items()
]
_GREEK = {"σ": "sigma", "τ": "tau", "ρ": "rho", "ν": "nu", "η": "eta", "ω": "omega", "μ": "mu"}


def field_in_own_words(model: type[Inputs], name: str) -> InputPath | None:
    """The input, or else the size to pin, that a name plainly means. A symbol may follow it."""
    if found := _field_called(model, name):
        return found
    words, _, last = name.strip().rpartition(" ")
    found = _field_called(model, words.rstrip(" ,"))
    return found if found and is_symbol_of(model, found, last, in_any_case=True) else None


def field_with_symbol(model: type[Inputs], text: str) -> InputPath | None:
    names = [name for name, symbol in _symbols(model).items() if symbol == _plain_symbol(text)]
    return find_input(model, names[0]) if len(names) == 1 else None


def is_symbol_of(
    model: type[Inputs], field: InputPath, text: str, *, in_any_case: bool = False
) -> bool:
    """In any case, its first letter is enough: books differ in their subscripts."""
    symbol, written = _symbols(model).get(field.name, ""), _plain_symbol(text.strip("()[]"))
    if in_any_case and looks_like_a_symbol(text):
        initials = {symbol[:1].lower(), str(field.path[-1])[:1], "n" * (symbol == "omega")}
        return written[:1].lower() in initials and written.lower() not in ("max", "min", "no", "id")
    return bool(symbol) and written == symbol


def looks_like_a_symbol(text: str) -> bool:
    return bool(re.fullmatch(r"[^\W\d_](?:_\w{1,4}|\w?|max|min)", text.strip("()[]")))


def _field_called(model: type[Inputs], name: str) -> InputPath | None:
    folded = usual = fold_name(name.replace(".", " ").replace("’", "'"))
    for pattern, word in _USUAL_WORDS:
        usual = pattern.sub(word, usual)
    names = (prefix + each for each in (folded, usual) for prefix in ("", "adopt."))
    return next(filter(None, (find_input(model, each) for each in names)), None) if folded else None


def _plain_symbol(text: str) -> str:
    return "".join(_GREEK.get(letter, letter) for letter in text.strip()).replace("_", "")


@cache
def _symbols(model: type[Inputs]) -> dict[str, str]:
    """Those of the inputs, and of the sizes that can be pinned."""
    fields = dict(model.declared())
    if "adopt" in fields and isinstance(pins := fields["adopt"].value_type, InputObject):
        fields |= {f"adopt.{name}": each for name, each in pins.model.declared().items()}
    return {
        name: _plain_symbol(each.spec.symbol) for name, each in fields.items() if each.spec.symbol
    }
