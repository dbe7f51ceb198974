// `npm start`: sets up, builds, and serves the page. Flags such as `-- --port 8000` go to Vite.

import { buildProduct } from "./build/product.js";
import { runPackage } from "./setup/npm.js";
import { main, say } from "./setup/shell.js";

await main(async () => {
  await buildProduct();
  say("Open the address below. Ctrl-C stops the server.");
  await runPackage("vite", ["preview", "--outDir", "site", ...process.argv.slice(2)]);
});
