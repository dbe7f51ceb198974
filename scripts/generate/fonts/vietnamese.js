// Vietnamese letters for the 12 by 24 font, put together from its own letters and accents.

/** @import { Shape, Source } from "./bdf.js" */

const LETTER = /^([aeiouy])(\u031b?)(\u0323?)([\u0300-\u0309]*)$/i;
const HOOK = ["....####", "......##", ".....##."];
/** The top row of the cell, where a capital's accent starts. */
const CEILING = -19;
const ACCENT_HEIGHT = 3;
/** The rows that a capital keeps under two accents. */
const SHORTENED = [-15, -14, -13, -12, -9, -8, -7, -6, -5, -3, -2, -1];

/**
 * @param {Source} font
 * @returns {Source}
 */
export function vietnamese(font) {
  /** @type {(mark: string, x: number, row: number) => boolean} */
  const accent = (mark, x, row) => {
    if (row < 0 || row >= ACCENT_HEIGHT) return false;
    if (mark === "\u0309") return HOOK[row]?.[x] === "#";
    return font(`A${mark}`.normalize())?.(x, CEILING + row) ?? false;
  };
  const dotted = font("ẹ");

  return (character) => {
    const [, letter, horn, dot, above = ""] = LETTER.exec(character.normalize("NFD")) ?? [];
    const body = letter && font(letter === "i" && above ? "ı" : letter);
    if (!body) return undefined;
    const isCapital = letter < "a";
    const isShortened = isCapital && above.length > 1;
    const top = isShortened ? -SHORTENED.length : isCapital ? -15 : -11;
    /** @type {(index: number) => number} */
    const accentTop = (index) => Math.max(CEILING, top - (ACCENT_HEIGHT + 1) * (index + 1));

    /** @type {Shape[]} */
    const parts = [
      (x, y) => body(x, isShortened ? (SHORTENED[y - top] ?? 0) : y),
      (x, y) => [...above].some((mark, index) => accent(mark, x, y - accentTop(index))),
    ];
    if (horn)
      parts.push((x, y) => (y === top ? x === 9 || x === 10 : x >= 10 && y < top && y >= top - 3));
    if (dot && dotted) parts.push((x, y) => y >= 0 && dotted(x, y));
    return (x, y) => parts.some((part) => part(x, y));
  };
}
