// One receipt, which ReceiptPrinterEncoder spells in ESC/POS and in StarPRNT.

import assert from "node:assert/strict";
import { test } from "node:test";
import ReceiptPrinterEncoder from "@point-of-sale/receipt-printer-encoder";
import { Printer } from "tearbar";
import { decodePng, jobFile, scan } from "./support.js";

const LOGO = decodePng(jobFile("receipt-printer-encoder-starprnt-logo-no-cut", "image.png"));
const COLUMNS = [
  { width: 38, align: "left" },
  { width: 10, align: "right" },
];

function encode(language) {
  return new ReceiptPrinterEncoder({ language, columns: 48, feedBeforeCut: 5 })
    .initialize()
    .codepage("auto")
    .align("center")
    .image(LOGO, LOGO.width, LOGO.height, "threshold")
    .size(2, 2)
    .line("Tansy Wharf")
    .size(1, 1)
    .align("left")
    .rule()
    .table(COLUMNS, [
      ["Crème brûlée", "4,50 €"],
      ["Żurek i łosoś", "12,40 €"],
      ["Хлеб", "3,90 €"],
    ])
    .bold(true)
    .line("Paid in cash")
    .bold(false)
    .align("center")
    .barcode("200123456789", "ean13", { height: 60, width: 2 })
    .newline()
    .barcode("Tansy-0073", "code128", { height: 60, width: 2 })
    .newline()
    .qrcode("https://example.com/r/007342", { model: 2, size: 5, errorlevel: "m" })
    .newline()
    .pdf417("Order 0732", { width: 2, height: 3, columns: 3, errorlevel: 1 })
    .cut("partial")
    .encode();
}

/** Rows of a picture, as text. */
function rowsOf({ width, height, data }) {
  const dot = (x, y) => (data[4 * (y * width + x)] < 128 ? "#" : " ");
  const row = (y) => Array.from({ length: width }, (_, x) => dot(x, y)).join("");
  const rows = Array.from({ length: height }, (_, y) => row(y).trimEnd());
  return rows.slice(rows.findIndex(Boolean), rows.findLastIndex(Boolean) + 1);
}

async function print(language, id) {
  const printer = await Printer.create({ printer: id });
  printer.write(encode(language));
  const { lines, cuts, diagnostics } = printer.report();
  return {
    text: lines.map(({ text }) => text.trim().replace(/ +/g, " ")).filter(Boolean),
    codes: (await scan(printer)).map(({ format, text }) => `${format} ${text}`).sort(),
    picture: rowsOf(decodePng(await printer.png({ dots: true }))).slice(0, rowsOf(LOGO).length),
    cuts: cuts.length,
    warnings: diagnostics.filter(({ severity }) => severity !== "info").map((it) => it.message),
  };
}

test("a receipt has the same text, codes and picture in ESC/POS and StarPRNT", async () => {
  const indent = " ".repeat((576 - LOGO.width) / 2);
  const asked = {
    text: [
      "Tansy Wharf",
      "─".repeat(48),
      "Crème brûlée 4,50 €",
      "Żurek i łosoś 12,40 €",
      "Хлеб 3,90 €",
      "Paid in cash",
    ],
    codes: [
      "Code128 Tansy-0073",
      "EAN13 2001234567893",
      "PDF417 Order 0732",
      "QRCode https://example.com/r/007342",
    ],
    picture: rowsOf(LOGO).map((row) => row && indent + row),
    cuts: 1,
    warnings: [],
  };
  assert.deepEqual(await print("esc-pos", "tm-t20iii"), asked);
  assert.deepEqual(await print("star-prnt", "mc-print3"), asked);
});
