// The barcodes and symbols of Star's thermal printers, read back by ZXing, which shares no code with the engine.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Printer } from "tearbar";
import { readBarcodes } from "zxing-wasm/reader";
import { decodePng, withQuietZone } from "./support.js";

const QUIET_ZONE = 60;
const UPSIDE_DOWN = "\x0f";

const bytes = (...values) => String.fromCharCode(...values);
const counted = (data) => bytes(data.length & 255, data.length >> 8) + data;
const barcode = (kind, mode, data) => `\x1bb${bytes(kind, 1, mode, 40)}${data}\x1e`;

/** The one code of a job, with the lengths of the black runs in its top row of dots. */
async function scan(job, format) {
  const printer = await Printer.create({ printer: "mc-print3" });
  printer.write(Buffer.from(job, "latin1"));
  const { diagnostics } = printer.report();
  const paper = decodePng(await printer.png({ dots: true }));
  printer.close();

  const page = withQuietZone(paper, QUIET_ZONE);
  const [code] = await readBarcodes(page, { formats: [format], textMode: "Plain" });
  const causes = diagnostics.map(({ message }) => message).join(" ");
  assert.ok(code, `no ${format} in ${JSON.stringify(job)}. ${causes}`);

  const { width, height } = paper;
  const dots = Array.from({ length: width * height }, (_, at) => (paper.data[4 * at] ? " " : "#"));
  const [top, bottom] = [dots.indexOf("#"), dots.lastIndexOf("#")].map((at) => (at / width) | 0);
  const row = dots.slice(top * width, (top + 1) * width).join("");
  const bars = row.match(/#+/g).map(({ length }) => length);
  const data = Buffer.from(code.bytes).toString("latin1");
  return { ...code, data, bars, width: row.trim().length, height: bottom + 1 - top };
}

/** Gives the upright code, once the one that is upside down has read the same. */
async function scanBothWays(job, format) {
  const [upright, turned] = [await scan(job, format), await scan(UPSIDE_DOWN + job, format)];
  assert.equal(turned.data, upright.data);
  assert.deepEqual([upright.orientation, Math.abs(turned.orientation)], [0, 180]);
  return upright;
}

/** For each `n3`, from Star's Line Mode specification: the module, or the narrow and wide bars. */
const MODULES = [[2], [3], [4]];
const GS1_MODULES = [[1], [2], [3], [4], [5], [6]];
const pairs = (text) => text.split(" ").map((pair) => pair.split(":").map(Number));
const TWO_WIDTHS = pairs("2:6 3:9 4:12 2:5 3:8 4:10 2:4 3:6 4:8");
const ITF_WIDTHS = pairs("2:5 4:10 6:15 2:4 4:8 6:12 2:6 3:9 4:12");

/** In the order of `n1`: the name, the widths, the data, and what ZXing makes of it. */
const KINDS = [
  ["UPC-E", MODULES, "04210000526", "UPCE", "0042100005264"],
  ["UPC-A", MODULES, "036000291459", "EAN13", "0036000291452"],
  ["EAN-8", MODULES, "9638507", "EAN8", "96385074"],
  ["EAN-13", MODULES, "400638133393", "EAN13", "4006381333931"],
  ["Code 39", TWO_WIDTHS, "AZ 09-", "Code39", "AZ 09-"],
  ["ITF", ITF_WIDTHS, "1234567", "ITF", "01234567"],
  ["Code 128", MODULES, "Tea 4.80", "Code128", "Tea 4.80"],
  ["Code 93", MODULES, "TEA 4.80", "Code93", "TEA 4.80"],
  ["Codabar", TWO_WIDTHS, "a012-$d", "Codabar", "A012-$D"],
  ["GS1-128", GS1_MODULES, "101234", "Code128", "101234"],
  ["DataBar", GS1_MODULES, "0200123456789", "DataBar", "0102001234567893"],
  ["DataBar Truncated", GS1_MODULES, "0200123456789", "DataBar", "0102001234567893"],
  ["DataBar Limited", GS1_MODULES, "0200123456788", "DataBarLtd", "0102001234567886"],
  // The shortest has 102 modules, which at 6 dots are more than the line.
  ["DataBar Expanded", GS1_MODULES.slice(0, 5), "(10)12", "DataBarExp", "1012"],
];

for (const [kind, [name, widths, data, format, text]] of KINDS.entries()) {
  test(`${name} scans in each of its widths, upside down too`, async () => {
    for (const [index, [narrow, wide]] of widths.entries()) {
      const code = await scanBothWays(barcode(kind, index + 1, data), format);
      assert.equal(code.text, text);
      assert.equal(Math.min(...code.bars), narrow);
      if (wide) assert.deepEqual(new Set(code.bars), new Set([narrow, wide]));
      else assert.ok(code.bars.every((bar) => bar % narrow === 0));
    }
  });
}

test("Code 128 and Code 93 take every byte, by the percent escapes where they must", async () => {
  const spell = (byte) =>
    ({ 37: "%0", 127: "%5" })[byte] ?? (byte < 32 ? `%${bytes(64 + byte)}` : bytes(byte));
  for (let first = 0; first < 128; first += 8) {
    const data = Array.from({ length: 8 }, (_, index) => first + index);
    for (const [kind, format] of [
      [6, "Code128"],
      [7, "Code93"],
    ]) {
      const code = await scanBothWays(barcode(kind, 1, data.map(spell).join("")), format);
      assert.equal(code.data, bytes(...data));
    }
  }
});

test("Code 128 starts in the set that it is told, or that its data calls for", async () => {
  // Each character has 11 modules, and the start, the check and the stop have 35.
  for (const [data, text, characters] of [
    ["%6123456", "123456", 6],
    ["%7123456", "123456", 6],
    ["%8123456", "123456", 3],
    ["123456", "123456", 3],
    ["1234", "1234", 4],
    ["%IUP", "\tUP", 3],
    ["%7No.%81234", "No.1234", 6],
  ]) {
    const code = await scanBothWays(barcode(6, 1, data), "Code128");
    assert.deepEqual([code.data, code.width / 2], [text, 35 + 11 * characters]);
  }
});

test("Code 128 has its four functions", async () => {
  const read = (data) => scan(barcode(6, 1, data), "Code128");
  assert.equal((await read("%8%1101234")).symbologyIdentifier, "]C1");
  assert.equal((await read("%2Tea")).width, (await read("xTea")).width);
  assert.match((await read("%3Tea")).extra, /ReaderInit/);
  assert.equal((await read("Caf%4i")).data, "Caf\xe9");
});

test("FNC1 parts the fields of the GS1 kinds", async () => {
  for (const [kind, data, format, identifier] of [
    [9, "10AB%12112", "Code128", "]C1"],
    [13, "(10)AB%1(21)12", "DataBarExp", "]e0"],
  ]) {
    const code = await scanBothWays(barcode(kind, 2, data), format);
    assert.deepEqual([code.symbologyIdentifier, code.data], [identifier, "10AB\x1d2112"]);
  }
});

const PAYLOADS = [
  "20240131093000",
  "ORDER 0732/A",
  "https://example.com/r/007342",
  bytes(...Array.from({ length: 64 }, (_, index) => 4 * index + (index % 4))),
];

const qr = (level, module, store) =>
  `\x1b\x1dyS0\x02\x1b\x1dyS1${bytes(level)}\x1b\x1dyS2${bytes(module)}\x1b\x1dyD${store}\x1b\x1dyP`;

test("QR Code holds any data, at each level and size", async () => {
  for (let module = 1; module <= 8; module++) {
    const [level, data] = [module % 4, PAYLOADS[(module - 1) >> 1]];
    const code = await scanBothWays(qr(level, module, `1\0${counted(data)}`), "QRCode");
    assert.deepEqual([code.data, code.ecLevel], [data, "LMQH"[level]]);
    assert.equal(code.height, module * (17 + 4 * code.version));
  }
});

test("QR Code holds blocks of digits, alphanumerics, bytes and Kanji", async () => {
  const blocks = ["0732", "ORDER $%*", "tea\0\xff", "\x97\xce\x92\x83"];
  for (const modes of [[1], [2], [3], [4], [1, 2, 3, 4], [4, 1, 1]]) {
    const stored = modes.map((mode) => bytes(mode) + counted(blocks[mode - 1])).join("");
    const code = await scanBothWays(qr(1, 4, `2${bytes(modes.length)}${stored}`), "QRCode");
    assert.equal(code.data, modes.map((mode) => blocks[mode - 1]).join(""));
  }
});

/** Each setting is its function's digit and its values. */
const pdf417 = (settings, data) =>
  `${settings.map((setting) => `\x1b\x1dxS${bytes(48 + setting[0], ...setting.slice(1))}`).join("")}\x1b\x1dxD${counted(data)}\x1b\x1dxP`;

test("PDF417 holds any data, as it is set at first", async () => {
  for (const data of PAYLOADS) {
    assert.equal((await scanBothWays(pdf417([], data), "PDF417")).data, data);
  }
});

test("PDF417 comes near the shape that it is given", async () => {
  const [data, shapes] = [PAYLOADS[3], []];
  for (const [height, width] of pairs("1:6 1:3 1:2 1:1 2:1")) {
    const code = await scanBothWays(pdf417([[0, 0, height, width]], data), "PDF417");
    assert.equal(code.data, data);
    shapes.push(code.height / code.width / (height / width));
  }
  assert.ok(
    shapes.every((ratio) => ratio > 0.6 && ratio < 1.6),
    `${shapes}`,
  );
});

test("PDF417 has the rows, columns, module and row height that it is given", async () => {
  const data = PAYLOADS[2];
  for (const [rows, columns, level, module, rowHeight] of [
    [10, 4, 0, 2, 3],
    [30, 2, 3, 3, 2],
    [0, 3, 2, 4, 3],
    [12, 0, 1, 2, 5],
    [20, 8, 5, 1, 4],
  ]) {
    const settings = [
      [0, 1, rows, columns],
      [1, level],
      [2, module],
      [3, rowHeight],
    ];
    const code = await scanBothWays(pdf417(settings, data), "PDF417");
    assert.equal(code.data, data);
    if (rows) assert.equal(code.height, rows * module * rowHeight);
    if (columns) assert.equal(code.width, (69 + 17 * columns) * module);
  }
});
