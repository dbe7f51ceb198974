import { expect } from "@playwright/test";
import { setJob, test } from "./site.js";

const QR_CODE = 'GS "(k" 5 0 49 80 48 "Hi" GS "(k" 3 0 49 81 48';

test("the page chooses the printer, and says why", async ({ page }) => {
  await setJob(page, QR_CODE);
  await expect(page.locator("#description")).toHaveText(
    /^Epson TM-T20III, because .* as well on: Epson TM-T88V/,
  );
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
});

test("a second printer shows the same job, and what it cannot print", async ({ page }) => {
  await setJob(page, `"Menu" LF ${QR_CODE}`);
  await page.selectOption("#second", "tm-t20");
  await expect(page.locator("#second-verdict")).toHaveText("Epson TM-T20: no warnings");
  await expect(page.locator("#second-paper canvas")).toHaveCount(1);

  await page.selectOption("#second", "stp-131");
  await expect(page.locator("#second-verdict")).toContainText("lacks GS ( k");
});
