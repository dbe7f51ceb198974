// Builds dist/: the library, the element and their types.

import { join } from "node:path";
import { installNpmPackages, runPackage } from "../setup/npm.js";
import { ROOT, say, together } from "../setup/shell.js";
import { installWasmCompiler } from "../setup/wasm-compiler.js";
import { bundle, bundleCommonJs, LIBRARY } from "./bundle.js";
import { writeCopies } from "./copies.js";
import { buildEngine } from "./engine.js";

export function installBuildTools() {
  return together(installNpmPackages(), installWasmCompiler());
}

export async function buildLibrary() {
  await buildEngine();
  say("Building the library.");
  const dist = join(ROOT, "dist");
  await bundle(dist);
  await bundleCommonJs(dist);
  writeCopies(dist, Object.keys(LIBRARY));
  await runPackage("typescript", ["-p", "www/src"]);
}
