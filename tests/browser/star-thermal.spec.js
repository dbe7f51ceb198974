// Star's thermal printers in the playground.

import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { Printer } from "tearbar";
import { decodePng, render } from "../support.js";
import { canvasPixels, choosePrinter, dropFile, inks, jobText, setJob, test } from "./site.js";

const RASTER = 'ESC "*rA"\n"b" 1 0 255\n"b" 1 0 255\nESC "*rB"';

const editor = (page) => page.getByRole("textbox", { name: "Job" });
const words = (page) => page.locator("#paper .words");
const expectNoFault = (page) =>
  expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
const expectPrinter = (page, id) =>
  expect(page.locator("#settings")).toHaveAttribute("data-printer", id);

// Nothing in a StarPRNT job tells the two printers of 80 mm apart.
for (const [id, chosen = id] of [
  ["mc-print3"],
  ["mc-print2"],
  ["tsp100iv", "mc-print3"],
  ["tsp650"],
  ["tsp100"],
]) {
  test(`${id} has an example, which prints on ${chosen} with no printer named`, async ({
    page,
  }) => {
    await choosePrinter(page, id);
    await expectNoFault(page);
    await expect(page.locator("#events")).toContainText("cut");
    const example = await jobText(page);

    await setJob(page, '"Tea" LF');
    await page.selectOption("#printer", "auto");
    await expect(words(page)).toContainText("Tea");
    await setJob(page, example);
    await expectPrinter(page, chosen);
    await expect(page.locator("#description")).toContainText("because");
    await expectNoFault(page);
  });
}

test("a TSP100 that is chosen by its label gets rows of dots, in place of text", async ({
  page,
}) => {
  await page.selectOption("#printer", "TSP143IIIU");
  await expectPrinter(page, "tsp100");
  expect(await jobText(page)).toContain('ESC "*rA"');
  await expectNoFault(page);

  await setJob(page, '"Tea" LF');
  await expect(page.locator("#diagnostics li")).toHaveText([/wrong-dialect/]);
});

test("pasted hex finds its Star", async ({ page }) => {
  for (const [hex, id] of [
    ["1B 2A 72 41 62 01 00 FF 1B 2A 72 42", "tsp100"],
    ["1B 40 1B 1D 53 01 01 00 01 00 00 FF 1B 64 03", "mc-print3"],
    ["48 69 0A 1B 2A 72 41 62 01 00 FF 1B 2A 72 42", "tsp650"],
  ]) {
    await setJob(page, hex);
    await expectPrinter(page, id);
    await expectNoFault(page);
  }
});

test("completion spells names with digits, signs and bare letters", async ({ page }) => {
  await choosePrinter(page, "tsp650");
  const printer = await Printer.create({ printer: "tsp650" });
  for (const [typed, mnemonic, asks] of [
    ['ESC GS "yS', "ESC GS y S 0"],
    ["ESC GS y S 2", "ESC GS y S 2"],
    ['ESC GS "P', "ESC GS P 7"],
    ['ESC "#', "ESC # * LF NUL"],
    ['ESC GS "#', "ESC GS #"],
    ['ESC "*r', "ESC * r A"],
    ["ESC * r ", "ESC * r m"],
    ["ESC GS EM D", "ESC GS EM DC2"],
    ["ESC FF ", "ESC FF EOT"],
    ['FS ESC "4', "ESC 4"],
    ["row", "b"],
    ["b", "b", true],
    ['"k', "k", true],
  ]) {
    await setJob(page, '"Hi" LF ');
    await page.keyboard.type(typed);
    if (asks) await page.keyboard.press("Control+Space");
    const { bytes, parameters } = printer.commands().find((one) => one.mnemonic === mnemonic);
    const label = page.getByText(`${mnemonic} ${parameters}`.trim(), { exact: true });
    await page
      .locator(".cm-tooltip-autocomplete")
      .getByRole("option")
      .filter({ has: label })
      .click();
    const job = Buffer.from(printer.read(await jobText(page), "notation").bytes);
    const kept = typed.startsWith("FS") ? "48 69 0A 1C" : "48 69 0A";
    expect(job.toString("hex").toUpperCase(), typed).toBe((kept + bytes).replaceAll(" ", ""));
  }
});

