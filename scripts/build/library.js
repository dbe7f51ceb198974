// Builds dist/: the library, the element and their types.

import { join } from "node:path";
import { installNpmPackages, runPackage } from "../setup/npm.js";
import { ROOT, say, together } from "../setup/shell.js";
import { installWasmCompiler } from "../setup/wasm-compiler.js";
import { bundle } from "./bundle.js";
import { buildEngine } from "./engine.js";

export function installBuildTools() {
  return together(installNpmPackages(), installWasmCompiler());
}

export async function buildLibrary() {
  await buildEngine();
  say("Building the library.");
  await bundle(join(ROOT, "dist"));
  await runPackage("typescript", ["-p", "www/src"]);
}
