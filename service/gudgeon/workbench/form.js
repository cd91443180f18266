// Builds the form of a request from its shape: objects, unions, lists and maps, to any depth.

import { choiceText, control, fits, picker, withOwn } from "./controls.js";
import { byId, element, fold, refill } from "./dom.js";
import { counted, pathTitle, titleOf, wordsOf } from "./format.js";
import { withHelp } from "./help.js";
import { isEmpty, isObject, member } from "./json.js";
import { focusField, showAtFields, usedAt, watching, withMessages } from "./outcome.js";
import { pinsOf } from "./pins.js";

const UNKNOWN = { type: "json", description: "This is not a field of the request." };

const patternOf = (path) => path.map((key) => (typeof key === "number" ? "*" : key)).join("/");

function patternsIn(value, path = []) {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const inner = [...path, Array.isArray(value) ? 0 : key];
    return item === null ? [] : [patternOf(inner), ...patternsIn(item, inner)];
  });
}

const hasDefault = (shape) => shape.default !== undefined || shape.defaultRule !== undefined;
const isPart = (shape) => shape.type === "object" && hasDefault(shape);

function blank(shape) {
  if (shape.type === "union") return { kind: shape.options[0].tag };
  return { object: {}, map: {}, list: [] }[shape.type] ?? null;
}

/** Says how many of some fields are given, where a fold hides them. */
function givenCount(place, names) {
  const note = element("span.given");
  return watching(note, () => {
    const count = names.filter((name) => member(place.value, name) != null).length;
    note.textContent = count ? `${count} given` : "";
  });
}

export class Form {
  #draft;
  #givenAtFirst;
  #kindsUsed = new Map();
  #setAside = new Map();

  /** The fields that the draft has now stay in view. Those filled in later stay where they are. */
  constructor(draft) {
    this.#draft = draft;
    this.#givenAtFirst = new Set(patternsIn(draft.inputs));
  }

  draw() {
    const { adopt, ...fields } = this.#draft.procedure.request.fields;
    refill(byId("fields"), this.#members(this.#draft, fields, adopt ? ["adopt"] : []));
    this.drawPins();
  }

  drawPins() {
    const rows = pinsOf(this.#draft).map(({ place, shape }) => {
      const pin = { ...(shape ?? UNKNOWN), label: pathTitle(place.path.slice(1)) || "Adopt" };
      return this.#row(place, pin, this.#remover(place, pin));
    });
    refill(byId("pins"), rows.length > 0 && fold("pins", "Pinned sizes", rows, true));
    showAtFields();
  }

