// Builds site/: the playground as the front page, and the docs around it.

import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "../../scripts/build/bundle.js";
import { runPackage } from "../../scripts/setup/npm.js";
import { ROOT, say } from "../../scripts/setup/shell.js";
import { BUILT, filesIn, PAGES, SIDEBAR, WORK, write } from "./pages/files.js";
import { checkLinks } from "./pages/links.js";
import { makePages } from "./pages/pages.js";
import { sidebar } from "./pages/sidebar.js";

const SITE = join(ROOT, "site");
/** Beside the list of what the docs ship, so that neither outlasts the other. */
const STAMP = join(WORK, "inputs");

/** All that the docs are made from. The library is loaded beside them, and is no part of them. */
const INPUTS = [
  "docs",
  "www/site",
  "www/src/ui",
  "dist/wasm",
  "crates/tearbar/src",
  "package-lock.json",
];

/** @returns {string} */
function digestOfInputs() {
  const hash = createHash("sha256");
  for (const input of INPUTS) {
    for (const file of filesIn(join(ROOT, input))) {
      hash.update(`${input}/${file}\0`).update(readFileSync(join(ROOT, input, file)));
    }
  }
  return hash.digest("hex");
}

async function buildDocs() {
  const { pages, models } = await makePages();
  rmSync(PAGES, { recursive: true, force: true });
  const filter = (/** @type {string} */ file) => !file.endsWith(".md");
  cpSync(join(ROOT, "docs"), PAGES, { recursive: true, filter });
  for (const [path, text] of pages) write(join(PAGES, path), text);
  write(SIDEBAR, JSON.stringify(sidebar(pages, models)));

  await runPackage("vitepress", ["build", "www/site"]);
  // A host shows this page at any depth, where relative addresses would lead nowhere.
  rmSync(join(BUILT, "404.html"));
  checkLinks(BUILT);
  rmSync(SITE, { recursive: true, force: true });
  cpSync(BUILT, SITE, { recursive: true });
}

/** The library and the command must have been built: the docs take their facts from them. */
export async function buildSite() {
  const digest = digestOfInputs();
  if (!existsSync(SITE) || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
    say("Building the docs (about 20 seconds).");
    rmSync(STAMP, { force: true });
    await buildDocs();
    write(STAMP, digest);
  }

  say("Building the playground.");
  await bundle(join(SITE, "dist"), "../");
  const page = readFileSync(join(SITE, "dist/playground.html"), "utf8");
  write(join(SITE, "index.html"), page.replace(/(href|src)="\.\/(?=\w)/g, '$1="./dist/'));
}
