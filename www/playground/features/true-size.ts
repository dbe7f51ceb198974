// What the browser's print dialog gets: the paper alone, at its true size.

import type { Printer } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { find } from "../page/dom.js";

const MM_PER_INCH = 25.4;
/** A canvas holds a page, so both have a limit. */
const PAGE_ROWS = 4096;
const MAX_PAGES = 40;
const BORDER_MM = 5;
/** Pixels for a half-dot of an impact head. */
const SCALE = 3;

export function printAtTrueSize(current: () => Printer | undefined): void {
  const [sheets, style] = [find("sheets", HTMLElement), new CSSStyleSheet()];
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, style];
  addEventListener("afterprint", () => sheets.replaceChildren());
  addEventListener("beforeprint", () => {
    const printer = current();
    if (!printer) return;
    const { width, paperWidth, dotsPerInch, rowsPerInch } = printer.info;
    const across = (dots: number): number => (dots / dotsPerInch) * MM_PER_INCH;
    const down = (rows: number): number => (rows / rowsPerInch) * MM_PER_INCH;
    const height = down(Math.min(printer.height, PAGE_ROWS)) + 2 * BORDER_MM;
    // The foot has no margin, so that rounding cannot spill a row onto another page.
    const margin = `${BORDER_MM}mm 0 0 ${across(paperWidth - width) / 2}mm`;
    style.replaceSync(`@page { size: ${across(paperWidth)}mm ${height}mm; margin: ${margin}; }`);

    const pages = Math.ceil(printer.height / PAGE_ROWS);
    sheets.replaceChildren();
    for (let page = 0; page < Math.min(pages, MAX_PAGES); page++) {
      const rows = {
        top: page * PAGE_ROWS,
        count: Math.min(PAGE_ROWS, printer.height - page * PAGE_ROWS),
      };
      const canvas = create("canvas", "");
      printer.attach(canvas, { rows, scale: SCALE })();
      canvas.style.width = `${across(printer.info.head === "impact" ? canvas.width / SCALE : width)}mm`;
      canvas.style.height = `${down(rows.count)}mm`;
      sheets.append(canvas);
    }
    if (pages > MAX_PAGES)
      sheets.append(`The paper goes on. Printing stops at ${MAX_PAGES} pages; a PNG has it all.`);
  });
}
