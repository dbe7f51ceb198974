// The suites of tests, and the everyday check.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildLibrary, installBuildTools } from "../build/library.js";
import { canInstallPackages, installPackages } from "../setup/debian.js";
import { installPythonClient } from "../setup/python.js";
import { findOnPath, ROOT, run, say, together } from "../setup/shell.js";
import { lint } from "./lint.js";

/**
 * Runs the Node tests that are directly in a folder.
 * @param {string} folder
 */
export function testInNode(folder) {
  const files = readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name));
  return run(process.execPath, ["--test", "--test-reporter=spec", ...files]);
}

/** @param {string[]} args */
export function testInCargo(...args) {
  return run("cargo", ["test", "--locked", "--quiet", ...args]);
}

async function installClients() {
  await installPythonClient();
  const missing = ["curl", "socat"].filter((name) => !findOnPath(name));
  if (missing.length > 0 && canInstallPackages()) await installPackages(missing);
}

export async function check() {
  await installBuildTools();
  await together(installClients(), buildLibrary(), testInCargo("--no-run"));
  await lint();
  say("Testing the engine and the command.");
  await testInCargo();
  say("Testing the library, and real clients, in Node.");
  await testInNode("tests");
}
