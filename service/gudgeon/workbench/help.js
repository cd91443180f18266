// The strip under the form, which explains the field that has the focus or the pointer.

import { byId, element, fill } from "./dom.js";
import { valueText } from "./format.js";
import { assumptionAt, watching } from "./outcome.js";

const HINT =
  "A value may bring its own unit: 4 in, 3/4\", 50 bar. " +
  "An empty field shows, in grey, the default that was used.";

const strip = byId("help");

export const resetHelp = () => watching(strip, () => fill(strip, element("p.quiet", {}, HINT)));

export function withHelp(node, place, shape) {
  const show = () => {
    const assumed = assumptionAt(place);
    const used = assumed && `Used: ${valueText(assumed.value)} (${assumed.reason}).`;
    const name = element("code", {}, place.path.join("."));
    fill(strip, name, element("p", {}, shape.description, " ", element("b", {}, used)));
  };
  for (const event of ["focusin", "pointermove"]) {
    node.addEventListener(event, () => watching(strip, show));
  }
  return node;
}
