// Letters that are made from the drawn ones: look-alikes, small capitals, and letters with marks.

import { extent, rasterise, refitted, shapeOf } from "./rows.js";

/** @import { Rows } from "./rows.js" */

/** @typedef {(character: string) => Rows | undefined} Source */

/**
 * Where a font's letters lie, as edges between the rows of its cell.
 * @typedef {object} Metrics
 * @property {number} width
 * @property {number} height
 * @property {number} capitalTop
 * @property {number} smallTop The top of an x.
 * @property {number} baseline
 */

/** @type {(list: string) => Map<string, string>} */
const pairs = (list) => new Map(list.split(/\s+/).map((pair) => [pair.charAt(0), pair.charAt(1)]));

/** Each character, then the one whose glyph it takes. */
const ALIKE = pairs(
  `ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo µμ ĸκ ĐÐ
   АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX ЅS ІI ЈJ ҮY аa еe оo рp сc уy хx ѕs іi јj һh
   \u00ad- ―— ‚, ˆ\u0302 ˇ\u030c`,
);
const DOTLESS = pairs("iı іı jȷ");
const FULL_SIZE_KANA = pairs("ｧｱ ｨｲ ｩｳ ｪｴ ｫｵ ｬﾔ ｭﾕ ｮﾖ ｯﾂ");
const [HORN, CEDILLA, COMMA, OGONEK] = ["\u031b", "\u0327", "\u0326", "\u0328"];
const MARKED = /^([ A-Za-z\u0391-\u045f])([\u031b]?)([\u0323\u0327\u0328]?)([\u0300-\u030c]*)$/;

/**
 * @param {Source} drawn
 * @param {Metrics} metrics
 * @returns {Source} The drawn glyphs, and all that can be made from them.
 */
export function letters(drawn, metrics) {
  const { width, height, capitalTop, smallTop, baseline } = metrics;
  /** How much lower than a capital a small letter starts, when marks push both down. */
  const caseStep = Math.floor(height / 12);

  /** @type {Source} */
  const find = (character) =>
    drawn(ALIKE.get(character) ?? character) ?? withMarks(character) ?? small(character);

  /** @type {Source} */
  function small(character) {
    const kana = FULL_SIZE_KANA.get(character);
    const large = kana ?? (/[а-ӿ]/.test(character) ? character.toUpperCase() : character);
    const rows = large === character ? undefined : find(large);
    if (!rows) return undefined;
    return refitted(rows, [
      [capitalTop, smallTop + (kana ? caseStep : 0)],
      [baseline, baseline],
    ]);
  }

  /** @type {Source} */
  function withMarks(character) {
    const [, letter, horn = "", below = "", above = ""] =
      MARKED.exec(character.normalize("NFKD")) ?? [];
    if (!letter || !(below || above)) return undefined;
    const plain = (above && DOTLESS.get(letter)) || letter;
    const body = letter === " " ? [] : find((plain + horn).normalize());
    // Latvian's cedilla is a comma.
    const lower = below ? drawn(below === CEDILLA && /[gklnr]/i.test(letter) ? COMMA : below) : [];
    const upper = above ? drawn(above) : [];
    if (!body || !lower || !upper) return undefined;

    const [top, bottom] = extent(find(plain) ?? []);
    const markHeight = extent(upper)[1];
    const newTop = above ? Math.max(top, markHeight + 1 + (top < smallTop ? 0 : caseStep)) : top;
    const isAttached = below === OGONEK || lower === drawn(CEDILLA);
    const newBottom = below ? Math.min(bottom, extent(lower)[0] - (isAttached ? 0 : 1)) : bottom;
    const squashed = refitted(body, [
      [top, newTop],
      [bottom, newBottom],
    ]);

    /** @type {(row?: string) => number} */
    const rightEdge = (row = "") => row.lastIndexOf("#");
    const foot = rightEdge(squashed.at(-1)) - rightEdge(lower[extent(lower)[0]]);
    // A horn takes its room from the right of the letter.
    const shift = horn === HORN ? -1 : 0;
    const parts = [
      shapeOf(squashed),
      shapeOf(upper, shift, newTop - 1 - markHeight),
      shapeOf(lower, below === OGONEK && letter !== " " ? foot : shift),
    ];
    return rasterise((x, y) => parts.some((part) => part(x, y)), width, height);
  }

  return find;
}