test("text that begins like a raster command is left alone", async ({ page }) => {
  await choosePrinter(page, "tsp650");
  await setJob(page, '"Hi" LF ');
  await page.keyboard.type('"b');
  await page.waitForTimeout(300);
  await expect(page.locator(".cm-tooltip-autocomplete")).toHaveCount(0);
});

test("the inspector and the hover lead to the reference", async ({ page, site }) => {
  await choosePrinter(page, "tsp100");
  await setJob(page, RASTER);
  const entry = (anchor) => `${site}reference/star-thermal.html#${anchor}`;
  const links = page.getByRole("grid").getByRole("link");
  await expect(links).toHaveText(["ESC * r A", "b", "b", "ESC * r B"]);
  await expect(links.last()).toHaveJSProperty("href", entry("ESC-2A-r-B"));
  await page.locator("#editor .quoted").nth(1).hover();
  await expect(page.locator(".help")).toContainText("Add a row of dots");
  await expect(page.locator(".help a")).toHaveJSProperty("href", entry("b"));

  await setJob(page, 'ESC "#*" LF NUL');
  await expect(links).toHaveText(["ESC # * LF NUL"]);
  const isCut = (cell) => cell.scrollWidth > cell.clientWidth;
  expect(await page.locator(".mnemonic").evaluate(isCut)).toBe(false);
});

for (const [id, job, mended] of [
  ["mc-print3", '"Caf" 0xC3 0xA9 LF', /"Caf/],
  ["mc-print3", '"Total" LF ESC "d" 1', /ESC "d" /],
  ["mc-print3", 'ESC GS "yD1" 0 5 0 "https://example.com" ESC GS "yP"', /0 19 0 "https/],
  ["tsp100", 'ESC "*rA" "b" 1 0 255', /255 ESC "\*.*B"/],
]) {
  test(`a click mends ${job} on ${id}`, async ({ page }) => {
    await choosePrinter(page, id);
    await setJob(page, `${job} // kept`);
    await page.locator(".fix").first().click();
    await expectNoFault(page);
    expect(await jobText(page)).toMatch(mended);
    expect(await jobText(page)).toContain("// kept");
  });
}

for (const id of ["tsp100", "tsp650"]) {
  test(`a picture that is dropped among rows goes above them on ${id}`, async ({ page }) => {
    const picture = new PNG({ width: 16, height: 24 });
    for (let at = 3; at < picture.data.length; at += 4) picture.data[at] = 255;
    await choosePrinter(page, id);
    await setJob(page, RASTER);
    await editor(page).press("ArrowUp");
    await dropFile(page, "logo.png", PNG.sync.write(picture), "image/png");
    await expect.poll(() => jobText(page)).not.toBe(RASTER);
    const job = await jobText(page);
    expect(job.endsWith(RASTER)).toBe(true);
    await expectNoFault(page);
    const { data } = decodePng(render(job, "-p", id, "--format=png", "--dots"));
    expect(data.filter((value, at) => at % 4 === 0 && value === 0).length).toBe(16 * 24 + 2 * 8);
  });
}

test("red shows on paper that has two colours", async ({ page }) => {
  await choosePrinter(page, "tsp650");
  await expect.poll(() => inks(page)).toEqual({ black: true, red: true });
  await setJob(page, 'ESC RS "c" 1 "Plain paper" LF');
  await expect.poll(() => inks(page)).toEqual({ black: true, red: false });
});

test("Japanese, Chinese and Korean in one job load their fonts in turn", async ({ page }) => {
  const fonts = [];
  page.on("request", (request) => fonts.push(...(request.url().match(/[\w-]+(?=\.fontz)/) ?? [])));
  const job = 'ESC GS "t" 128 "ラーメン" LF "汤" LF "비빔밥" LF';
  await choosePrinter(page, "mc-print3");
  expect(fonts).toEqual([]);
  await setJob(page, job);
  await expect(words(page)).toContainText(/ラーメン\s*汤\s*비빔밥/);
  await expectNoFault(page);
  expect(fonts).toEqual(expect.arrayContaining(["shift-jis-24", "gbk-24", "euc-kr-24"]));
  expect(new Set(fonts).size).toBe(fonts.length);
  const { data } = decodePng(render(job, "-p", "mc-print3", "--format=png", "--dots"));
  expect((await canvasPixels(page)).equals(data)).toBe(true);
});
