// The request that is being edited, and the places in it that controls read and write.

import { isEmpty, isObject, member, parsed } from "./json.js";

export class Draft {
  #text;

  /** `onEdit` is told the path of each edit. `inputs` is replaced by one, never changed. */
  constructor(procedure, inputs, units, onEdit) {
    Object.assign(this, { procedure, inputs, units, onEdit });
  }

  /** Raw JSON is sent as it was typed, so that the service is the one to judge it. */
  get body() {
    return this.#text ?? JSON.stringify(this.inputs);
  }

  /** `brokenJson` is raw JSON that holds no object. `inputs` is then the last that did. */
  get state() {
    const brokenJson = isObject(parsed(this.#text)) ? undefined : this.#text;
    return { inputs: this.inputs, brokenJson };
  }

  set state({ inputs, brokenJson }) {
    this.inputs = inputs;
    this.#text = brokenJson;
  }

  retype(text) {
    this.#text = text;
    const inputs = parsed(text);
    if (isObject(inputs)) this.inputs = inputs;
  }

  get value() {
    return this.inputs;
  }

  get path() {
    return [];
  }

  set(inputs, path = []) {
    this.#text = undefined;
    this.inputs = inputs;
    this.onEdit(path);
  }

  at(key, options) {
    return new Place(this, key, options);
  }
}

class Place {
  /**
   * @param options.isKept Whether it stays as null when cleared, as an item of a list has to.
   * @param options.vanishes Whether it goes when the last thing in it does.
   */
  constructor(parent, key, { isKept = false, vanishes = false } = {}) {
    Object.assign(this, { parent, key, isKept, vanishes });
  }

  get path() {
    return [...this.parent.path, this.key];
  }

  get id() {
    return this.path.join("/");
  }

  /** In a request, null means the same as nothing. */
  get value() {
    return member(this.parent.value, this.key) ?? undefined;
  }

  at(key, options) {
    return new Place(this, key, options);
  }

  set(value, path = this.path) {
    const isCleared = value === undefined || (this.vanishes && isEmpty(value));
    if (isCleared && !this.isKept) return this.remove(path);
    const holder = this.parent.value;
    const stored = value ?? null;
    const changed = Array.isArray(holder)
      ? holder.with(this.key, stored)
      : { ...(isObject(holder) && holder), [this.key]: stored };
    this.parent.set(changed, path);
  }

  remove(path = this.path) {
    const holder = this.parent.value ?? {};
    const { [this.key]: removed, ...others } = holder;
    this.parent.set(Array.isArray(holder) ? holder.toSpliced(this.key, 1) : others, path);
  }

  /** Gives an entry of a map another name, where it stands. */
  rename(key) {
    const entries = Object.entries(this.parent.value);
    const renamed = entries.map(([name, value]) => [name === this.key ? key : name, value]);
    this.key = key;
    this.parent.set(Object.fromEntries(renamed), this.path);
  }
}
