import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CUT, listen, skipUnless } from "./servers.js";
import { jobFile, render } from "./support.js";

const unix = {
  skip: skipUnless(process.platform !== "win32", "it needs signals and pseudo-terminals"),
};

test("a cut, a disconnect and a pause each end a receipt", async (t) => {
  const server = await listen(t, "--pause=0.2");
  assert.deepEqual(await server.send("\x10\x04\x01"), Buffer.of(0x12));
  await server.send(`one\n${CUT}two\n`);
  (await server.connect()).unref().write("three\n");
  assert.deepEqual(await server.lines(3), [["one"], ["two"], ["three"]]);

  const [first] = await server.receipts(3);
  assert.equal(first("bin").toString("latin1"), `one\n${CUT}`);
  assert.ok(first("png").equals(render(first("bin"), "-p", "stp-131", "--format=png")));
});

test("a file that is there is never overwritten", async (t) => {
  const server = await listen(t);
  const mine = join(server.folder, "receipt-000001.png");
  writeFileSync(mine, "mine");
  await server.send("one\n");
  await server.says(/Saved .*receipt-000002/);
  assert.equal(readFileSync(mine, "utf8"), "mine");
});

test("clients take turns, and a silent one gives way", async (t) => {
  const server = await listen(t, "--idle=0.3");
  const silent = await server.connect();
  silent.write("first ");
  const second = server.send("second\n\x1dr\x01");
  silent.write("client\n");
  assert.deepEqual(await second, Buffer.of(0));
  assert.deepEqual(await server.lines(2), [["first client"], ["second"]]);
  silent.destroy();
});

test("a client that never reads its replies does not hold the printer", async (t) => {
  const server = await listen(t, "-p", "srp-275");
  const deaf = (await server.connect()).pause();
  const record = `\x1d(C\x55\0\0\x01\0AA${"x".repeat(80)}\x1d(C\x05\0\0\x02\0AA`;
  deaf.end(Buffer.from(`${record}${"\x15".repeat(120_000)}\x06printed\n`, "latin1"));
  await server.says(/not reading its replies/);
  // Each time that the replies reach their limit, a receipt is torn off.
  let lines = [];
  while (!lines.flat().length) lines = await server.lines(lines.length + 1);
  assert.deepEqual(lines.flat(), ["printed"]);
  deaf.destroy();
});

test("paper that runs out in mid-job and is replaced gives the undisturbed receipt", async (t) => {
  const server = await listen(t);
  const job = jobFile("python-escpos-receipt", "job.bin");
  await server.type("run-out 4");
  await server.send(job);
  assert.deepEqual(await server.send("\x10\x04\x04"), Buffer.of(0x7e));
  await server.type("paper-out off");
  const [receipt] = await server.receipts(1);
  assert.ok(receipt("png").equals(render(job, "-p", "stp-131", "--format=png")));
});

test("a disconnect in mid-command spoils only its own job", async (t) => {
  const server = await listen(t);
  await server.send("one\n\x1dv0\0\x40\0\xff\0\xaa\xaa");
  await server.send("two\n");
  assert.deepEqual(await server.lines(2), [["one"], ["two"]]);
  await server.says(/truncated-command/);
});

test("a change of state sends automatic status, and a wrong line is explained", async (t) => {
  const server = await listen(t, "-p", "srp-275");
  const client = await server.connect();
  client.write("\x1da\x0f");
  await once(client, "data");
  const status = once(client, "data");
  await server.type("paper-near-end");
  assert.deepEqual(await status, [Buffer.of(0x10, 0, 0x03, 0x0f)]);
  await server.type("on-fire");
  assert.match(server.output, /unknown state "on-fire"/);
  client.destroy();
});

test("Ctrl-C saves what is pending, even bytes that wait offline", unix, async (t) => {
  const server = await listen(t, "--state=cover-open");
  await server.send("waiting\n");
  assert.equal(await server.interrupt(), 0);
  assert.equal(String((await server.receipts(1))[0]("bin")), "waiting\n");
});

test(
  "the pseudo-terminal passes every byte as it is, to one writer after another",
  unix,
  async (t) => {
    const server = await listen(t, "--pty");
    const job = jobFile("python-escpos-logo-raster", "job.bin");
    writeFileSync(server.address, job);
    assert.ok((await server.receipts(1))[0]("bin").equals(job));
    writeFileSync(server.address, "again\n");
    assert.deepEqual((await server.lines(2))[1], ["again"]);
  },
);

test("the console shows the lights, and runs the self-test", async (t) => {
  const server = await listen(t, "-p", "srp-275");
  await server.type("cutter-error");
  await server.says(/The error light flashes 3 times: the cutter has jammed/);
  await server.type("self-test");
  await server.says(/The paper light flashes: it is waiting for FEED/);
  await server.type("feed");
  const lines = (await server.lines(1)).flat();
  assert.equal(lines[0], "BIXOLON SRP-275");
});
