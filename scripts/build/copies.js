// Writes dist/bundled/: the entry points for bundlers, and the engine and the fonts as scripts.
//
// Some bundlers leave behind a file that `new URL` names, but every one follows an import. Only
// bundlers set the condition `module`, and under it package.json gives a copy to those that need one:
//
//   node          Everything. A server's bundle is not downloaded.
//   production    Nothing. Vite's build and Turbopack take the files along.
//   webpack       Nothing, for the same reason.
//   development   Everything, in a dev server alone. Vite 7's moves the scripts away from the files.
//   default       The engine. This is esbuild, which would put the fonts in a page's one script.
//
// The conditions cannot be written once under `imports`, which Vite 7 resolves without its own.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * @param {string} dist
 * @param {string[]} entries The library's entry points in it.
 */
export function writeCopies(dist, entries) {
  const folder = join(dist, "bundled");
  mkdirSync(folder);
  /** @type {(name: string, ...lines: string[]) => void} */
  const write = (name, ...lines) => writeFileSync(join(folder, name), `${lines.join("\n")}\n`);

  /** @param {string} name */
  const inDist = (name) => JSON.stringify(`../${name}.js`);

  for (const name of entries) {
    for (const kind of ["all", "engine", "dev"]) {
      write(`${name}-${kind}.js`, `import "./${kind}.js";`, `export * from ${inDist(name)};`);
    }
  }

  const files = readdirSync(join(dist, "wasm"));
  for (const file of files) {
    const bytes = readFileSync(join(dist, "wasm", file));
    const packed = file.endsWith(".fontz") ? bytes : gzipSync(bytes, { level: 9 });
    write(`${file}.js`, `export default "${packed.toString("base64")}";`);
  }

  const start = `import { copies } from ${inDist("copies")};`;
  const offers = files.map((file) => `copies.set("${file}", () => import("./${file}.js"));`);
  write("all.js", start, ...offers);
  write("engine.js", start, ...offers.filter((line) => line.includes(".wasm")));
  write("fonts.js", start, ...offers.filter((line) => line.includes(".fontz")));
  // A build for development drops this block. Vite 7 could not put its imports in a worker.
  write("dev.js", start, "if (import.meta.hot) {", ...offers, "}");
  // A test runner reads the files themselves, but meets an app's import of the fonts.
  write("fonts.cjs", '"use strict";');
  write("fonts.d.ts", "export {};");
}
