// What the tests take from Python: a real client, pytest for a guide, and MkDocs for the element.

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { executable, findOnPath, output, say, succeeds, TOOLS } from "./shell.js";

const PACKAGES = ["python-escpos==3.1", "pyserial==3.5", "mkdocs==1.6.1", "pytest==8.4.2"];
const FOLDER = join(TOOLS, "python-escpos-3.1");
const PYTHON = join(FOLDER, process.platform === "win32" ? "Scripts" : "bin", executable("python"));

/** @returns {string | undefined} A Python that has it, if one has been set up. */
export function findPython() {
  return existsSync(PYTHON) ? PYTHON : undefined;
}

/** Without Python, the tests that need it are skipped. */
export async function installPythonClient() {
  const system = findOnPath("python3", "python");
  if (!system || output(PYTHON, ["-c", "import escpos, mkdocs, pytest, serial"]) !== undefined)
    return;
  say(`Installing python-escpos, pytest and MkDocs into ${FOLDER} (once; about 30 seconds).`);
  const isInstalled =
    (await succeeds(system, ["-m", "venv", "--clear", FOLDER])) &&
    (await succeeds(PYTHON, ["-m", "pip", "install", "--quiet", ...PACKAGES]));
  if (!isInstalled) rmSync(FOLDER, { recursive: true, force: true });
}
