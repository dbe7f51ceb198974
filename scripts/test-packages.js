// `npm run test:packages`: every way of installing Tearbar, and each bundler and test runner.

import { buildLibrary, installBuildTools } from "./build/library.js";
import { installChromium } from "./setup/browser.js";
import { main, say } from "./setup/shell.js";
import { testInNode } from "./verify/suites.js";

await main(async () => {
  await installChromium();
  await installBuildTools();
  await buildLibrary();
  say("Installing the packages in other folders (about 4 minutes, and 8 the first time).");
  await testInNode("tests/packages");
});
