// Live examples: fences that begin `tearbar printer=ID [set=KEY=VALUE]... [fails=CODE]`.

import { Failure } from "../../../scripts/setup/shell.js";
import { afterPrinting } from "./library.js";

/** @typedef {{ printer: string, settings: Record<string, string>, fails?: string }} Setup */

/**
 * @param {string} info What follows a fence's backticks.
 * @returns {Setup | undefined} Nothing, for another kind of fence.
 */
export function readFence(info) {
  const [language, ...words] = info.trim().split(/\s+/);
  if (language !== "tearbar") return undefined;
  /** @type {Setup} */
  const setup = { printer: "stp-131", settings: {} };
  for (const word of words) {
    const [name, key = "", value = ""] = word.split("=");
    if (name === "set") setup.settings[key] = value;
    else if (name === "printer" || name === "fails") setup[name] = key;
    else throw new Error(`an example takes printer, set and fails, and not ${word}`);
  }
  return setup;
}

/**
 * @param {Setup} setup
 * @param {string} job
 * @returns {string}
 */
export function fence({ printer, settings, fails }, job) {
  const switches = Object.entries(settings).map(([key, value]) => ` set=${key}=${value}`);
  const info = `printer=${printer}${switches.join("")}${fails ? ` fails=${fails}` : ""}`;
  // A line of the job for each line on paper. `ESC ? LF NUL` is one command.
  const lines = job.replace(/("(?:\\.|[^"\\])*")|\bLF (?!NUL)/g, (_, text) => text ?? "LF\n");
  return `\`\`\`tearbar ${info}\n${lines}\n\`\`\``;
}

/**
 * @param {Setup} setup
 * @param {string} job
 */
async function check(setup, job) {
  const found = await afterPrinting(setup, job, (printer) => printer.report().diagnostics);
  if (!setup.fails) {
    const fault = found.find(({ severity }) => severity !== "info");
    if (fault) throw new Error(`${fault.code}: ${fault.message}`);
  } else if (!found.some(({ code }) => code === setup.fails)) {
    throw new Error(`it does not give ${setup.fails}`);
  }
}

/**
 * Prints each example of a page. One must give the diagnostic that it names, or else no warning.
 * @param {string} path
 * @param {string} text
 */
export async function checkExamples(path, text) {
  for (const [, , info = "", job = ""] of text.matchAll(/^(`{3,})(.*)\n([\s\S]*?)^\1$/gm)) {
    try {
      const setup = readFence(info);
      if (setup) await check(setup, job);
    } catch (error) {
      const reason = error instanceof Error ? error.message : error;
      throw new Failure(`an example in ${path} fails: ${reason}\n${job}`);
    }
  }
}
