// Reads the glyphs that are drawn in sheets/, where `#` is a dot.

import { readdirSync, readFileSync } from "node:fs";

/** @import { Rows } from "./rows.js" */

/**
 * A block of a sheet is a line of codes, then the glyphs side by side. `U+0302+0301` is a pair of
 * marks that are drawn as one.
 * @param {string} size The name of a folder, such as 12x24.
 * @returns {Map<string, Rows>}
 */
export function readSheets(size) {
  const folder = new URL(`sheets/${size}/`, import.meta.url);
  const [width, height] = size.split("x").map(Number);
  const glyphs = new Map();
  for (const name of readdirSync(folder)) {
    const [, ...blocks] = readFileSync(new URL(name, folder), "utf8").trim().split("\n\n");
    for (const [heading = "", ...lines] of blocks.map((block) => block.split("\n"))) {
      for (const [column, code] of (heading.match(/U(\+\w{4})+/g) ?? []).entries()) {
        const rows = lines.map((line) => line.split(/ +/)[column] ?? "");
        if (rows.length !== height || rows.some((row) => row.length !== width)) {
          throw new Error(`${code} in ${size}/${name} is not ${width} by ${height}`);
        }
        const codes = code.split("+").slice(1);
        glyphs.set(String.fromCharCode(...codes.map((hex) => Number.parseInt(hex, 16))), rows);
      }
    }
  }
  return glyphs;
}
