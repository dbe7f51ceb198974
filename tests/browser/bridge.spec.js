// The bridge as it is shipped, in a real browser.

import { expect } from "@playwright/test";
import { test } from "./site.js";

const [WHITE, BLACK, MARKER] = ["255,255,255,255", "0,0,0,255", "0,0,255,255"];

test.beforeEach(async ({ page }) => {
  await page.evaluate(async () => {
    const { Printer } = await import("./dist/index.js");
    window.printer = await Printer.create({ printer: "stp-131" });
  });
});

test("rows are painted where the canvas shows them, and only when they change", async ({
  page,
}) => {
  const pixels = await page.evaluate(async () => {
    const context = document.createElement("canvas").getContext("2d");
    printer.write(Uint8Array.of(0x0a));
    printer.attach(context.canvas, { dots: true, rows: { top: 20, count: 40 } });
    printer.write(Uint8Array.of());
    await new Promise(requestAnimationFrame);
    context.fillStyle = "blue";
    context.fillRect(0, 4, 1, 1);
    // After a blank line of 30 rows, a full block of 12 by 24.
    printer.write(Uint8Array.of(0xdb, 0x0a));
    await new Promise(requestAnimationFrame);
    const pixel = (x, y) => context.getImageData(x, y, 1, 1).data.join();
    return [pixel(0, 4), pixel(0, 9), pixel(0, 10), pixel(11, 33), pixel(12, 33)];
  });
  expect(pixels).toEqual([MARKER, WHITE, BLACK, BLACK, WHITE]);
});

test("replies, reports and errors cross as plain values", async ({ page }) => {
  const crossed = await page.evaluate(() => {
    const replies = [];
    printer.addEventListener("reply", ({ data }) => replies.push([...data]));
    printer.write(printer.read('ESC "p" 0 25 250 "Tea" LF').bytes);
    printer.setState("paper-out", true);
    printer.write(Uint8Array.of(0x10, 4, 4, 0x10, 4, 1));
    const { lines, events } = printer.report();
    try {
      printer.read("1B 40\n1B 6G", "hex");
    } catch (error) {
      return [replies, lines[0].text, events[0].onMs, error instanceof Error, error.line];
    }
  });
  expect(crossed).toEqual([[[0x7e], [0x1a]], "Tea", 50, true, 2]);
});
