import { expect } from "@playwright/test";
import { decodePng, render } from "../support.js";
import { canvasPixels, choosePrinter, jobText, setJob, test, violations } from "./site.js";

const JOB = 'ESC "!" 0x29\n"Tea" LF\nESC "!" 0 ESC "a" 1\n"Milk" LF';

const row = (page, text) => page.getByRole("row").filter({ hasText: text });
const pointedRow = (page) => page.locator("[role=row][aria-selected=true]");

test("the page says how it read a paste, offers the other reading, and can be told", async ({
  page,
}) => {
  const reading = page.locator("#reading");
  await setJob(page, 'Chr(27) & "@Hi" & Chr(10)');
  await expect(reading).toHaveText("Read as source code: 5 bytes.");
  await page.getByRole("button", { name: "Edit as commands" }).click();
  await expect(reading).toHaveText("Read as Tearbar's notation: 5 bytes.");
  expect(await jobText(page)).toMatch(/^ESC "@"\s+"Hi" LF/);

  await setJob(page, "10 04 01");
  await expect(row(page, "DLE EOT")).toContainText("12: ");
  await page.getByRole("button", { name: "Read as decimal numbers" }).click();
  await expect(row(page, "LF")).toContainText("0A");
  await page.getByLabel("Read the job as").selectOption("text");
  await expect(reading).toHaveText("Read as plain text: 8 bytes.");
});

test("the listing decodes parameters, and links to the reference", async ({ page }) => {
  await setJob(page, JOB);
  const first = row(page, "1B 21 29");
  await expect(first.getByRole("gridcell")).toHaveText([
    "0",
    "1B 21 29",
    "ESC !",
    "Font B, emphasis, double width",
  ]);
  await expect(first.getByRole("link")).toHaveAttribute("href", /reference\/escpos.html#ESC-21$/);
});

test("pointing at the listing, the paper or the source lights the other two", async ({ page }) => {
  await setJob(page, JOB);
  const [source, paper] = [page.locator("#editor .pointed"), page.locator("#paper .pointed")];
  await row(page, '"Milk"').hover();
  await expect(source).toHaveText("Milk");
  const milk = await paper.boundingBox();
  expect([milk.width, milk.height]).toEqual([48, 24]);

  await page.locator("#editor").getByText('"Tea"').hover();
  await expect(pointedRow(page)).toContainText('"Tea"');
  expect((await paper.boundingBox()).width).toBe(54);

  await page.mouse.move(milk.x + 5, milk.y + 5);
  await expect(pointedRow(page)).toContainText('"Milk"');
  await expect(source).toHaveText("Milk");
});

test("stepping shows the paper so far, the line buffer and the modes", async ({ page }) => {
  await setJob(page, JOB);
  await expect(page.locator(".steps")).toContainText("7 of 7");
  await page.getByRole("slider").press("ArrowLeft");
  await expect(page.locator(".modes .changed dd")).toHaveText(['"Milk"', "centre"]);
  const soFar = decodePng(render('ESC "!" 0x29 "Tea" LF', "--format=png", "--dots")).data;
  expect((await canvasPixels(page)).equals(soFar)).toBe(true);

  await page.getByRole("grid").press("Home");
  await expect(page.locator(".modes")).toContainText("B, double width");
  await expect(page.locator("#paper canvas")).toHaveCount(0);
  await page.getByRole("slider").press("End");
  await expect(page.locator("#paper .words")).toContainText("Milk");
});

test("faults show in the editor and on the paper, and clicks mend them in place", async ({
  page,
}) => {
  await page.getByLabel("Examples").selectOption({ index: 2 });
  await expect(page.locator("#inspector-tab")).toHaveText("Inspector (4)");
  await expect(page.locator("#editor .warning").first()).toHaveText("0xC3 0xA9");
  await expect(page.locator("#paper .warning")).toHaveCount(4);
  for (const left of [" (3)", " (2)", " (1)", ""]) {
    await page.locator(".fix").first().click();
    await expect(page.locator("#inspector-tab")).toHaveText(`Inspector${left}`);
  }
  await expect(page.locator("#paper .words")).toContainText("Café Lumen");
  expect(await jobText(page)).toContain("// no code set");
});

test("a fix keeps hex as hex, and repeats are one message", async ({ page }) => {
  await choosePrinter(page, "stp-131");
  await setJob(page, "1B 40 C2 A3 0A C2 A3 0A");
  await expect(page.locator("#diagnostics li")).toHaveText([/at byte 2, and 1 more time/]);
  await page.locator(".fix").click();
  await expect.poll(() => jobText(page)).toBe("1B 40 9C 0A 9C 0A");
  await page.getByRole("textbox", { name: "Job" }).press("ControlOrMeta+z");
  expect(await jobText(page)).toContain("C2 A3");
});

test("a longer link in a QR code gets its length corrected, as a number", async ({ page }) => {
  const job = (length) =>
    `GS "(k" ${length} 0 49 80 48 "https://example.com/212/a/longer/path" GS "(k" 3 0 49 81 48`;
  await setJob(page, job(26));
  await page.getByRole("button", { name: "Correct the length" }).click();
  await expect.poll(() => jobText(page)).toBe(job(40));
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
});

test("the editor completes and explains the chosen printer's commands", async ({ page }) => {
  await choosePrinter(page, "srp-275-star");
  await setJob(page, '"Hi" LF ');
  await page.keyboard.type("cut");
  await page.getByRole("option", { name: "ESC d n" }).click();
  await page.keyboard.type("3");
  expect(await jobText(page)).toBe('"Hi" LF ESC "d" 3');
  await expect(page.locator("#events")).toContainText("cut");
  await page.locator("#editor .name").last().hover();
  await expect(page.locator(".help")).toContainText("Here: Partial cut");
});

test("a long listing has only the rows in view, and the keys reach its end", async ({ page }) => {
  await setJob(page, `${'"line" LF\n'.repeat(5000)}"last" LF`);
  await expect(page.locator(".steps")).toContainText("10,002");
  await page.getByRole("grid").press("End");
  await page.keyboard.press("ArrowUp");
  await expect(pointedRow(page)).toContainText('"last"');
  await expect(page.locator("#paper .pointed")).toBeInViewport();
  expect(await page.getByRole("row").count()).toBeLessThan(50);
});

test("every example but the faulty one prints with no diagnostic", async ({ page }) => {
  for (const label of (await page.locator("#examples option").allTextContents()).slice(1)) {
    const before = await jobText(page);
    await page.getByLabel("Examples").selectOption({ label });
    if (label.includes("mistakes") || before === (await jobText(page))) continue;
    await expect(page.locator("#settings")).toHaveAttribute(
      "data-printer",
      await page.inputValue("#printer"),
    );
    await expect(page.locator("#diagnostics"), label).toHaveText("Nothing went wrong.");
  }
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`axe finds nothing serious, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.getByLabel("Examples").selectOption({ index: 2 });
    await page.locator(".place").first().click();
    expect(await violations(page)).toEqual([]);
    await page.getByRole("slider").press("ArrowLeft");
    await page.getByRole("button", { name: "Embed" }).click();
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
