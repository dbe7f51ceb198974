// Finds or installs a browser for the tests.

import { existsSync } from "node:fs";
import { canInstallPackages, installCommand, installPackages } from "./debian.js";
import { Failure, findOnPath } from "./shell.js";

const DEBIAN_PACKAGES = ["chromium", "fonts-dejavu-core"];

/** Without these, Chromium keeps calling its maker's servers. */
export const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** @returns {string | undefined} */
function installed() {
  const path = process.env.CHROMIUM ?? findOnPath("chromium", "chromium-browser", "google-chrome");
  return path && existsSync(path) ? path : undefined;
}

/** @returns {string} The program's path. */
export function findChromium() {
  const found = installed();
  if (found) return found;
  throw new Failure(
    `the tests need Chromium or Chrome. Put its path in CHROMIUM, or on Debian run:
  ${installCommand(DEBIAN_PACKAGES)}`,
  );
}

export async function installChromium() {
  if (!installed() && canInstallPackages()) await installPackages(DEBIAN_PACKAGES);
  findChromium();
}
