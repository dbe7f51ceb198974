// What the page does when something around it fails, or a job is too much.

import { expect } from "@playwright/test";
import { choosePrinter, jobText, setJob, test } from "./site.js";

const record = (key) => `GS "(C" 6 0 0 1 0 "${key}" "x"`;

async function openFile(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a file" }).click();
  await (await chooser).setFiles({ name: "job.bin", mimeType: "text/plain", buffer });
}

test("after a trap the page says so, keeps the job and prints the next edit", async ({ page }) => {
  await page.addInitScript(() => {
    const { instantiateStreaming } = WebAssembly;
    WebAssembly.instantiateStreaming = async (...args) => {
      const { module, instance } = await instantiateStreaming(...args);
      // An address beyond its memory makes the engine really trap, in mid-call.
      const engine_write = (engine, at, length) =>
        instance.exports.engine_write(engine, window.traps ? -64 : at, length);
      return { module, instance: { exports: { ...instance.exports, engine_write } } };
    };
  });
  await page.reload();
  await expect(page.locator("#reading")).toContainText("Read as");
  await page.evaluate(() => Object.assign(window, { traps: true }));
  await setJob(page, '"fatal" LF');
  await expect(page.locator("#news")).toContainText("The simulator crashed");
  expect(await jobText(page)).toBe('"fatal" LF');
  await setJob(page, '"中文" LF');
  await expect(page.locator("#paper .words")).toHaveText("中文");
});

test("a missing font is named, and the next edit tries again", async ({ page }) => {
  await page.route("**/*.fontz", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await setJob(page, '"中文" LF');
  await expect(page.locator("#reading")).toContainText(/cannot load .*gbk.*404/);
  await setJob(page, '"中文 2" LF');
  await expect(page.locator("#paper .words")).toHaveText("中文 2");
});

test("with storage blocked it prints, and says what it cannot keep", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  await page.reload();
  await expect(page.locator("#memory-button")).toHaveText("Memory (not saved)");
  await setJob(page, '"Hi" LF');
  await expect(page.locator("#paper .words")).toHaveText("Hi");
  await expect(page.locator("#news")).toHaveText(
    "This job will not survive a reload. Access is denied.",
  );
});

test("with storage full it says so, and what was saved stays", async ({ page }) => {
  await choosePrinter(page, "srp-275");
  await setJob(page, record("AA"));
  await page.reload();
  await expect(page.locator("#stored")).toHaveText('Record "AA": "x"');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = function () {
      this.transaction.abort();
    };
    Storage.prototype.setItem = () => {
      throw new DOMException("The quota has been exceeded", "QuotaExceededError");
    };
  });
  await setJob(page, `// Another job altogether, and a longer one\n${record("BB")} LF`);
  await expect(page.locator("#news")).toContainText("quota");
  await expect(page.locator("#memory-trouble")).toContainText("The browser did not save this");
  await page.reload();
  await expect(page.locator("#stored")).toHaveText('Record "AA": "x"');
});

test("two tabs keep their own drafts, and neither overwrites the other's memory", async ({
  page,
  context,
  site,
}) => {
  const other = await context.newPage();
  await other.goto(site);
  for (const tab of [other, page]) await choosePrinter(tab, "srp-275");
  await setJob(page, record("AA"));
  await expect(page.locator("#memory-button")).toHaveText("Memory (1)");
  await expect(other.locator("#news")).toContainText("Another tab has changed the saved draft");

  await setJob(other, record("BB"));
  await expect(other.locator("#memory-trouble")).toContainText(
    "Another tab has changed this printer's memory",
  );
  await other.reload();
  await expect(other.locator("#stored li")).toHaveText(['Record "AA": "x"', 'Record "BB": "x"']);
  await page.reload();
  await expect.poll(() => jobText(page)).toBe(record("AA"));
});

test("a long job has a progress bar, and Cancel keeps what was printed", async ({ page }) => {
  await choosePrinter(page, "stp-131");
  await openFile(
    page,
    Buffer.concat([Buffer.from("first\n"), Buffer.alloc(45 * 2 ** 20, "\x1b2")]),
  );
  await expect(page.getByRole("progressbar", { name: "Printed" })).toBeVisible({ timeout: 20_000 });
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator("#news")).toContainText("Stopped after");
  await expect(page.locator("#paper .words")).toHaveText("first", { timeout: 20_000 });
});

test("a job past a limit ends with a message, and keeps what was printed", async ({ page }) => {
  await choosePrinter(page, "stp-131");
  for (const abuse of ['GS "v0" 0 255 255 255 255', 'ESC "d" 255 '.repeat(600)]) {
    await setJob(page, `"${abuse.length}" LF ${abuse}`);
    await expect(page.locator("#paper .words")).toHaveText(String(abuse.length));
    await expect(page.locator("#diagnostics .error")).toContainText("limit");
  }
});
