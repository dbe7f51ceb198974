// The routes and the refusals of `listen --http`.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { test } from "node:test";
import { promisify } from "node:util";
import { CUT, listen, until } from "./servers.js";
import { COMMAND, render } from "./support.js";

/** Unlike `fetch`, it can give any Host. */
async function ask(server, path, { body, ...options } = {}) {
  const asked = request(new URL(path, server.page), { agent: false, ...options }).end(body);
  const [response] = await once(asked, "response");
  const bytes = Buffer.concat(await response.toArray());
  const { statusCode: status, headers } = response;
  const json = headers["content-type"] === "application/json" ? JSON.parse(bytes) : undefined;
  return { status, headers, bytes, json };
}

const put = (server, states, headers) =>
  ask(server, "/api/state", { method: "PUT", body: JSON.stringify(states), headers });

const texts = async (server, query = "") =>
  (await ask(server, `/api/receipts${query}`)).json.map(({ text }) => text);

/** Sends some bytes as they are, and gives the status of the answer once the server has closed. */
async function statusOfRaw(server, bytes) {
  const socket = await server.connect(new URL(server.page).host);
  socket.write(bytes);
  return Number(
    Buffer.concat(await socket.toArray())
      .toString()
      .split(" ")[1],
  );
}

test("receipts are listed oldest first, with their paper, report and bytes", async (t) => {
  const server = await listen(t, "--http=0");
  assert.deepEqual(await texts(server), []);
  const job = `one\n\x1bp\0\x19\x19${CUT}`;
  await server.send(`${job}two\n\x1b\xfe`);
  const [first, second] = (await ask(server, "/api/receipts")).json;
  assert.deepEqual(
    [first.id, first.text, first.printer, first.diagnostics],
    [1, "one\n", "stp-131", []],
  );
  assert.deepEqual(
    [first.events[0].type, second.diagnostics[0].code],
    ["pulse", "unknown-command"],
  );
  assert.ok(Math.abs(first.time - Date.now()) < 600_000);

  const [png, json, bin] = await Promise.all(
    ["png", "json", "bin"].map((kind) => ask(server, `/api/receipts/1.${kind}`)),
  );
  assert.equal(bin.bytes.toString("latin1"), job);
  assert.equal(png.headers["content-type"], "image/png");
  assert.ok(png.bytes.equals(render(bin.bytes, "-p", "stp-131", "--format=png")));
  assert.deepEqual(json.json, JSON.parse((await server.receipts(1))[0]("json")));
  for (const path of ["3.png", "1.gif", "1", "..%2F1.png", "-1.bin"]) {
    assert.equal((await ask(server, `/api/receipts/${path}`)).status, 404, path);
  }
});

test("DELETE forgets them, leaves the files, and no id comes again", async (t) => {
  const server = await listen(t, "--http=0");
  await server.send("one\n");
  assert.equal((await ask(server, "/api/receipts", { method: "DELETE" })).status, 204);
  assert.equal((await ask(server, "/api/receipts/1.png")).status, 404);
  await server.send("two\n");
  assert.deepEqual(
    (await ask(server, "/api/receipts")).json.map(({ id }) => id),
    [2],
  );
  assert.deepEqual(await server.lines(2), [["one"], ["two"]]);
});

test("one request waits for the next receipt, or for its time", async (t) => {
  const server = await listen(t, "--http=0");
  assert.deepEqual(await texts(server, "?wait=0.05"), []);
  await server.send("one\n");
  const waiting = Array.from({ length: 50 }, () => texts(server, "?after=1&wait=300"));
  assert.deepEqual(await texts(server, "?wait=300"), ["one\n"]);
  assert.deepEqual(await texts(server, "?after=1&wait=0.05"), []);
  await server.send("two\n");
  assert.deepEqual(await Promise.all(waiting), Array(50).fill(["two\n"]));
  for (const query of ["wait=soon", "wait=-1", "wait=NaN", "wait=301", "after=last"]) {
    const { status, json } = await ask(server, `/api/receipts?${query}`);
    assert.deepEqual([status, /number of seconds/.test(json.error)], [400, true], query);
  }
});

test("it keeps the last 1,000 receipts", async (t) => {
  const server = await listen(t, "--http=0");
  await server.send(Array.from({ length: 1005 }, (_, n) => `${n + 1}\n${CUT}`).join(""));
  const kept = await texts(server);
  assert.deepEqual([kept.length, kept[0], kept.at(-1)], [1000, "6\n", "1005\n"]);
});

test("states are read and set, and the printer obeys before the answer", async (t) => {
  const server = await listen(t, "--http=0", "--state=drawer-high");
  const on = ({ json }) => Object.keys(json).filter((state) => json[state]);
  assert.deepEqual(on(await put(server, { "paper-out": true })), ["drawer-high", "paper-out"]);
  assert.deepEqual(await server.send("held\n\x10\x04\x04"), Buffer.of(0x7e));
  await put(server, { "paper-out": false, "cover-open": true, "drawer-high": false });
  assert.deepEqual(await texts(server), []);
  await put(server, { "cover-open": false });
  assert.deepEqual(await texts(server), ["held\n"]);

  for (const [wrong, words] of [
    [{ "cover-open": true, "on-fire": true }, /unknown state "on-fire".*paper-out/],
    [{ "cover-open": "yes" }, /cover-open takes true or false, not "yes"/],
    [["cover-open"], /not JSON such as .* line 1/],
  ]) {
    const { status, json } = await put(server, wrong);
    assert.equal(status, 400);
    assert.match(json.error, words);
  }
  await server.type("paper-near-end");
  const states = await ask(server, "/api/state");
  assert.deepEqual([on(states), states.json["paper-out"]], [["paper-near-end"], false]);
});

