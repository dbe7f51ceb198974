import { readFileSync } from "node:fs";
import { chromium, expect } from "@playwright/test";
import { decodePng, jobFile, render } from "../support.js";
import { canvasPixels, dropFile, jobText, setJob, test } from "./site.js";

const dotsOf = (job) => decodePng(render(job, "--format=png", "--dots")).data;

test("it opens on a sample that prints, cuts, pulses and replies", async ({ page }) => {
  const sample = await jobText(page);
  expect((await canvasPixels(page)).equals(dotsOf(sample))).toBe(true);
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
  await expect(page.locator("#events")).toContainText("Drawer pin 2: on for 50 ms");
  await page.locator("#paper").hover();
  await page.mouse.wheel(0, 5000);
  await expect(page.locator(".cut")).toHaveText("partial cut");
  await expect(page.locator("#replies")).toContainText("Paper present");
});

test("a dropped job has the command's dots, and the draft survives it", async ({ page }) => {
  const job = jobFile("python-escpos-logo-raster", "job.bin");
  await setJob(page, '"draft" LF');
  await dropFile(page, "<b>logo.bin", job);
  await expect(page.locator("#reading")).toContainText("Read as binary");
  expect((await canvasPixels(page)).equals(dotsOf(job))).toBe(true);

  await page.getByRole("button", { name: "Back to the editor" }).click();
  expect(await jobText(page)).toBe('"draft" LF');
  await expect(page.locator("#reading")).toContainText("6 bytes");
});

test("a chosen file prints, and its picture can be saved", async ({ page }) => {
  const buffer = jobFile("python-escpos-receipt", "job.bin");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a file" }).click();
  await (await chooser).setFiles({ name: "receipt.bin", mimeType: "text/plain", buffer });
  await expect(page.locator("#reading")).toContainText("Read as binary");

  const download = page.waitForEvent("download");
  await page.locator("#export-button").click();
  await page.getByRole("button", { name: "PNG" }).click();
  const saved = decodePng(readFileSync(await (await download).path()));
  expect(saved.data.equals(decodePng(render(buffer, "--format=png")).data)).toBe(true);
});

test("10 04 04 with the paper out reads 7E", async ({ page }) => {
  await page.getByLabel("Paper out").check();
  await setJob(page, "10 04 04");
  await expect(page.locator("#replies code")).toHaveText("7E");
  await expect(page.locator("#replies")).toContainText("Paper out");
  await expect(page.locator("#lamp")).toHaveText("Offline");
});

test("with the cover open the job waits, and it prints when the cover closes", async ({ page }) => {
  await page.getByLabel("Cover open").check();
  await expect(page.locator("#diagnostics")).toContainText("the cover is open");
  await expect(page.locator("#paper canvas")).toHaveCount(0);
  await page.getByLabel("Cover open").uncheck();
  await expect(page.locator("#paper .words")).toContainText("CORNER CAFÉ");
});

test("a typo is pointed at, and a job's text stays text", async ({ page }) => {
  await setJob(page, 'ESC "@"\n"Tea" FL');
  await expect(page.locator("#reading")).toContainText("Line 2, column 7");
  await page.getByRole("button", { name: "Go there" }).click();
  expect(await page.locator("#editor").evaluate((editor) => editor.selection.from)).toBe(14);

  await setJob(page, '"<img src=x>"');
  await expect(page.locator("#diagnostics")).toContainText('"<img src=x>" is still in the line');
});

test("an error flashes its light, and the self-test waits for FEED", async ({ page }) => {
  const [light, paper] = [page.locator("#error-lamp"), page.locator("#paper .words")];
  await page.getByRole("button", { name: "Device" }).click();
  await page.getByLabel("Cutter error").check();
  await expect(light).toHaveAttribute("title", "3 flashes: the cutter has jammed");
  expect(await light.evaluate((element) => element.getAnimations().length)).toBe(1);
  await page.getByLabel("Cutter error").uncheck();
  await expect(light).toBeHidden();

  await page.getByRole("button", { name: "self-test" }).click();
  await expect(paper).toContainText("Press FEED to go on.");
  await page.getByRole("button", { name: "Feed", exact: true }).click();
  await expect(paper).toContainText("*** completed ***");
});

test("a macro that waits for FEED runs on a press", async ({ page }) => {
  await setJob(page, 'GS ":" GS "I" 1 GS ":" GS "^" 1 0 1');
  await expect(page.locator("#lamp")).toHaveText("Press Feed");
  await page.getByRole("button", { name: "Feed", exact: true }).click();
  await expect(page.locator("#replies code")).toHaveText(["63", "63"]);
});

test("a receipt 10 m long scrolls to its last line on a few canvases", async ({ page }) => {
  // 2,400 lines of 1/6 inch are 10.16 m.
  await setJob(page, `${'"line" LF '.repeat(2399)}"██" LF`);
  await expect(page.locator("#reading")).toContainText("11,998 bytes");
  await page.locator("#paper .desk").evaluate((desk) => desk.scrollTo(0, desk.scrollHeight));

  const last = dotsOf('"██" LF');
  const showsLastLine = async () => (await canvasPixels(page)).subarray(-last.length).equals(last);
  await expect.poll(showsLastLine).toBe(true);
  expect(await page.locator("#paper canvas").count()).toBeLessThan(8);
});

for (const ratio of [1, 1.25, 1.5, 2]) {
  test(`at a pixel ratio of ${ratio}, dots are whole pixels at any zoom`, async ({
    site,
    launchOptions,
  }) => {
    // An emulated ratio lays the page out in CSS pixels, which no real screen does.
    const args = [
      ...launchOptions.args,
      `--force-device-scale-factor=${ratio}`,
      "--window-size=1281,800",
    ];
    const browser = await chromium.launch({ ...launchOptions, args });
    const page = await browser.newPage({ viewport: null });
    await page.goto(site);
    await expect(page.locator("#reading")).toContainText("Read as");
    await setJob(page, `GS "v0" 0 8 0 8 0 ${"0xAA ".repeat(64)}`);
    await expect(page.locator("#reading")).toContainText("72 bytes");
    expect(await page.evaluate(() => devicePixelRatio)).toBe(ratio);

    for (const zoom of ["Fit", "100%", "200%"]) {
      await page.selectOption("#zoom", { label: zoom });
      const { width, data } = decodePng(await page.screenshot());
      const start = data.findIndex((_, at) => at % 4 === 0 && data[at] + data[at + 1] === 0);
      const row = [...data.subarray(start, start + 2 * width)].filter((_, at) => at % 4 === 0);
      const size = row.indexOf(255);
      const stripes = Array.from({ length: 64 * size }, (_, x) => ((x / size) & 1) * 255);
      expect(size).toBeGreaterThan(0);
      expect(row.slice(0, stripes.length)).toEqual(stripes);
    }
    await browser.close();
  });
}
