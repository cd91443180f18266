// One procedure being worked on: each edit leads to a calculation, and each answer to the page.

import { AnswerPane } from "./answer.js";
import { calculate } from "./api.js";
import { byId, forgetFolds } from "./dom.js";
import { Draft } from "./draft.js";
import { Form } from "./form.js";
import { resetHelp } from "./help.js";
import { laidOut } from "./json.js";
import { Latest } from "./latest.js";
import { linkOf } from "./link.js";
import { showAtFields } from "./outcome.js";

const PAUSE_IN_TYPING_MS = 200;

const latest = new Latest();

export class Session {
  #form;
  #pane;
  #onProblem;

  constructor(procedure, inputs, units, onProblem) {
    this.draft = new Draft(procedure, inputs, units, (path) => this.#edited(path));
    this.#onProblem = onProblem;
    document.title = `${procedure.title} · Gudgeon`;
    byId("title").textContent = procedure.title;
    byId("summary").textContent = procedure.summary;
    byId("route").textContent = `POST /v1/${procedure.id}`;
    forgetFolds();
    resetHelp();
    this.#pane = new AnswerPane(this.draft);
    this.#showInputs();
    this.calculate();
  }

  calculate(delay = 0) {
    const ask = (signal) => calculate(this.draft, byId("working").open, signal);
    const failed = (problem) => {
      this.#pane.showProblem(problem, () => this.calculate());
      this.#onProblem(problem);
    };
    this.#pane.showWaiting();
    latest.run(ask, (answer) => this.#pane.showAnswer(answer), failed, delay);
  }

  useUnits(units) {
    this.draft.units = units;
    // The defaults on show are in the old units.
    showAtFields({});
    this.#form.draw();
    this.#changed(0);
  }

  useEditor(editor) {
    byId("json").hidden = editor !== "json";
    byId("form").hidden = byId("help").hidden = editor === "json";
    const { body } = this.draft;
    this.draft.retype(undefined);
    this.#showInputs();
    if (this.draft.body !== body) this.calculate();
  }

  retype(text) {
    this.draft.retype(text);
    this.#changed(PAUSE_IN_TYPING_MS);
  }

  #showInputs() {
    byId("json").value = laidOut(this.draft.inputs);
    this.#form = new Form(this.draft);
    this.#form.draw();
  }

  #edited(path) {
    const isInSizes = path[0] === "adopt" && !byId("pins").contains(document.activeElement);
    if (isInSizes) this.#form.drawPins();
    if (!byId("json").hidden) byId("json").value = laidOut(this.draft.inputs);
    this.#changed(PAUSE_IN_TYPING_MS);
  }

  #changed(delay) {
    byId("notice").hidden = true;
    this.calculate(delay);
    history.replaceState(null, "", linkOf(this.draft));
  }
}
