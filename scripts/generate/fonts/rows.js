// Glyphs as rows of dots, and ways to resize them that keep their strokes as thick as they were.

/** @import { Shape } from "./bdf.js" */

/**
 * From the top of the cell down, each row in `#` and `.`.
 * @typedef {string[]} Rows
 */

/**
 * Pairs of an edge between rows and the edge that it moves to, from the top down.
 * @typedef {[number, number][]} Guides
 */

/**
 * @param {Shape} shape
 * @param {number} width
 * @param {number} height
 * @returns {Rows}
 */
export function rasterise(shape, width, height) {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (shape(x, y) ? "#" : ".")).join(""),
  );
}

/**
 * @param {Rows} rows
 * @param {number} [left] Where its corner goes.
 * @param {number} [top]
 * @returns {Shape}
 */
export function shapeOf(rows, left = 0, top = 0) {
  return (x, y) => rows[y - top]?.[x - left] === "#";
}

/**
 * @param {Rows} rows
 * @returns {[number, number]} The edges above and below the ink.
 */
export function extent(rows) {
  const inked = rows.flatMap((row, y) => (row.includes("#") ? [y] : []));
  return [inked[0] ?? 0, (inked.at(-1) ?? -1) + 1];
}

/**
 * Neighbouring rows that are alike.
 * @typedef {object} Run
 * @property {string} row
 * @property {number} drawn How many there were.
 * @property {number} count How many there are now.
 * @property {number} give How readily it changes: a bar or a dot would look wrong.
 * @property {boolean} isHairline It is a bar of one row, from a lighter font.
 * @property {number} offCentre
 */

/**
 * @param {Rows} rows
 * @returns {Run[]}
 */
function runsOf(rows) {
  const starts = rows.flatMap((row, y) => (row === rows[y - 1] ? [] : [y]));
  return starts.map((start, index) => {
    const [row = "", end = rows.length] = [rows[start], starts[index + 1]];
    const [count, neighbours] = [end - start, `${rows[start - 1]} ${rows[end]}`];
    const isBar = row.includes("####") && count <= 2;
    const isDot = row.includes("#") && !neighbours.includes("#") && count <= 3;
    return {
      row,
      drawn: count,
      count,
      give: isBar || isDot ? 0.3 : 1,
      isHairline: row.includes("#####") && !neighbours.includes("###"),
      offCentre: Math.abs(start + end - rows.length),
    };
  });
}

/** @type {(run: Run) => number} Hairlines thicken first. Then runs grow in proportion. */
const claimToGrow = ({ drawn, count, give, isHairline }) =>
  isHairline && count === 1 ? 2 : (give * drawn) / (count + 1);

/** @type {(run: Run) => number} A run's last row goes late, and a gap's last of all. */
const claimToShrink = ({ row, drawn, count, give }) =>
  count === 1 && !row.includes("#") ? 0.01 : (give * (count - 0.9)) / drawn ** 0.9;

/**
 * Repeats or drops rows where that shows least: along stems, and not in bars, dots or curves.
 * @param {Rows} rows
 * @param {number} height
 * @returns {Rows}
 */
function resized(rows, height) {
  const [runs, step] = [runsOf(rows), Math.sign(height - rows.length)];
  /** @type {(run: Run) => number} A tie goes to the middle, which keeps a shape symmetric. */
  const claim = (run) => (step > 0 ? claimToGrow : claimToShrink)(run) - run.offCentre / 1000;
  for (let left = Math.abs(height - rows.length); left > 0 && runs.length > 0; left--) {
    runs.reduce((best, run) => (claim(run) > claim(best) ? run : best)).count += step;
  }
  return runs.flatMap(({ row, count }) => Array(count).fill(row));
}

/**
 * @param {number} edge
 * @param {Guides} guides
 * @returns {number} Where it moves to. Outside the guides, it keeps its distance from the nearest.
 */
export function guided(edge, guides) {
  const above = guides.filter(([from]) => from <= edge).at(-1);
  const below = guides.find(([from]) => from > edge);
  const [from, to] = above ?? below ?? [0, 0];
  const slope = above && below ? (below[1] - to) / (below[0] - from) : 1;
  return Math.round(to + (edge - from) * slope);
}

/**
 * Stretches or squashes each part of a glyph that lies between two guides.
 * @param {Rows} rows
 * @param {Guides} guides
 * @returns {Rows}
 */
export function refitted(rows, guides) {
  const [top, bottom] = extent(rows);
  const edges = [top, ...guides.map(([from]) => from).filter((y) => y > top && y < bottom)];
  const fitted = Array(Math.max(0, guided(top, guides))).fill("");
  for (const [index, start] of edges.entries()) {
    const end = edges[index + 1] ?? bottom;
    const height = Math.max(0, guided(end, guides) - fitted.length);
    fitted.push(...resized(rows.slice(start, end), height));
  }
  return fitted;
}

/**
 * Drops the columns that will be missed least.
 * @param {Rows} rows
 * @param {number} width
 * @returns {Rows}
 */
export function narrowed(rows, width) {
  const columns = rows[0]?.length ?? 0;
  if (columns <= width) return rows;
  /** @type {(row: string, x: number) => number} Losing a dot or a gap is worse than thinning one. */
  const loss = (row, x) => {
    const around = `..${row}..`.slice(x, x + 5);
    return /^.(\.#\.|#\.#)/.test(around) ? 4 : Number(around.includes(".##."));
  };
  const losses = Array.from({ length: columns }, (_, x) =>
    rows.reduce((sum, row) => sum + loss(row, x), 0),
  );
  const cut = losses.lastIndexOf(Math.min(...losses));
  return narrowed(
    rows.map((row) => row.slice(0, cut) + row.slice(cut + 1)),
    width,
  );
}

/**
 * Widens each stem of one dot to two, on a side where that closes no gap.
 * @param {Rows} rows
 * @returns {Rows}
 */
export function emboldened(rows) {
  const dots = rows.map((row) => [...row].map((dot) => dot === "#"));
  const width = rows[0]?.length ?? 0;
  for (let x = 0; x < width; x++) {
    const column = rows.map((row) => row[x]).join("");
    for (const { index, 0: run } of column.matchAll(/#{3,}/g)) {
      const thin = dots
        .slice(index, index + run.length)
        .filter((row) => !row[x - 1] && !row[x + 1]);
      const side = [1, -1].find((side) =>
        thin.every((row) => x + side in row && !row[x + 2 * side]),
      );
      if (side && thin.length > 1) for (const row of thin) row[x + side] = true;
    }
  }
  return rasterise((x, y) => dots[y]?.[x] ?? false, width, rows.length);
}
