// How a serial link closes, and what it makes of each error in the Web Serial specification.

import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, test } from "node:test";
import { setImmediate as settle, setTimeout as sleep } from "node:timers/promises";
import { chooseSerialPort, SerialLink } from "tearbar/serial";
import { FakePort } from "./fake-port.js";
import { until } from "./servers.js";

const [XON, XOFF] = [0x11, 0x13];

async function open(settings) {
  const port = new FakePort();
  const link = await SerialLink.open(port, { baudRate: 115200, ...settings });
  const notices = [];
  link.addEventListener("notice", ({ data }) => notices.push(data));
  return { port, link, notices, ending: once(link, "close").then(([{ data }]) => data) };
}

// Several of these wait out a time limit.
describe("close", { concurrency: true, timeout: 60_000 }, () => {
  test("sends the replies that are queued", async () => {
    const { port, link, ending } = await open();
    for (const byte of [1, 2, 3]) link.reply(Uint8Array.of(byte));
    await link.close();
    assert.deepEqual([port.written, await ending, port.isOpen], [[1, 2, 3], "", false]);
  });

  test("waits for a job that the port has taken and not sent", async () => {
    const { port, link, ending } = await open();
    port.hold();
    await link.send(new Uint8Array(200));
    const closing = link.close();
    await sleep(100);
    port.release();
    await closing;
    assert.deepEqual([port.written.length, await ending, port.isOpen], [200, "", false]);
  });

  test("waits longer on a slow line", async () => {
    const { port, link, ending } = await open({ baudRate: 300 });
    port.hold();
    await link.send(new Uint8Array(120));
    void link.close();
    await sleep(4000);
    port.release();
    assert.deepEqual([await ending, port.written.length], ["", 120]);
  });

  test("lets a running job finish, hearing XON meanwhile, and takes no new one", async () => {
    const { port, link, ending } = await open({ flowControl: "xon-xoff" });
    port.receive(XOFF);
    await settle();
    const sending = link.send(new Uint8Array(200));
    const closings = [link.close(), link.close()];
    await assert.rejects(link.send(Uint8Array.of(1)), /was closed/);
    port.receive(XON);
    await Promise.all([sending, ...closings]);
    assert.deepEqual([port.written.length, await ending], [200, ""]);
  });

  for (const [flowControl, hold] of Object.entries({
    "xon-xoff": (port) => port.receive(XOFF),
    "dtr-dsr": (port) => void Object.assign(port.signals, { dataSetReady: false }),
  })) {
    test(`gives up on ${flowControl} that holds for good, and counts the loss`, async () => {
      const { port, link, notices, ending } = await open({ flowControl });
      port.onWrite = () => hold(port);
      const refusal = assert.rejects(link.send(new Uint8Array(200)), /was closed/);
      await Promise.all([link.close(), refusal]);
      assert.equal(await ending, "The link closed with 136 bytes not sent.");
      assert.match(notices[0], /Sending what is left/);
      assert.deepEqual([port.written.length, port.isOpen], [64, false]);
    });
  }

  for (const [length, loss] of [
    [200, "up to 200 bytes"],
    [5000, "904 bytes not sent, and up to 4,096 bytes"],
  ]) {
    test(`discards ${length} bytes that CTS holds for good, and frees the port`, async () => {
      const { port, link, ending } = await open({ flowControl: "rts-cts" });
      port.signals.clearToSend = false;
      port.hold();
      link.send(new Uint8Array(length)).catch(() => {});
      await link.close();
      port.release();
      assert.equal(await ending, `The link closed with ${loss} left in the port's buffers.`);
      assert.deepEqual([port.written, port.isOpen], [[], false]);
    });
  }

  test("leaves a stream that will not drain to do so, and then frees the port", async () => {
    const { port, link, ending } = await open();
    port.hold();
    await link.send(new Uint8Array(200));
    await link.close();
    assert.match(await ending, /up to 200 bytes.*stays in use/);
    await assert.rejects(SerialLink.open(port), /still has the port open/);
    port.release();
    await until(() => !port.isOpen, "the port to close");
    assert.equal(port.written.length, 200);
  });

  test("ends when the port is unplugged meanwhile", async () => {
    const { port, link, ending } = await open();
    port.hold();
    const refusal = assert.rejects(link.send(new Uint8Array(5000)), /unplugged/);
    const closing = link.close();
    await settle();
    port.fail("NetworkError");
    await Promise.all([closing, refusal]);
    assert.match(await ending, /unplugged.*904 bytes not sent/);
  });

  test("says so if the port refuses", async () => {
    const { port, link, ending } = await open();
    port.close = () => Promise.reject(new TypeError("A stream is locked."));
    await link.close();
    assert.match(await ending, /did not close/);
  });
});

