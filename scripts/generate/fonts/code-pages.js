// The upper half (80 to FF) of every code page, and the Rust table made from them.

import iconv from "iconv-lite";
import { PRINTER_PAGES } from "./printer-pages.js";

/** @import { PrinterPage } from "./printer-pages.js" */

/**
 * @typedef {object} CodePage
 * @property {string} constant Its name in Rust.
 * @property {string} name
 * @property {string} characters
 * @property {string} [standIn] What is printed instead, if the printer's own table is unknown.
 */

const BLANK = " ";
const UPPER_HALF = Buffer.from(Array.from({ length: 128 }, (_, index) => 0x80 + index));

/**
 * @param {string} encoding
 * @returns {string}
 */
function decode(encoding) {
  return iconv.decode(UPPER_HALF, encoding).replace(/[\u0080-\u009f\ufffd]/g, BLANK);
}

/**
 * @param {number} first
 * @param {number} last
 * @returns {string}
 */
export function span(first, last) {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/**
 * @param {string} prefix
 * @param {number[]} numbers
 * @returns {CodePage[]}
 */
function standard(prefix, numbers) {
  return numbers.map((number) => ({
    constant: `${prefix}${number}`,
    name: `${prefix}${number}`,
    characters: decode(`cp${number}`),
  }));
}

/**
 * @param {PrinterPage} page
 * @returns {CodePage}
 */
function assemble({ base, runs, ...page }) {
  const characters = [...(base ? decode(base) : BLANK.repeat(128))];
  for (const [first, run] of runs) characters.splice(first - 0x80, run.length, ...run);
  return { ...page, characters: characters.join("") };
}

const KATAKANA = [
  "▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭╮╰╯",
  BLANK,
  span(0xff61, 0xff9f),
  "═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▓\u00a0",
].join("");

/**
 * @param {string} katakana A half-width one.
 * @returns {string}
 */
function hiragana(katakana) {
  return String.fromCharCode(katakana.normalize("NFKC").charCodeAt(0) - 0x60);
}

/** @type {CodePage[]} */
export const CODE_PAGES = [
  ...standard("PC", [437, 720, 737, 775, 850, 852, 855, 856, 858]),
  ...standard("PC", [860, 861, 862, 863, 864, 865, 866, 869, 874, 1125]),
  ...standard("WPC", [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 15].map((part) => ({
    constant: `ISO_8859_${part}`,
    name: `ISO 8859-${part}`,
    characters: decode(`iso8859${part}`),
  })),
  { constant: "KZ_1048", name: "KZ-1048", characters: decode("rk1048") },
  ...PRINTER_PAGES.map(assemble),
  { constant: "KATAKANA", name: "Katakana", characters: KATAKANA },
  {
    constant: "HIRAGANA",
    name: "Hiragana",
    characters: KATAKANA.replace(/[ｦ-ｯｱ-ﾝ]/g, hiragana),
    standIn: "Katakana's layout",
  },
  { constant: "BLANK", name: "blank", characters: BLANK.repeat(128) },
];

/**
 * @param {string} character
 * @returns {string}
 */
function hex(character) {
  return `0x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** @returns {string} */
export function codePageSource() {
  const tables = CODE_PAGES.map(({ constant, name, characters, standIn }) => {
    if (characters.length !== 128) throw new Error(`${name} has ${characters.length} characters`);
    const rows = (characters.match(/.{16}/gs) ?? []).map(
      (row) => `    ${[...row].map(hex).join(", ")},\n`,
    );
    const opening = `pub(crate) static ${constant}: CodePage = CodePage::new("${name}", [`;
    const closing = standIn ? `]).stood_in_by("${standIn}");` : "]);";
    return `#[rustfmt::skip]\n${opening}\n${rows.join("")}${closing}\n`;
  });
  const header = "//! Bytes 80 to FF of each code page, as Unicode. Written by `npm run generate`.";
  return [`${header}\n\nuse super::CodePage;\n`, ...tables].join("\n");
}
