import { expect } from "@playwright/test";
import { setJob, test } from "./site.js";

const HELLO = "1B 74 17 CF F0 E8 E2 E5 F2 0A";
const XP_58 =
  "Generic 58 mm printer, code-pages=xprinter, cutter=off, standing in for the Xprinter XP-58.";

const switchOf = (page, key) => page.locator(`#settings [name="${key}"]`);

test("a label is chosen from the list, and outlasts a switch and a reload", async ({ page }) => {
  await page.selectOption("#printer", "XP-58");
  await setJob(page, HELLO);
  await expect(page.locator("#paper .words")).toHaveText("Привет");
  await expect(page.locator("#description")).toHaveText(XP_58);

  await page.click("#settings-button");
  await switchOf(page, "code-pages").selectOption("rongta");
  await expect(page.locator("#paper .words")).toHaveText("Ïðèâåò");
  await page.reload();
  await expect(page.locator("#paper .words")).toHaveText("Ïðèâåò");
  await expect(page.locator("#printer")).toHaveValue("XP-58");
});

test("the page finds a job's code page numbers, and keeps them as a switch moves", async ({
  page,
}) => {
  await setJob(page, HELLO);
  await expect(page.locator("#description")).toContainText("Xprinter code page numbers");
  await page.click("#settings-button");
  await switchOf(page, "width").selectOption("512");
  await expect(page.locator("#printer")).toHaveValue("generic-80");
  await expect(switchOf(page, "code-pages")).toHaveValue("xprinter");
  await expect(page.locator("#paper .words")).toHaveText("Привет");
});

test("the charts have each family of clones", async ({ page }) => {
  await page.goto(new URL("code-pages.html", page.url()).href);
  await page
    .getByRole("combobox", { name: "Printer" })
    .selectOption("generic-80 code-pages=rongta");
  await page.getByRole("combobox", { name: "Code page" }).selectOption("6");
  await expect(page.locator("tearbar-printer .words")).toContainText("Ж");
});
