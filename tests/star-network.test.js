// A Star thermal printer behind `tearbar listen`: its greeting, its frames and its status port.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync, readSync, writeFileSync, writeSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { ThermalPrinter } from "node-thermal-printer";
import { findOnPath } from "../scripts/setup/shell.js";
import { linux, listen, ownHost, skipUnless, until } from "./servers.js";
import { COMMAND } from "./support.js";

const run = promisify(execFile);

const ASK = "\x1b\x06\x01";
const ETB = "\x17";
const POLL = Buffer.concat([Buffer.of(0x32), Buffer.alloc(50)]);

/** The status of an idle TSP650 or TSP100, as a network card frames it. */
const IDLE = "2386000000000000000000";

const hex = (bytes) => bytes.toString("hex");
const portOf = (address) => Number(address.split(":")[1]);

/** As Star's SDK polls: it keeps its end open, and the printer closes. */
async function poll(server, request = POLL) {
  const socket = await server.connect(await server.statusAddress());
  socket.write(request);
  return Buffer.concat(await socket.toArray());
}

/** All that a socket has received so far, in hex. */
function record(socket) {
  const chunks = [];
  socket.on("data", (chunk) => chunks.push(chunk));
  return () => hex(Buffer.concat(chunks));
}

/** Takes a port for the length of a test. */
async function occupy(t, port, host = "127.0.0.1") {
  const holder = createServer().listen(port, host);
  await once(holder, "listening");
  t.after(() => holder.close());
  return holder.address().port;
}

for (const [printer, greeting] of [
  ["tsp100", IDLE],
  ["tsp650", IDLE],
  ["mc-print3", `298a${"00".repeat(12)}`],
  ["tsp100iv", `2f8c${"00".repeat(15)}`],
]) {
  test(`${printer} greets each client that waits, and answers a poll`, async (t) => {
    const server = await listen(t, "-p", printer);
    for (const start of [0x32, 0x30]) {
      const client = await server.connect();
      assert.equal(hex((await once(client, "data"))[0]), greeting);
      client.destroy();
      const request = Buffer.from(POLL).fill(start, 0, 1);
      assert.equal(hex(await poll(server, request)), greeting.repeat(2));
    }
  });
}

test("a client that speaks first gets the greeting, and then each reply in a frame", async (t) => {
  const server = await listen(t, "-p", "tsp650");
  assert.equal(hex(await server.send("text\n")), IDLE);
  assert.equal(hex(await server.send(ASK)), IDLE + IDLE);
  // The status, a length of 8, "01:B", a size of 1, the reply to ENQ, and ";".
  assert.equal(hex(await server.send("\x05")), `${IDLE}238600000000000000000830313a420001203b`);
});

test("with greeting=off, only what is asked for is sent", async (t) => {
  const server = await listen(t, "-p", "tsp650", "--set=greeting=off");
  assert.equal(hex(await server.send("text\n")), "");
  assert.equal(hex(await server.send(ASK)), IDLE);
});

test("a pseudo-terminal has no greeting, frames or status port", linux, async (t) => {
  const server = await listen(t, "-p", "tsp650", "--pty");
  const { O_RDWR, O_NOCTTY, O_NONBLOCK } = constants;
  const [device, reply] = [
    openSync(server.address, O_RDWR | O_NOCTTY | O_NONBLOCK),
    Buffer.alloc(99),
  ];
  t.after(() => closeSync(device));
  writeSync(device, ASK);
  const read = () => {
    try {
      return readSync(device, reply);
    } catch (error) {
      assert.equal(error.code, "EAGAIN");
    }
  };
  assert.equal(hex(reply.subarray(0, await until(read, "a reply"))), "230600000000000000");
  assert.doesNotMatch(server.output, /status/);
});

for (const [printer, job] of [
  ["tsp100", "\x1b*rR\x1b*rA\x1b*rP0\0b\x01\0\xff\x1b*rB"],
  ["tsp650", "\x1b@Soup\n\x1bd3"],
  ["mc-print3", "\x1b@Soup\n\x1bd3"],
]) {
  test(`Star's SDK sees the count of ETB rise for each job on ${printer}`, async (t) => {
    const server = await listen(t, "-p", printer);
    const count = async () => (await poll(server))[7] >> 1;
    for (const round of [1, 2]) {
      const client = await server.connect();
      const heard = record(client);
      const { length } = await until(heard, "the greeting");
      client.write(`\x1b\x1ea\0\x1b*rB\x1b\x1d\x03\x04\0\0\x1b\x1eE\0${ASK}`);
      await until(() => heard().length === 2 * length, "the status");
      assert.equal(await count(), 0);

      client.write(Buffer.from(job + ETB, "latin1"));
      await until(async () => (await count()) === 1, "the count to rise");
      assert.equal((await server.receipts(round)).length, round);
      assert.equal(heard().length, 2 * length);
      client.end();
    }
  });
}

test("polls are answered while a job is held offline, and its ETB waits for it", async (t) => {
  const server = await listen(t, "-p", "tsp650", "--state=paper-out");
  const client = await server.connect();
  client.write(`held\n${ETB}${ASK}`);
  await once(client, "data");
  assert.equal(hex(await poll(server)), "23860800000c0000000000".repeat(2));
  await server.type("paper-out off");
  assert.equal(hex(await poll(server)), "2386020000000002000000".repeat(2));
  assert.equal(hex(await poll(server)), "2386000000000002000000".repeat(2));
  client.destroy();
});

