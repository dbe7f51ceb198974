import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { setImmediate as settle, setTimeout as sleep } from "node:timers/promises";
import { Printer, printers } from "tearbar";
import { Exchange, identify, SerialLink, serve, whyNoWebSerial } from "tearbar/serial";
import { FakePort } from "./fake-port.js";

const [XON, XOFF] = [0x11, 0x13];

async function open(settings) {
  const port = new FakePort();
  return { port, link: await SerialLink.open(port, { baudRate: 115200, ...settings }) };
}

async function bePrinter(settings) {
  const [{ port, link }, printer] = [await open(settings), await Printer.create()];
  serve(printer, link);
  return { port, link, printer };
}

/** A link whose far end is another simulator, in the part of the real printer. */
async function drive(id, settings) {
  const [{ port, link }, real] = [await open(settings), await Printer.create({ printer: id })];
  port.onWrite = (bytes) => void real.write(bytes);
  real.addEventListener("reply", ({ data }) => port.receive(...data));
  return { port, link, real };
}

test("as the printer it replies with no timer running", async (t) => {
  const { port, printer } = await bePrinter();
  t.mock.method(globalThis, "setTimeout", () => assert.fail("a timer"));
  port.receive(...Buffer.from("Tea\n\x10\x04\x01"));
  await settle();
  assert.deepEqual([printer.text(), port.written], ["Tea\n", [0x12]]);
});

test("as the printer it signals busy with XOFF or DTR, and takes XON in a job as data", async () => {
  const xon = await bePrinter({ flowControl: "xon-xoff" });
  xon.printer.setState("paper-out", true);
  xon.port.receive(0x1d, 0x21, XON);
  await settle();
  xon.printer.setState("paper-out", false);
  await settle();
  assert.deepEqual([xon.port.written, xon.printer.received().length], [[XON, XOFF, XON], 3]);

  const dtr = await bePrinter({ flowControl: "dtr-dsr" });
  for (const isOpen of [true, false]) {
    dtr.printer.setState("cover-open", isOpen);
    await settle();
    assert.equal(dtr.port.signals.dataTerminalReady, !isOpen);
  }
});

test("a port without signals, and a garbled byte, are survived with a notice", async () => {
  const [{ port, link }, printer] = [
    await open({ flowControl: "dtr-dsr" }),
    await Printer.create(),
  ];
  port.signals = undefined;
  serve(printer, link);
  printer.setState("cover-open", true);
  assert.match((await once(link, "notice"))[0].data, /no DTR and DSR/);
  port.fail("ParityError");
  assert.match((await once(link, "notice"))[0].data, /same parity/);
  port.receive(0x10, 0x04, 0x01);
  await settle();
  assert.deepEqual(port.written, [0x1a]);
});

test("unplugging keeps the paper, and the port can be opened again", async () => {
  const { port, link, printer } = await bePrinter();
  port.receive(...Buffer.from("one\n\x1dv0\0\x08"));
  await settle();
  port.fail("NetworkError");
  assert.match((await once(link, "close"))[0].data, /unplugged/);

  const again = await SerialLink.open(port);
  serve(printer, again);
  port.receive(...Buffer.from("two\n"));
  await settle();
  assert.equal(printer.text(), "one\ntwo\n");
  await assert.rejects(SerialLink.open(port), /still has the port open/);
  await again.close();
  assert.equal(port.isOpen, false);
});

test("a job waits for XON and for DSR", async () => {
  const holds = {
    "xon-xoff": (port, isHeld) => port.receive(isHeld ? XOFF : XON),
    "dtr-dsr": (port, isHeld) => Object.assign(port.signals, { dataSetReady: !isHeld }),
  };
  for (const [flowControl, hold] of Object.entries(holds)) {
    const { port, link } = await open({ flowControl });
    port.onWrite = () => port.written.length === 64 && hold(port, true);
    const sending = link.send(new Uint8Array(200));
    await sleep(100);
    assert.equal(port.written.length, 64);
    hold(port, false);
    await sending;
    assert.equal(port.written.length, 200);
  }
});

