// Reads the X11 bitmap fonts that Debian packages.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { Failure } from "../../setup/shell.js";

const FOLDER = "/usr/share/fonts/X11";
const PACKAGES =
  "pcf2bdf xfonts-baekmuk xfonts-base xfonts-efont-unicode xfonts-intl-asian xfonts-unifont";

/**
 * Whether there is ink at a dot.
 * @typedef {(x: number, y: number) => boolean} Shape
 */

/** @typedef {(character: string) => Shape | undefined} Source */

/**
 * A font's glyphs by code, with y = 0 on the first row below the baseline.
 * @param {string} name
 * @param {string} [folder]
 * @returns {Map<number, Shape & { width: number }>}
 */
export function readFont(name, folder = "misc") {
  const path = `${FOLDER}/${folder}/${name}.pcf.gz`;
  if (!existsSync(path)) throw new Failure(`${path} is missing. Run: apt-get install ${PACKAGES}`);
  const source = execFileSync("pcf2bdf", [path], { encoding: "latin1", maxBuffer: 2 ** 28 });
  const glyph = /^ENCODING (\d+)$.*?^BBX (.*?)$\s+BITMAP\n(.*?)ENDCHAR/gms;

  return new Map(
    [...source.matchAll(glyph)].map(([, code, box = "", bitmap = ""]) => {
      const [width = 0, height = 0, left = 0, bottom = 0] = box.split(" ").map(Number);
      const rows = bitmap.split("\n");
      /** @type {Shape} */
      const shape = (x, y) => {
        const column = x - left;
        const digit = rows[y + height + bottom]?.[column >> 2] ?? "0";
        return column < width && (Number.parseInt(digit, 16) & (8 >> (column & 3))) !== 0;
      };
      return [Number(code), Object.assign(shape, { width })];
    }),
  );
}
