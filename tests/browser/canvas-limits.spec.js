// Canvases keep within iOS's limits. Chromium has neither, so these tests do the counting.

import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { choosePrinter, dropFile, setJob, test } from "./site.js";

const MAX_AREA = 16_777_216;
/** The lowest limit on all canvases together that has been reported, at four bytes a pixel. */
const MAX_TOTAL = (224 * 2 ** 20) / 4;

/** Counts every canvas for good, as iOS does until it collects one, at each change of size. */
test.beforeEach(({ page }) =>
  page.evaluate(() => {
    const canvases = new Set();
    const area = ({ width, height }) => width * height;
    window.total = () => [...canvases].reduce((sum, canvas) => sum + area(canvas), 0);
    window.peak = { area: 0, total: 0 };
    const note = (canvas) => {
      canvases.add(canvas);
      peak.area = Math.max(peak.area, area(canvas));
      peak.total = Math.max(peak.total, total());
    };
    for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
      const noting = (action) =>
        function (...values) {
          const result = action.apply(this, values);
          note(this);
          return result;
        };
      prototype.getContext = noting(prototype.getContext);
      for (const side of ["width", "height"]) {
        const { set } = Object.getOwnPropertyDescriptor(prototype, side);
        Object.defineProperty(prototype, side, { set: noting(set) });
      }
    }
    window.offPage = () =>
      [...canvases].filter((canvas) => !canvas.isConnected && area(canvas) > 0).length;
  }),
);

async function expectWithinLimits(page) {
  const { area, total } = await page.evaluate(() => peak);
  expect(area).toBeGreaterThan(0);
  expect(area).toBeLessThanOrEqual(MAX_AREA);
  expect(total).toBeLessThanOrEqual(MAX_TOTAL);
}

for (const hasRows of [false, true]) {
  test(`a canvas too large for iOS shows all ${hasRows ? "its rows" : "the paper"} in fewer pixels`, async ({
    page,
  }) => {
    const [shortWidth, lines] = await page.evaluate(async (hasRows) => {
      const { Printer } = await import("./dist/index.js");
      const printer = await Printer.create({ printer: "srp-275" });
      const print = (lines) => printer.write(new TextEncoder().encode("H\n".repeat(lines)));
      const canvas = document.createElement("canvas");
      print(1);
      const detach = printer.attach(canvas, { scale: 4 });
      const shortWidth = canvas.width;
      if (hasRows) detach();
      print(139);
      if (hasRows) printer.attach(canvas, { scale: 4, rows: { top: 0, count: printer.height } });
      await new Promise(requestAnimationFrame);

      const { data } = canvas.getContext("2d").getImageData(0, 0, 40, canvas.height);
      const inked = Array.from({ length: canvas.height }, (_, y) =>
        data.subarray(160 * y, 160 * (y + 1)).some((value) => value < 250) ? "#" : " ",
      );
      // The gaps between the dots of a letter are narrower than those between lines.
      const runs = inked.join("").trim().split(/ {8,}/);
      return [shortWidth, runs.length];
    }, hasRows);
    expect([shortWidth, lines]).toEqual([4 * 401, 140]);
    await expectWithinLimits(page);
  });
}

test("tiles that scroll away, or leave with their element, give their memory back", async ({
  page,
}) => {
  await choosePrinter(page, "srp-275");
  await setJob(page, '"line" LF '.repeat(200));
  await page.selectOption("#zoom", "400%");
  await page.locator("#paper .desk").evaluate(async (desk) => {
    for (let top = 0; top < desk.scrollHeight; top += 4 * desk.clientHeight) {
      desk.scrollTop = top;
      await new Promise(requestAnimationFrame);
    }
  });
  await expectWithinLimits(page);
  expect(await page.evaluate(() => offPage())).toBe(0);

  await page.selectOption("#zoom", "Fit");
  const paper = await page.locator("#paper").elementHandle();
  const parent = await paper.getProperty("parentNode");
  await paper.evaluate((paper) => paper.remove());
  expect(await page.evaluate(() => offPage())).toBe(0);
  await parent.evaluate((parent, paper) => parent.append(paper), paper);
  await expect(page.locator("#paper canvas").first()).toBeVisible();
});

test("a dropped picture larger than a canvas may be is shrunk, and leaves none behind", async ({
  page,
}) => {
  const picture = PNG.sync.write(new PNG({ width: 4200, height: 4200 }), { filterType: 0 });
  await setJob(page, "// A logo\n");
  await dropFile(page, "logo.png", picture, "image/png");
  await expect(page.locator("#paper canvas").first()).toBeVisible();
  await expectWithinLimits(page);
  expect(await page.evaluate(() => offPage())).toBe(0);
});

for (const [id, pages, line] of [
  ["sp500", 1, '"line" LF '.repeat(10)],
  ["tm-t20", 26, '"line" ESC "d" 9 '],
]) {
  test(`the print dialog gets every one of ${pages} full pages of ${id}`, async ({ page }) => {
    test.slow();
    await choosePrinter(page, id);
    const rows = await page.evaluate(
      async ([id, line]) => {
        const printer = await (await import("./dist/index.js")).Printer.create({ printer: id });
        printer.write(printer.read(line).bytes);
        return printer.height;
      },
      [id, line],
    );
    await setJob(page, line.repeat(Math.floor((pages * 4096) / rows)));
    await expect(page.locator("#printing")).toBeHidden();
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(pdf.match(/MediaBox/g)).toHaveLength(pages);
    // A page whose picture had not loaded would use none.
    expect(pdf.match(/\/XObject <</g)).toHaveLength(pages);
    await expectWithinLimits(page);
    expect(await page.evaluate(() => offPage())).toBe(0);
  });
}
