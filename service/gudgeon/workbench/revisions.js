// The states that each procedure's draft has been in, for undoing and for coming back to it.

import { parsed } from "./json.js";
import { store, stored } from "./storage.js";

const MAX_STEPS = 200;

const all = new Map();

/** The state that a procedure was left in, if it has been open in this tab. */
export const lastStateOf = (id) => parsed(stored(`draft ${id}`)) ?? undefined;

export function revisionsOf(id) {
  if (!all.has(id)) all.set(id, new Revisions(id));
  return all.get(id);
}

class Revisions {
  #id;
  #states = [];
  #index = -1;
  #typedIn;

  constructor(id) {
    this.#id = id;
  }

  /** Edits that follow each other in the same box, `typedIn`, are one step. */
  record(state, typedIn) {
    const text = JSON.stringify(state);
    if (text === this.#states[this.#index]) return;
    const goesOn = typedIn !== undefined && typedIn === this.#typedIn;
    const before = this.#states.slice(0, this.#index + (goesOn ? 0 : 1));
    this.#states = [...before.slice(-MAX_STEPS), text];
    this.#typedIn = typedIn;
    this.#goTo(this.#states.length - 1);
  }

  /** A `step` is -1 to undo and 1 to redo. */
  canMove(step) {
    return this.#index + step in this.#states;
  }

  move(step) {
    this.#typedIn = undefined;
    this.#goTo(this.#index + step);
    return JSON.parse(this.#states[this.#index]);
  }

  #goTo(index) {
    this.#index = index;
    store(`draft ${this.#id}`, this.#states[index]);
  }
}
