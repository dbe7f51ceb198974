// Commands against printers.

import { blocks, plain, table } from "./markdown.js";

/** @import { Dialect } from "./catalogue.js" */

/**
 * @param {Dialect} dialect
 * @returns {string}
 */
function matrix({ models, commands }) {
  const rows = commands.map((command) => [
    `[${plain(command.mnemonic)}](${command.address})`,
    plain(command.summary),
    ...models.map((model) => {
      const support = command.models.find((support) => support.model === model);
      return support ? (support.needs?.replace("multibyte=gbk", "multibyte") ?? "✓") : "";
    }),
  ]);
  return table(["Command", "Effect", ...models.map(({ id }) => `[${id}](${id}.md)`)], rows);
}

/**
 * @param {Dialect[]} dialects
 * @returns {string}
 */
export function matrixPage(dialects) {
  return blocks(
    "---\naside: false\npageClass: matrix commands\nsearch: false\n---",
    "# Commands by printer",
    `A tick means that the printer has the command. A setting means that it has the command with
that setting. Ranges and details can still differ, and each command's entry says how.`,
    ...dialects.flatMap((dialect) => [`## ${dialect.name}`, matrix(dialect)]),
  );
}
