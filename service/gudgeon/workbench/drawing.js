// The `svg` export of the design on show. It is an image, so nothing in it can run.
// The service finishes a drawing that is no longer wanted, and some take seconds. So only one is
// asked for at a time, and only once the inputs have rested.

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
let [isDue, isDrawing, isHeld] = [false, false, false];

zoom.addEventListener("click", () => (zoom.ariaPressed = zoom.ariaPressed !== "true"));

function show(svg, text = "") {
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  frame.hidden = zoom.hidden = !svg;
  Object.assign(note, { textContent: text, hidden: !text });
  section.hidden = !svg && !text;
  section.ariaBusy = false;
}

function showProblem({ faults, message }) {
  wanted.id = undefined;
  show(null, faults[0]?.code === "format_not_applicable" ? "" : `No drawing. ${message}`);
}

async function ask(signal) {
  [isDue, isDrawing] = [false, true];
  const started = performance.now();
  const file = await exportFile("svg", wanted, { signal });
  lastTookMs = performance.now() - started;
  return file.text();
}

const unlessOutdated = (showOutcome) => (outcome) => {
  isDrawing = false;
  if (isDue) schedule();
  else showOutcome(outcome);
};

function schedule() {
  if (!isDue || isDrawing) return;
  if (isHeld) return latest.cancel();
  const pause = Math.min(lastTookMs, LONGEST_PAUSE_MS);
  latest.run(ask, unlessOutdated(show), unlessOutdated(showProblem), pause);
}

export function clearDrawing({ formats }) {
  latest.cancel();
  wanted = undefined;
  lastTookMs = 0;
  isDue = isDrawing = false;
  show(null, formats.includes("svg") ? "Being drawn…" : "");
}

/** No drawing starts while an edit waits for its answer. */
export function holdDrawing(isWaiting) {
  isHeld = isWaiting;
  schedule();
}

export function drawDesign({ procedure, inputs, units }, calculationId) {
  const id = `${calculationId} ${units}`;
  if (id === wanted?.id || !procedure.formats.includes("svg")) return;
  wanted = { id, procedure, inputs, units };
  section.ariaBusy = isDue = true;
  schedule();
}
