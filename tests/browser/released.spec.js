// What the page of a release has stored.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { setJob, test } from "./site.js";

const stored = (name) => readFileSync(new URL(`../released/stored/${name}`, import.meta.url));

/** Puts into the browser what a release left there. */
async function restore(page, site, old) {
  await page.goto(`${site}dist/NOTICES.txt`);
  await page.evaluate(async (old) => {
    Object.assign(localStorage, old.localStorage);
    const { version, stores } = old.indexedDB.tearbar;
    const opening = indexedDB.open("tearbar", version);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("memory");
      for (const [key, hex] of Object.entries(stores.memory)) {
        store.put(
          Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16)),
          key,
        );
      }
    };
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    opening.result.close();
  }, old);
}

test("a released share link opens whole", async ({ page, site }) => {
  await page.goto(site + String(stored("share-link.txt")).trim());
  await expect(page.getByLabel("Cover open")).toBeChecked();
  await expect(page.getByLabel("Paper width")).toHaveValue("57.5");
  await page.getByLabel("Cover open").uncheck();
  await expect(page.locator("#paper .words")).toHaveText("Crème  4,80 €");
});

test("a released draft, port settings and database open whole", async ({ browser, site }) => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const serial = Object.assign(new EventTarget(), { getPorts: async () => [] });
    Object.defineProperty(navigator, "serial", { value: serial });
  });
  await restore(page, site, JSON.parse(stored("browser.json")));

  await page.goto(site);
  await expect(page.locator("#paper .words")).toHaveText("Crème  4,80 €");
  await expect(page.getByLabel("Paper width")).toHaveValue("57.5");
  await expect(page.locator("#stored li")).toHaveText(["Image 1: 8 by 8 dots"]);
  await expect(page.getByLabel("Baud rate")).toHaveValue("19200");
  await expect(page.getByLabel("Flow control")).toHaveValue("xon-xoff");
  await page.close();
});

test("with no printer named, a draft and an embed stay with the memory that they print from", async ({
  browser,
  site,
}) => {
  const [page, job] = [await browser.newPage(), 'FS "p" 1 0 "Logo" LF'];
  const old = JSON.parse(stored("browser.json"));
  const { memory } = old.indexedDB.tearbar.stores;
  memory["embed:shop:srp-275"] = memory["srp-275"];
  old.localStorage["tearbar.draft"] = JSON.stringify({
    version: 1,
    input: job,
    printer: "auto",
    settings: {},
  });
  await restore(page, site, old);

  await page.goto(site);
  await expect(page.locator("#description")).toContainText(
    "SRP-275, because the job prints from the memory",
  );
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");

  await page.addScriptTag({ type: "module", url: `${site}dist/tearbar.js` });
  const report = await page.evaluate(async (textContent) => {
    const element = Object.assign(document.createElement("tearbar-printer"), { textContent });
    element.setAttribute("memory", "shop");
    document.body.append(element);
    return (await element.ready).report();
  }, job);
  expect([report.printer, report.diagnostics]).toEqual(["srp-275", []]);
  await page.close();
});

test("a released font file prints", async ({ page }) => {
  const body = gzipSync(stored("gbk-16.font"));
  await page.route("**/gbk-16.fontz", (route) => route.fulfill({ body }));
  await page.selectOption("#printer", "srp-275");
  await page.getByRole("button", { name: "Switches" }).click();
  await page.getByLabel("Asian text").selectOption("gbk");
  await page.keyboard.press("Escape");
  // The file has the first two characters, and lacks the third.
  await setJob(page, "D6 D0 CE C4 B2 E8 0A");
  await expect(page.locator("#paper .words")).toHaveText("中文");
});
