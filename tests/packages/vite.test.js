import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { projectWith } from "../projects.js";
import { IMPORTS, TRY_ALL, WITH_DOM, WITHOUT_DOM } from "./app.js";
import { LOOPBACK, visit, visitFolder } from "./pages.js";

/** The editor's script fits in this. A copy of the engine does not. */
const MAX_SCRIPT_BYTES = 500_000;

const FILES = {
  "index.html": '<meta charset="utf-8"><script type="module" src="main.js"></script>',
  "worker.js": `${IMPORTS.replace('import "tearbar/element";', "")} ${TRY_ALL}
    tryAll().then((found) => postMessage(found));`,
  "main.js": `${IMPORTS} ${TRY_ALL}
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = async ({ data }) => { globalThis.found = [await tryAll(), data]; };`,
};

for (const version of [7, 8]) {
  describe(`Vite ${version}, in a page and in a worker`, () => {
    let [vite, config] = [];
    before(async () => {
      const root = projectWith([`vite@${version}`], `vite-${version}`, FILES);
      vite = await import(pathToFileURL(createRequire(join(root, "main.js")).resolve("vite")));
      config = { root, logLevel: "error", server: LOOPBACK };
    });

    for (const [name, optimizeDeps] of Object.entries({
      "pre-bundled": {},
      "left out of pre-bundling": { exclude: ["tearbar"] },
    })) {
      test(`prints from the dev server, ${name}`, async (t) => {
        process.env.NODE_ENV = "development";
        const server = await (await vite.createServer({ ...config, optimizeDeps })).listen();
        t.after(() => server.close());
        const { found, paths } = await visit(server.resolvedUrls.local[0]);
        assert.deepEqual(found, [WITH_DOM, WITHOUT_DOM]);
        assert.equal(paths.includes("/node_modules/.vite/deps/tearbar.js"), !optimizeDeps.exclude);
      });
    }

    for (const mode of ["production", "development"]) {
      test(`prints once built for ${mode}, with the engine and the fonts as files`, async () => {
        process.env.NODE_ENV = mode;
        await vite.build(config);
        const { found } = await visitFolder(join(config.root, "dist"));
        assert.deepEqual(found, [WITH_DOM, WITHOUT_DOM]);
        const assets = join(config.root, "dist/assets");
        const isLarge = (name) => statSync(join(assets, name)).size > MAX_SCRIPT_BYTES;
        const scripts = readdirSync(assets).filter((name) => name.endsWith(".js"));
        assert.deepEqual(scripts.filter(isLarge), []);
      });
    }
  });
}
