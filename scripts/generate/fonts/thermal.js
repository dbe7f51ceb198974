// The thermal fonts, each merged from open bitmap fonts onto one baseline.

import { readFileSync } from "node:fs";
import { readFont } from "./bdf.js";
import { CODE_PAGES, span } from "./code-pages.js";
import { graphic } from "./graphics.js";
import { vietnamese } from "./vietnamese.js";

/** @import { Shape, Source } from "./bdf.js" */
/** @import { Cell } from "./graphics.js" */

const PAGE_NUMBERS = new URL(
  "../../../crates/tearbar/src/model/tables/thermal_pages.rs",
  import.meta.url,
);
const NATIONAL_CHARACTERS = "£à°ç§éùè¨ÄÖÜäöüßÆØÅæøå¤É₧¡Ñ¿ñòì¥";
const MORE_CHARACTERS = "₩§®©™†¶ŽŠĐĆČžšđćč";
const INVISIBLE = /[\s\u200c-\u200f]/;
const TATWEEL = "\u0640";

/**
 * @param {string} name
 * @param {(shape: Shape) => Shape} [fit] Takes the glyph to cell columns and baseline rows.
 * @param {(code: number) => number} [encode]
 * @returns {Source}
 */
function from(name, fit = (shape) => shape, encode = (code) => code) {
  const font = readFont(name);
  return (character) => {
    const glyph = font.get(encode(character.charCodeAt(0)));
    return glyph && fit(glyph);
  };
}

/** @type {(code: number) => number} */
const jisKatakana = (code) => (code >= 0xff61 && code <= 0xff9f ? code - 0xff61 + 0xa1 : -1);

/** @type {(code: number) => number} */
const tis620 = (code) => (code >= 0xe01 && code <= 0xe5b ? code - 0xe01 + 0xa1 : -1);

/**
 * Whether an Arabic form joins the letter to its left, and the one to its right.
 * @param {string} character
 * @returns {[boolean, boolean]}
 */
function joins(character) {
  const letter = character.normalize("NFKC");
  if (letter.includes(TATWEEL)) return [true, true];
  if (!/[\ufb50-\ufbff\ufe80-\ufefc]/.test(character)) return [false, false];
  // A letter's forms are in the order isolated, final, initial, medial.
  const code = character.charCodeAt(0);
  let form = 0;
  while (String.fromCharCode(code - form - 1).normalize("NFKC") === letter) form++;
  return [form >= 2, form % 2 === 1];
}

/**
 * Runs Arabic joining strokes on to the edges of a cell that is wider than the font.
 * @param {Source} source
 * @param {number} first The first column that the font fills.
 * @param {number} last
 * @returns {Source}
 */
function joined(source, first, last) {
  const stroke = source(TATWEEL);
  return (character) => {
    const shape = source(character);
    if (!shape || !stroke) return shape;
    const [left, right] = joins(character);
    return (x, y) =>
      shape(x, y) || (((left && x <= first) || (right && x >= last)) && stroke(4, y));
  };
}

/** Columns of an 11-dot kanji that make up each of nine. */
const SQUEEZED = [[0], [1], [2, 3], [4], [5], [6], [7, 8], [9], [10]];

/**
 * @param {string[]} constants
 * @returns {string} ASCII, the national sets and these pages.
 */
function repertoire(constants) {
  const pages = CODE_PAGES.filter((page) => constants.includes(page.constant));
  return span(0x20, 0x7e) + NATIONAL_CHARACTERS + pages.map((page) => page.characters).join("");
}

/**
 * @param {Cell & { ascent: number }} cell
 * @param {string} text The characters to include.
 * @param {Source[]} sources The first that has a character supplies it.
 * @returns {string} One glyph a line: its code, then four hex digits for each row.
 */
function merge(cell, text, sources) {
  const characters = [...new Set(text)].sort();
  /** @type {(value: number) => string} */
  const hex = (value) => value.toString(16).toUpperCase().padStart(4, "0");

  const lines = characters.map((character) => {
    const glyph = sources.map((find) => find(character)).find(Boolean);
    /** @type {Shape | undefined} */
    const shape = INVISIBLE.test(character)
      ? () => false
      : (graphic(character, cell) ?? (glyph && ((x, y) => glyph(x, y - cell.ascent))));
    if (!shape) throw new Error(`No font has ${character}`);
    const rows = Array.from({ length: cell.height }, (_, y) => {
      let row = 0;
      for (let x = 0; x < cell.width; x++) if (shape(x, y)) row |= 0x8000 >> x;
      // The tenth column repeats the ninth, so that rules join at either pitch.
      if (cell.width === 9 && cell.height === 24 && shape(8, y)) row |= 0x8000 >> 9;
      return hex(row);
    });
    return `${hex(character.charCodeAt(0))}:${rows.join("")}\n`;
  });
  return lines.join("");
}

/** @returns {Record<string, string>} The contents of each font file, by name. */
export function thermalFonts() {
  const numbered = readFileSync(PAGE_NUMBERS, "utf8").match(/(?<=\d, &)\w+/g) ?? [];
  const bold = from("ter-u24b_unicode");
  const everything = repertoire(numbered) + MORE_CHARACTERS;
  /** @type {(shape: Shape) => Shape} */
  const squeeze = (shape) => (x, y) => SQUEEZED[x]?.some((i) => shape(i, y)) ?? false;
  return {
    "thermal-12x24.hex": merge({ width: 12, height: 24, ascent: 21, stroke: 2 }, everything, [
      bold,
      vietnamese(bold),
      from("12x24rk", (shape) => (x, y) => shape(x, y - 3), jisKatakana),
      from("thai24", undefined, tis620),
      joined(
        from("10x20", (shape) => (x, y) => shape(x - 1, y)),
        1,
        10,
      ),
      from("b12", (shape) => (x, y) => shape(x, y >> 1)),
    ]),
    "thermal-10x24.hex": merge({ width: 9, height: 24, ascent: 21, stroke: 1 }, everything, [
      from("ter-u20n_unicode"),
      joined(from("9x15"), 0, 8),
      from(
        "b12",
        (shape) => (x, y) => squeeze(shape)(x, y >> 1),
        (code) => (code >= 0x3000 ? code : -1),
      ),
      from("unifont"),
    ]),
    "thermal-9x17.hex": merge({ width: 9, height: 17, ascent: 14, stroke: 1 }, everything, [
      from("ter-u16n_unicode"),
      joined(from("9x15"), 0, 8),
      from("b12", squeeze, (code) => (code >= 0x3000 ? code : -1)),
      from("unifont"),
    ]),
  };
}
