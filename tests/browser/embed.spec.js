// The element in other people's pages, on another origin than its script's.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { findPython } from "../../scripts/setup/python.js";
import { skipUnless } from "../servers.js";
import { test as base, serve, setJob, violations } from "./site.js";

const test = base.extend({
  /** Opens a page of a host whose policy allows only its own files and Tearbar's. */
  host: async ({ context, site }, use) => {
    const folder = mkdtempSync(join(tmpdir(), "tearbar-host-"));
    const policy = `default-src 'self' ${site}; script-src ${site} 'wasm-unsafe-eval'`;
    const server = await serve(folder, { headers: { "Content-Security-Policy": policy } });
    const [page, requests, errors] = [await context.newPage(), [], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (line) => /Content Security/.test(line.text()) && errors.push(line.text()));
    const open = async (body, files = {}) => {
      const script = body.includes("<script")
        ? ""
        : `<script type="module" src="${site}dist/tearbar.js"></script>`;
      const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>${script}${body}`;
      for (const [name, text] of Object.entries({ "index.html": html, ...files }))
        writeFileSync(join(folder, name), text);
      await page.goto(server.resolvedUrls.local[0]);
      return page.locator("tearbar-printer");
    };
    await use({ open, page, requests, folder });
    await server.close();
    rmSync(folder, { recursive: true });
    expect(errors).toEqual([]);
  },
});

test("two printers are independent, share one download, and store nothing", async ({ host }) => {
  const printers = await host.open(
    `<tearbar-printer printer="srp-275" settings="paper=57.5">ESC "r" 1 "&lt;b>NO ONIONS" LF</tearbar-printer>
     <tearbar-printer src="job.bin" states="paper-near-end"></tearbar-printer>`,
    { "job.bin": Buffer.from("\x1cq\x01\x01\x00\x01\x0012345678File\n\x10\x04\x04", "latin1") },
  );
  await expect(printers.locator(".words")).toHaveText(["<b>NO ONIONS", "File"]);
  await expect(printers.last().locator(".notes")).toContainText("Reply 1E");
  expect(await printers.first().evaluate(async (element) => (await element.ready).info.width)).toBe(
    300,
  );
  expect(host.requests.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
  expect(
    await host.page.evaluate(async () => [
      customElements.get("tearbar-editor"),
      localStorage.length,
      await indexedDB.databases(),
    ]),
  ).toEqual([undefined, 0, []]);
  expect(await violations(host.page)).toEqual([]);
});

test("out of sight it loads nothing", async ({ host }) => {
  const printer = await host.open(
    `${"<p>Prose</p>".repeat(80)}<tearbar-printer>"Hi" LF</tearbar-printer>`,
  );
  await host.page.waitForLoadState("networkidle");
  expect(host.requests.join()).not.toContain(".wasm");
  await printer.scrollIntoViewIfNeeded();
  await expect(printer.locator(".words")).toHaveText("Hi");
});

test("write() prints, and events tell of replies, cuts and diagnostics", async ({ host }) => {
  const printer = await host.open('<tearbar-printer printer="stp-131"></tearbar-printer>');
  const replies = await printer.evaluate(async (element) => {
    window.heard = [];
    element.addEventListener("reply", ({ detail }) => window.heard.push([...detail]));
    element.addEventListener("cut", ({ detail }) => window.heard.push(detail.kind));
    element.addEventListener("diagnostic", ({ detail }) => window.heard.push(detail.code));
    return [...(await element.write(new TextEncoder().encode("Hi\n\x1dV\x01\x10\x04\x01")))];
  });
  expect(replies).toEqual([0x12]);
  await expect
    .poll(() => host.page.evaluate(() => window.heard))
    .toEqual([[0x12], "partial", "cut-before-feed"]);
});

test("what a paste leaves out is shown, and each cause is told", async ({ host }) => {
  const printer = await host.open("<tearbar-printer></tearbar-printer>");
  await printer.evaluate(async (element) => {
    window.heard = [];
    element.addEventListener("diagnostic", ({ detail }) => window.heard.push(detail.code));
    element.textContent = "p._raw(b'Tea\\n')\np._raw(logo)\np.cut()";
    await element.ready;
  });
  await expect(printer.locator("li.warning")).toHaveText([/"logo" has no value/, /"p.cut\(\)"/]);
  expect(await host.page.evaluate(() => window.heard)).toEqual(["skipped-input", "skipped-input"]);
});

test("it survives a move, frees its printer once removed, and comes back", async ({ host }) => {
  const printer = await host.open('<tearbar-printer>"Hi" LF</tearbar-printer><div></div>');
  const isSame = await printer.evaluate(async (element) => {
    await element.write(Uint8Array.of(0x21, 0x0a));
    Object.assign(window, { element, first: await element.ready });
    document.querySelector("div").append(element);
    await new Promise((resolve) => setTimeout(resolve, 1200));
    const isSame = window.first === (await element.ready) && window.first.height > 0;
    element.remove();
    return isSame;
  });
  expect(isSame).toBe(true);
  await expect(() =>
    expect(host.page.evaluate(() => window.first.height)).rejects.toThrow("closed"),
  ).toPass();
  await host.page.evaluate(() => document.body.append(window.element));
  await expect(printer.locator(".words")).toHaveText("Hi !");
});

test("it can be edited and inspected, and links to the same job", async ({ host }) => {
  const printer = await host.open(
    '<tearbar-printer printer="tm-t20" editable inspector>"Hi" LF</tearbar-printer>',
  );
  await expect(printer.getByRole("row")).toHaveCount(2);
  await setJob(host.page, 'ESC "@" "Edited" FL');
  await expect(printer.getByRole("alert")).toContainText("Line 1, column 18");
  await setJob(host.page, '"Edited"');
  await printer.locator(".fix").click();
  await expect(printer.locator(".words")).toHaveText("Edited");
  expect(await violations(host.page)).toEqual([]);

  const opened = host.page.waitForEvent("popup");
  await printer.getByRole("link", { name: "Open in Tearbar" }).click();
  await expect((await opened).locator("#paper .words")).toHaveText("Edited");
  await expect((await opened).locator("#printer")).toHaveValue("tm-t20");
});

test("it takes a label, names the stand-in, and links to the same label", async ({ host }) => {
  const printer = await host.open(
    '<tearbar-printer printer="xprinter xp 58" memory="m">ESC "t" 23 "Чек" LF</tearbar-printer>',
  );
  await expect(printer.locator(".words")).toHaveText("Чек");
  await expect(printer.locator("footer")).toContainText("standing in for the Xprinter XP-58.");

  const opened = host.page.waitForEvent("popup");
  await printer.getByRole("link", { name: "Open in Tearbar" }).click();
  await expect((await opened).locator("#paper .words")).toHaveText("Чек");
  await expect((await opened).locator("#printer")).toHaveValue("XP-58");
});

test("it takes the host's colours, properties and parts", async ({ host }) => {
  const style = `body { color: rgb(240, 240, 240); background: #111 }
    tearbar-printer { --tearbar-desk: rgb(1, 2, 3) } ::part(paper) { box-shadow: none }`;
  const printer = await host.open(
    '<link rel="stylesheet" href="a.css"><tearbar-printer inspector>"Hi" LF 1</tearbar-printer>',
    { "a.css": style },
  );
  await expect(printer.locator(".meaning").first()).toHaveCSS("color", "rgb(240, 240, 240)");
  await expect(printer.locator(".desk")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(printer.locator(".roll")).toHaveCSS("box-shadow", "none");
  expect(await violations(host.page)).toEqual([]);
});

async function countSavedMemories() {
  const settle = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await settle(indexedDB.open("tearbar"));
  return settle(database.transaction("memory").objectStore("memory").count());
}

test("asked to, it keeps the printer's memory", async ({ host }) => {
  const tag = (job) =>
    `<tearbar-printer printer="stp-131" memory="shop">${job} "Hi" LF</tearbar-printer>`;
  const printer = await host.open(tag('FS "q" 1 1 0 1 0 "12345678"'));
  await expect(printer.locator(".words")).toHaveText("Hi");
  // Leaving the page would abort a write that is under way.
  await expect.poll(() => host.page.evaluate(countSavedMemories)).toBe(1);
  await host.open(tag(""));
  expect(await printer.evaluate(async (element) => (await element.ready).stored())).toHaveLength(1);
});

test("a failed load says so, and leaves the source readable", async ({ host }) => {
  await host.page.route("**/*.wasm", (route) => route.abort());
  const printer = await host.open('<tearbar-printer>"Still here" LF</tearbar-printer>');
  await expect(printer.getByRole("alert")).toContainText("cannot load");
  await expect(printer.locator(".source")).toBeVisible();
  expect(await printer.innerText()).toContain("Still here");
});

test("both snippets of the Embed button print the job", async ({ page, host }) => {
  await setJob(page, '"a < b & c" LF');
  await expect(page.locator("#paper .words")).toHaveText("a < b & c");
  await page.getByRole("button", { name: "Embed" }).click();
  const fields = page.locator("#embed textarea");
  await expect(fields.last()).toHaveValue(/^<iframe/);
  await host.open((await fields.first().inputValue()) + (await fields.last().inputValue()));
  await expect(host.page.locator(".words")).toHaveText("a < b & c");
  await expect(host.page.frameLocator("iframe").locator(".words")).toHaveText("a < b & c");
});

test("it prints in a site that MkDocs has built", async ({ page, site }) => {
  const reason = skipUnless(findPython(), "it needs Python 3 with venv");
  test.skip(Boolean(reason), reason);
  const folder = mkdtempSync(join(tmpdir(), "tearbar-mkdocs-"));
  mkdirSync(join(folder, "docs"));
  const theme = "theme: { name: mkdocs, highlightjs: false }";
  writeFileSync(
    join(folder, "mkdocs.yml"),
    `site_name: Till\n${theme}\nextra_javascript:\n  - { path: "${site}dist/tearbar.js", type: module }`,
  );
  writeFileSync(
    join(folder, "docs/index.md"),
    '# Till\n\n<div><tearbar-printer editable>\n  "*2* Tea" LF\n\n  "_1_ Bun" LF\n</tearbar-printer></div>\n',
  );
  execFileSync(findPython(), ["-m", "mkdocs", "build", "--quiet"], { cwd: folder });
  const server = await serve(join(folder, "site"));
  await page.goto(server.resolvedUrls.local[0]);
  await expect(page.locator(".words")).toHaveText("*2* Tea _1_ Bun");
  await server.close();
  rmSync(folder, { recursive: true });
});
