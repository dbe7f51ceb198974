// What the browser's print dialog gets: the paper alone, at its true size.

import { releaseCanvas } from "../../src/core/canvas.js";
import type { Printer } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { find } from "../page/dom.js";

const MM_PER_INCH = 25.4;
/** A canvas holds a page, so both have a limit. */
const PAGE_ROWS = 4096;
const MAX_PAGES = 40;
const BORDER_MM = 5;
/** Pixels for a half-dot of an impact head, on one page and on several. */
const FINE_SCALE = 3;
const COARSE_SCALE = 2;
/** 128 MB. All of a page's canvases together may have 224 MB on some versions of iOS. */
const MAX_CANVAS_PIXELS = 32_000_000;

export function printAtTrueSize(current: () => Printer | undefined): void {
  const [sheets, style] = [find("sheets", HTMLElement), new CSSStyleSheet()];
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, style];
  const clear = (): void => {
    sheets.querySelectorAll("canvas").forEach(releaseCanvas);
    sheets.replaceChildren();
  };
  addEventListener("afterprint", clear);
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
    const scale = pages > 1 ? COARSE_SCALE : FINE_SCALE;
    // The last strike of an impact head overhangs the grid.
    const columns = printer.info.head === "impact" ? width + 1 : width;
    let pixels = 0;
    clear();
    for (let page = 0; page < Math.min(pages, MAX_PAGES); page++) {
      const rows = {
        top: page * PAGE_ROWS,
        count: Math.min(PAGE_ROWS, printer.height - page * PAGE_ROWS),
      };
      const canvas = create("canvas", "");
      printer.attach(canvas, { rows, scale })();
      pixels += canvas.width * canvas.height;
      const sheet = pixels > MAX_CANVAS_PIXELS ? turnIntoImage(canvas) : canvas;
      sheet.style.width = `${across(columns)}mm`;
      sheet.style.height = `${down(rows.count)}mm`;
      sheets.append(sheet);
    }
    if (pages > MAX_PAGES)
      sheets.append(`The paper goes on. Printing stops at ${MAX_PAGES} pages; a PNG has it all.`);
  });
}

function turnIntoImage(canvas: HTMLCanvasElement): HTMLImageElement {
  const image = Object.assign(new Image(), { src: canvas.toDataURL(), alt: "" });
  releaseCanvas(canvas);
  return image;
}
