// The thermal fonts: the glyphs drawn in sheets/, those made from them, and borrowed scripts.

import { readFileSync } from "node:fs";
import { borrowed } from "./borrowed.js";
import { CODE_PAGES, span } from "./code-pages.js";
import { graphic } from "./graphics.js";
import { letters } from "./letters.js";
import { extent, rasterise, refitted, shapeOf } from "./rows.js";
import { readSheets } from "./sheets.js";

/** @import { Shape } from "./bdf.js" */
/** @import { Metrics, Source } from "./letters.js" */
/** @import { Guides, Rows } from "./rows.js" */

const TABLES = new URL("../../../crates/tearbar/src/model/tables/", import.meta.url);
const NATIONAL_CHARACTERS = "£à°ç§éùè¨ÄÖÜäöüßÆØÅæøå¤É₧¡Ñ¿ñòì¥";
const MORE_CHARACTERS = "₩§®©™†¶ŽŠĐĆČžšđćč";
const SLASHED_ZERO = "\ue030";
const INVISIBLE = /[\s\u200c-\u200f]/;
/** The most rows of a sign that keeps its size in the taller font B. */
const SMALL_SIGN = 8;

/** @type {Metrics} */
const FONT_A = { width: 12, height: 24, capitalTop: 1, smallTop: 6, baseline: 21 };
/** @type {Metrics} */
const FONT_B = { width: 9, height: 17, capitalTop: 0, smallTop: 4, baseline: 16 };
/** @type {Metrics} */
const TALL_FONT_B = { ...FONT_A, width: 9 };

/** @returns {string[]} ASCII, the national sets, and every page that a thermal printer has. */
function repertoire() {
  /** @type {(name: string) => string} */
  const table = (name) => readFileSync(new URL(name, TABLES), "utf8");
  // Star's thermal printers have the pages of its impact ones.
  const star = table("impact_pages.rs").match(/const STAR_PAGES[^;]*/)?.[0] ?? "";
  const constants = (table("thermal_pages.rs") + star).match(/(?<=\d, &)\w+/g);
  const pages = CODE_PAGES.filter((page) => constants?.includes(page.constant));
  const paged = pages.map((page) => page.characters).join("");
  const unpaged = span(0x20, 0x7e) + SLASHED_ZERO + NATIONAL_CHARACTERS + MORE_CHARACTERS;
  return [...new Set(unpaged + paged)].sort();
}

/**
 * Stretches a glyph of font B to the height of font A.
 * @param {string} character
 * @param {Rows} rows
 * @returns {Rows}
 */
function heightened(character, rows) {
  const [isLetter, isSmall] = [/\p{L}/u.test(character), /\p{Ll}/u.test(character)];
  const [top, bottom] = extent(rows);
  if (!isLetter && bottom - top <= SMALL_SIGN) {
    const middle = ((top + bottom) / 2) * (FONT_A.baseline / FONT_B.baseline);
    return refitted(rows, [[top, Math.round(middle - (bottom - top) / 2)]]);
  }
  // With one row under its baseline, font B raises a letter to make room for its tail.
  const raise = rows.at(-1)?.includes("#") ? (isSmall ? 2 : 1) : 0;
  /** @type {Guides} */
  const guides = [[FONT_B.capitalTop, FONT_A.capitalTop]];
  if (isSmall) guides.push([FONT_B.smallTop, FONT_A.smallTop]);
  if (isLetter) guides.push([FONT_B.baseline - raise, FONT_A.baseline]);
  return refitted(rows, [...guides, [FONT_B.height, FONT_A.height - (isLetter ? 0 : 2)]]);
}

/**
 * @param {string} character
 * @param {Shape} shape
 * @param {number} height
 * @returns {string} A line of a font file: the code, then four hex digits for each row.
 */
function fontLine(character, shape, height) {
  /** @type {(value: number) => string} */
  const hex = (value) => value.toString(16).toUpperCase().padStart(4, "0");
  const rows = rasterise(shape, 16, height);
  const bits = rows.map((row) => row.replaceAll("#", "1").replaceAll(".", "0"));
  const words = bits.map((row) => hex(Number.parseInt(row, 2)));
  return `${hex(character.charCodeAt(0))}:${words.join("")}\n`;
}

/**
 * @param {Metrics} metrics
 * @param {Source} drawn
 * @param {number} [columns] Those past the font's width repeat its last, so that rules still join.
 * @returns {string}
 */
function fontFile(metrics, drawn, columns = metrics.width) {
  const { width, height } = metrics;
  const sources = [letters(drawn, metrics), ...borrowed(metrics)];
  /** @type {(character: string) => Shape} */
  const find = (character) => {
    if (INVISIBLE.test(character)) return () => false;
    const rows = sources.map((source) => source(character)).find(Boolean);
    const shape = graphic(character, { width, height, stroke: width > 10 ? 2 : 1 });
    if (!shape && !rows) throw new Error(`No font has ${character}`);
    return shape ?? shapeOf(rows ?? []);
  };
  const lines = repertoire().map((character) => {
    const shape = find(character);
    return fontLine(character, (x, y) => x < columns && shape(Math.min(x, width - 1), y), height);
  });
  return lines.join("");
}

/** @returns {string} OCR-B has ASCII alone, all of it drawn but the space. */
function ocrFile() {
  const drawn = readSheets("16x24");
  const lines = [...span(0x20, 0x7e)].map((character) => {
    const rows = character === " " ? [] : drawn.get(character);
    if (!rows) throw new Error(`OCR-B lacks ${character}`);
    return fontLine(character, shapeOf(rows), FONT_A.height);
  });
  return lines.join("");
}

/** @returns {Record<string, string>} The contents of each font file, by name. */
export function thermalFonts() {
  const [fontA, fontB, retouched] = [readSheets("12x24"), readSheets("9x17"), readSheets("9x24")];
  /** @type {Source} */
  const tallFontB = (character) => {
    const short = fontB.get(character);
    return retouched.get(character) ?? (short && heightened(character, short));
  };
  return {
    "thermal-12x24.hex": fontFile(FONT_A, (character) => fontA.get(character)),
    "thermal-9x17.hex": fontFile(FONT_B, (character) => fontB.get(character)),
    "thermal-10x24.hex": fontFile(TALL_FONT_B, tallFontB, 10),
    "ocr-b-16x24.hex": ocrFile(),
  };
}
