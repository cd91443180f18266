// A design as a link: `#engine/piston?units=us&inputs={…}`. A fragment is not sent to the server.

import { isObject, parsed } from "./json.js";

export function linkTo(id, inputs, units) {
  const query = new URLSearchParams({
    ...(units === "us" && { units }),
    ...(inputs && { inputs: JSON.stringify(inputs) }),
  });
  return `#${id}${query.size ? "?" : ""}${query}`;
}

export const linkOf = ({ procedure, inputs, units }) =>
  new URL(linkTo(procedure.id, inputs, units), location.href).href;

/** `inputs` is undefined if the link has none, and null if it has some that cannot be read. */
export function readLink(fragment) {
  const [, id, search] = /^#?([^?]*)\??(.*)$/s.exec(fragment);
  const query = new URLSearchParams(search);
  const units = query.get("units") === "us" ? "us" : "si";
  if (!query.has("inputs")) return { id, units };
  const inputs = parsed(query.get("inputs"));
  return { id, units, inputs: isObject(inputs) ? inputs : null };
}
