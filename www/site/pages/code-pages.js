// The page of code pages. The engine is asked which numbers each printer takes.

import { afterPrinting } from "./library.js";
import { blocks, plain, table } from "./markdown.js";

/** @import { Charts } from "../elements/code-pages.js" */
/** @import { Dialect } from "./catalogue.js" */

/** The printer that shows each family of clones, and the setting that picks one. */
const [CLONE, FAMILY] = ["generic-80", "code-pages"];

/**
 * @param {Charts} charts
 * @returns {string}
 */
function numbers(charts) {
  const names = new Set(charts.flatMap(({ pages }) => pages.map(([, name]) => name)));
  const rows = [...names]
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => [
      plain(name),
      ...charts.map(({ pages }) => pages.flatMap(([n, is]) => (is === name ? [n] : [])).join(", ")),
    ]);
  const heads = charts.map(({ id, settings }) =>
    settings ? `[${settings.split("=")[1]}](clones.md#code-pages)` : `[${id}](${id}.md)`,
  );
  return table(["Code page", ...heads], rows);
}

/**
 * @param {Dialect[]} dialects
 * @returns {Promise<string>}
 */
export async function codePagesPage(dialects) {
  /** @type {Charts} */
  const charts = [];
  const pagesOf = (/** @type {string} */ printer, settings = {}) =>
    afterPrinting({ printer, settings }, "", (printer) => printer.codePages());
  const models = dialects.flatMap(({ models }) => models);
  for (const { id, name } of models)
    charts.push({ id, name, settings: "", ...(await pagesOf(id)) });

  const families = models
    .find(({ id }) => id === CLONE)
    ?.settings.find(({ key }) => key === FAMILY);
  for (const family of families?.values.slice(1) ?? []) {
    const [settings, pages] = [`${FAMILY}=${family}`, await pagesOf(CLONE, { [FAMILY]: family })];
    charts.push({ id: CLONE, name: `Clone with ${settings}`, settings, ...pages });
  }
  return blocks(
    "---\naside: false\npageClass: matrix\n---",
    "# Code pages",
    `A printer reads one byte as one character, and its code page decides which. The engine prints
the chart below as you choose. A byte's first hex digit is above its column, and its second is beside
its row. The shapes are [substitutes](fidelity.md).`,
    `<div><tearbar-code-pages charts="${plain(JSON.stringify(charts))}"></tearbar-code-pages></div>`,
    "## Numbers",
    `The same page has different numbers on different printers. Select one with
[\`ESC t\`](reference/escpos.md#ESC-t), with Star's [\`ESC GS t\`](reference/star.md#ESC-GS-t), or with
Citizen's [\`ESC t\`](reference/citizen.md#ESC-t). The last columns are the generic printers with
each \`code-pages\` setting.`,
    numbers(charts),
  );
}
