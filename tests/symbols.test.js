// Two-dimensional codes and the newer barcodes, read back by ZXing, which shares no code with the engine.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readBarcodes } from "zxing-wasm/reader";
import { decodePng, render, withQuietZone } from "./support.js";

const [PDF417, QR, MAXICODE, DATABAR, COMPOSITE, AZTEC, DATA_MATRIX] = [48, 49, 50, 51, 52, 53, 54];
const QUIET_ZONE = 40;

const DIGITS = "0123456789";
const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const characters = (first, count) =>
  Array.from({ length: count }, (_, index) => String.fromCharCode(first + index));

/** Payloads that are the same on every run. */
function seeded(seed) {
  let state = seed;
  const between = (min, max) => {
    state = (state * 48271) % 2147483647;
    return min + (state % (max - min + 1));
  };
  const text = (alphabet, length) =>
    Array.from({ length }, () => alphabet[between(0, alphabet.length - 1)]).join("");
  const kinds = [
    (length) => Buffer.from(text(DIGITS, length)),
    (length) => Buffer.from(text(`${CAPITALS}${DIGITS} $%*+-./:`, length)),
    (length) => Buffer.from(text(characters(32, 95), length)),
    (length) =>
      Buffer.from(text([..."Té 4€茶🍵", "20240131093000", "\r\n"], length)).subarray(0, length),
    (length) => Buffer.from(text(characters(0, 256), length), "latin1"),
  ];
  return { between, text, payloads: (length) => kinds.map((kind) => kind(length)) };
}

function call(cn, fn, ...parameters) {
  const length = parameters.length + 2;
  return [0x1d, 0x28, 0x6b, length & 255, length >> 8, cn, fn, ...parameters];
}

const symbol = (cn, settings, data) => [
  ...settings.flatMap((setting) => call(cn, ...setting)),
  ...call(cn, 80, 48, ...Buffer.from(data)),
  ...call(cn, 81, 48),
];

const barcode = (m, data) => [
  0x1d,
  0x77,
  2,
  0x1d,
  0x6b,
  m,
  data.length,
  ...Buffer.from(data, "latin1"),
];

async function scan(job, format, printer = "generic-80") {
  const flags = ["-p", printer, "--from", "binary", "--format", "png", "--dots"];
  const paper = decodePng(render(Buffer.from(job), ...flags));
  const page = withQuietZone(paper, QUIET_ZONE);
  const [code] = await readBarcodes(page, {
    formats: [format],
    tryHarder: true,
    textMode: "Plain",
  });
  assert.ok(
    code,
    `no ${format} in ${Buffer.from(job).toString("hex").slice(0, 200)} (${job.length} bytes)`,
  );
  return code;
}

async function assertHolds(job, format, data, printer) {
  const code = await scan(job, format, printer);
  assert.equal(Buffer.from(code.bytes).toString("latin1"), Buffer.from(data).toString("latin1"));
  return code;
}

test("QR Code holds any data at the level that was chosen", async () => {
  const { between, payloads } = seeded(1);
  for (const data of [1, 9, 40, 150, 500, 1273].flatMap(payloads)) {
    const level = between(0, 3);
    const settings = [
      [67, between(2, data.length > 40 ? 3 : 12)],
      [69, 48 + level],
    ];
    assert.equal(
      (await assertHolds(symbol(QR, settings, data), "QRCode", data)).ecLevel,
      "LMQH"[level],
    );
  }
});

test("QR Code scans in every version", async () => {
  const { text } = seeded(2);
  const versions = new Set();
  for (let length = 5; length <= 1273; length += length < 100 ? 9 : 20) {
    const data = text("abcdefgh", length);
    versions.add((await assertHolds(symbol(QR, [[69, 51]], data), "QRCode", data)).version);
  }
  assert.equal(versions.size, 40);
});

