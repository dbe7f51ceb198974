// Opens the pages that the tools have made.

import { after } from "node:test";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { BROWSER_FLAGS, findChromium } from "../../scripts/setup/browser.js";

export const LOOPBACK = { host: "127.0.0.1", port: 0 };

const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_FLAGS });
after(() => browser.close());

/** What the page's program found, and the paths that it asked for. */
export async function visit(address) {
  const [page, paths] = [await browser.newPage(), []];
  page.on("request", (request) => paths.push(new URL(request.url()).pathname));
  try {
    await page.goto(address, { timeout: 120_000 });
    const found = await (await page.waitForFunction(() => globalThis.found)).jsonValue();
    return { found, paths };
  } finally {
    await page.close();
  }
}

/** Serves a folder as many hosts do, with its index.html for any file that it lacks. */
export async function visitFolder(root) {
  const config = { root, configFile: false, logLevel: "error", build: { outDir: "." } };
  const server = await preview({ ...config, preview: LOOPBACK });
  try {
    return await visit(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}
