// How the client fails. The argument is a service that takes the key `secret`.
import assert from "node:assert/strict";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { test, type TestContext } from "node:test";
import { Client, ConnectionFailed, ProblemError } from "gudgeon-client";

const url = process.argv[2]!;
const client = new Client(url, { apiKey: "secret" });

/** A server that gives these replies in turn, and the times at which it was asked. */
async function scripted(context: TestContext, ...replies: RequestListener[]) {
  const asked: number[] = [];
  const server = createServer((request, response) => {
    replies[asked.push(performance.now()) - 1]!(request, response);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  context.after(() => server.close().closeAllConnections());
  return { asked, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

const healthy: RequestListener = (_, response) => response.end('{"status": "ok"}');
const dropped: RequestListener = (request) => request.socket.destroy();
const silent: RequestListener = () => {};
const signIn: RequestListener = (_, response) => {
  response.writeHead(200, { "Content-Type": "text/html" }).end("<html>Sign in</html>");
};
const busy = (status: number, seconds: number): RequestListener => {
  return (_, response) => response.writeHead(status, { "Retry-After": seconds }).end("Busy");
};

test("a problem lists its field errors", async () => {
  const error = await client.engine.piston({ bore: "4 kg", max_pressure: -1 }).catch((e) => e);
  assert.ok(error instanceof ProblemError);
  assert.deepEqual(error.errors.map((each) => each.pointer), ["#/bore", "#/max_pressure"]);
  assert.match(error.message, /^422 invalid_request:\n {2}#\/bore: /);
  assert.ok(error.requestId);
});

test("NaN is refused, and not taken for a field left out", async () => {
  const request = { bore: 100, max_pressure: 5, allowable_stress: NaN };
  await assert.rejects(client.engine.piston(request), /#\/allowable_stress/);
});

test("a key is needed", async () => {
  await assert.rejects(new Client(url).listProcedures(), { status: 401 });
});

test("a lost connection, a 503 and a 429 are retried", async (context) => {
  const { url, asked } = await scripted(context, dropped, busy(503, 0), busy(429, 1), healthy);
  assert.equal((await new Client(url).health()).status, "ok");
  assert.ok(asked[3]! - asked[2]! > 990);
});

test("a 502 is retried, after a fraction of seconds if it asks for that", async (context) => {
  const { url, asked } = await scripted(context, busy(502, 1.5), healthy);
  assert.equal((await new Client(url).health()).status, "ok");
  assert.ok(asked[1]! - asked[0]! > 1490);
});

test("a redirect is named, and the key does not follow it", async (context) => {
  const other = await scripted(context, healthy);
  const Location = `${other.url}/login`;
  const { url } = await scripted(context, (_, reply) => reply.writeHead(307, { Location }).end());
  const error = await new Client(url, { apiKey: "secret" }).health().catch((e) => e);
  assert.ok(error instanceof ProblemError && error.detail.includes(Location));
  assert.equal(other.asked.length, 0);
});

test("a sign-in page is not taken for an export", async (context) => {
  const request = { procedure: "engine/piston", inputs: { bore: 100, max_pressure: 5 } };
  const { url } = await scripted(context, signIn, signIn);
  await assert.rejects(new Client(url).export("pdf", request), /sign in/);
  await assert.rejects(new Client(url).export("html", request), /sign in/);
  assert.match((await client.export("html", request)).name, /\.html$/);
});

test("retries run out", async (context) => {
  const { url, asked } = await scripted(context, busy(503, 0), busy(503, 0), healthy);
  await assert.rejects(new Client(url, { retries: 1 }).health(), { status: 503 });
  assert.equal(asked.length, 2);
});

test("a long Retry-After is thrown", async (context) => {
  const { url } = await scripted(context, busy(429, 3600));
  await assert.rejects(new Client(url).health(), { status: 429, code: "http_error" });
});

test("a timeout is not retried", async (context) => {
  const { url } = await scripted(context, silent, healthy);
  await assert.rejects(new Client(url, { timeoutMs: 500 }).health(), ConnectionFailed);
});

test("a signal cancels the wait for a retry", async (context) => {
  const { url } = await scripted(context, busy(429, 50), healthy);
  const signal = AbortSignal.timeout(200);
  await assert.rejects(new Client(url).health({ signal }), { name: "TimeoutError" });
});