test("QR Code gives back Shift-JIS, and what only resembles it", async () => {
  // 領収書, and あいうえお.
  const [kanji, kana] = ["97cc8efb8f91", "82a082a282a482a682a8"].map((it) =>
    Buffer.from(it, "hex"),
  );
  for (const times of [1, 4, 40]) {
    const line = Buffer.concat([kanji, Buffer.from(" No.20240131093000 "), kana, kana]);
    const data = Buffer.concat(Array(times).fill(line));
    const code = await assertHolds(symbol(QR, [], data), "QRCode", data);
    assert.ok(code.text.startsWith("領収書 No.20240131093000 あいうえおあいうえお"));
  }
  const micro = [
    [65, 51, 0],
    [67, 5],
  ];
  assert.equal((await scan(symbol(QR, micro, kana), "MicroQRCode")).text, "あいうえお");

  // Each of these is also a run of Shift-JIS pairs.
  const [utf8, gbk] = ["あいうえおか", Buffer.from("e4afe9aae4afe9aae4afe9aa", "hex")];
  assert.equal((await assertHolds(symbol(QR, [], utf8), "QRCode", utf8)).text, utf8);
  await assertHolds(symbol(QR, [], gbk), "QRCode", gbk);
});

test("ESC Z prints the kind of code that GS Z selects", async () => {
  const { payloads } = seeded(11);
  for (const [kind, options, format] of [
    [0, [5, 2, 3], "PDF417"],
    [1, [0, 0, 4], "DataMatrix"],
    [2, [0, 77, 4], "QRCode"],
    [2, [12, 3, 3], "QRCode"],
  ]) {
    for (const data of [4, 90].flatMap(payloads)) {
      const job = [0x1d, 0x5a, kind, 0x1b, 0x5a, ...options, data.length, 0, ...data];
      await assertHolds(job, format, data);
    }
  }
});

test("the linear part of a composite symbol scans", async () => {
  const [digits, item] = ["0001234567890", "0100012345678905"];
  for (const [kind, data, format, text] of [
    ["A", "9638507", "EAN8", "96385074"],
    ["B", "400638133393", "EAN13", "4006381333931"],
    ["C", "03600029145", "EAN13", "0036000291452"],
    ["D", "425261", "UPCE", "0042100005264"],
    ["E", "04210000526", "UPCE", "0042100005264"],
    ...[..."FGHIJ"].map((kind) => [kind, digits, "DataBar", item]),
    ["K", item, "DataBarExp", item],
    ["L", item, "DataBarExp", item],
    ["M", item, "Code128", item],
  ]) {
    const upper = [[80, ...Buffer.from("01A(10)ABC")]];
    const job = symbol(COMPOSITE, upper, `0${kind}${data}`);
    assert.equal((await scan(job, format, "tm-t88v")).text, text);
  }
});

test("Micro QR Code holds any data", async () => {
  const { between, payloads } = seeded(3);
  for (const data of [1, 3, 5, 7, 9].flatMap(payloads)) {
    const settings = [
      [65, 51, 0],
      [67, 5],
      [69, between(48, 50)],
    ];
    await assertHolds(symbol(QR, settings, data), "MicroQRCode", data);
  }
});

test("PDF417 holds any data, standard and truncated", async () => {
  const { between, payloads } = seeded(4);
  for (const data of [1, 6, 13, 45, 200, 700].flatMap(payloads)) {
    const correction = between(0, 1) ? [48, between(49, 54)] : [49, between(1, 3)];
    const columns = data.length < 100 && between(0, 1) ? between(3, 12) : 0;
    const settings = [
      [65, columns],
      [67, 2],
      [68, between(3, 5)],
      [69, ...correction],
      [70, between(0, 1)],
    ];
    await assertHolds(symbol(PDF417, settings, data), "PDF417", data);
  }
});

test("MaxiCode holds any data, and a carrier's address", async () => {
  const { between, payloads } = seeded(5);
  for (const printer of ["generic-80", "tm-t88v"]) {
    for (const data of [1, 12, 30].flatMap(payloads)) {
      await assertHolds(symbol(MAXICODE, [[65, between(52, 54)]], data), "MaxiCode", data, printer);
    }
    for (const [mode, data] of [
      [50, "152382802\x1d840\x1d001\x1dPARCEL 7"],
      [50, "[)>\x1e01\x1d96152382802\x1d840\x1d001\x1d1Z00004951\x1dUPSN\x1e\x04"],
      [51, "B1050A\x1d056\x1d999\x1dParcel"],
    ]) {
      await assertHolds(symbol(MAXICODE, [[65, mode]], data), "MaxiCode", data, printer);
    }
  }
});

