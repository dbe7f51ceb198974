// A `page` that has the built site open, served on a free loopback port.

import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { preview } from "vite";
import { decodePng } from "../support.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Serves a folder as a plain static host would, and lets other origins read it. */
export function serve(outDir, options = {}) {
  const where = { host: "127.0.0.1", port: 0, cors: true, headers: options.headers };
  return preview({ root, appType: "mpa", base: options.base, build: { outDir }, preview: where });
}

export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const server = await serve("site");
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: "worker" },
  ],
  page: async ({ page, site }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site);
    await expect(page.locator("#reading")).toContainText("Read as");
    await caughtUp(page);
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** The playground's inspector follows the paper by a frame. */
function caughtUp(page) {
  return page.locator("#findings[aria-busy]").waitFor({ state: "detached" });
}

/** Pastes over the editor's text. */
export async function setJob(page, text) {
  const editor = page.getByRole("textbox", { name: "Job" });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((content, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
  await caughtUp(page);
}

export function jobText(page) {
  return page.locator("tearbar-editor").evaluate((editor) => editor.text);
}

/** What axe finds serious or critical. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

export async function dropFile(page, name, bytes, type = "") {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes, type]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
      return transfer;
    },
    [name, [...bytes], type],
  );
  await page.dispatchEvent("#paper", "drop", { dataTransfer });
  if (!type) await expect(page.locator("#file-name")).toHaveText(name);
}

/** The pixels of the paper's canvases, from the top, four bytes each. */
export async function canvasPixels(page) {
  // In one step, since a tile that is replaced meanwhile is emptied.
  const tiles = await page.locator("#paper").evaluate(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll("canvas")]
      .filter((canvas) => canvas.width > 0 && canvas.height > 0)
      .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
      .map((canvas) => canvas.toDataURL().split(",")[1]),
  );
  return Buffer.concat(tiles.map((tile) => decodePng(Buffer.from(tile, "base64")).data));
}

/** Which colours the paper has. */
export async function inks(page) {
  const pixels = await canvasPixels(page);
  const has = (test) => pixels.some((_, at) => at % 4 === 0 && test(pixels[at], pixels[at + 1]));
  return { black: has((r, g) => r < 90 && g < 90), red: has((r, g) => r > 190 && g < 90) };
}

export async function choosePrinter(page, id) {
  await page.selectOption("#printer", id);
  await expect(page.locator("#settings")).toHaveAttribute("data-printer", id);
  await caughtUp(page);
}