describe("an error", { timeout: 60_000 }, () => {
  test("of the system in reading is told, and survived each time", async () => {
    const { port, link, notices } = await open();
    for (let byte = 1; byte <= 8; byte++) {
      port.fail("UnknownError");
      port.receive(byte);
      assert.deepEqual([...(await once(link, "data"))[0].data], [byte]);
    }
    assert.equal(notices.filter((notice) => /system reported an error/.test(notice)).length, 8);
  });

  /** The cause goes away in the end, so that a link that spins fails its test and does not hang it. */
  function failAgainAndAgain(port, name) {
    Object.defineProperty(port, "lastingError", { get: () => port.streamsRead < 1000 && name });
    port.fail(name);
  }

  test("of the system that fails every new stream ends the link", async () => {
    const { port, notices, ending } = await open();
    failAgainAndAgain(port, "UnknownError");
    await settle();
    assert.ok(port.streamsRead < 10);
    assert.match(await ending, /cannot be read/);
    assert.deepEqual([notices.length, port.isOpen], [1, false]);
  });

  test("on a line that stays low is told once, and does not keep the page busy", async () => {
    const { port, link, notices, ending } = await open();
    failAgainAndAgain(port, "BreakError");
    await settle();
    assert.ok(port.streamsRead < 10);
    await until(() => port.streamsRead > 10, "more attempts");
    await link.close();
    assert.deepEqual([notices.length, await ending], [1, ""]);
  });

  test("in reading that the specification lacks is not put down to the plug", async () => {
    const { port, ending } = await open();
    port.fail("QuotaExceededError");
    assert.match(await ending, /^The port cannot be read/);
  });

  test("of the system between two writes stops the job, and not the next", async () => {
    const { port, link, notices } = await open({ flowControl: "xon-xoff" });
    const onSent = () => port.written.length === 64 && port.failWriting("UnknownError");
    await assert.rejects(link.send(new Uint8Array(200), { onSent }), /failed while sending/);
    await link.send(Uint8Array.of(1));
    assert.deepEqual([port.written.length, notices.length], [65, 1]);
  });

  test("of the system after a reply was taken is told", async () => {
    const { port, link, notices } = await open();
    link.reply(Uint8Array.of(1));
    await settle();
    port.failWriting("UnknownError");
    await settle();
    assert.match(notices.join(), /failed while sending/);
  });

  test("that only the writing side hears of ends the link, if the port is gone", async () => {
    const { port, link, ending } = await open();
    port.onWrite = () => port.failWriting("NetworkError");
    await assert.rejects(link.send(new Uint8Array(200)), /unplugged/);
    assert.match(await ending, /unplugged/);
  });

  test("in DSR, which worked before, stops the job and keeps flow control on", async () => {
    const { port, link, notices } = await open({ flowControl: "dtr-dsr" });
    port.onWrite = () => void Object.assign(port, { signals: undefined });
    await assert.rejects(link.send(new Uint8Array(200)), /failed while sending/);
    assert.deepEqual([port.written.length, notices], [64, []]);
  });

  test("in DTR, which worked before, is told and tried again", async () => {
    const { port, link, notices } = await open({ flowControl: "dtr-dsr" });
    for (const [signals, busy] of [
      [{}, false],
      [undefined, true],
      [{}, false],
    ]) {
      port.signals = signals;
      link.setBusy(busy);
      await settle();
    }
    assert.match(notices.join(), /^DTR could not be set/);
    assert.equal(port.signals.dataTerminalReady, true);
  });

  test("in opening is named", async () => {
    const port = new FakePort();
    await assert.rejects(SerialLink.open(port, { baudRate: 0 }), /cannot have these settings/);
    port.isBusy = true;
    await assert.rejects(SerialLink.open(port), /Another program.*your account/);
  });

  test("in choosing a port is named", async (t) => {
    const real = Object.getOwnPropertyDescriptor(globalThis, "navigator");
    t.after(() =>
      real ? Object.defineProperty(globalThis, "navigator", real) : delete globalThis.navigator,
    );
    for (const [name, isActive, words] of [
      ["NotFoundError", true, /No port was chosen/],
      ["SecurityError", true, /refused this page access/],
      ["SecurityError", false, /right after a click/],
      ["NotSupportedError", true, /could not list/],
    ]) {
      const serial = { requestPort: () => Promise.reject(new DOMException("", name)) };
      const value = { serial, userActivation: { isActive } };
      Object.defineProperty(globalThis, "navigator", { value, configurable: true });
      await assert.rejects(chooseSerialPort(), words);
    }
  });
});

test("a job sent right after one is cancelled gets a new stream", async () => {
  const { port, link } = await open({ flowControl: "rts-cts" });
  port.hold();
  const cancel = new AbortController();
  const sending = link.send(new Uint8Array(5000), { signal: cancel.signal });
  await settle();
  cancel.abort(new Error("enough"));
  await assert.rejects(sending, /enough/);
  await link.send(Uint8Array.of(1));
  port.release();
  assert.deepEqual(port.written, [1]);
});
