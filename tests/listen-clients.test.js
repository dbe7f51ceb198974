// Several clients at once, and clients that misbehave, on real sockets.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { CUT, linux, listen, rows, STAR_JOB, until } from "./servers.js";
import { jobFile, render } from "./support.js";

const numbered = (name, count) => Array.from({ length: count }, (_, n) => `${name} ${n}`);

/** A client that asks for status every 20 ms, for as long as the test lasts. */
async function poller(t, server, request = "\x10\x04\x01") {
  const socket = (await server.connect()).setNoDelay().on("error", () => {});
  const timer = setInterval(() => socket.write(request), 20);
  const replies = [];
  socket.on("data", (bytes) => replies.push(...bytes));
  t.after(() => {
    clearInterval(timer);
    socket.destroy();
  });
  const answered = async () => {
    const before = replies.length;
    await until(() => replies.length > before + 2, "replies to the polls");
  };
  await answered();
  return { socket, replies, answered };
}

const POLLS = {
  "DLE EOT": ["\x10\x04\x01", "stp-131"],
  "GS r": ["\x1dr\x01", "stp-131"],
  "a reset before each request": ["\x1b@\x10\x04\x01", "stp-131"],
  "Star's request": ["\x1b\x06\x01", "mc-print3"],
};

for (const [name, [request, printer]] of Object.entries(POLLS)) {
  test(`others print while a client polls with ${name}`, async (t) => {
    const server = await listen(t, "-p", printer, "--idle=1000", "--pause=0.3");
    const polling = await poller(t, server, request);
    void server.send("one\n");
    assert.deepEqual(await server.lines(1), [["one"]]);
    await polling.answered();
    void server.send("two\n");
    assert.deepEqual(await server.lines(2), [["one"], ["two"]]);
  });
}

test("a slow job keeps its turn, and the polls of others are answered beside it", async (t) => {
  const server = await listen(t, "--idle=1000", "--pause=1000");
  const polling = await poller(t, server);
  const slow = await server.connect();
  slow.write("\x1ba\x01first \x1dr\x01");
  await once(slow, "data");
  const other = server.send("other\n\x1dr\x01");
  await polling.answered();
  slow.write(`half\n\x1ba\0${CUT}`);
  assert.deepEqual(await other, Buffer.of(0));
  assert.deepEqual(await server.lines(2), [["first half"], ["other"]]);
  const [first] = await server.receipts(2);
  assert.equal(first("bin").toString("latin1"), `\x1ba\x01first \x1dr\x01half\n\x1ba\0${CUT}`);
  assert.deepEqual(new Set(polling.replies), new Set([0x12]));
  slow.destroy();
});

test("a client that stalls in mid-line makes way, and neither job gets the other's text", async (t) => {
  const server = await listen(t, "--idle=0.3");
  const polling = await poller(t, server);
  polling.socket.write("stalled");
  await polling.answered();
  void server.send("other\n");
  await server.receipts(2);
  polling.socket.write(`resumed\n${CUT}`);
  assert.deepEqual(await server.lines(3), [["stalled"], ["other"], ["resumed"]]);
});

test("twenty clients that trickle their receipts at once get them whole", async (t) => {
  const server = await listen(t, "--idle=1000", "--pause=1000");
  const names = numbered("till", 20);
  const trickle = async (name) => {
    const socket = (await server.connect()).setNoDelay().resume();
    t.after(() => socket.destroy());
    for (const line of numbered(name, 5)) {
      for (const part of ["\x10\x04\x01", line.slice(0, 3), `${line.slice(3)}\n`]) {
        socket.write(part);
        await sleep(2);
      }
    }
    socket.write(CUT);
  };
  await Promise.all(names.map(trickle));
  assert.deepEqual((await server.lines(20)).sort(), names.map((name) => numbered(name, 5)).sort());
});

test("a job that was sent before another client came prints first", linux, async (t) => {
  const server = await listen(t);
  const till = await server.connect();
  till.write("\x10\x04\x01");
  await once(till, "data");
  await server.freeze();
  await new Promise((resolve) => till.write(`first\n${CUT}`, resolve));
  const later = await server.connect();
  await new Promise((resolve) => later.end("second\n", resolve));
  server.process.kill("SIGCONT");
  assert.deepEqual(await server.lines(2), [["first"], ["second"]]);
  till.destroy();
});

test("a late reply goes to the client that asked, and to no other", async (t) => {
  const server = await listen(t, "--state=cover-open");
  await server.send(`gone\n${CUT}\x1dI\x01`);
  const waiting = await server.connect();
  waiting.write(`waiting\n${CUT}\x1dr\x01\x10\x04\x01`);
  await once(waiting, "data");
  const polling = await poller(t, server);
  const reply = once(waiting, "data");
  await server.type("cover-open off");
  assert.deepEqual(await reply, [Buffer.of(0)]);
  await polling.answered();
  assert.deepEqual(new Set(polling.replies), new Set([0x1a, 0x12]));
  waiting.destroy();
});

for (const [name, trailer, restMs] of [
  ["without a rest", "", 10],
  ["and kicks the drawer after each cut", "\x1bp\0\x19\x19\x1b@", 600],
]) {
  test(`a till that keeps printing ${name} makes way between receipts`, async (t) => {
    const server = await listen(t, "--idle=1000", "--pause=1000");
    const busy = (await server.connect()).setNoDelay().on("error", () => {});
    const timer = setInterval(() => busy.write(`busy\n${CUT}${trailer}`), restMs);
    t.after(() => clearInterval(timer));
    await server.receipts(1);
    void server.send("other\n");
    await until(async () => (await server.lines(1)).flat().includes("other"), "the other's turn");
  });
}

