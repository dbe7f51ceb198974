// Times the playground in Chromium.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { BROWSER_FLAGS, findChromium } from "../../scripts/setup/browser.js";
import { ROOT } from "../../scripts/setup/shell.js";
import { jobPath, median, serveSite } from "./support.js";

/** @import { Browser, Page } from "@playwright/test" */

const LINK = {
  offline: false,
  latency: 20,
  downloadThroughput: 10e6 / 8,
  uploadThroughput: 10e6 / 8,
};

/** Runs in the page. It marks each input, each new paper, and each long task. */
function watch() {
  for (const type of ["keydown", "change"]) {
    addEventListener(
      type,
      ({ timeStamp }) => performance.mark("input", { startTime: timeStamp }),
      true,
    );
  }
  const { putImageData } = CanvasRenderingContext2D.prototype;
  /** @type {(this: CanvasRenderingContext2D, image: ImageData, x: number, y: number) => void} */
  CanvasRenderingContext2D.prototype.putImageData = function (image, x, y) {
    putImageData.call(this, image, x, y, 0, 0, image.width, image.height);
    // The rest of the page's work for this job is in the same task.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => performance.mark("paper");
    port2.postMessage(0);
  };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) performance.mark("task", { detail: duration });
  }).observe({ type: "longtask" });
}

/**
 * The milliseconds from the last input, or the start of loading, to the next paper.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 */
async function untilPaper(page, act) {
  await page.evaluate(() => performance.clearMarks());
  await act();
  await page.waitForFunction(() => performance.getEntriesByName("paper").length > 0, 0, {
    polling: 100,
    timeout: 60_000,
  });
  return page.evaluate(() => {
    const first = (/** @type {string} */ name) =>
      performance.getEntriesByName(name)[0]?.startTime ?? 0;
    return first("paper") - first("input");
  });
}

/** @param {Page} page */
function longestTask(page) {
  return page.evaluate(() => {
    const marks = /** @type {PerformanceMark[]} */ (performance.getEntriesByName("task"));
    return Math.max(0, ...marks.map(({ detail }) => detail));
  });
}

/**
 * @param {Browser} browser
 * @param {string} url
 */
async function coldLoad(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(watch);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", LINK);
  return { page, ms: await untilPaper(page, () => page.goto(url)) };
}

/**
 * @param {Page} page
 * @param {string} file
 */
function open(page, file) {
  return untilPaper(page, () => page.locator("#open + input").setInputFiles(file));
}

export async function measurePage() {
  const site = await serveSite();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: BROWSER_FLAGS,
  });
  const loads = [];
  for (let round = 0; round < 5; round++) {
    const { page, ms } = await coldLoad(browser, site.url);
    loads.push(ms);
    await page.close();
  }

  const { page } = await coldLoad(browser, site.url);
  const word = await page.locator("#editor").getByText('"Flat white"').boundingBox();
  if (word) await page.mouse.click(word.x + word.width / 2, word.y + word.height / 2);
  const keys = [];
  for (let round = 0; round < 200; round++) {
    keys.push(await untilPaper(page, () => page.keyboard.press(round % 2 ? "Backspace" : "x")));
  }

  const visible = await open(page, jobPath("text-10k"));
  await page.evaluate(() => performance.clearMarks());
  for (const pane of ["#paper", "#inspector"]) {
    await page.locator(pane).hover();
    for (let round = 0; round < 60; round++) await page.mouse.wheel(0, round % 10 ? 400 : 40_000);
  }
  const scrolling = await longestTask(page);

  const longest = join(ROOT, "target/near-the-limit.bin");
  writeFileSync(longest, Buffer.concat(Array(11).fill(readFileSync(jobPath("text-10k")))));
  const nearLimit = await open(page, longest);
  const stall = await longestTask(page);
  await browser.close();
  site.close();

  const figures = {
    "a keystroke to new paper": median(keys),
    "a cold load at 10 Mbit/s": median(loads),
    "10,000 lines to paper and inspector": visible,
    "  longest task over 50 ms while scrolling": scrolling,
    "110,000 lines, 466 m": nearLimit,
    "  its longest task": stall,
  };
  return Object.fromEntries(
    Object.entries(figures).map(([name, ms]) => [name, { ms: Math.round(ms * 10) / 10 }]),
  );
}
