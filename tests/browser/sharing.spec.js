import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { decodePng, render } from "../support.js";
import { choosePrinter, dropFile, jobText, setJob, test } from "./site.js";

const STORE_LOGO = `FS "q" 1 1 0 1 0 ${"255 ".repeat(8)}`;

/** A link as the format's description has it. */
function fragment(header, job, version = 1) {
  const packed = deflateSync(
    Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), Buffer.from(job)]),
  );
  return `#job=${version}.${packed.toString("base64url")}`;
}
const HEADER = { printer: "srp-275", settings: { paper: "57.5" }, isText: true };

test("the draft, its printer and its switches survive a reload", async ({ page }) => {
  await choosePrinter(page, "srp-275");
  await page.getByRole("button", { name: "Switches" }).click();
  await page.getByLabel("Paper width").selectOption("57.5");
  await page.keyboard.press("Escape");
  await setJob(page, '"mine" LF');
  await page.reload();
  await expect(page.locator("#paper .words")).toHaveText("mine");
  await expect(page.getByLabel("Paper width")).toHaveValue("57.5");
});

test("a draft in format 1 opens, and a newer one is left alone", async ({
  page,
  context,
  site,
}) => {
  for (const version of [1, 2]) {
    const stored = `{"version":${version},"input":"41 0A","form":"hex","printer":"sp500","settings":{}}`;
    await page.evaluate((stored) => localStorage.setItem("tearbar.draft", stored), stored);
    const tab = await context.newPage();
    await tab.goto(site);
    if (version === 1) await expect(tab.locator("#paper .words")).toHaveText("A");
    else {
      await expect(tab.locator("#news")).toContainText("format 2, from a newer Tearbar");
      await setJob(tab, '"edit" LF');
      await tab.reload();
      expect(await page.evaluate(() => localStorage.getItem("tearbar.draft"))).toBe(stored);
    }
    await tab.close();
  }
});

test("a link carries the job, and touches neither draft nor memory", async ({ page, site }) => {
  await choosePrinter(page, "srp-275");
  await setJob(page, STORE_LOGO);
  await expect(page.locator("#memory-button")).toHaveText("Memory (1)");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));

  const job = 'FS "p" 1 0 GS "(C" 6 0 0 1 0 "AB" "x" "<b>theirs</b>" LF';
  await page.goto(site + fragment(HEADER, job));
  await expect(page.locator("#paper .words")).toHaveText("<b>theirs</b>");
  await expect(page.locator("#diagnostics")).toContainText("undefined-image");
  await expect(page.getByLabel("Paper width")).toHaveValue("57.5");
  expect(requests.filter((url) => !url.endsWith(".svg"))).toEqual([]);

  await page.reload();
  await page.getByRole("button", { name: "Back to my draft" }).click();
  await expect(page.locator("#stored li")).toHaveText(["Image 1: 8 by 8 dots"]);
  expect(await jobText(page)).toBe(STORE_LOGO);
});

test("the page's own link opens a file's bytes, with the printer's state", async ({
  page,
  browser,
}) => {
  await page.getByLabel("Paper out").check();
  await dropFile(page, "ask.bin", [0x10, 4, 4, 0xff]);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByLabel("A link to this job")).toHaveValue(/#job=1\./);
  const other = await browser.newPage();
  await other.goto(await page.getByLabel("A link to this job").inputValue());
  await expect(other.locator("#file-bytes")).toHaveText("10 04 04 FF");
  await expect(other.locator("#replies code")).toHaveText("7E");
  await other.close();
});

test("a broken, oversized or newer link gets a message, and the draft stays", async ({
  page,
  site,
}) => {
  await setJob(page, '"mine" LF');
  const links = [
    [fragment(HEADER, '"cut short" LF').slice(0, -6), "damaged"],
    [fragment(HEADER, Buffer.alloc(300 * 2 ** 20)), "more than the limit of 16 MiB"],
    [fragment(HEADER, "", 2), "format 2, from a newer Tearbar"],
    [fragment({ ...HEADER, printer: "tm-99" }, ""), "tm-99"],
    [fragment({ printer: 7 }, ""), "damaged"],
  ];
  for (const [link, message] of links) {
    await page.goto(site + link);
    await expect(page.locator("#news")).toContainText(message);
    await expect(page.locator("#paper .words")).toHaveText("mine");
  }
});

test("each copied form reads back as the same bytes, and the files save", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const job = Buffer.from('\x1b@Caf\x82 "a\\b" and a longer line\n\x1dVB\x00', "latin1");
  await dropFile(page, "job.bin", job);
  await page.locator("#export-button").click();
  for (const name of ["Hex", "Base64", "Python", "JavaScript", "C#", "C"]) {
    await page.getByRole("button", { name, exact: true }).click();
    expect(
      render(await page.evaluate(() => navigator.clipboard.readText()), "--format=bin"),
      name,
    ).toEqual(job);
  }
  for (const [name, contents] of [
    ["Bytes (.bin)", job],
    ["Text", render(job)],
  ]) {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name, exact: true }).click();
    expect(readFileSync(await (await download).path())).toEqual(contents);
  }
});

test("the print dialog gets one page of the paper's true size", async ({ page }) => {
  await choosePrinter(page, "stp-131");
  // Twelve lines are two inches, and there are 10 mm around them.
  await setJob(page, '"line" LF '.repeat(12));
  await expect(page.locator("#reading")).toContainText("60 bytes");
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  const pages = [...pdf.matchAll(/MediaBox \[0 0 ([\d.]+) ([\d.]+)/g)];
  expect(pages.map(([, ...points]) => points.map((n) => Math.round((n / 72) * 25.4)))).toEqual([
    [80, 61],
  ]);
  expect(pdf).toMatch(/Width 512\s+\/Height 360/);
});

const THERMAL = ["stp-131", "mc-print3", "mc-print2", "tsp650", "tsp100"];

for (const id of [...THERMAL, "srp-275", "srp-275-star", "srp-275-citizen"]) {
  test(`a dropped picture becomes dithered commands that ${id} has`, async ({ page }) => {
    // Black, half grey and clear, in thirds.
    const picture = new PNG({ width: 900, height: 300 });
    for (let pixel = 0; pixel < 900 * 300; pixel++) {
      const third = Math.floor((pixel % 900) / 300);
      picture.data.set([...Array(3).fill(third === 1 ? 128 : 0), third === 2 ? 0 : 255], 4 * pixel);
    }
    await choosePrinter(page, id);
    await setJob(page, "// A logo\n");
    await dropFile(page, "logo.png", PNG.sync.write(picture), "image/png");
    await expect(page.locator("#paper canvas").first()).toBeVisible();
    await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");

    const { width, data } = decodePng(
      render(await jobText(page), "-p", id, "--format=png", "--dots"),
    );
    const inkOf = (third) => {
      const left = Math.floor((third * width) / 3) + 10;
      return data.filter(
        (value, at) =>
          at % 4 === 0 &&
          at < 400 * width &&
          value === 0 &&
          (at / 4) % width >= left &&
          (at / 4) % width < left + 100,
      ).length;
    };
    expect(inkOf(0)).toBeCloseTo(THERMAL.includes(id) ? 10_000 : 2500, -1);
    expect(inkOf(1) / inkOf(0)).toBeCloseTo(0.5, 1);
    expect(inkOf(2)).toBe(0);
  });
}
