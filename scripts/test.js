// `npm test`: the everyday check, and then the docs, the page and the tests that take long.

import { buildSite } from "../www/site/build.js";
import { installChromium } from "./setup/browser.js";
import { runPackage } from "./setup/npm.js";
import { main, say } from "./setup/shell.js";
import { check, testInCargo, testInNode } from "./verify/suites.js";

await main(async () => {
  await installChromium();
  await check();
  await buildSite();
  say("Running the tests that take long.");
  await testInCargo("--test=limits", "--", "--ignored");
  await testInNode("tests/slow");
  say("Testing the page in Chromium.");
  await runPackage("@playwright/test", ["test", "--config", "tests/browser"]);
  say("All passed.");
});
