// Where the site is put together.

import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ROOT } from "../../../scripts/setup/shell.js";

export const WORK = join(ROOT, "target/site");
/** The written pages and the generated ones, as VitePress reads them. */
export const PAGES = join(WORK, "pages");
export const SIDEBAR = join(WORK, "sidebar.json");
export const BUILT = join(WORK, "built");

/**
 * The ways from a path to the files at or under it, in order and with forward slashes.
 * @param {string} path
 * @returns {string[]}
 */
export function filesIn(path) {
  if (statSync(path).isFile()) return [""];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(path, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

/**
 * @param {string} file
 * @param {string} text
 */
export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/**
 * The way from a file of the site to its root.
 * @param {string} path
 * @returns {string}
 */
export function wayUp(path) {
  return "../".repeat(path.split("/").length - 1) || "./";
}
