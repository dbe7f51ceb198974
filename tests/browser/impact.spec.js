import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { choosePrinter, inks, setJob, test } from "./site.js";

const STORE_LOGO = `FS "q" 1 1 0 1 0 ${"255 ".repeat(8)}`;
const PRINT_LOGO = 'FS "p" 1 1';

test.beforeEach(({ page }) => choosePrinter(page, "srp-275"));

test("the ticket is black and red, and the switches come from the model", async ({ page }) => {
  expect(await inks(page)).toEqual({ black: true, red: true });
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
  await page.getByRole("button", { name: "Switches" }).click();
  await page.getByLabel("Paper width").selectOption("57.5");
  await expect(page.locator("#diagnostics")).toContainText("a line holds 30 characters");
});

test("a stored logo prints after a reload, until it is erased", async ({ page }) => {
  await setJob(page, STORE_LOGO);
  await expect(page.locator("#memory-button")).toHaveText("Memory (1)");
  await page.reload();
  await choosePrinter(page, "srp-275");
  await setJob(page, PRINT_LOGO);
  await expect.poll(() => inks(page)).toEqual({ black: true, red: false });

  await page.locator("#memory-button").click();
  await expect(page.locator("#stored")).toHaveText("Image 1: 8 by 8 dots");
  await page.getByRole("button", { name: "Erase" }).click();
  await expect(page.locator("#diagnostics")).toContainText("undefined-image");
  await page.reload();
  await choosePrinter(page, "srp-275");
  await expect(page.locator("#stored")).toHaveText("Nothing is stored.");
});

test("editing a job replaces what it stored, and the next job adds to that", async ({ page }) => {
  for (const key of ["AA", "AB", "AC"]) {
    await setJob(page, `GS "(C" 6 0 0 1 0 "${key}" "x"`);
    await expect(page.locator("#stored")).toHaveText(`Record "${key}": "x"`);
  }
  await setJob(page, STORE_LOGO);
  await expect(page.locator("#stored li")).toHaveText(["Image 1: 8 by 8 dots", 'Record "AC": "x"']);
});

test("memory from a newer release is left alone, and can be exported", async ({ page }) => {
  const newer = [...Buffer.from("TEARBARM\x09\x00later")];
  await page.evaluate(async (bytes) => {
    const opening = indexedDB.open("tearbar");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction("memory", "readwrite");
    transaction.objectStore("memory").put(Uint8Array.from(bytes), "srp-275");
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
  }, newer);
  for (const _ of ["stores over it", "finds it still there"]) {
    await page.reload();
    await choosePrinter(page, "srp-275");
    await setJob(page, STORE_LOGO);
    await expect(page.locator("#stored")).toContainText("Image 1");
    await expect(page.locator("#memory-trouble")).toContainText("format 9, from a newer Tearbar");
  }
  await page.locator("#memory-button").click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export memory" }).click();
  expect([...readFileSync(await (await download).path())]).toEqual(newer);
});

test("the Chinese font loads on first need, and text typed meanwhile prints", async ({ page }) => {
  const fonts = await page.evaluate(() =>
    performance
      .getEntries()
      .map(({ name }) => name)
      .join(),
  );
  expect(fonts).not.toContain(".fontz");
  let release;
  const typed = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.fontz", (route) => typed.then(() => route.continue()));

  await page.getByRole("button", { name: "Switches" }).click();
  await page.getByLabel("Asian text").selectOption("gbk");
  await setJob(page, '"面条" LF "中文"');
  release();
  await expect(page.locator("#diagnostics")).toContainText('"中文" is still in the line buffer');
  expect((await inks(page)).black).toBe(true);
});
