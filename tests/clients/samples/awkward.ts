// Uses a client that was generated for the routes of test_generation.py.
import assert from "node:assert/strict";
import { Client } from "gudgeon-client";

const client = new Client(process.argv[2]!);
const tabs = "text/tab-separated-values";

const seen = await client.tableJson("engine/piston", new Blob(["a\tb"], { type: tabs }), { steps: 3 });
assert.equal(seen.target, "/v1/table/engine%2Fpiston?steps=3");
assert.deepEqual([seen.content_type, seen.text, seen.float], [tabs, "a\tb", 1.5]);

const table = await client.table("engine/piston", new TextEncoder().encode("a,b"), { accept: tabs });
assert.deepEqual([table.name, table.type], ["seen.csv", tabs]);
assert.equal((await client.importTrace(table)).text, await table.text());
assert.equal((await client.importTrace("a,b", { contentType: "text/csv" })).content_type, "text/csv");

const span = await client.span({ from: "4 in", steps: 1, inputs: seen }, { steps: 5 });
assert.equal(span.target, "/v1/span?steps=5");
assert.deepEqual(JSON.parse(span.text), { from: "4 in", steps: 1, inputs: seen });
