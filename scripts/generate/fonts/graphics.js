// Box-drawing and block characters, drawn to the size of the cell so that neighbours join.

/** @import { Shape } from "./bdf.js" */

/**
 * @typedef {object} Cell
 * @property {number} width
 * @property {number} height
 * @property {number} stroke Thickness of a single line.
 */

/** Each character, then its arms up, right, down and left: 1 is single and 2 double. */
const ARMS = new Map(
  `─0101 │1010 ┌0110 ┐0011 └1100 ┘1001 ├1110 ┤1011 ┬0111 ┴1101 ┼1111 ═0202 ║2020 ╒0210 ╓0120
   ╔0220 ╕0012 ╖0021 ╗0022 ╘1200 ╙2100 ╚2200 ╛1002 ╜2001 ╝2002 ╞1210 ╟2120 ╠2220 ╡1012 ╢2021
   ╣2022 ╤0212 ╥0121 ╦0222 ╧1202 ╨2101 ╩2202 ╪1212 ╫2121 ╬2222 ╭0110 ╮0011 ╯1001 ╰1100`
    .split(/\s+/)
    .map((entry) => [entry.charAt(0), [...entry.slice(1)].map(Number)]),
);

/**
 * Which lane a dot is in: 0 is a single line's, 1 and -1 a double line's, 2 and -2 lie outside.
 * @param {number} position
 * @param {number} size
 * @param {number} stroke
 * @returns {number}
 */
function lane(position, size, stroke) {
  const centre = Math.floor((size - stroke) / 2);
  return Math.max(-2, Math.min(2, Math.floor((position - centre) / stroke)));
}

/**
 * @param {number[]} arms
 * @param {Cell} cell
 * @returns {Shape}
 */
function box(arms, { width, height, stroke }) {
  return (x, y) => {
    const [column, row] = [lane(x, width, stroke), lane(y, height, stroke)];
    let [band, hollow, single] = [false, false, false];
    for (const [side, weight] of arms.entries()) {
      const along = [-row, column, row, -column][side] ?? 0;
      const across = Math.abs(side % 2 ? row : column);
      const doubleFlanks = [1, 3].filter((turn) => arms[(side + turn) % 4] === 2).length;
      if (weight === 2) {
        band ||= across <= 1 && along >= (doubleFlanks ? -1 : 0);
        hollow ||= across === 0 && along >= 0;
      } else if (weight === 1) {
        const start = arms[(side + 2) % 4] ? 0 : ([0, -1, 1][doubleFlanks] ?? 0);
        single ||= across === 0 && along >= start;
      }
    }
    return single || (band && !hollow);
  };
}

/**
 * A corner with its angle replaced by a quarter circle.
 * @param {number[]} arms
 * @param {Cell} cell
 * @returns {Shape}
 */
function arc(arms, cell) {
  const { width, height, stroke } = cell;
  const square = box(arms, cell);
  const radius = Math.floor((Math.min(width, height) - stroke) / 2);
  /** @type {(size: number) => number} */
  const middle = (size) => Math.floor((size - stroke) / 2) + (stroke - 1) / 2;
  return (x, y) => {
    const dx = radius - (x - middle(width)) * (arms[1] ? 1 : -1);
    const dy = radius - (y - middle(height)) * (arms[2] ? 1 : -1);
    return dx > 0 && dy > 0 ? Math.abs(Math.hypot(dx, dy) - radius) < stroke / 2 : square(x, y);
  };
}

/**
 * @param {string} character
 * @param {Cell} cell
 * @returns {Shape | undefined}
 */
export function graphic(character, cell) {
  const arms = ARMS.get(character);
  if (arms) return "╭╮╯╰".includes(character) ? arc(arms, cell) : box(arms, cell);

  const { width, height, stroke } = cell;
  /** @type {(x: number) => number} */
  const u = (x) => (x + 0.5) / width;
  /** @type {(y: number) => number} */
  const v = (y) => (y + 0.5) / height;
  const fromBottom = "▁▂▃▄▅▆▇█".indexOf(character) + 1;
  if (fromBottom) return (_, y) => 1 - v(y) <= fromBottom / 8;
  const fromLeft = "▏▎▍▌▋▊▉".indexOf(character) + 1;
  if (fromLeft) return (x) => u(x) <= fromLeft / 8;

  const slack = stroke / 2 / width;
  /** @type {Shape} */
  const rising = (x, y) => Math.abs(u(x) + v(y) - 1) <= slack;
  /** @type {Shape} */
  const falling = (x, y) => Math.abs(u(x) - v(y)) <= slack;
  /** @type {(...parts: string[]) => Shape} */
  const union =
    (...parts) =>
    (x, y) =>
      parts.some((part) => graphic(part, cell)?.(x, y));
  /** @type {Record<string, Shape>} */
  const shapes = {
    "▀": (_, y) => 1 - v(y) > 1 / 2,
    "▐": (x) => u(x) > 1 / 2,
    "▔": (_, y) => v(y) <= 1 / 8,
    "▕": (x) => u(x) > 7 / 8,
    "▘": (x, y) => u(x) <= 1 / 2 && v(y) < 1 / 2,
    "▝": (x, y) => u(x) > 1 / 2 && v(y) < 1 / 2,
    "▖": (x, y) => u(x) <= 1 / 2 && v(y) >= 1 / 2,
    "▗": (x, y) => u(x) > 1 / 2 && v(y) >= 1 / 2,
    "▚": union("▘", "▗"),
    "▞": union("▝", "▖"),
    // On Star's pages, these join an upright to a rule along the edge of the cell.
    "⏉": union("│", "▔"),
    "⏊": union("│", "▁"),
    // A period of three tiles every cell size in use.
    "░": (x, y) => (x + y) % 3 === 0 && y % 2 === 0,
    "▒": (x, y) => (x + y) % 3 === 0,
    "▓": (x, y) => (x + y) % 3 !== 0,
    "◢": (x, y) => u(x) + v(y) >= 1,
    "◣": (x, y) => v(y) >= u(x),
    "◤": (x, y) => u(x) + v(y) < 1,
    "◥": (x, y) => v(y) < u(x),
    "╱": rising,
    "╲": falling,
    "╳": (x, y) => rising(x, y) || falling(x, y),
  };
  return shapes[character];
}
