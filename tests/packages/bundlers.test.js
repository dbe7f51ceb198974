import assert from "node:assert/strict";
import { test } from "node:test";
import { chromium } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { BROWSER_FLAGS, findChromium } from "../../scripts/setup/browser.js";
import { npm, PRINT, pack, project } from "../projects.js";

test("the tarball prints Chinese in a Vite app: built, served, and in a worker", async (t) => {
  const root = project("vite", {
    "index.html": `<meta charset="utf-8"><script type="module" src="main.ts"></script>
      <tearbar-printer>"中文" LF</tearbar-printer>`,
    "worker.ts": `${PRINT} postMessage(words);`,
    "main.ts": `${PRINT}
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => { document.title = (words + data).replace(/\\n/g, " "); };`,
  });
  npm(root, "install", "--offline", pack());
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: BROWSER_FLAGS,
  });
  t.after(() => browser.close());

  const [config, where] = [
    { root, logLevel: "error", worker: { format: "es" } },
    { host: "127.0.0.1", port: 0 },
  ];
  await build(config);
  const starts = [
    () => preview({ ...config, preview: where }),
    async () => (await createServer({ ...config, server: where })).listen(),
  ];
  for (const start of starts) {
    const [server, page] = [await start(), await browser.newPage()];
    t.after(() => server.close());
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction(() => document.title === "Hi中文 Hi中文");
    assert.equal(await page.locator("tearbar-printer .words").textContent(), "中文\n");
  }
});
