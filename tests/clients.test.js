// Real client libraries, unpatched, against `tearbar listen`.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { PrinterTypes, ThermalPrinter } from "node-thermal-printer";
import { findPython } from "../scripts/setup/python.js";
import { listen, ownHost, skipUnless } from "./servers.js";
import { jobFile, scan } from "./support.js";

const run = promisify(execFile);
const PYTHON_CLIENT = fileURLToPath(new URL("escpos_client.py", import.meta.url));
const RECEIPTIO = createRequire(import.meta.url).resolve("receiptio/bin/cli.js");

const codesOn = (receipt) => scan({ png: () => receipt("png") });

for (const flags of [[], ["--pty"]]) {
  const skip =
    skipUnless(findPython(), "it needs Python 3 with venv") ||
    skipUnless(flags.length === 0 || process.platform !== "win32", "it needs a pseudo-terminal");

  test(`python-escpos prints and reads status over ${flags[0] ? "a pty" : "TCP"}`, {
    skip,
  }, async (t) => {
    const server = await listen(t, ...flags);
    const client = async (...text) =>
      (await run(findPython(), [PYTHON_CLIENT, server.address, ...text])).stdout
        .trim()
        .split("\n")
        .at(-1);

    assert.equal(await client("Hello from Python"), "True 2");
    assert.deepEqual(await server.lines(1), [["Hello from Python"]]);
    await server.type("paper-near-end");
    assert.equal(await client(), "True 1");
    await server.type("paper-out");
    assert.equal(await client(), "False 0");
  });
}

/** receiptio knows no port but 9100, so each of its tests has a loopback address of its own. */
async function withReceiptio(t, host, printer, commands) {
  const server = await listen(t, "-p", printer, `--host=${host}`, "--port=9100");
  const print = async (receipt = "^^Order 18\nSoup | 4.60") => {
    const running = run(process.execPath, [
      RECEIPTIO,
      "-d",
      host,
      "-p",
      commands,
      "-c",
      "33",
      "-t",
      "10",
    ]);
    running.child.stdin.end(receipt);
    return (await running.catch((error) => error)).stderr.trim();
  };
  return { server, print };
}

const linux = {
  skip: skipUnless(process.platform === "linux", "it needs more loopback addresses"),
};

test("receiptio succeeds in Epson mode, and sees the paper and the cover", linux, async (t) => {
  const { server, print } = await withReceiptio(t, ownHost(2), "srp-275", "impact");
  assert.equal(await print(), "success");
  assert.match((await server.lines(1))[0].join("\n"), /Order 18\nSoup +4.60/);

  await server.type("cover-open");
  assert.equal(await print(), "paperempty");
  await server.type("cover-open off");
  await server.send("\x1d(E\x03\0\x01IN\x1d(E\x0a\0\x03\x0822212222\x1d(E\x04\0\x02OUT");
  await server.type("cover-open");
  assert.equal(await print(), "coveropen");
  await server.type("cover-open off");
  await server.type("paper-out");
  assert.equal(await print(), "paperempty");
});

const STARS = [
  ["srp-275-star", "starimpact2"],
  ["sp500", "starimpact2"],
  ["mc-print3", "star"],
  ["tsp100iv", "star"],
  ["tsp650", "starline"],
];

for (const [index, [printer, commands]] of STARS.entries()) {
  test(`receiptio succeeds on ${printer}, and sees the paper and the cover`, linux, async (t) => {
    const { server, print } = await withReceiptio(t, ownHost(3 + index), printer, commands);
    assert.equal(await print(), "success");
    assert.match((await server.lines(1))[0].join("\n"), /Order 18\nSoup +4.60/);
    await server.type("paper-out");
    assert.equal(await print(), "paperempty");
    await server.type("cover-open");
    assert.equal(await print(), "coveropen");
  });
}

// Without a browser to draw its text, receiptio sends a TSP100 nothing but pictures.
test("receiptio prints a picture on tsp100, and sees the paper and the cover", linux, async (t) => {
  const { server, print } = await withReceiptio(
    t,
    ownHost(3 + STARS.length),
    "tsp100",
    "stargraphic",
  );
  const receipt = `{image:${jobFile("startspimage-slip", "image.png").toString("base64")}}`;
  assert.equal(await print(receipt), "success");
  const [code] = await codesOn((await server.receipts(1))[0]);
  assert.equal(code.text, "https://example.com/r/007342");
  await server.type("paper-out");
  assert.equal(await print(receipt), "paperempty");
  await server.type("cover-open");
  assert.equal(await print(receipt), "coveropen");
});

for (const id of ["mc-print3", "tsp650"]) {
  test(`node-thermal-printer prints on ${id}`, async (t) => {
    const server = await listen(t, "-p", id);
    const printer = new ThermalPrinter({
      type: PrinterTypes.STAR,
      interface: `tcp://${server.address}`,
    });
    assert.ok(await printer.isPrinterConnected());
    printer.alignCenter();
    printer.println("Hello from Node");
    printer.code128("Order 18", { width: "MEDIUM", height: 60, text: 1 });
    printer.cut();
    await printer.execute();

    const [receipt] = await server.receipts(1);
    const { lines, cuts } = JSON.parse(receipt("json"));
    assert.deepEqual([lines[0].text.trim(), cuts.length], ["Hello from Node", 1]);
    assert.equal((await codesOn(receipt))[0]?.text, "Order 18");
  });
}