test("automatic status goes to the client that switched it on", async (t) => {
  const server = await listen(t, "-p", "tm-t88v");
  const [watcher, till] = [await server.connect(), await server.connect()];
  for (const [client, job] of [
    [watcher, "\x1da\xff"],
    [till, `Tea\n${CUT}\x1dr\x01`],
  ]) {
    client.write(job, "latin1");
    await once(client, "data");
  }
  const [status, reply] = [once(watcher, "data"), once(till, "data")];
  await server.type("cover-open");
  till.write("\x10\x04\x01");
  assert.deepEqual(await reply, [Buffer.of(0x1a)]);
  assert.equal((await status)[0].length, 4);
  for (const client of [watcher, till]) client.destroy();
});

test("on auto, a poll in another dialect is answered beside a job", async (t) => {
  const server = await listen(t, "-p", "auto", "--idle=1000", "--pause=1000");
  const star = await server.connect();
  star.write("\x1b@\x1b\x1da\x01half\x1b\x06\x01");
  await once(star, "data");
  assert.deepEqual(new Set((await poller(t, server)).replies), new Set([0x12]));
  star.destroy();
});

test("a whole Star job whose client leaves the greeting unread is one receipt", async (t) => {
  const server = await listen(t, "-p", "mc-print3");
  const till = await server.connect();
  till.write("\x1b@Tea\n\x1bd\x03");
  await once(till, "data");
  till.resetAndDestroy();
  await server.send("next\n");
  assert.deepEqual(await server.lines(2), [["Tea"], ["next"]]);
});

const DEAF_CLIENTS = {
  "in one write": "cat job >&3",
  "a line at a time": 'while IFS= read -r line; do printf "%s\\n" "$line" >&3; done <job',
};

for (const [name, script] of Object.entries(DEAF_CLIENTS)) {
  test(`a job sent ${name} by a client that never reads is whole`, linux, async (t) => {
    const server = await listen(t);
    const lines = numbered(
      "A line of a very long receipt, no.",
      name.includes("one") ? 40_000 : 1000,
    );
    const job = lines.map((line, n) => `${n % 500 ? "" : "\x10\x04\x01"}${line}\n`).join("");
    writeFileSync(join(server.folder, "job"), job);
    const open = `exec 3<>/dev/tcp/${server.address.replace(":", "/")}`;
    await promisify(execFile)("bash", ["-c", `${open}; ${script}`], { cwd: server.folder });
    assert.equal(await server.interrupt(), 0);
    const printed = (await server.lines(1)).flat();
    // On a busy machine the client can pause for long enough to be answered.
    const isTold = server.output.includes("warning[connection-lost]");
    assert.ok(isTold || printed.length === lines.length, `${printed.length} of ${lines.length}`);
    assert.deepEqual(printed, lines.slice(0, printed.length));
  });
}

test("a reset in mid-receipt is connection-lost, and one after a whole job is not", async (t) => {
  const server = await listen(t, "--pause=1000", "--idle=1000");
  for (const job of ["", `whole\n${CUT}`, "one\ntw"]) {
    const socket = await server.connect();
    socket.write(`${job}\x1dr\x01`);
    await once(socket, "data");
    socket.resetAndDestroy();
  }
  await server.send("next\n");
  assert.deepEqual(await server.lines(3), [["whole"], ["one", "tw"], ["next"]]);
  assert.deepEqual(await server.faults(3), [[], ["connection-lost"], []]);
  await server.says(/warning\[connection-lost\] at byte 8/);
});

test("a reset right after the cut of a long job is told on its last receipt", linux, async (t) => {
  const server = await listen(t);
  const socket = await server.connect();
  socket.write("\x1dr\x01");
  await once(socket, "data");
  await server.freeze();
  const job = `${"A line of a long receipt\n".repeat(800)}${CUT}\x1b@`;
  await new Promise((resolve) => socket.write(job, resolve));
  await once(socket.resetAndDestroy(), "close");
  server.process.kill("SIGTERM");
  await server.interrupt("SIGCONT");
  assert.deepEqual(await server.faults(1), [["connection-lost"]]);
});

test("auto answers at once, and prints each receipt on the printer that fits it", async (t) => {
  const server = await listen(t, "-p", "auto");
  assert.match(server.output, /^Listening on \S+ as auto\./);
  assert.deepEqual(await server.send("\x10\x04\x01"), Buffer.of(0x12));
  const real = jobFile("python-escpos-u220-logo-column-double", "job.bin");
  for (const job of [`${rows(32)}${CUT}${rows(42)}${CUT}`, STAR_JOB, real.toString("latin1")]) {
    await server.send(job);
  }
  const receipts = await server.receipts(4);
  assert.deepEqual(
    receipts.map((file) => JSON.parse(file("json")).printer),
    ["generic-58", "tm-t88vii", "mc-print3", JSON.parse(render(real, "--format=json")).printer],
  );
  assert.ok(receipts[3]("png").equals(render(real, "--format=png")));
  await server.says(/Chose -p generic-58/);
  await server.type("paper-out");
  assert.deepEqual(await server.send("\x10\x04\x04"), Buffer.of(0x7e));
});
