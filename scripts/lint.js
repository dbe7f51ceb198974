// `npm run lint`: the formatters, the linters and the type checker.

import { buildEngine } from "./build/engine.js";
import { installBuildTools } from "./build/library.js";
import { main } from "./setup/shell.js";
import { lint } from "./verify/lint.js";

await main(async () => {
  await installBuildTools();
  await buildEngine();
  await lint();
});
