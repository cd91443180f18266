// Reads the OpenAPI document: what each field is, and so which control edits it.

import { member } from "./json.js";

export class Contract {
  #document;

  constructor(document) {
    this.#document = document;
  }

  /** An entry of `GET /v1/procedures`, with all that the document adds to it. */
  describe(listed) {
    const { operationId, responses } = this.#document.paths[`/v1/${listed.id}`].post;
    const response = this.#shape(responses[200].content["application/json"].schema);
    const request = this.#body(`/v1/${listed.id}`);
    return { ...listed, operationId, request, results: response.fields.results };
  }

  get titleBlock() {
    return this.#body("/v1/export/{format}").fields.document;
  }

  #body(path) {
    const { content } = this.#document.paths[path].post.requestBody;
    return this.#shape(content["application/json"].schema);
  }

  /** Every form that a value may take, null aside. */
  #forms(schema) {
    if (schema.$ref) {
      return this.#forms(this.#document.components.schemas[schema.$ref.split("/").pop()]);
    }
    const alternatives = schema.anyOf ?? schema.oneOf;
    if (alternatives) return alternatives.flatMap((each) => this.#forms(each));
    return schema.type === "null" ? [] : [schema];
  }

  #shape(schema, isRequired = true) {
    return {
      isRequired,
      description: helpOf(schema),
      kind: schema["x-kind"],
      units: { si: schema["x-unit"] ?? "", us: schema["x-us-unit"] ?? "" },
      default: schema.default ?? schema["x-default"],
      defaultRule: schema["x-default-rule"],
      isEcho: Boolean(schema["x-data-of"]),
      ...this.#structure(this.#forms(schema)),
    };
  }

  #structure(forms) {
    const ofType = (...types) => forms.find((form) => types.includes(form.type));
    const choices = forms.flatMap((form) => form.enum ?? []);
    const objects = forms.filter((form) => form.properties);
    if (ofType("array")) return this.#list(ofType("array"), objects);
    if (ofType("number", "integer") && !choices.length) return { type: "number" };
    if (objects.length) return this.#objects(objects, choices);
    if (choices.length) return { type: "choice", choices };
    if (ofType("boolean")) return { type: "choice", choices: [true, false] };
    if (ofType("string")) return { type: "text" };
    const map = ofType("object");
    if (!map?.additionalProperties) return { type: "json" };
    return { type: "map", item: this.#shape(map.additionalProperties), most: map.maxProperties };
  }

  #list({ items, minItems, maxItems }, objects) {
    const item = this.#shape(items);
    if (objects.some((form) => form.properties.x)) return { type: "point", item };
    const type = ["number", "text", "choice"].includes(item.type) ? "values" : "list";
    return { type, item, fewest: minItems, most: maxItems };
  }

  #objects(forms, presets) {
    const options = forms.map(({ properties, required = [], description }) => {
      const fields = Object.entries(properties).map(([name, schema]) => [
        name,
        this.#shape(schema, required.includes(name)),
      ]);
      return { type: "object", fields: Object.fromEntries(fields), about: description };
    });
    if (options.length === 1 && !presets.length) return options[0];
    return { type: "union", presets, options: options.map(tagged) };
  }
}

/** Leaves out the default unit: a box says which unit it is in, and that may be the US one. */
function helpOf({ description = "", "x-unit": unit }) {
  return description.replace(` Default unit: ${unit}.`, "").replace(" Default: {}.", "");
}

function tagged(option) {
  const { kind, ...fields } = option.fields;
  return kind?.choices?.length === 1 ? { ...option, fields, tag: kind.choices[0] } : option;
}

/** The shape of a field or an item, if there is one. In a union, from the first option with it. */
export function shapeAt(shape, path) {
  const inner = (outer, key) =>
    outer?.item ??
    (outer?.options ?? [outer]).map((each) => member(each?.fields, key)).find(Boolean);
  return path.reduce(inner, shape);
}