test("a Host has to be localhost, an address or an allowed name", async (t) => {
  const server = await listen(t, "--http=0", "--allow-host=Printer.Test");
  const status = async (host) => (await ask(server, "/", { headers: { host } })).status;
  for (const host of ["localhost", "LOCALHOST:80", "192.0.2.7:81", "[::1]:82", "printer.test:83"]) {
    assert.equal(await status(host), 200, host);
  }
  for (const host of ["shop.test", "localhost.shop.test", "127.0.0.1.shop.test:80"]) {
    assert.equal(await status(host), 403, host);
  }
  assert.equal(await status("shop.test@localhost"), 400);
  await server.says(/give --allow-host shop\.test\n/);
});

test("a page has to be on loopback, on the server itself, or allowed", async (t) => {
  const server = await listen(t, "--http=0", "--allow-origin=https://Till.test:443/");
  const host = "192.0.2.7:81";
  for (const origin of [
    "http://localhost:3000",
    "https://127.0.0.2",
    "http://[::1]:5173",
    `http://${host}`,
    "https://till.test",
  ]) {
    const { status, headers } = await put(server, {}, { origin, host });
    assert.deepEqual([status, headers["access-control-allow-origin"]], [200, origin]);
  }
  for (const origin of [
    "https://shop.test",
    "null",
    "http://localhost.shop.test",
    "http://192.0.2.7:82",
    "http://till.test",
  ]) {
    const { status, headers } = await put(server, { "paper-out": true }, { origin, host });
    assert.deepEqual([status, headers["access-control-allow-origin"]], [403, undefined], origin);
  }
  assert.equal((await ask(server, "/api/state")).json["paper-out"], false);
  await server.says(/give --allow-origin https:\/\/shop\.test\n/);

  const preflight = (origin) => {
    const headers = { origin, "access-control-request-headers": "content-type" };
    return ask(server, "/api/state", { method: "OPTIONS", headers });
  };
  const { status, headers } = await preflight("https://till.test");
  assert.deepEqual([status, headers["access-control-allow-headers"]], [204, "content-type"]);
  assert.match(headers["access-control-allow-methods"], /PUT/);
  assert.equal((await preflight("https://shop.test")).status, 403);
});

test("oversized, slow and malformed requests are refused, and hold nobody up", async (t) => {
  const server = await listen(t, "--http=0");
  const head = "PUT /api/state HTTP/1.1\r\nHost: localhost\r\n";
  const slow = [head, `${head}Content-Length: 9\r\n\r\n{`].map((it) => statusOfRaw(server, it));
  for (const [bytes, status] of [
    [`${head}Content-Length: 1000000000\r\n\r\n`, 413],
    [`${head}Transfer-Encoding: chunked\r\n\r\n30000\r\n${"x".repeat(0x30000)}`, 413],
    [`${head}Transfer-Encoding: chunked\r\n\r\nzz\r\n`, 400],
    [`${head}Cookie: ${"x".repeat(200_000)}\r\n\r\n`, 431],
    [`\x1b@A job for the wrong port\n${CUT}`, 400],
    ["GET / HTTP/1.0\r\n\r\n", 400],
    ["POST /api/state HTTP/1.0\r\nHost: localhost\r\n\r\n", 405],
    ["GET /nothing HTTP/1.0\r\nHost: localhost\r\n\r\n", 404],
  ]) {
    assert.equal(await statusOfRaw(server, bytes), status, bytes.slice(0, 90));
  }
  assert.deepEqual(await Promise.all(slow), [408, 408]);
});

test("more silent connections than it keeps do not crowd out one that waits", async (t) => {
  const server = await listen(t, "--http=0");
  const waiting = texts(server, "?wait=300");
  await texts(server);
  const silent = [];
  while (silent.length < 600) {
    silent.push((await server.connect(new URL(server.page).host)).on("error", () => {}).resume());
  }
  await until(() => silent[0].closed, "the oldest to be dropped");
  await server.send("one\n");
  assert.deepEqual([await texts(server), await waiting], [["one\n"], ["one\n"]]);
  for (const socket of silent) socket.destroy();
});

test("flags that cannot work are refused with the cause", async (t) => {
  const taken = new URL((await listen(t, "--http=0")).page).port;
  for (const [flags, stderr] of [
    [[`--http=${taken}`], RegExp(`cannot serve HTTP on 127.0.0.1, port ${taken}`)],
    [["--http=0", "--allow-origin=till.test"], /write it as https:/],
    [["--http=0", "--allow-host=http://till.test"], /write it as printer.local/],
    [["--allow-host=till.test"], /--http/],
    [["-p", "auto", "--nv=memory.nv"], /--nv keeps the memory of one printer/],
  ]) {
    const started = promisify(execFile)(COMMAND, ["listen", "--port=0", ...flags], {
      timeout: 20_000,
    });
    await assert.rejects(started, { code: 2, stdout: "", stderr });
  }
});
