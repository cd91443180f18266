// Pins: the request's `adopt`, which nests as the results do.

import { Draft } from "./draft.js";
import { isSize } from "./format.js";
import { isObject } from "./json.js";
import { shapeAt } from "./schema.js";

/** Where the pin of the result at `path` goes, and its shape if the request takes one there. */
export function pinAt(draft, path) {
  const keys = ["adopt", ...path];
  const within = (outer, key, depth) => outer.at(key, { vanishes: depth < path.length });
  return { place: keys.reduce(within, draft), shape: shapeAt(draft.procedure.request, keys) };
}

/** Every pin that the request has, even one that the service will refuse. */
export function pinsOf(draft, path = []) {
  const { place, shape } = pinAt(draft, path);
  if (place.value === undefined || (!path.length && !shape)) return [];
  if (shape?.type !== "object" || !isObject(place.value)) return [{ place, shape }];
  return Object.keys(place.value).flatMap((name) => pinsOf(draft, [...path, name]));
}

/** The results that the method chose, which are those that say what it `required`. */
export function sizesIn(results, path = []) {
  if (isSize(results)) return [{ path, size: results }];
  if (!isObject(results)) return [];
  return Object.entries(results).flatMap(([name, item]) => sizesIn(item, [...path, name]));
}

/** With its unit and every digit, a pin is the same size whichever units are shown. */
export const pinFor = ({ value, unit }) => (unit ? `${value} ${unit}` : value);

/** Pins many sizes in one edit. */
export function pinAll(draft, sizes) {
  const scratch = new Draft(draft.procedure, draft.inputs, draft.units, () => {});
  for (const { path, size } of sizes) pinAt(scratch, path).place.set(pinFor(size));
  draft.at("adopt").set(scratch.inputs.adopt);
}
