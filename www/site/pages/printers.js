// A page for each printer: the engine's figures, and then what is written about it.

import { fence } from "./examples.js";
import { blocks, plain, splitTitle, table } from "./markdown.js";

/** @import { PrinterInfo } from "../../src/index.js" */
/** @import { Dialect } from "./catalogue.js" */

/** The pages that cover the printers without one of their own. */
const FAMILIES = ["clones.md", "epson.md", "star-thermal.md", "star.md", "citizen.md"];

const SAMPLE = [
  '"Soup           4.60" LF',
  '"Bread          1.20" LF',
  '"TOTAL          5.80" LF',
].join(" ");

/** For a printer without fonts: a chequered band, in Star's raster mode. */
const RASTER_SAMPLE = [
  'ESC "*rA"',
  ...["0xFF 0", "0 0xFF"].flatMap((pair) =>
    Array(4).fill(`"b" 8 0 ${Array(4).fill(pair).join(" ")}`),
  ),
  'ESC "*rB"',
].join("\n");

/**
 * @param {PrinterInfo} model
 * @param {Dialect} dialect
 * @returns {boolean}
 */
function printsText(model, { commands }) {
  const lineFeed = commands.find(({ mnemonic }) => mnemonic === "LF");
  return lineFeed?.models.some((support) => support.model === model) ?? false;
}

/**
 * @param {PrinterInfo} model
 * @param {Dialect} dialect
 * @returns {string}
 */
function facts(model, dialect) {
  const mm = (/** @type {number} */ dots, perInch = model.dotsPerInch) =>
    `${Math.round((dots / perInch) * 25.4)} mm`;
  const dots = model.head === "impact" ? "half-dots" : "dots";
  return table(
    ["Fact", "With the default settings"],
    [
      ["Id", `\`${model.id}\``],
      ["Language", `[${dialect.name}](reference/${dialect.id}.md)`],
      ["Line", `${model.width} ${dots}, ${mm(model.width)}`],
      ["Grid", `${model.dotsPerInch} ${dots} and ${model.rowsPerInch} rows to the inch`],
      ["Head to blade", `${model.headToCutter} rows, ${mm(model.headToCutter, model.rowsPerInch)}`],
      ["Receive buffer", `${model.bufferSize.toLocaleString("en")} bytes`],
      ["States", model.states.map((state) => `\`${state}\``).join(", ")],
      [
        "Characters",
        printsText(model, dialect) ? "[Code pages](code-pages.md)" : "None: it has no fonts",
      ],
    ],
  );
}

/**
 * @param {PrinterInfo} model
 * @returns {string}
 */
function settings(model) {
  const rows = model.settings.map(({ key, label, values }) => [
    `\`${key}\``,
    values.map((value) => `\`${value}\``).join(", "),
    plain(label),
  ]);
  return blocks("## Settings", table(["Setting", "Values, default first", "Meaning"], rows));
}

/**
 * @param {PrinterInfo} model
 * @param {Map<string, string>} sources
 * @returns {string}
 */
function prose({ id }, sources) {
  const own = sources.get(`${id}.md`);
  if (own) return splitTitle(own)[1];
  const mentions = (/** @type {string} */ path) =>
    new RegExp(`^(\\| )?\`${id}\`|\\| \`${id}\` \\|`, "m").test(sources.get(path) ?? "");
  const family = FAMILIES.find(mentions);
  if (!family)
    return "No page says where its facts are from, so take them all as [assumed](fidelity.md).";
  const [title] = splitTitle(sources.get(family) ?? "");
  return `[${title}](${family}) has its behaviour, and says where each fact is from.`;
}

/**
 * @param {PrinterInfo} model
 * @param {Dialect} dialect
 * @param {Map<string, string>} sources The pages of docs/, by their paths.
 * @returns {string}
 */
export function printerPage(model, dialect, sources) {
  const [introduction, ...sections] = prose(model, sources).split(/^(?=## )/m);
  const hasOwnSettings = sections.some((section) => section.startsWith("## Settings\n"));
  const commands = dialect.commands
    .filter(({ models }) => models.some((support) => support.model === model))
    .map(
      ({ mnemonic, address, summary }) => `[${plain(mnemonic)}](${address} "${plain(summary)}")`,
    );
  return blocks(
    `# ${model.name}`,
    !sources.has(`${model.id}.md`) && `${model.description}.`,
    introduction,
    fence({ printer: model.id, settings: {} }, printsText(model, dialect) ? SAMPLE : RASTER_SAMPLE),
    facts(model, dialect),
    model.settings.length > 0 && !hasOwnSettings && settings(model),
    "## Commands",
    "[Commands by printer](matrix.md) says which of them need a setting.",
    `<nav class="contents" aria-label="Commands">`,
    commands.join(" "),
    "</nav>",
    ...sections,
  );
}
