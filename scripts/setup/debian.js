// Debian's packages, which the scripts install themselves when they run as root.

import { findOnPath, run, say } from "./shell.js";

const FLAGS = ["-y", "--no-install-recommends"];

/** @returns {boolean} */
export function canInstallPackages() {
  return process.getuid?.() === 0 && findOnPath("apt-get") !== undefined;
}

/** @param {string[]} packages */
export async function installPackages(packages) {
  say(`Installing ${packages.join(", ")} with apt (about a minute).`);
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  await run("apt-get", ["update", "-qq"], { env });
  await run("apt-get", ["install", "-qq", ...FLAGS, ...packages], { env });
}

/**
 * @param {string[]} packages
 * @returns {string}
 */
export function installCommand(packages) {
  return ["sudo apt-get install", ...FLAGS, ...packages].join(" ");
}
