// The scripts that come from open bitmap fonts, fitted to the size and weight of the drawn letters.

import { readFont } from "./bdf.js";
import { emboldened, extent, guided, narrowed, rasterise, refitted, shapeOf } from "./rows.js";

/** @import { Metrics, Source } from "./letters.js" */
/** @import { Guides, Rows } from "./rows.js" */

const TATWEEL = "\u0640";
/** Rows above the baseline that hold any glyph of these fonts, and as many again below. */
const HEADROOM = 24;

/**
 * @typedef {object} Loan
 * @property {RegExp} characters
 * @property {string} font
 * @property {Guides} guides From rows below the font's baseline to rows of our cell.
 * @property {(rows: Rows) => Rows} across What to do to its columns.
 * @property {(code: number) => number} [encode]
 */

/**
 * @param {Loan} loan
 * @param {number} height
 * @returns {Source}
 */
function borrow({ characters, font, guides, across, encode }, height) {
  const glyphs = readFont(font);
  /** @type {Guides} */
  const fromTop = guides.map(([from, to]) => [from + HEADROOM, to]);
  return (character) => {
    const code = character.charCodeAt(0);
    const glyph = characters.test(character) && glyphs.get(encode?.(code) ?? code);
    if (!glyph) return undefined;
    const rows = rasterise((x, y) => glyph(x, y - HEADROOM), glyph.width, 2 * HEADROOM);
    const [top, bottom] = extent(rows);
    // A mark is too small to resize, so it only moves.
    const markTop = Math.max(0, Math.min(guided(top, fromTop), height - (bottom - top)));
    const fitted = refitted(rows, /\p{Mn}/u.test(character) ? [[top, markTop]] : fromTop);
    return across(rasterise(shapeOf(fitted), glyph.width, height));
  };
}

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
 * Runs Arabic joining strokes on to the edges of the cell.
 * @param {Source} source
 * @param {Metrics} metrics
 * @returns {Source}
 */
function joined(source, { width, height }) {
  const stroke = shapeOf(source(TATWEEL) ?? []);
  const reach = width > 10 ? 2 : 1;
  return (character) => {
    const rows = source(character);
    if (!rows) return undefined;
    const [shape, [left, right]] = [shapeOf(rows), joins(character)];
    /** @type {(x: number) => boolean} */
    const isJoint = (x) => (left && x < reach) || (right && x >= width - reach);
    return rasterise((x, y) => shape(x, y) || (isJoint(x) && stroke(4, y)), width, height);
  };
}

/**
 * @param {Metrics} metrics
 * @returns {Source[]}
 */
export function borrowed(metrics) {
  const { width, height, capitalTop, smallTop, baseline } = metrics;
  const [isWide, isTall] = [width > 10, height > 17];
  /** @type {(rows: Rows) => Rows} */
  const centre = (rows) => (isWide ? rows.map((row) => `.${row}`) : narrowed(rows, width));
  /** @type {(rows: Rows) => Rows} Leaves a column clear for the gap between characters. */
  const spaced = (rows) => narrowed(rows, width - 1);
  /** @type {(top: number, bottom: number) => Guides} */
  const asCapitals = (top, bottom) => [
    [top, capitalTop],
    [bottom, baseline],
  ];
  /** Arabic's joining stroke is two rows thick, and leaves room below for tails. */
  const joint = isTall ? 16 : 10;
  /** @type {(characters: RegExp, upper: Guides) => Loan} */
  const thai = (characters, upper) => ({
    characters,
    font: "thai24",
    guides: [...upper, [0, isTall ? baseline : baseline - 2], [4, height]],
    across: (rows) => (isWide ? rows : spaced(rows)),
    encode: (code) => code - 0xe01 + 0xa1,
  });

  /** @type {Loan[]} */
  const loans = [
    { characters: /[٠-٩۰-۹]/, font: "10x20", guides: asCapitals(-13, -1), across: centre },
    {
      characters: /[\u0600-\u06ff\ufb50-\ufefc]/,
      font: "10x20",
      guides: [
        [isTall ? -15 : -14, 0],
        [-4, joint],
        [-2, joint + 2],
        [4, height],
      ],
      across: centre,
    },
    // Thai's tall signs share out the whole height.
    thai(/[ำโใไๅ๚]/, [[-18, 0]]),
    thai(/[\u0e01-\u0e5b]/, [
      [-13, isTall ? 1 : 0],
      [-11, isTall ? smallTop + 1 : smallTop],
    ]),
    {
      characters: /[ぁ-ん]/,
      font: "b12",
      guides: asCapitals(-10, 1),
      across: (rows) => emboldened(spaced(rows)),
    },
    // Hebrew's points, and whatever else a code page has.
    {
      characters: /./,
      font: "10x20",
      guides: [...asCapitals(-13, 0), [4, height]],
      across: spaced,
    },
  ];
  return loans.map((loan) => joined(borrow(loan, height), metrics));
}
