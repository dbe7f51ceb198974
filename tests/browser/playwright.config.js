import { defineConfig } from "@playwright/test";
import { BROWSER_FLAGS, findChromium } from "../../scripts/setup/browser.js";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  use: { launchOptions: { executablePath: findChromium(), args: BROWSER_FLAGS } },
});
