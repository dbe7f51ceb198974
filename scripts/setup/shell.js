// Running other programs, the same way on every platform.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");

/** Tools are kept outside the checkout, so that every clone shares them. */
export const TOOLS = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "tearbar");

/** @typedef {{ env?: Record<string, string>, timeout?: number }} Options */

/** A failure that the user can act on, shown without a stack trace. */
export class Failure extends Error {}

/** @param {string} message */
export function say(message) {
  const seconds = Math.round(process.uptime());
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  console.log(`tearbar ${clock}  ${message}`);
}

/**
 * Runs a program on this terminal, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<boolean>}
 */
export function succeeds(program, args, { env, timeout } = {}) {
  const options = { cwd: ROOT, env: { ...process.env, ...env }, timeout };
  return new Promise((resolve) => {
    spawn(program, args, { ...options, stdio: "inherit" })
      .on("error", () => resolve(false))
      .on("exit", (status) => resolve(status === 0));
  });
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export async function run(program, args, options) {
  if (!(await succeeds(program, args, options))) {
    throw new Failure(`this command failed: ${[program, ...args].join(" ")}`);
  }
}

/**
 * Waits for steps that run side by side. A failure waits for the others, so that it is the last
 * thing on the terminal.
 * @param {Array<Promise<unknown>>} steps
 */
export async function together(...steps) {
  await Promise.allSettled(steps);
  await Promise.all(steps);
}

/**
 * What a program prints, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 28 });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * @param {string} name
 * @returns {string}
 */
export function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/**
 * The first of some programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, executable(name))));
  return paths.find((path) => existsSync(path));
}

/**
 * Whether `product` is missing, or older than `source`.
 * @param {string} product
 * @param {string} source
 * @returns {boolean}
 */
export function isStale(product, source) {
  return !existsSync(product) || statSync(product).mtimeMs < statSync(source).mtimeMs;
}

/**
 * Runs a script's steps, and turns a {@link Failure} into a message and an exit code.
 * @param {() => void | Promise<void>} steps
 */
export async function main(steps) {
  try {
    await steps();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`tearbar: ${error.message}`);
    process.exitCode = 1;
  }
}
