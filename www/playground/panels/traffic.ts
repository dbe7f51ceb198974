import type { Printer, Report } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { capitalize } from "../../src/ui/words.js";
import { find } from "../page/dom.js";

const MAX_ROWS = 300;

/** Logs the latest commands and replies, in the order that they crossed. */
export function showTraffic({ answers }: Report, printer: Printer): void {
  const log = find("traffic", HTMLElement);
  const fill = (): void => {
    const inspection = printer.inspect();
    const inward = inspection
      .explain(inspection.count - MAX_ROWS)
      .map(({ offset, bytes, mnemonic, meaning }) => ({
        order: offset,
        item: row("in", `→ ${bytes}`, mnemonic === "text" ? meaning : `${mnemonic}: ${meaning}`),
      }));
    const outward = answers.slice(-MAX_ROWS).map(({ offset, request, bytes, meaning }) => ({
      order: offset + (request === "unasked" ? -0.5 : 0.5),
      item: row("out", `← ${bytes}`, capitalize(meaning)),
    }));
    const rows = [...inward, ...outward].sort((a, b) => a.order - b.order).slice(-MAX_ROWS);
    log.querySelector("ul")?.replaceChildren(...rows.map(({ item }) => item));
  };
  find("traffic-tab", HTMLElement).onclick = fill;
  if (!log.hidden) fill();
}

function row(direction: string, bytes: string, words: string): HTMLElement {
  return create("li", direction, create("code", "", bytes), create("span", "", words));
}
