// What `listen` saves, and how it ends, when it is stopped or cannot write.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { CUT, linux, listen, ownHost, Server, until } from "./servers.js";
import { COMMAND } from "./support.js";

const bytesOf = async (server, count) =>
  (await server.receipts(count)).map((file) => file("bin").toString("latin1"));

/** Sends a job and closes, with no wait for the printer. */
async function drop(server, job) {
  const socket = (await server.connect()).on("error", () => {}).resume();
  await new Promise((resolve) => socket.end(job, "latin1", resolve));
}

for (const signal of ["SIGINT", "SIGTERM"]) {
  test(`${signal} saves the clients that wait behind an idle one`, linux, async (t) => {
    const server = await listen(t, "--idle=1000", "--pause=1000");
    const idle = (await server.connect()).on("error", () => {});
    idle.write("idle\n\x1dr\x01");
    await once(idle, "data");
    const jobs = Array.from({ length: 30 }, (_, n) => `job ${n}\n`);
    for (const job of jobs) await drop(server, job);
    assert.equal(await server.interrupt(signal), 0);
    assert.deepEqual(await bytesOf(server, 1), ["idle\n\x1dr\x01", ...jobs]);
  });
}

test("clients that only the system has seen are saved too", linux, async (t) => {
  const server = await listen(t);
  await server.freeze();
  for (const job of ["one\n", "two\n"]) await drop(server, job);
  server.process.kill("SIGTERM");
  assert.equal(await server.interrupt("SIGCONT"), 0);
  assert.deepEqual(await server.lines(1), [["one"], ["two"]]);
});

test(
  "at the stop, jobs that wait offline stay apart, and polls are not saved",
  linux,
  async (t) => {
    const server = await listen(t, "--state=paper-out");
    for (const job of ["\x10\x04\x01\0", "one\n", "\x1b@\x10\x04\x01", "two\n", "\x10\x04\x01\0"]) {
      await server.send(job);
    }
    assert.equal(await server.interrupt(), 0);
    assert.deepEqual(await bytesOf(server, 1), ["one\n", "two\n"]);
  },
);

test("at the stop, what would print at the model's pace prints at once", linux, async (t) => {
  const server = await listen(t, "-p", "srp-275", "--real-speed");
  await drop(server, "line\n".repeat(1000));
  assert.equal(await server.interrupt(), 0);
  assert.equal((await server.lines(1))[0].length, 1000);
});

test(
  "a client that never stops sending is cut off at the stop, with a warning",
  linux,
  async (t) => {
    const server = await listen(t);
    const endless = (await server.connect()).on("error", () => {});
    const timer = setInterval(() => endless.write("more\n"), 10);
    t.after(() => clearInterval(timer));
    endless.write("first\n\x1dr\x01");
    await once(endless, "data");
    assert.equal(await server.interrupt(), 0);
    assert.deepEqual(await server.faults(1), [["connection-lost"]]);
  },
);

test("numbers only rise", async (t) => {
  const server = await listen(t);
  const reports = () => readdirSync(server.folder).filter((name) => name.endsWith(".json"));
  await server.send("one\n");
  await server.receipts(1);
  // A file system's clock ticks every few milliseconds.
  await sleep(20);
  writeFileSync(join(server.folder, "receipt-000041.png"), "");
  await server.send("two\n");
  await server.receipts(2);
  assert.deepEqual(reports(), ["receipt-000001.json", "receipt-000042.json"]);

  const again = await inShell(t, `listen --out "${server.folder}"`);
  await again.send("three\n");
  assert.deepEqual(await server.lines(3), [["one"], ["two"], ["three"]]);
  for (const name of readdirSync(server.folder)) rmSync(join(server.folder, name));
  await again.send("four\n");
  await server.receipts(1);
  assert.deepEqual(reports(), ["receipt-000044.json"]);
});

let shells = 0;

/** Starts the command from a shell, in a folder of its own. Nothing reads its standard output. */
async function inShell(t, words, limits = "") {
  const server = new Server();
  t.after(() => server.stop());
  const host = process.platform === "linux" ? ownHost(100 + shells) : "127.0.0.1";
  server.address = `${host}:${19100 + shells++}`;
  const script = `${limits} exec "$0" ${words} --host ${server.address.replace(":", " --port ")}`;
  const env = { ...process.env, TMPDIR: server.folder };
  server.process = spawn("sh", ["-c", script, COMMAND], { cwd: server.folder, env });
  server.process.stdout.pause();
  server.process.stderr.on("data", (text) => {
    server.output += text;
  });
  const ended = [once(server.process, "exit"), once(server.process.stderr, "end")];
  server.exit = Promise.all(ended).then(([[code]]) => code);
  await until(() => server.send("").catch(() => false), "the port to open");
  return server;
}

const WORDY = `${"A line that takes room in a pipe, and more\n".repeat(400)}${CUT}`;

