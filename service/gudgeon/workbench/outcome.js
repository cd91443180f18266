// Shows the outcome of a calculation at the fields: defaults used, faults and warnings.

import { element, fill, unfoldTo } from "./dom.js";
import { pathTitle } from "./format.js";
import { valueAt } from "./json.js";

const watchers = new WeakMap();
const fields = new WeakMap();
let current = {};

/** Calls `show` now, and after each calculation for as long as `node` is in the page. */
export function watching(node, show) {
  node.dataset.watching = "";
  watchers.set(node, show);
  show();
  return node;
}

/** Gives `node` room for what is said of the value at `place`, before `next` or at its end. */
export function withMessages(node, place, next = null) {
  const slot = element("div.messages");
  node.insertBefore(slot, next);
  node.dataset.field = place.id;
  fields.set(node, { place, slot });
  return node;
}

export const isAnswered = () => Boolean(current.answer);

export function assumptionAt(place) {
  const dotted = place.path.join(".");
  return current.answer?.assumptions.find((each) => each.field === dotted);
}

/** What the service took. A default that follows from a size is only among the assumptions. */
export function usedAt(place) {
  return valueAt(current.answer?.inputs, place.path) ?? assumptionAt(place)?.value;
}

/** The fields nearest to a path: its own, else those of the list or the object that holds it. */
function fieldsAt(path) {
  const nodes = [...document.querySelectorAll("[data-field]")];
  for (let depth = path.length; depth > 0; depth--) {
    const id = path.slice(0, depth).join("/");
    const found = nodes.filter((node) => fields.get(node).place.id === id);
    if (found.length) return { nodes: found, rest: path.slice(depth) };
  }
  return { nodes: [], rest: [] };
}

export function focusField(path) {
  const node = fieldsAt(path).nodes.find((each) => !each.closest("[hidden]"));
  if (!node) return;
  unfoldTo(node);
  const first = node.querySelector("input, select, textarea, summary");
  (first ?? node.querySelector("button"))?.focus({ preventScroll: true });
  node.scrollIntoView({ block: "center" });
}

function tell(path, text, tone) {
  const { nodes, rest } = fieldsAt(path);
  for (const node of nodes) {
    const message = rest.length ? `Item ${pathTitle(rest)}: ${text}` : text;
    fields.get(node).slot.append(element(`p.${tone}`, {}, message));
    node.dataset.tone = tone;
    if (tone !== "fail") continue;
    unfoldTo(node);
    for (const box of node.querySelectorAll(":scope > .box > .entry")) box.ariaInvalid = true;
  }
}

/** Takes `{ answer }`, `{ problem }` or `{}`. With nothing, it repeats itself on new fields. */
export function showAtFields(outcome = current) {
  current = outcome;
  for (const node of document.querySelectorAll("[data-watching]")) watchers.get(node)();
  for (const box of document.querySelectorAll("[aria-invalid]")) box.ariaInvalid = null;
  for (const node of document.querySelectorAll("[data-field][data-tone]")) {
    fill(fields.get(node).slot);
    delete node.dataset.tone;
  }
  for (const { field, message } of outcome.answer?.warnings ?? []) {
    if (field) tell(field.split("."), message, "warn");
  }
  for (const { path, detail } of outcome.problem?.faults ?? []) tell(path, detail, "fail");
}
