// The product's own code, for the build. None of it can be imported before it has been built.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { executable, Failure, output, ROOT, TARGET } from "../../../scripts/setup/shell.js";

/** @import { CommandInfo, Label } from "../../src/index.js" */

/** @typedef {CommandInfo & { example: string, notation: string, assumed?: string }} ListedCommand */

/**
 * A printer's commands from the `tearbar` command, since the browser's engine has no examples.
 * @param {string} printer
 * @param {Record<string, string>} settings
 * @returns {ListedCommand[]}
 */
export function listCommands(printer, settings) {
  const switches = Object.entries(settings).map(([key, value]) => `--set=${key}=${value}`);
  return list("commands", "-p", printer, ...switches);
}

/** @returns {Label[]} */
export function listLabels() {
  return list("printers", "");
}

/** @param {string[]} words */
function list(...words) {
  const args = [...words, "--format=json"];
  const listed = output(join(TARGET, "debug", executable("tearbar")), args);
  if (!listed) throw new Failure(`this command failed: tearbar ${args.join(" ")}`);
  return JSON.parse(listed);
}

/** @returns {Promise<typeof import("../../src/index.js")>} */
export function library() {
  return import(pathToFileURL(join(ROOT, "dist/index.js")).href);
}

/**
 * The function with which the playground links to a command, so that the two cannot differ.
 * @returns {Promise<(mnemonic: string) => string>}
 */
export async function loadAnchor() {
  const { build } = await import("rolldown");
  const { output } = await build({ input: join(ROOT, "www/src/ui/links.ts"), write: false });
  return (await import(`data:text/javascript;base64,${btoa(output[0].code)}`)).anchor;
}

/**
 * Gives what `look` finds on a printer that has printed a job in the notation.
 * @template T
 * @param {import("../../src/index.js").PrinterOptions} options
 * @param {string} job
 * @param {(printer: import("../../src/index.js").Printer) => T} look
 * @returns {Promise<T>}
 */
export async function afterPrinting(options, job, look) {
  const printer = await (await library()).Printer.create(options);
  try {
    await printer.print(printer.read(job, "notation").bytes);
    return look(printer);
  } finally {
    printer.close();
  }
}
