// Bundles the library, the element and the playground into one folder, in which they share chunks.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/shell.js";
import { listShipped } from "./shipped.js";

const PLAYGROUND = join(ROOT, "www/playground");

/** What package.json exports. */
export const LIBRARY = {
  index: "www/src/index.ts",
  serial: "www/src/serial/index.ts",
  tearbar: "www/src/element.ts",
};

const ENTRIES = {
  ...LIBRARY,
  copies: "www/src/copies.ts",
  playground: "www/playground/main.ts",
  embed: "www/frame/embed.ts",
};

const GLOBALS = join(ROOT, "www/src/core/globals.ts");

/** Each name that globals.ts exports takes the place of the global of that name. */
function replacedGlobals() {
  const names = readFileSync(GLOBALS, "utf8").match(/(?<=^export const )\w+/gm) ?? [];
  return Object.fromEntries(
    names.map((name) => [name, /** @type {[string, string]} */ ([GLOBALS, name])]),
  );
}

/**
 * @param {string} folder
 * @param {string} [site] The way from the folder to the docs, if they are published with it.
 */
export async function bundle(folder, site) {
  // It is not there until the packages have been installed.
  const { build } = await import("rolldown");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const { output } = await build({
    cwd: ROOT,
    input: ENTRIES,
    plugins: [listShipped("library")],
    moduleTypes: { ".txt": "text" },
    transform: { define: { SITE: JSON.stringify(site) ?? "undefined" }, inject: replacedGlobals() },
    output: { dir: folder, minify: true, chunkFileNames: "part-[hash].js" },
  });

  const filter = (/** @type {string} */ file) => !/\.[jt]s$/.test(file);
  cpSync(join(ROOT, "www/src/wasm"), join(folder, "wasm"), { recursive: true, filter });
  cpSync(join(PLAYGROUND, "page/icon.svg"), join(folder, "icon.svg"));
  cpSync(join(ROOT, "www/frame/embed.html"), join(folder, "embed.html"));
  cpSync(join(ROOT, "NOTICES.md"), join(folder, "NOTICES.txt"));
  const read = (/** @type {string} */ name) => readFileSync(join(PLAYGROUND, name), "utf8");
  writeFileSync(
    join(folder, "playground.css"),
    ["page/page.css", "page/live.css", "page/paper.css"].map(read).join("\n"),
  );

  // Named in the page, the chunks load beside the script and not after it.
  const script = output.find(({ fileName }) => fileName === "playground.js");
  const chunks = script?.type === "chunk" ? script.imports : [];
  const preloads = chunks.map((name) => `<link rel="modulepreload" href="./${name}">`).join("");
  writeFileSync(
    join(folder, "playground.html"),
    read("index.html").replace("</head>", `${preloads}</head>`),
  );
}

/**
 * Adds the library as CommonJS, for Jest, whose `require` cannot load a module.
 * @param {string} folder
 */
export async function bundleCommonJs(folder) {
  const { build } = await import("rolldown");
  const define = {
    SITE: "undefined",
    "import.meta.dirname": "__dirname",
    "import.meta.url": 'process.getBuiltinModule("node:url").pathToFileURL(__filename).href',
  };
  await build({
    cwd: ROOT,
    input: LIBRARY,
    transform: { define, inject: replacedGlobals() },
    output: {
      dir: folder,
      format: "cjs",
      minify: true,
      dynamicImportInCjs: false,
      entryFileNames: "[name].cjs",
      chunkFileNames: "part-[hash].cjs",
    },
  });
}
