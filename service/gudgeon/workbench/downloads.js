// The dialog that downloads the design in each format that its procedure has.

import { exportFile } from "./api.js";
import { byId, element, fill } from "./dom.js";
import { titleOf } from "./format.js";

const [dialog, formats, status] = ["download", "formats", "download-status"].map(byId);
const RELEASE_AFTER_MS = 60_000;

function save(file) {
  const href = URL.createObjectURL(file);
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}

function tell(text, tone = "") {
  Object.assign(status, { textContent: text, className: tone });
}

async function download(format, draft) {
  const given = [...dialog.querySelectorAll("input")].filter((input) => input.value.trim());
  const document = Object.fromEntries(given.map((input) => [input.name, input.value]));
  tell(`Writing ${format}…`);
  try {
    const file = await exportFile(format, draft, { document });
    save(file);
    tell(`Downloaded ${file.name}`);
  } catch (problem) {
    tell(problem.faults[0]?.detail ?? problem.message, "fail");
  }
}

function titleBlockRow([name, { description }]) {
  const box = element("span.box", {}, element("input.entry", { name }));
  return element("label.row", { title: description }, element("span.name", {}, titleOf(name)), box);
}

export function offerDownloads(currentDraft, titleBlock) {
  let titled;
  byId("download-button").addEventListener("click", () => {
    const draft = currentDraft();
    const button = (name) => element("button", { onclick: () => download(name, draft) }, name);
    fill(formats, draft.procedure.formats.map(button));
    // One part's number must not find its way onto the drawing of the next.
    if (titled !== draft) fill(byId("title-block"), Object.entries(titleBlock.fields).map(titleBlockRow));
    titled = draft;
    tell("");
    dialog.showModal();
  });
}
