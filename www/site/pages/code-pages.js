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
  // Printers with the same numbers share a column.
  /** @type {Map<string, Charts>} */
  const alike = new Map();
  for (const chart of charts) {
    const key = JSON.stringify([chart.select, chart.pages]);
    alike.set(key, [...(alike.get(key) ?? []), chart]);
  }
  const columns = [...alike.values()];
  const names = new Set(charts.flatMap(({ pages }) => pages.map(([, name]) => name)));
  const rows = [...names]
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => [
      plain(name),
      ...columns.map(
        ([chart]) => chart?.pages.flatMap(([n, is]) => (is === name ? [n] : [])).join(", ") ?? "",
      ),
    ]);
  const link = (/** @type {Charts[number]} */ { id, settings }) =>
    settings ? `[${settings.split("=")[1]}](clones.md#code-pages)` : `[${id}](${id}.md)`;
  const heads = columns.map((column) => column.map(link).join(", "));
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
  const fontless = [];
  for (const { id, name } of models) {
    const chart = { id, name, settings: "", ...(await pagesOf(id)) };
    if (chart.pages.length > 0) charts.push(chart);
    else fontless.push(`The [${name}](${id}.md) has no fonts, and so no code pages.`);
  }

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
[\`ESC t\`](reference/escpos.md#ESC-t), with \`ESC GS t\` on a [thermal](reference/star-thermal.md#ESC-GS-t)
or an [impact](reference/star.md#ESC-GS-t) Star, or with
Citizen's [\`ESC t\`](reference/citizen.md#ESC-t). The last columns are the generic printers with
each \`code-pages\` setting.`,
    ...fontless,
    numbers(charts),
  );
}
