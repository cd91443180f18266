// The controls that edit one value. An empty one shows what the service used in its place.

import { element } from "./dom.js";
import { isDecimal, itemsIn, itemsOf, joined, lacksUnit } from "./entries.js";
import { numberEntry, numberFrom } from "./entries.js";
import { isCurve, isQuantity, textAndUnit, unitText, valueText } from "./format.js";
import { withUnit, wordsOf } from "./format.js";
import { isObject, parsed } from "./json.js";
import { isAnswered, usedAt, watching } from "./outcome.js";

function entry(tag, place, { label, description }, attributes) {
  return element(`${tag}.entry`, {
    "aria-label": label,
    "aria-description": description,
    "data-key": place.id,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    ...attributes,
  });
}

/** What stands in for a value that is not given. With no answer, only the schema can say. */
function standIn(place, shape, textOf, used = usedAt(place)) {
  if (place.value !== undefined) return "";
  if (used != null) return textOf(used);
  if (shape.isRequired) return "required";
  return isAnswered() || (shape.default === undefined && !shape.defaultRule) ? "" : "default";
}

/** A box of text. `show(input, suffix, isRead)` is told whether the answer is of this text. */
function textBox(tag, place, shape, text, read, show) {
  const suffix = element("span.suffix");
  const oninput = () => {
    place.set(read(input.value));
    show(input, suffix, false);
  };
  const input = entry(tag, place, shape, { oninput });
  input.value = text;
  return watching(element("label.box", {}, input, suffix), () => show(input, suffix, true));
}

/** Beside anything but a plain decimal it shows how the service read it: `4 in` `= 101.6 mm`. */
export function numberControl(place, shape, units, used = () => usedAt(place)) {
  const unit = shape.units[units];
  const show = (input, suffix, isRead) => {
    const text = input.value.trim();
    const reading = isRead && text && !isDecimal(text) && used() != null && valueText(used());
    const label = text === "" || lacksUnit(text) ? unitText(unit) : "";
    suffix.textContent = reading ? `= ${reading}` : label;
    suffix.classList.toggle("reading", Boolean(reading));
    if (isRead) input.placeholder = standIn(place, shape, (it) => textAndUnit(it)[0], used());
  };
  const text = numberEntry(place.value, unit, shape.units.si);
  return textBox("input", place, shape, text, (typed) => numberFrom(typed, unit), show);
}

function textControl(place, shape) {
  const show = (input) => (input.placeholder = standIn(place, shape, String));
  return textBox("input", place, shape, place.value ?? "", (text) => text || undefined, show);
}

/** Under any numbers but plain ones, such as `1, 2, 3 in`, it shows how the service read them. */
function valuesControl(place, shape, units) {
  const { type, units: itemUnits } = shape.item;
  const unit = itemUnits[units];
  const read = (typed) => {
    const items = itemsIn(typed).map((item) => (type === "text" ? item : numberFrom(item, unit)));
    return items.length ? items : undefined;
  };
  const listed = (used) => textAndUnit(isCurve(used) ? used : used.map((it) => it.value ?? it))[0];
  const reading = element("span.list-reading");
  const show = (input, suffix, isRead) => {
    const isPlain = type !== "number" || input.value.split(", ").every(isDecimal);
    const used = isRead && input.value && !isPlain && usedAt(place);
    suffix.textContent = unitText(unit);
    reading.textContent = used ? `= ${withUnit(listed(used), unit)}` : "";
    if (isRead) input.placeholder = standIn(place, shape, listed);
  };
  const text = joined(itemsOf(place.value).map((item) => numberEntry(item, unit, itemUnits.si)));
  const box = textBox("textarea", place, shape, text, read, show);
  box.append(reading);
  return box;
}

function pointControl(place, shape, units) {
  const pair = () => place.value ?? [null, null];
  const coordinate = (axis, index) => {
    const set = (value) => {
      const point = pair().with(index, value ?? null);
      place.set(point.every((each) => each === null) ? undefined : point);
    };
    const inner = Object.assign(place.at(index), { set });
    const about = { ...shape, type: "number", label: `${shape.label} ${axis}` };
    const box = numberControl(inner, { ...about, units: shape.item.units }, units);
    box.prepend(element("i.axis", {}, axis));
    return box;
  };
  return element("div.point", {}, ["x", "y"].map(coordinate));
}

/** Keeps a value that no other control can show, so that nothing of a request is hidden. */
function jsonControl(place, shape) {
  const read = (text) => (text.trim() ? (parsed(text) ?? text) : undefined);
  const show = (input, suffix) => (suffix.textContent = "JSON");
  return textBox("textarea", place, shape, JSON.stringify(place.value) ?? "", read, show);
}

export const choiceText = (value) => wordsOf(valueText(value));

const nameOf = (choice) => choice.kind ?? choice.name ?? choice;

/** The service forgives spelling, so a request may hold a name that is not listed. */
export function withOwn(choices, value) {
  return value === undefined || choices.includes(value) ? choices : [...choices, value];
}

/** A list of `labels`, under one for giving nothing. `onPick` gets an index, or -1 for that. */
export function picker(place, shape, labels, chosen, onPick) {
  const nothing = element("option");
  const onchange = () => onPick(select.selectedIndex - 1);
  const select = entry("select", place, shape, { onchange });
  select.append(nothing, ...labels.map((label) => element("option", {}, label)));
  select.selectedIndex = chosen + 1;
  return watching(element("label.box", {}, select), () => {
    const text = standIn(place, shape, (used) => `${choiceText(nameOf(used))} (default)`);
    nothing.textContent = text || (shape.isRequired ? "required" : "not given");
  });
}

function choiceControl(place, shape) {
  const { value } = place;
  const choices = withOwn(shape.choices, value);
  const onPick = (index) => place.set(choices[index]);
  return picker(place, shape, choices.map(choiceText), choices.indexOf(value), onPick);
}

const isScalar = (value) => typeof value !== "object";
const isNumber = (value) => isScalar(value) || isQuantity(value);
const isCoordinate = (value) => value === null || isNumber(value);
const isListed = (item) => item !== null && isNumber(item) && !/[;\t\n]/.test(item);

const FITS = {
  number: isNumber,
  text: isScalar,
  choice: isScalar,
  values: (value) => isCurve(value) || (Array.isArray(value) && value.every(isListed)),
  point: (value) => Array.isArray(value) && value.length === 2 && value.every(isCoordinate),
  list: Array.isArray,
  map: isObject,
  object: isObject,
  union: (value) => !Array.isArray(value),
};

export const fits = (value, shape) => value === undefined || Boolean(FITS[shape.type]?.(value));

const CONTROLS = {
  number: numberControl,
  text: textControl,
  choice: choiceControl,
  values: valuesControl,
  point: pointControl,
};

export function control(place, shape, units) {
  const build = (fits(place.value, shape) && CONTROLS[shape.type]) || jsonControl;
  return build(place, shape, units);
}
