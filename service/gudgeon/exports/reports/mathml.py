"""Sets notation as MathML Core, which browsers show without a script."""

from markupsafe import Markup

from gudgeon.exports.reports.notation import Mark

# Text goes in at {text}, and the parts at {parts}. Markup.format escapes the text.
_ELEMENTS = {
    "letter": "<mi>{text}</mi>",
    "number": "<mn>{text}</mn>",
    "word": "<mtext>{text}</mtext>",
    "space": '<mspace width="0.17em"></mspace>',
    "group": "<mrow>{parts}</mrow>",
    "row": "<mrow>{parts}</mrow>",
    "fraction": "<mfrac>{parts}</mfrac>",
    "subscript": "<msub>{parts}</msub>",
    "power": "<msup>{parts}</msup>",
    "operator": '<mo form="infix">{text}</mo>',
    "root": "<mroot>{parts}<mn>{text}</mn></mroot>",
    "fence": "<mrow><mo{fixed}>{text[0]}</mo>{parts}<mo{fixed}>{text[1]}</mo></mrow>",
    "stack": '<mtable displaystyle="true">{parts}</mtable>',
}
_WITHOUT_TEXT = {
    "operator": '<mo rspace="0.17em">&InvisibleTimes;</mo>',
    "root": "<msqrt>{parts}</msqrt>",
}


def mathml(mark: Mark) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(_element(mark))


def _element(mark: Mark) -> Markup:
    if mark.form == "power" and mark.parts[0].form == "subscript":
        scripted = map(_element, (*mark.parts[0].parts, mark.parts[1]))
        return Markup("<msubsup>{}{}{}</msubsup>").format(*scripted)
    parts = [_element(part) for part in mark.parts]
    if mark.form == "stack":
        parts = [Markup("<mtr><mtd>{}</mtd></mtr>").format(part) for part in parts]
    element = (not mark.text and _WITHOUT_TEXT.get(mark.form)) or _ELEMENTS[mark.form]
    fixed = Markup("" if _is_tall(mark) else ' stretchy="false"')
    return Markup(element).format(text=mark.text, parts=Markup().join(parts), fixed=fixed)


def _is_tall(mark: Mark) -> bool:
    return mark.form in ("fraction", "stack", "root") or any(map(_is_tall, mark.parts))
