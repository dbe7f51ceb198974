// What each bundler says that it has shipped, for the notices.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/shell.js";

const LISTS = join(ROOT, "target/shipped");

/** @typedef {"library" | "docs"} Bundle */
/** @typedef {{ type: string, modules?: Record<string, { renderedLength: number }> }} Output */

/**
 * A plugin that writes down the folder of each package with code or styles in a bundle.
 * @param {Bundle} name
 */
export function listShipped(name) {
  /**
   * @param {unknown} _
   * @param {Record<string, Output>} files
   */
  const generateBundle = (_, files) => {
    const folders = Object.values(files)
      .flatMap(({ modules }) => Object.entries(modules ?? {}))
      .filter(([id, { renderedLength }]) => renderedLength > 0 || id.endsWith(".css"))
      .map(
        ([id]) => /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll("\\", "/"))?.[1],
      );
    mkdirSync(LISTS, { recursive: true });
    writeFileSync(
      join(LISTS, `${name}.json`),
      JSON.stringify([...new Set(folders)].filter(Boolean)),
    );
  };
  return { name: "list-shipped", generateBundle };
}

/** @returns {string[]} The packages' folders, from the last build of the product. */
export function shippedFolders() {
  /** @type {Bundle[]} */
  const bundles = ["library", "docs"];
  return bundles.flatMap((name) => JSON.parse(readFileSync(join(LISTS, `${name}.json`), "utf8")));
}
