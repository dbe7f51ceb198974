// npm, and the tools that it installs.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, isStale, ROOT, run, say } from "./shell.js";

/** @import { Options } from "./shell.js" */

/**
 * npm's own script. Node runs it, since on Windows `npm` needs a shell.
 * @returns {string}
 */
export function npmScript() {
  const script = process.env.npm_execpath;
  if (!script) throw new Failure("run this through npm, as in `npm start`");
  return script;
}

export async function installNpmPackages() {
  if (isStale(join(ROOT, "node_modules/.package-lock.json"), join(ROOT, "package-lock.json"))) {
    say("Installing npm packages (about 20 seconds).");
    await run(process.execPath, [
      npmScript(),
      "ci",
      "--include=dev",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
    ]);
  }
}

/**
 * Runs the program that an installed package provides.
 * @param {string} name The package.
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runPackage(name, args, options) {
  const folder = join(ROOT, "node_modules", name);
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return run(process.execPath, [join(folder, Object.values(bin)[0] ?? ""), ...args], options);
}