  #members(place, fields, drawnElsewhere) {
    const draw = (name) => {
      const shape = { ...fields[name], label: titleOf(name) };
      const vanishes = !shape.isRequired && (shape.type !== "object" || isPart(shape));
      const holdsMore = ["object", "list", "map"].includes(shape.type);
      return this.#field(place.at(name, { vanishes: vanishes && holdsMore }), shape);
    };
    const rankOf = (name) => {
      if (fields[name].isRequired) return "required";
      // A response says there what another field stood for, so it shows only if it is brought.
      if (fields[name].isEcho && member(place.value, name) == null) return "unused";
      if (isPart(fields[name])) return "parts";
      return this.#givenAtFirst.has(patternOf([...place.path, name])) ? "given" : "more";
    };
    const ranked = Object.groupBy(Object.keys(fields), rankOf);
    const { required = [], given = [], more = [], parts = [] } = ranked;
    const isFolded = more.length > 2 && required.length + given.length > 0;
    const summary = [counted(more.length, "more input"), givenCount(place, more)];
    return [
      [...required, ...given].map(draw),
      this.#strangers(place, [...Object.keys(fields), ...drawnElsewhere]),
      isFolded ? fold(`more ${place.path}`, summary, more.map(draw)) : more.map(draw),
      parts.map(draw),
    ];
  }

  /** Keys that the schema does not have, which a link or raw JSON may bring. */
  #strangers(place, known) {
    const names = Object.keys(place.value ?? {}).filter((name) => !known.includes(name));
    return names.map((name) => {
      const [inner, shape] = [place.at(name), { ...UNKNOWN, label: name }];
      return this.#row(inner, shape, this.#remover(inner, shape));
    });
  }

  #field(place, shape, action) {
    if (!fits(place.value, shape)) return this.#row(place, shape, action);
    if (shape.type === "object") return this.#object(place, shape, action);
    if (shape.type === "union") return this.#union(place, shape, action);
    if (shape.type === "list") return this.#list(place, shape, action);
    if (shape.type === "map") return this.#map(place, shape, action);
    return this.#row(place, shape, action);
  }

  #row(place, shape, action) {
    const row = this.#line(place, shape, control(place, shape, this.#draft.units), action);
    return withMessages(row, place);
  }

  #line(place, shape, editor, action) {
    const onclick = () => editor?.querySelector(".entry")?.focus();
    const name = shape.nameEditor ?? element("span.name", { onclick }, shape.name ?? shape.label);
    return withHelp(element("div.row", {}, name, editor, action), place, shape);
  }

  #group(place, heading, ...content) {
    const body = element("div.members", {}, content);
    const attributes = { role: "group", "aria-label": pathTitle(place.path) };
    return withMessages(element("div.group", attributes, heading, body), place, body);
  }

  #button(text, label, place, change) {
    const onclick = ({ detail: clicks }) => {
      // The first click of a double click has moved another button under the pointer.
      if (clicks > 1) return;
      const focus = change();
      this.draw();
      focusField(focus);
    };
    const attributes = { "aria-label": label, title: label, "data-key": `${text} ${place.id}` };
    return element("button.small", { ...attributes, onclick }, text);
  }

  #remover(place, shape) {
    return this.#button("×", `Remove ${shape.label}`, place, () => {
      // The items of a list move up, and must not inherit each other's earlier choices.
      if (typeof place.key === "number") this.#setAside.clear();
      place.remove();
      return place.path;
    });
  }

  #adder(place, shape, add) {
    const button = this.#button("Add", `Add to ${shape.label}`, place, add);
    button.disabled = Object.keys(place.value ?? {}).length >= shape.most;
    return button;
  }

  #object(place, shape, action) {
    const members = () => this.#members(place, shape.fields, []);
    if (isPart(shape)) {
      const summary = [shape.label, givenCount(place, Object.keys(shape.fields))];
      const part = fold(`part ${place.id}`, summary, members(), !isEmpty(place.value));
      withHelp(part.firstChild, place, shape);
      return withMessages(part, place, part.lastChild);
    }
    if (shape.isRequired || place.value) {
      const remover = action ?? (!shape.isRequired && this.#remover(place, shape));
      return this.#group(place, this.#line(place, shape, null, remover), members());
    }
    const adder = this.#button("Add", `Add ${shape.label}`, place, () => {
      place.set({});
      return [...place.path, Object.keys(shape.fields)[0]];
    });
    return withMessages(this.#line(place, shape, null, adder), place);
  }

  #union(place, shape, action) {
    const { presets, options } = shape;
    const { value } = place;
    const names = isObject(value) ? presets : withOwn(presets, value);
    const option = this.#optionOf(place, options);
    const onPick = (index) => {
      const picked = options[index - names.length];
      const keyOf = (each) => `${place.id} ${options.indexOf(each)}`;
      if (option) this.#setAside.set(keyOf(option), place.value);
      const earlier = this.#setAside.get(keyOf(picked));
      place.set(picked ? carriedOver(place.value, option, picked, shape, earlier) : names[index]);
      this.draw();
    };
    const labels = [
      ...names.map(choiceText),
      ...options.map(({ tag }) => wordsOf(tag ?? "your own") + (presets.length ? "…" : "")),
    ];
    const chosen = option ? names.length + options.indexOf(option) : names.indexOf(value);
    const about = { ...shape, description: `${shape.description} ${option?.about ?? ""}`.trim() };
    const heading = this.#line(place, about, picker(place, shape, labels, chosen, onPick), action);
    const members = option
      ? this.#members(place, option.fields, option.tag ? ["kind"] : [])
      : isObject(value) && this.#row(place, { ...shape, type: "json" });
    const group = this.#group(place, heading, members);
    return watching(group, () => {
      const found = this.#optionOf(place, options);
      if (found && found !== option) queueMicrotask(() => group.isConnected && this.draw());
    });
  }

  /** Where the request leaves `kind` out or spells it freely, the last answer says which it is. */
  #optionOf(place, options) {
    if (!isObject(place.value)) return undefined;
    const kind = usedAt(place)?.kind ?? this.#kindsUsed.get(place.id);
    this.#kindsUsed.set(place.id, kind);
    const tagged = (tag) => options.find((option) => option.tag === tag);
    return tagged(place.value.kind) ?? tagged(kind);
  }

  #list(place, shape, action) {
    const items = (place.value ?? []).map((_, index) => {
      const inner = place.at(index, { isKept: true });
      const names = { label: `${shape.label} ${index + 1}`, name: `No. ${index + 1}` };
      const item = { ...shape.item, description: shape.description, ...names };
      return this.#field(inner, item, this.#remover(inner, item));
    });
    const adder = this.#adder(place, shape, () => {
      place.set([...(place.value ?? []), blank(shape.item)]);
      return [...place.path, place.value.length - 1];
    });
    return this.#group(place, this.#line(place, shape, null, [adder, action]), items);
  }

  #map(place, shape, action) {
    const entries = Object.keys(place.value ?? {}).map((name) => {
      const inner = place.at(name, { isKept: true });
      const label = `${shape.label} ${name}`;
      const item = { ...shape.item, description: shape.description, label };
      const named = { ...item, nameEditor: nameEditor(inner, item) };
      return this.#field(inner, named, this.#remover(inner, item));
    });
    const adder = this.#adder(place, shape, () => {
      const name = unusedName(place.value);
      place.set({ ...place.value, [name]: blank(shape.item) });
      return [...place.path, name];
    });
    return this.#group(place, this.#line(place, shape, null, [adder, action]), entries);
  }
}

