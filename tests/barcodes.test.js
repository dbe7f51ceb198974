// Every barcode system, read back by ZXing, which shares no code with the engine.

import assert from "node:assert/strict";
import { test } from "node:test";
import { print, scan } from "./support.js";

/** The system's number in the first form, the data, and what ZXing makes of it. */
const BOTH_FORMS = [
  [0, "03600029145", "EAN13", "0036000291452"],
  [0, "036000291452", "EAN13", "0036000291452"],
  [1, "04210000526", "UPCE", "0042100005264"],
  [1, "01230000045", "UPCE", "0012300000451"],
  [1, "01234000005", "UPCE", "0012340000053"],
  [1, "012345000072", "UPCE", "0012345000072"],
  [2, "400638133393", "EAN13", "4006381333931"],
  [2, "9780306406157", "EAN13", "9780306406157"],
  [3, "9638507", "EAN8", "96385074"],
  [4, "AZ09 -.", "Code39", "AZ09 -."],
  [5, "0123456789", "ITF", "0123456789"],
  [6, "A0123-$:/.+D", "Codabar", "A0123-$:/.+D"],
];

const SECOND_FORM_ONLY = [
  [72, "Tea\t4.80", "Code93", "Tea\t4.80"],
  [73, "{BTea 4.80", "Code128", "Tea 4.80"],
  [73, "{AUP\t{Sx{Blow{{", "Code128", "UP\txlow{"],
  [73, "{BNo.{C\x0c\x22\x38", "Code128", "No.123456"],
];

async function assertScans(command, format, text) {
  const printer = await print(`ESC "a" 1 GS "w" 2 ${command} LF`);
  assert.deepEqual(
    (await scan(printer)).map((code) => [code.format, code.text]),
    [[format, text]],
  );
}

const counted = (m, data) => `GS "k" ${m} ${data.length} ${[...Buffer.from(data)].join(" ")}`;

for (const [m, data, format, text] of BOTH_FORMS) {
  test(`GS k ${m} and ${m + 65} print ${data} as ${format}`, async () => {
    await assertScans(`GS "k" ${m} "${data}" NUL`, format, text);
    await assertScans(counted(m + 65, data), format, text);
  });
}

for (const [m, data, format, text] of SECOND_FORM_ONLY) {
  test(`GS k ${m} prints ${JSON.stringify(data)} as ${format}`, () =>
    assertScans(counted(m, data), format, text));
}

test("FNC1 after the start makes a GS1 symbol", async () => {
  const [code] = await scan(await print(`ESC "a" 1 ${counted(73, "{C{1\x0a\x0c\x22")}`));
  assert.deepEqual([code.symbologyIdentifier, code.text], ["]C1", "101234"]);
});

test("an Epson's CODE39 ends at a star, and scans up to there", async () => {
  const printer = await print(`ESC "a" 1 ${counted(69, "AB*CD")} LF`, { printer: "tm-t88v" });
  assert.equal((await scan(printer))[0]?.text, "AB");
});

test("every bar width scans, upside down too", async () => {
  for (const width of [2, 3, 4, 5, 6]) {
    const printer = await print(`ESC "{" ${width} ESC "a" 1 GS "w" ${width} GS "k" 3 "9638507" 0`);
    assert.equal((await scan(printer))[0]?.text, "96385074");
  }
});
