// esbuild copies no files, and without splitting it puts every import in one script.

import assert from "node:assert/strict";
import { cpSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { project, projectWith, run } from "../projects.js";
import { IMPORTS, IN_PAGE, REQUIRES, TRY_ALL, WITH_DOM, WITHOUT_DOM } from "./app.js";
import { visitFolder } from "./pages.js";

const LOG = `${TRY_ALL} tryAll().then((found) => console.log(JSON.stringify(found)));`;
const ADVISED_LINE = /(?<=cannot load .*engine_bg.*await )Printer\.create\(.*\)/;
/** The engine fits in this, with the element's editor. The smallest font does not as well. */
const MAX_SCRIPT_BYTES = 1_300_000;

const source = projectWith(["esbuild@0.28"], "esbuild", {});
const esbuild = createRequire(join(source, "package.json"))("esbuild");
let bundles = 0;

/** Gives a folder far from node_modules, with nothing in it but the bundle and a page. */
async function bundle(contents, options) {
  const type = options.format === "esm" ? "module" : "";
  const folder = project(`esbuild-${bundles++}`, {
    "package.json": JSON.stringify({ type: type || "commonjs" }),
    "index.html": `<meta charset="utf-8"><body><script type="${type}" src="main.js"></script>`,
  });
  const [stdin, outfile] = [{ contents, resolveDir: source }, join(folder, "main.js")];
  const built = await esbuild.build({ stdin, outfile, bundle: true, minify: true, ...options });
  assert.deepEqual(built.warnings, []);
  return folder;
}

function copyFiles(to) {
  cpSync(join(source, "node_modules/tearbar/dist/wasm"), to, { recursive: true });
}

for (const format of [undefined, "esm"]) {
  const name = `esbuild's ${format ?? "default"} format`;

  test(`${name} prints in Node`, async () => {
    for (const imports of [IMPORTS, REQUIRES]) {
      const folder = await bundle(imports + LOG, { format, platform: "node" });
      assert.deepEqual(JSON.parse(run(folder, process.execPath, "main.js")), WITHOUT_DOM);
    }
  });

  test(`${name} prints in a browser, and Asian text with the line that its error gives`, async () => {
    const folder = await bundle(IN_PAGE, { format });
    const { found } = await visitFolder(folder);
    assert.deepEqual(found, { ...WITH_DOM, chinese: found.chinese });
    assert.ok(statSync(join(folder, "main.js")).size < MAX_SCRIPT_BYTES);

    const [line] = /(?<=cannot load .*gbk-24.*)import ".*/.exec(found.chinese);
    const mended = await visitFolder(await bundle(line + IN_PAGE, { format }));
    assert.deepEqual(mended.found, WITH_DOM);
  });

  test(`${name}, told to leave the engine out, prints with the line that its error gives`, async () => {
    const options = { format, conditions: ["production"] };
    const { found } = await visitFolder(await bundle(IN_PAGE, options));
    const [line] = ADVISED_LINE.exec(found.text);
    for (const failure of Object.values(found)) assert.ok(failure.includes(line), failure);

    const folder = await bundle(`${line}; ${IN_PAGE}`, options);
    copyFiles(join(folder, "tearbar"));
    const mended = await visitFolder(folder);
    assert.deepEqual(mended.found, WITH_DOM);
    assert.deepEqual(
      mended.paths.filter((path) => /\.(wasm|fontz)$/.test(path)),
      ["/tearbar/engine_bg.wasm", "/tearbar/gbk-24.fontz"],
    );
  });
}

test("an esbuild program without the engine prints with the line that its error gives", async () => {
  const tryIn = async (contents) => {
    const folder = await bundle(contents, { platform: "node", conditions: ["production"] });
    return JSON.parse(run(source, process.execPath, join(folder, "main.js")));
  };
  const [line] = ADVISED_LINE.exec((await tryIn(IMPORTS + LOG)).text);
  assert.deepEqual(await tryIn(`${IMPORTS} ${line}; ${LOG}`), WITHOUT_DOM);
});

test("an esbuild page finds fonts that were copied beside it, and gets the engine once", async () => {
  const folder = await bundle(IN_PAGE, { format: "esm" });
  copyFiles(join(folder, "wasm"));
  const { found, paths } = await visitFolder(folder);
  assert.deepEqual(found, WITH_DOM);
  assert.ok(!paths.includes("/wasm/engine_bg.wasm"));
});
