import { expect } from "@playwright/test";
import { setJob, test } from "./site.js";

test("a library's call is reported, with a link to how its bytes are captured", async ({
  page,
}) => {
  await setJob(page, '$printer->text("Tea <b>\\n");\n$printer->cut();');
  const problems = page.locator("#diagnostics");
  await expect(problems).toContainText(/skipped-input.*1 more time.*Tea <b>.*a call to escpos-php/);
  await expect(page.locator("#inspector-tab")).toHaveText("Inspector (1)");
  await expect(problems.getByRole("link", { name: "the guide" })).toHaveAttribute(
    "href",
    /guides\/capture\.html#escpos-php$/,
  );

  await setJob(page, "I send this:\n```\nD/Till: 1B 40 48 69 0A\n```");
  await expect(problems).toHaveText("Nothing went wrong.");
  await expect(page.locator("#reading")).toHaveText("Read as hex: 5 bytes.");
});