test("with its output blocked it still stops, with 2, and keeps the bytes", linux, async (t) => {
  const server = await inShell(t, "listen");
  const jobs = Array.from({ length: 60 }, (_, n) => `job ${n}\n${WORDY}`);
  for (const job of jobs) await drop(server, job);
  assert.equal(await server.interrupt("SIGTERM"), 2);
  const [, count, path] = /could not be saved: (\d+)\. Their bytes are in (\S+)/.exec(
    server.output,
  );
  assert.equal(readFileSync(path, "latin1"), jobs.slice(-count).join(""));
});

test("without --out, a job that waits offline at the stop is kept in a file", linux, async (t) => {
  const server = await inShell(t, "listen --state=paper-out");
  await server.send("held\n");
  assert.equal(await server.interrupt(), 0);
  assert.equal(readFileSync(/are in (\S+)/.exec(server.output)[1], "latin1"), "held\n");
});

test("news that nobody reads holds up no receipt", linux, async (t) => {
  const folder = Array(12).fill("a-long-name".repeat(20)).join("/");
  const server = await inShell(t, `listen --out ${folder}`);
  await drop(server, `Tea\n${CUT}`.repeat(600));
  await until(() => readdirSync(join(server.folder, folder)).length === 1800, "every receipt");
  assert.equal(await server.interrupt("SIGTERM"), 0);
});

test("a receipt that meets a full disk on standard output ends it with 2", linux, async (t) => {
  const server = await inShell(t, "listen >/dev/full");
  await drop(server, "Tea\n");
  assert.equal(await server.exit, 2);
  assert.match(server.output, /cannot write to standard output: No space left on device/);
  assert.equal(readFileSync(/are in (\S+)/.exec(server.output)[1], "latin1"), "Tea\n");
});

test("a failed save names its file, and leaves no part of it", linux, async (t) => {
  const server = await inShell(t, "listen --out out", "trap '' XFSZ; ulimit -f 2;");
  await server.send("The quick brown fox jumps over the dog\n".repeat(20));
  assert.equal(await server.interrupt(), 2);
  assert.match(server.output, /cannot save out\/receipt-000001\.png: File too large/);
  assert.deepEqual(readdirSync(join(server.folder, "out")), ["receipt-000001.bin"]);
});

test(
  "a process that is killed while it writes a picture leaves no part of it",
  linux,
  async (t) => {
    const server = await inShell(t, "listen --out out", "ulimit -c 0; ulimit -f 2;");
    await drop(server, "The quick brown fox jumps over the dog\n".repeat(20));
    await server.exit;
    assert.deepEqual(readdirSync(join(server.folder, "out")), ["receipt-000001.bin"]);

    const cwd = mkdtempSync(join(tmpdir(), "tearbar-"));
    t.after(() => rmSync(cwd, { recursive: true }));
    const script = ['ulimit -c 0; ulimit -f 2; exec "$0" render -o a.png', COMMAND];
    const render = () =>
      execFileSync("sh", ["-c", ...script], { cwd, input: WORDY, stdio: "pipe" });
    assert.throws(render, { signal: "SIGXFSZ" });
    assert.deepEqual(readdirSync(cwd), []);
  },
);

test(
  "a close ends a job on the pseudo-terminal, however soon it is opened again",
  linux,
  async (t) => {
    const server = await listen(t, "--pty", "--pause=1000");
    const lines = Array.from({ length: 50 }, (_, n) => `job ${n}`);
    const long = Array.from({ length: 50 }, (_, n) => [`first ${n}`, `second ${n}`]);
    for (const line of lines) writeFileSync(server.address, `${line}\n`);
    await server.receipts(50);
    for (const job of long) writeFileSync(server.address, `\x1b@${job.join("\n")}\n`);
    await server.receipts(100);
    const alike = Array.from({ length: 50 }, (_, n) => ["Cafe", ...Array(n % 3).fill("Tea")]);
    for (const job of alike) writeFileSync(server.address, `${job.join("\n")}\n`);
    assert.deepEqual(await server.lines(150), [...lines.map((line) => [line]), ...long, ...alike]);
  },
);

test(
  "jobs on the pseudo-terminal that cannot be told apart are saved, with a word",
  linux,
  async (t) => {
    const server = await listen(t, "--pty");
    await server.freeze();
    for (const job of ["a\nb\n", "c\n"]) writeFileSync(server.address, job);
    server.process.kill("SIGTERM");
    assert.equal(await server.interrupt("SIGCONT"), 0);
    assert.deepEqual(await server.lines(1), [["a", "b", "c"]]);
    assert.match(server.output, /too fast to tell where a job ended/);
  },
);

test("a relay that is stopped keeps the jobs that no page has taken", linux, async (t) => {
  const relay = await Server.start("relay");
  t.after(() => relay.stop());
  for (const job of ["one\n", "two\n"]) await drop(relay, job);
  assert.equal(await relay.interrupt(), 2);
  assert.equal(readFileSync(/are in (\S+)/.exec(relay.output)[1], "latin1"), "one\ntwo\n");
});