test("a write that RTS/CTS holds can be cancelled, and the port goes on working", async () => {
  const { port, link } = await open({ flowControl: "rts-cts" });
  port.onWrite = () => new Promise(() => {});
  const cancel = new AbortController();
  const sending = link.send(new Uint8Array(200), { signal: cancel.signal });
  await settle();
  cancel.abort(new Error("enough"));
  await assert.rejects(sending, /enough/);

  port.onWrite = () => {};
  await link.send(Uint8Array.of(1));
  await link.close();
  assert.deepEqual(
    [port.options.flowControl, port.written.length, port.isOpen],
    ["hardware", 65, false],
  );
});

test("an exchange marks the replies that differ", async () => {
  const { link, real } = await drive("srp-275");
  real.setState("paper-near-end", true);
  const exchange = new Exchange(link, await Printer.create({ printer: "srp-275" }));
  await exchange.send(Buffer.from("Tea\n\x1dIB\x10\x04\x04"));
  const saved = JSON.parse(JSON.stringify(exchange));
  assert.deepEqual(
    saved.comparisons.map(({ differs }) => differs),
    [false, true],
  );
  assert.deepEqual(
    [saved.version, saved.sent, real.text()],
    [1, "54 65 61 0A 1D 49 42 10 04 04", "Tea\n"],
  );
});

test("identify names the model, and knows silence", async () => {
  const ids = ["stp-131", "srp-275", "srp-275-star", "tm-t88v"];
  const stars = ["mc-print3", "mc-print2", "tsp100iv", "tsp650", "tsp100"];
  const cases = [...[...ids, ...stars].map((id) => [id]), ["srp-275-citizen", null]];
  await Promise.all(
    cases.map(async ([id, expected = id]) => {
      const { link, real } = await drive(id);
      if (real.info.states.includes("paper-near-end")) real.setState("paper-near-end", true);
      assert.equal((await identify(link)).printer ?? null, expected);
    }),
  );
});

test("identify leaves every printer as it was, with nothing printed or fed", async () => {
  await Promise.all(
    (await printers()).map(async ({ id }) => {
      const { link, real } = await drive(id);
      const state = () => [real.height, real.snapshot(), real.memory(), real.report().events];
      const before = state();
      await identify(link);
      assert.deepEqual(state(), before, id);
    }),
  );
});

test("identify goes by a Star's name, whatever its firmware", async () => {
  const cases = [
    ["tsp100", "TSP100IIIWVer2.2", "tsp100"],
    ["tsp100", "TSP143IIILAN Ver1.7", "tsp100"],
    ["tsp650", "TSP654II Ver4.3", "tsp650"],
    // These have another model's status.
    ["tsp100iv", "mC-Print3 Ver5.1", "mc-print3"],
    ["mc-print3", "MCP21Ver3.0", "mc-print2"],
    // No label has these names.
    ["mc-print3", "mC-Print2X Ver9.0", "mc-print2"],
    ["tsp100iv", "TSP100IV SKVer1.1", "tsp100iv"],
    ["tsp650", "TSP847IIVer2.0", "tsp650"],
  ];
  await Promise.all(
    cases.map(async ([id, name, expected]) => {
      const { port, link } = await drive(id);
      const answer = port.onWrite;
      port.onWrite = (bytes) =>
        bytes.includes(0x23) ? port.receive(...Buffer.from(`\x1b#*,${name}\n\0`)) : answer(bytes);
      assert.equal((await identify(link)).printer, expected, name);
    }),
  );
});

test("identify goes by the status of a Star that is offline, and so gives no name", async () => {
  await Promise.all(
    ["mc-print3", "tsp100iv", "tsp100"].map(async (id) => {
      const { link, real } = await drive(id);
      real.setState("paper-out", true);
      assert.equal((await identify(link)).printer, id);
    }),
  );
});

test("without Web Serial, the reason points to the relay", () => {
  assert.match(whyNoWebSerial(), /tearbar relay/);
});
