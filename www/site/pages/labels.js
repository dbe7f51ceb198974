// The table of names on labels, which ends the page that explains them.

import { listLabels } from "./library.js";
import { blocks, plain, table } from "./markdown.js";

/**
 * @param {string} introduction
 * @returns {string}
 */
export function labelsPage(introduction) {
  /** @type {Map<string, string[]>} */
  const series = new Map();
  for (const { maker, name, printer, settings, note } of listLabels()) {
    const switches = settings.map((setting) => ` \`${setting.join("=")}\``).join("");
    const standIn = `[${printer}](${printer}.md)${switches}`;
    const key = [maker, standIn, note].join();
    const names = [series.get(key)?.[1], plain(name)].filter(Boolean).join(", ");
    series.set(key, [maker || "Any brand", names, standIn, plain(note)]);
  }
  const rows = [...series.values()];
  return blocks(introduction, table(["Maker", "Label", "Stand-in", "Known difference"], rows));
}