test("polls are answered when so much is held that the print port is not read", async (t) => {
  const server = await listen(t, "-p", "tsp650", "--state=cover-open");
  const client = (await server.connect()).on("error", () => {});
  client.write(Buffer.alloc(9 << 20, "line\n"));
  await until(async () => {
    await server.type("status");
    return Number([...server.output.matchAll(/Bytes waiting: (\d+)/g)].at(-1)[1]) >= 8 << 20;
  }, "a full buffer");
  assert.equal((await poll(server))[2], 0x28);
  client.destroy();
});

test("polls do not put off the pause that ends a receipt", async (t) => {
  const server = await listen(t, "-p", "mc-print3", "--pause=0.3");
  const client = await server.connect();
  client.write("no cut\n");
  await until(async () => (await poll(server)) && /Saved/.test(server.output), "a receipt");
  assert.deepEqual(await server.lines(1), [["no cut"]]);
  client.destroy();
});

test("silent, slow, abrupt and mistaken clients of the status port hold nobody up", async (t) => {
  const server = await listen(t, "-p", "tsp650");
  const address = await server.statusAddress();
  const call = async () => (await server.connect(address)).on("error", () => {});

  const silent = [];
  while (silent.length < 100) silent.push((await call()).resume());
  const slow = await call();
  slow.write(POLL.subarray(0, 20));
  (await call()).resetAndDestroy();
  (await call()).end(POLL.subarray(0, 5));
  const deaf = await call();
  deaf.write(POLL, () => deaf.resetAndDestroy());
  assert.equal(hex(await poll(server, "a job\n")), "");
  await server.says(/dropped a client that did not poll/);

  assert.equal(hex(await poll(server)), IDLE + IDLE);
  slow.write(POLL.subarray(20));
  assert.equal(hex(Buffer.concat(await slow.toArray())), IDLE + IDLE);

  // The oldest made room at once. The newest are still there, until their time is up.
  const open = () => silent.filter((socket) => !socket.closed).length;
  await until(() => open() <= 64, "the oldest to be dropped");
  assert.ok(open() > 0);
  await until(() => open() === 0, "the rest to be dropped");
});

test("the status port follows the print port, unless another is given", linux, async (t) => {
  const flags = ["-p", "mc-print3", `--host=${ownHost(1)}`];
  const usual = await listen(t, ...flags, "--port=9100");
  assert.equal(await usual.statusAddress(), `${ownHost(1)}:9101`);
  assert.match(usual.output, /^Listening on \S+ as mc-print3\. .*\nAnswering/);
  const moved = await listen(t, ...flags, "--port=9200", "--status-port=9300");
  assert.equal(portOf(await moved.statusAddress()), 9300);
  assert.equal((await poll(moved)).length, 28);
});

test("it prints without a status port if the usual one cannot be had", linux, async (t) => {
  await occupy(t, 9101, ownHost(2));
  for (const port of [9100, 65535]) {
    const server = await listen(t, "-p", "mc-print3", `--host=${ownHost(2)}`, `--port=${port}`);
    await server.says(/(port 9101|65535).*Going on without it/);
    await server.send("printed\n");
    assert.deepEqual(await server.lines(1), [["printed"]]);
    assert.doesNotMatch(server.output, /Answering/);
  }
});

test("a status port that was asked for and cannot be had is an error", async (t) => {
  const taken = await occupy(t, 0);
  for (const [flags, stderr] of [
    [
      ["-p", "mc-print3", "--port=0"],
      RegExp(`cannot listen for status on 127.0.0.1, port ${taken}`),
    ],
    [["-p", "sp500", "--port=0"], /has no status port/],
    [["-p", "mc-print3", "--pty"], /cannot be used with/],
  ]) {
    const started = run(COMMAND, ["listen", ...flags, `--status-port=${taken}`], {
      timeout: 20_000,
    });
    await assert.rejects(started, { code: 2, stdout: "", stderr });
  }
});

/** A picture of 36,000 bytes and a cut. Sixty are far more than a socket's window holds. */
const SLIP = Buffer.from(`\x1b\x1dS\x01\x48\0\xf4\x01\0${"U".repeat(36_000)}\x1bd3`, "latin1");
const SLIPS = 60;
const LONG_JOB = Buffer.concat(Array(SLIPS).fill(SLIP));

function shell(server, script) {
  writeFileSync(join(server.folder, "job"), LONG_JOB);
  const [ip, port] = server.address.split(":");
  return run("bash", ["-c", script, "bash", ip, port], { cwd: server.folder });
}

const DEAF_CLIENTS = {
  "node-thermal-printer": (server) =>
    new ThermalPrinter({ type: "star", interface: `tcp://${server.address}` }).raw(LONG_JOB),
  bash: (server) => shell(server, "cat job > /dev/tcp/$1/$2"),
  socat: (server) => shell(server, "socat -u FILE:job TCP:$1:$2"),
};

for (const [name, send] of Object.entries(DEAF_CLIENTS)) {
  const skip = linux.skip || skipUnless(name !== "socat" || findOnPath(name), "it needs socat");
  test(`a long job prints whole from ${name}, which never reads`, { skip }, async (t) => {
    const server = await listen(t, "-p", "mc-print3");
    await send(server);
    const receipts = await server.receipts(SLIPS);
    assert.ok(Buffer.concat(receipts.map((file) => file("bin"))).equals(LONG_JOB));
  });
}

test("a client that leaves its greeting unread loses nothing in silence", linux, async (t) => {
  const server = await listen(t, "-p", "mc-print3");
  // This reads one byte of the greeting, and leaves the rest.
  await shell(server, "exec 3<>/dev/tcp/$1/$2; read -n 1 <&3; cat job >&3");
  await server.interrupt();
  const saved = Buffer.concat((await server.receipts(1)).map((file) => file("bin")));
  assert.ok(saved.equals(LONG_JOB) || server.output.includes("warning[connection-lost]"));
});
