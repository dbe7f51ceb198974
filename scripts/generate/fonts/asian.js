// Fonts for characters of two bytes. docs/formats.md has the layout of their files.

import iconv from "iconv-lite";
import { readFont } from "./bdf.js";

/** @import { Shape } from "./bdf.js" */
/** @typedef {(character: string, code: number) => Shape | undefined} Source */

const HEADER = Buffer.from("TEARBARF\x01\x00", "latin1");
const RULE = /[─-▕]/;

/**
 * @param {string} name A font in Unicode's order.
 * @param {number} size
 * @param {number} ascent Its rows above the baseline.
 * @returns {Source}
 */
function centred(name, size, ascent) {
  const font = readFont(name);
  return (character) => {
    const shape = font.get(character.charCodeAt(0));
    if (!shape) return undefined;
    // Greek, Cyrillic and some symbols are drawn at half the width.
    const indent = (size - shape.width) >> 1;
    // Rules run on to the cell's edges, so that they join.
    const isRule = RULE.test(character);
    return (x, y) => {
      const column = isRule ? Math.max(0, Math.min(shape.width - 1, x - indent)) : x - indent;
      return column >= 0 && shape(column, y - ascent);
    };
  };
}

/** @type {(code: number) => boolean} Whether both bytes are in EUC's 94 by 94 table. */
const isEuc = (code) => code >> 8 >= 0xa1 && (code & 0xff) >= 0xa1;

/**
 * @param {Map<number, Shape>} font In the order of a 94 by 94 table.
 * @param {number} ascent
 * @returns {Source}
 */
function national(font, ascent) {
  return (character, code) => {
    // gb24st's rules stop short of the cell's edges.
    const shape = isEuc(code) && !RULE.test(character) ? font.get(code & 0x7f7f) : undefined;
    return shape && ((x, y) => shape(x, y - ascent));
  };
}

/**
 * @param {Source} source Of 16 dots.
 * @returns {Source} Of 24.
 */
function enlarged(source) {
  return (character, code) => {
    const shape = source(character, code);
    return shape && ((x, y) => shape(Math.floor((x + 0.5) / 1.5), Math.floor((y + 0.5) / 1.5)));
  };
}

/**
 * @param {string} encoding
 * @param {number} size
 * @param {Source[]} sources The first that has ink for a character supplies it.
 * @param {(code: number) => boolean} [includes]
 * @returns {Buffer}
 */
function merge(encoding, size, sources, includes = () => true) {
  const stride = size / 8;
  /** @type {Buffer[]} */
  const records = [];
  for (let code = 0x8140; code <= 0xfefe; code++) {
    const character = iconv.decode(Buffer.from([code >> 8, code & 0xff]), encoding);
    if (!includes(code) || !/^[^\p{Co}\ufffd]$/u.test(character)) continue;

    const record = Buffer.alloc(4 + stride * size);
    record.writeUInt16LE(code, 0);
    record.writeUInt16LE(character.charCodeAt(0), 2);
    /** @type {(source: Source) => boolean} */
    const draw = (source) => {
      const shape = source(character, code);
      for (let y = 0; shape && y < size; y++) {
        let row = 0;
        for (let x = 0; x < size; x++) row = (row << 1) | Number(shape(x, y));
        record.writeUIntBE(row, 4 + stride * y, stride);
      }
      return record.subarray(4).some(Boolean);
    };
    if (!/\s/.test(character) && !sources.some(draw)) throw new Error(`No font has ${character}`);
    records.push(record);
  }
  return Buffer.concat([HEADER, ...records]);
}

/** @returns {Record<string, Buffer>} The contents of each font file, by name. */
export function asianFonts() {
  const unifont = centred("unifont", 16, 14);
  const common = [centred("f24", 24, 22), centred("b24", 24, 22), enlarged(unifont)];
  return {
    "gbk-16.font": merge("cp936", 16, [unifont]),
    "gbk-24.font": merge("cp936", 24, [national(readFont("gb24st"), 22), ...common]),
    "big5-24.font": merge("cp950", 24, common),
    "shift-jis-24.font": merge("shift_jis", 24, common),
    "euc-kr-24.font": merge(
      "euc-kr",
      24,
      [national(readFont("gulim24", "75dpi"), 20), ...common],
      isEuc,
    ),
  };
}
