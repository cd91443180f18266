// The `svg` export of the design on show. It is an image, so nothing in it can run.

import { exportFile } from "./api.js";
import { byId } from "./dom.js";
import { Latest } from "./latest.js";

const LONGEST_PAUSE_MS = 2000;

const section = byId("drawing");
const [zoom, frame, image, note] = ["button", "div", "img", "p"].map((tag) =>
  section.querySelector(tag),
);
const latest = new Latest();
let wanted;
let lastTookMs = 0;

zoom.addEventListener("click", () => (zoom.ariaPressed = zoom.ariaPressed !== "true"));

function show(svg, text = "") {
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  frame.hidden = zoom.hidden = !svg;
  Object.assign(note, { textContent: text, hidden: !text });
  section.hidden = !svg && !text;
  section.ariaBusy = false;
}

function showProblem({ faults, message }) {
  wanted = undefined;
  show(null, faults[0]?.code === "format_not_applicable" ? "" : `No drawing. ${message}`);
}

export function clearDrawing({ formats }) {
  latest.cancel();
  wanted = undefined;
  lastTookMs = 0;
  show(null, formats.includes("svg") ? "Being drawn…" : "");
}

/** The service finishes a drawing that is no longer wanted, so a slow one waits for a pause. */
export function drawDesign({ procedure, inputs, units }, calculationId) {
  const design = `${calculationId} ${units}`;
  if (design === wanted || !procedure.formats.includes("svg")) return;
  wanted = design;
  const ask = async (signal) => {
    const started = performance.now();
    const file = await exportFile("svg", { procedure, inputs, units }, { signal });
    lastTookMs = performance.now() - started;
    return file.text();
  };
  section.ariaBusy = true;
  latest.run(ask, show, showProblem, Math.min(lastTookMs, LONGEST_PAUSE_MS));
}
