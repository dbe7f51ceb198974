// npm runs this before it packs the library, and when it installs it from git.

import { buildLibrary, installBuildTools } from "./build/library.js";
import { main } from "./setup/shell.js";

await main(async () => {
  await installBuildTools();
  await buildLibrary();
});