test("Aztec Code holds any data, compact and full-range", async () => {
  const { between, payloads } = seeded(6);
  for (const data of [1, 8, 25, 120, 500].flatMap(payloads)) {
    const compact = data.length <= 25 ? between(0, 1) : 0;
    const settings = [
      [66, compact, 0],
      [69, between(5, 30)],
    ];
    await assertHolds(symbol(AZTEC, settings, data), "Aztec", data);
  }
  for (let layers = 1; layers <= 22; layers++) {
    await assertHolds(symbol(AZTEC, [[66, 0, layers]], "Tea"), "Aztec", "Tea");
  }
});

test("Data Matrix holds any data, square and rectangular", async () => {
  const { payloads } = seeded(7);
  for (const data of [1, 8, 40, 300, 1000, 1500].flatMap(payloads)) {
    await assertHolds(symbol(DATA_MATRIX, [], data), "DataMatrix", data);
  }
  for (const [rows, columns] of [
    [8, 18],
    [8, 32],
    [12, 26],
    [12, 36],
    [16, 36],
    [16, 48],
  ]) {
    for (const data of payloads(2)) {
      const code = await assertHolds(
        symbol(DATA_MATRIX, [[66, 1, rows, columns]], data),
        "DataMatrix",
        data,
      );
      assert.equal(code.version, `${rows}x${columns}`);
    }
  }
});

function withCheckDigit(digits) {
  const sum = [...digits].reduce((total, digit, index) => total + digit * (index % 2 ? 1 : 3), 0);
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

test("DataBar holds a trade item number in each form", async () => {
  const { between, text } = seeded(8);
  for (let round = 0; round < 6; round++) {
    const digits = between(0, 1) + text(DIGITS, 12);
    const stacked = (kind) => symbol(DATABAR, [[67, between(2, 4)]], kind + digits);
    for (const job of [
      stacked("H"),
      stacked("I"),
      ...[75, 76, 77].map((m) => barcode(m, digits)),
    ]) {
      await assertHolds(job, "DataBar", `01${withCheckDigit(digits)}`);
    }
  }
});

test("GS1-128 and DataBar Expanded hold fields", async () => {
  const { between, text } = seeded(9);
  for (let round = 0; round < 12; round++) {
    const [digits, batch] = [text(DIGITS, 13), text(`${CAPITALS}${DIGITS}abc-`, between(1, 4))];
    const [item, serial] = [withCheckDigit(digits), text(DIGITS, between(1, 3))];
    const [sent, held] = [`(10)${batch}{1(21)${serial}`, `10${batch}\x1d21${serial}`];
    const code = await assertHolds(
      barcode(74, `(01)${digits}* (10)${batch}`),
      "Code128",
      `01${item}10${batch}`,
    );
    assert.equal(code.symbologyIdentifier, "]C1");
    await assertHolds(barcode(74, sent), "Code128", held);
    await assertHolds(barcode(78, sent), "DataBarExp", held);
    const width = [
      [
        71,
        ...[
          [204, 0],
          [46, 1],
          [0, 0],
        ][round % 3],
      ],
    ];
    await assertHolds(
      symbol(DATABAR, width, `L(01)${item}${sent}`),
      "DataBarExp",
      `01${item}${held}`,
    );
  }
});

test("CODE128 chooses its own code sets", async () => {
  for (const data of [2, 3, 5, 6, 7]
    .flatMap(seeded(10).payloads)
    .concat("No.1234567x", "12345\ta{")) {
    await assertHolds(barcode(79, data.toString("latin1")), "Code128", data);
  }
});

test("the older systems take their newer spellings", async () => {
  for (const [m, data, format, text] of [
    [66, "425261", "UPCE", "0042100005264"],
    [66, "0123453", "UPCE", "0012300000451"],
    [66, "01234543", "UPCE", "0012340000053"],
    [66, "123457", "UPCE", "0012345000072"],
    [71, "a0123d", "Codabar", "A0123D"],
  ]) {
    assert.equal((await scan(barcode(m, data), format)).text, text);
  }
});
