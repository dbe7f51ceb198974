// Links are written to work in the repository, and are made to work in the site.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Failure } from "../../../scripts/setup/shell.js";
import { filesIn, wayUp } from "./files.js";

/**
 * @param {string} path The page, from docs/.
 * @param {string} text
 * @returns {string}
 */
export function relink(path, text) {
  return text.replace(/\[([^[\]]*)\]\(([^()\s:]+)\)/g, (link, words, address) => {
    // The playground is not one of VitePress's pages, and a target keeps its router away.
    if (address === "/") return `[${words}](${wayUp(path)}){target="_self"}`;
    const isPublished = !posix.join(posix.dirname(path), address).startsWith("../");
    return isPublished ? link.replace(/(reference\/[\w-]+)\/[\w-]+\.md/, "$1.md") : words;
  });
}

/**
 * A chapter joins the others on one page, in the folder above its own.
 * @param {string} text
 * @returns {string}
 */
export function relinkChapter(text) {
  return text.replace(/\]\([\w-]+\.md#/g, "](#").replaceAll("](../", "](");
}

/**
 * VitePress finds links to missing pages. This finds those to missing headings.
 * @param {string} folder The built site.
 */
export function checkLinks(folder) {
  const paths = filesIn(folder).filter((path) => path.endsWith(".html"));
  const pages = new Map(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
  const dead = [];
  for (const [path, html] of pages) {
    for (const [, file, id] of html.matchAll(/<a [^>]*?href="([^":#]*)#([^"]+)"/g)) {
      const target = file ? posix.join(posix.dirname(path), file) : path;
      const page = pages.get(target.replace(/\/$/, "/index.html"));
      if (!page?.includes(` id="${id}"`)) dead.push(`${path} links to ${target}#${id}`);
    }
  }
  if (dead.length > 0) throw new Failure(`no such heading:\n${dead.join("\n")}`);
}