/** A new option's value: what it held `earlier`, and the fields that mean the same in the old. */
function carriedOver(value, from, to, union, earlier) {
  if (!from && earlier) return earlier;
  if (!from && isObject(union.default) && union.default.kind === to.tag) return union.default;
  const isShared = ([name]) => {
    const [old, next] = [from, to].map((option) => member(option.fields, name));
    return old && next && old.type === next.type && old.kind === next.kind;
  };
  const kept = from ? Object.entries(value).filter(isShared) : [];
  return { ...earlier, ...(to.tag && { kind: to.tag }), ...Object.fromEntries(kept) };
}

function unusedName(map) {
  let number = 1;
  while (member(map, `name${number}`) !== undefined) number++;
  return `name${number}`;
}

/** A name that another entry has is not taken, for it would overwrite that entry. */
function nameEditor(place, shape) {
  const oninput = () => {
    const name = input.value.trim();
    const isTaken = name !== place.key && member(place.parent.value, name) !== undefined;
    input.setCustomValidity(isTaken ? `There is already one named ${name}.` : "");
    if (input.reportValidity()) place.rename(name);
  };
  const onblur = () => {
    input.value = place.key;
    input.setCustomValidity("");
  };
  const attributes = { "aria-label": `Name of ${shape.label}`, "data-key": `name ${place.id}` };
  const input = element("input.key", { ...attributes, value: place.key, oninput, onblur });
  input.spellcheck = false;
  return input;
}
