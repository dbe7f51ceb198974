// `node scripts/likeness.js SCANS [FONTS]`: measures the thermal glyphs against scans of a TM-T88V.
// docs/fidelity.md says where the scans are. FONTS is a folder of .hex files, ours by default.

import { readFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error pngjs comes without types.
import { PNG } from "pngjs";

/** @typedef {(x: number, y: number) => boolean} Ink In pixels of the scan. */
/** @typedef {{ width: number, height: number }} Size */

/** The scans have 300 pixels an inch, and the printer 180 dots. */
const PIXELS_A_DOT = 300 / 180;
const LINE = 30 * PIXELS_A_DOT;
/** How far a glyph may be moved to fit, in pixels. The scans are cropped, and a little askew. */
const SLACK = 7;
const FONTS = [
  { name: "12x24", width: 12, height: 24, firstLine: 0 },
  { name: "9x17", width: 9, height: 17, firstLine: 7 },
];
const SEVENTH_LINE_OF_LOREM = "r in reprehenderit in voluptate velit esse";

const [scans = ".", fonts = "crates/tearbar/fonts"] = process.argv.slice(2);

/** @type {(name: string) => Ink} */
function readScan(name) {
  const { width, data } = PNG.sync.read(readFileSync(join(scans, name)));
  return (x, y) => x >= 0 && x < width && (data[4 * (y * width + x)] ?? 255) < 128;
}

/** @type {(font: string, code: number) => Ink} */
function glyph(font, code) {
  const line = font.split("\n").find((line) => Number.parseInt(line, 16) === code) ?? "";
  const rows = (line.slice(5).match(/.{4}/g) ?? []).map((row) => Number.parseInt(row, 16));
  /** @type {(pixel: number) => number} */
  const dot = (pixel) => Math.floor((pixel + 0.5) / PIXELS_A_DOT);
  return (x, y) => x >= 0 && ((rows[dot(y)] ?? 0) & (0x8000 >> dot(x))) !== 0;
}

/** @type {(ink: Ink, left: number, top: number) => Ink} */
const from = (ink, left, top) => (x, y) => ink(x + Math.round(left), y + Math.round(top));

/**
 * Lays one cell over another where they fit best.
 * @param {Ink} model
 * @param {Ink} scan
 * @param {Size} cell In dots.
 * @returns {{ overlap: number, weight: number }} The ink in both over the ink in either, and the
 *   model's ink over the scan's.
 */
function compare(model, scan, { width, height }) {
  let best = { overlap: 0, weight: 0 };
  for (let top = -SLACK; top <= SLACK; top++) {
    for (let left = -SLACK; left <= SLACK; left++) {
      let [both, inModel, inScan] = [0, 0, 0];
      // The window starts a pixel early, since ink spreads.
      for (let y = -1; y <= height * PIXELS_A_DOT; y++) {
        for (let x = -1; x < width * PIXELS_A_DOT - 1; x++) {
          const [ours, theirs] = [Number(model(x, y)), Number(scan(x + left, y + top))];
          both += ours * theirs;
          inModel += ours;
          inScan += theirs;
        }
      }
      const overlap = both / (inModel + inScan - both);
      if (overlap > best.overlap) best = { overlap, weight: inModel / inScan };
    }
  }
  return best;
}

/** @type {(label: string, results: ReturnType<typeof compare>[]) => void} */
function report(label, results) {
  /** @type {(key: "overlap" | "weight") => string} */
  const mean = (key) => (results.reduce((sum, r) => sum + r[key], 0) / results.length).toFixed(2);
  console.log(
    `${label}: ${results.length} glyphs, overlap ${mean("overlap")}, ink ${mean("weight")}`,
  );
}

const [sheet, lorem] = [readScan("base-chars.png"), readScan("lorem.png")];
/** @type {(font: (typeof FONTS)[number], code: number) => Ink} The sheet has 16 to a line. */
const scanned = ({ width, firstLine }, code) =>
  from(sheet, (code % 16) * width * PIXELS_A_DOT, (firstLine + (code >> 4) - 2) * LINE);

for (const font of FONTS) {
  const file = readFileSync(join(fonts, `thermal-${font.name}.hex`), "utf8");
  const codes = Array.from({ length: 94 }, (_, index) => 0x21 + index);
  report(
    font.name,
    codes.map((code) => compare(glyph(file, code), scanned(font, code), font)),
  );
  if (font.firstLine > 0) continue;
  // What the printer scores against itself is the most that a font can hope for.
  const twins = [...SEVENTH_LINE_OF_LOREM].flatMap((letter, column) => {
    const twin = from(lorem, column * font.width * PIXELS_A_DOT, 6 * LINE);
    return letter === " " ? [] : [compare(scanned(font, letter.charCodeAt(0)), twin, font)];
  });
  report(`${font.name}, scan against scan`, twins);
}
