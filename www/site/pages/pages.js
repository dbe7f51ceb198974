// Every page of the docs in Markdown, written or generated, with its examples checked.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../scripts/setup/shell.js";
import { readCatalogue } from "./catalogue.js";
import { codePagesPage } from "./code-pages.js";
import { checkExamples } from "./examples.js";
import { filesIn } from "./files.js";
import { labelsPage } from "./labels.js";
import { relink } from "./links.js";
import { matrixPage } from "./matrix.js";
import { printerPage } from "./printers.js";
import { referencePage } from "./reference.js";

/** @returns {Map<string, string>} The pages of docs/, by their paths. */
export function readSources() {
  const folder = join(ROOT, "docs");
  const read = (/** @type {string} */ path) =>
    readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
  const paths = filesIn(folder).filter((path) => path.endsWith(".md"));
  return new Map(paths.map((path) => [path, read(path)]));
}

/** @param {Map<string, string>} [sources] */
export async function makePages(sources = readSources()) {
  const dialects = await readCatalogue();
  const pages = new Map([...sources].filter(([path]) => !path.startsWith("reference/")));
  for (const dialect of dialects) {
    pages.set(`reference/${dialect.id}.md`, await referencePage(dialect, sources));
    for (const model of dialect.models) {
      pages.set(`${model.id}.md`, printerPage(model, dialect, sources));
    }
  }
  pages.set("labels.md", labelsPage(sources.get("labels.md") ?? ""));
  pages.set("matrix.md", matrixPage(dialects));
  pages.set("code-pages.md", await codePagesPage(dialects));

  for (const [path, text] of pages) {
    await checkExamples(path, text);
    pages.set(path, relink(path, text));
  }
  return { pages, models: dialects.flatMap(({ models }) => models.map(({ id }) => id)) };
}
