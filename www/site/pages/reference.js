// A dialect's reference: the prose of docs/reference/, with the catalogue's facts and examples.

import { posix } from "node:path";
import { Failure } from "../../../scripts/setup/shell.js";
import { fence } from "./examples.js";
import { afterPrinting, loadAnchor } from "./library.js";
import { relinkChapter } from "./links.js";
import { blocks, plain, splitTitle } from "./markdown.js";

/** @import { Command, Dialect } from "./catalogue.js" */

/** Chapters in the order in which a job needs them. Any other comes last. */
const ORDER = [
  "text",
  "layout",
  "feeds",
  "device",
  "images",
  "raster",
  "codes",
  "status",
  "characters",
];

/**
 * @param {Dialect} dialect
 * @param {Command} command
 * @returns {string}
 */
function modelsOf(dialect, { models }) {
  const isEverywhere =
    dialect.models.length === models.length && !models.some(({ needs }) => needs);
  if (isEverywhere && models.length > 2) return `Every ${dialect.name} printer`;
  const groups = [...new Set(models.map(({ needs }) => needs))].map((setting) => {
    const links = models
      .filter(({ needs }) => needs === setting)
      .map(({ model }) => `[${model.id}](../${model.id}.md)`);
    return links.join(", ") + (setting ? ` with \`${setting}\`` : "");
  });
  return groups.join("; ");
}

/**
 * @param {Dialect} dialect
 * @param {string} mnemonic
 * @param {string} prose
 * @returns {Promise<{ summary: string, bytes: string, body: string }>}
 */
async function entry(dialect, mnemonic, prose) {
  const command = dialect.commands.find((command) => command.mnemonic === mnemonic);
  const hasExample = /^```tearbar/m.test(prose);
  if (!command && !hasExample) {
    throw new Failure(`no ${dialect.name} printer lists ${mnemonic}, and its entry has no example`);
  }
  const { summary, bytes, parameters } = command ?? {
    summary: "Passed over",
    bytes: await bytesOf(mnemonic),
    parameters: "",
  };
  const form = `<code>${bytes}${parameters && ` <i>${plain(parameters)}</i>`}</code>`;
  const body = blocks(
    `<div class="facts">`,
    `**${plain(summary)}**`,
    `<span>Bytes</span> ${form}`,
    command && `<span>Printers</span> ${modelsOf(dialect, command)}`,
    "</div>",
    prose,
    command && fence(command.setup, command.notation),
  );
  return { summary, bytes, body };
}

/**
 * @param {string} mnemonic
 * @returns {Promise<string>}
 */
async function bytesOf(mnemonic) {
  const job = mnemonic.replace(/(?<!\S)\S(?!\S)/g, (sign) => JSON.stringify(sign));
  const bytes = await afterPrinting({}, job, (printer) => printer.received());
  return [...bytes].map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}

/**
 * @param {Dialect} dialect
 * @param {Map<string, string>} sources The pages of docs/, by their paths.
 * @returns {Promise<string>}
 */
export async function referencePage(dialect, sources) {
  const anchor = await loadAnchor();
  const rank = (/** @type {string} */ path) =>
    ORDER.indexOf(posix.basename(path, ".md")) + 1 || ORDER.length + 1;
  const chapters = [...sources]
    .filter(([path]) => path.startsWith(`reference/${dialect.id}/`))
    .sort(([a], [b]) => rank(a) - rank(b));

  const [parts, contents] = /** @type {[string[], string[]]} */ ([[], []]);
  const missing = new Set(dialect.commands.map(({ mnemonic }) => mnemonic));
  for (const [, chapter] of chapters) {
    const [title, text] = splitTitle(relinkChapter(chapter));
    const [introduction = "", ...sections] = text.replace(/^###/gm, "####").split(/^## /m);
    parts.push(`## ${title}`, introduction);
    const links = [];
    for (const section of sections) {
      const [mnemonic = "", ...lines] = section.split("\n");
      const { summary, bytes, body } = await entry(dialect, mnemonic, lines.join("\n"));
      // The search shows this in place of the bare heading.
      const label = encodeURIComponent(`${mnemonic} · ${summary} · ${bytes}`);
      parts.push(`### ${plain(mnemonic)} {#${anchor(mnemonic)} data-search="${label}"}`, body);
      links.push(`[${plain(mnemonic)}](#${anchor(mnemonic)} "${plain(summary)}")`);
      missing.delete(mnemonic);
    }
    contents.push(`**${title}** ${links.join(" ")}`);
  }
  if (missing.size > 0) {
    throw new Failure(`docs/reference/${dialect.id}/ has no entry for ${[...missing].join(", ")}`);
  }

  return blocks(
    "---\noutline: [2, 3]\n---",
    `# ${dialect.name} commands`,
    `Every example is live: edit it, and it prints again. Examples are in Tearbar's
[notation](../jobs.md#the-notation), and bytes are in hex. No physical printer was tried, so each entry
says [where its facts are from](../fidelity.md).`,
    `<nav class="contents" aria-label="Commands">`,
    ...contents,
    "</nav>",
    ...parts,
  );
}
