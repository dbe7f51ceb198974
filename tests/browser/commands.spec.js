import { execFileSync } from "node:child_process";
import { expect } from "@playwright/test";
import { Printer, printers } from "tearbar";
import { COMMAND } from "../support.js";
import { choosePrinter, setJob, test } from "./site.js";

for (const { id } of await printers()) {
  test(`the sample and every command's example run in the page on ${id}`, async ({ page }) => {
    test.slow();
    await choosePrinter(page, id);
    await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");

    const commands = JSON.parse(execFileSync(COMMAND, ["commands", "-p", id, "--format=json"]));
    for (const { example } of commands.filter(({ active }) => active)) {
      const printer = await Printer.create({ printer: id });
      const { bytes } = printer.read(example, "hex");
      printer.write(bytes);
      const { answers, height } = printer.report();

      await setJob(page, example);
      await page.selectOption("#form", "hex");
      await expect(page.locator("#reading")).toContainText(`hex: ${bytes.length} byte`);
      await expect(page.locator("#replies code")).toHaveText(answers.map(({ bytes }) => bytes));
      expect((await page.locator("#paper canvas").count()) > 0).toBe(height > 0);

      // The page would keep this for the next example, whose replies a memory switch can change.
      if (printer.stored().length > 0) {
        await expect(page.locator("#memory-button")).not.toHaveText("Memory");
        await page.locator("#erase").dispatchEvent("click");
        await expect(page.locator("#stored")).toHaveText("Nothing is stored.");
      }
    }
  });
}
