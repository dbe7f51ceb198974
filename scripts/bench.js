// `npm run bench`: every figure of docs/performance.md. Names such as `-- engine` choose parts.

import { measureEngine, measureScaling } from "../bench/measure/engine.js";
import { buildProduct } from "./build/product.js";
import { installChromium } from "./setup/browser.js";
import { main, run, say } from "./setup/shell.js";

await main(async () => {
  await buildProduct();
  await installChromium();
  say("Compiling the command and the peer (about 3 minutes the first time).");
  const release = ["build", "--release", "--locked", "--quiet"];
  await run("cargo", [...release, "-p", "tearbar-cli"]);
  await run("cargo", [...release, "--manifest-path=bench/Cargo.toml", "--target-dir=target/bench"]);

  // These need the packages that the build has installed.
  const { measurePage } = await import("../bench/measure/page.js");
  const { measureLatency } = await import("../bench/measure/latency.js");
  const parts = {
    engine: measureEngine,
    scaling: measureScaling,
    page: measurePage,
    latency: measureLatency,
  };
  const chosen = process.argv.slice(2);
  for (const [name, measure] of Object.entries(parts)) {
    if (chosen.length === 0 || chosen.includes(name)) console.table(await measure());
  }
});
