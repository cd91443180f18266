// The `svg` export of the design on show. It is an image, so nothing in it can run.

import { exportFile } from "./api.js";
import { byId } from "./dom.js";
import { Latest } from "./latest.js";

const section = byId("drawing");
const [frame, image, excuse] = ["button", "img", "p"].map((tag) => section.querySelector(tag));
const latest = new Latest();

frame.addEventListener("click", () => (frame.ariaPressed = frame.ariaPressed !== "true"));

export function clearDrawing() {
  latest.cancel();
  section.hidden = true;
}

function show(svg, problem) {
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  excuse.textContent = problem ? `There is no drawing: ${problem.message}` : "";
  frame.hidden = !svg;
  excuse.hidden = !problem;
  section.hidden = problem?.faults[0]?.code === "format_not_applicable";
  section.ariaBusy = false;
}

export function drawDesign({ procedure, inputs, units }) {
  if (!procedure.formats.includes("svg")) return;
  const ask = async (signal) =>
    (await exportFile("svg", { procedure, inputs, units }, { signal })).text();
  section.ariaBusy = true;
  latest.run(ask, show, (problem) => show(null, problem));
}
