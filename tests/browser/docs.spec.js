// The docs around the playground, as a static host serves them.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { Printer, printers } from "tearbar";
import { ROOT } from "../../scripts/setup/shell.js";
import { filesIn } from "../../www/site/pages/files.js";
import { loadAnchor } from "../../www/site/pages/library.js";
import { serve, violations } from "./site.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** A test of the site under a path. No request may fail or leave that path, and nothing may throw. */
function under(base, title, steps) {
  test(title, async ({ page }) => {
    const server = await serve("site", { base });
    const [site] = server.resolvedUrls.local;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(site) || faults.push(request.url()));
    const open = async (path) => {
      await page.goto(site + path);
      await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
    };
    try {
      await steps({ page, site, open });
      expect(faults).toEqual([]);
    } finally {
      await server.close();
    }
  });
}

async function search(page, query) {
  await page.locator("#localsearch-input").fill("");
  await expect(page.locator(".result")).toHaveCount(0);
  await page.locator("#localsearch-input").fill(query);
  await expect(page.locator(".result").first()).toBeVisible();
  return page.locator(".result").evaluateAll((links) => links.map(({ hash }) => hash));
}

for (const base of ["/", "/a/b/", "/my%20docs/"]) {
  under(base, `navigation and search work under ${base}`, async ({ page, site, open }) => {
    await open("guides/preview.html");
    await expect(page.locator("tearbar-printer .words")).toContainText("Corner Cafe");
    await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));

    // These links came from the server, and are followed from folders of other depths.
    const sidebar = page.locator(".VPSidebar");
    for (const [name, path] of [
      ["Limits", "limits.html"],
      ["Connect a client", "guides/connect.html"],
      ["Status decoder", "status.html"],
    ]) {
      await sidebar.getByRole("link", { name }).click();
      await expect(page.locator("h1")).toContainText(name);
      expect(page.url()).toBe(site + path);
    }
    await expect(page.locator("output")).toContainText("Paper out");

    await page.getByRole("button", { name: "Search" }).click();
    await search(page, "GS V");
    await page.locator(".result").first().click();
    await expect(page).toHaveURL(`${site}reference/escpos.html#GS-V`);
    await expect(page.locator("#GS-V")).toBeInViewport();
    await page.goBack();
    await expect(page.locator("h1")).toContainText("Status decoder");
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);

    await expect(page.locator(".VPNavBarTitle a")).toHaveJSProperty("href", site);
    await page.locator(".VPNavBar").getByRole("link", { name: "Playground" }).click();
    await expect(page.locator("#reading")).toContainText("Read as");
    await expect(page.locator("#manual")).toHaveJSProperty("href", `${site}guides/preview.html`);
  });
}

under("/", "search finds a command by its name, bytes or effect", async ({ page, open }) => {
  await open("limits.html");
  await page.getByRole("button", { name: "Search" }).click();
  for (const [query, hash, places] of [
    ["GS V", "#GS-V", 1],
    ["1D 56", "#GS-V", 1],
    ["0x1d, 0x56", "#GS-V", 1],
    ["cut", "#GS-V", 3],
    ["GS v 0", "#GS-v-0", 1],
    ["ESC <", "#ESC-3C", 1],
    ["ESC \\", "#ESC-5C", 1],
    ["esc !", "#ESC-21", 1],
    ["ESC * r a", "#ESC-2A-r-a", 1],
    ["ESC GS y S 0", "#ESC-GS-y-S-0", 1],
    ["qr code", "#GS-28-k", 4],
  ]) {
    expect.soft((await search(page, query)).slice(0, places), query).toContain(hash);
  }
});

test("every address that the playground can link to is there", async () => {
  const anchor = await loadAnchor();
  for (const { id, dialect } of await printers()) {
    const html = read(`site/reference/${dialect}.html`);
    const mnemonics = (await Printer.create({ printer: id })).commands().map((c) => c.mnemonic);
    expect(mnemonics.filter((name) => !html.includes(` id="${anchor(name)}"`))).toEqual([]);
  }
  const codes = /type Code = (.*);/.exec(read("www/src/core/types.ts"))[1].match(/[\w-]+/g);
  const isMissing = (code) => !existsSync(join(ROOT, `site/diagnostics/${code}.html`));
  expect(codes.filter(isMissing)).toEqual([]);
  const pages = filesIn(join(ROOT, "site")).filter((file) => file.endsWith(".html"));
  expect(pages.filter((file) => / (href|src)="\//.test(read(`site/${file}`)))).toEqual([]);
});

under("/", "an example starts in view, and prints its edits", async ({ page, open }) => {
  await open("reference/escpos.html#ESC-E");
  // The example above has grown by now, and the heading has kept its place.
  await expect(page.locator("tearbar-printer:has(+ #ESC-E) tearbar-paper")).toBeAttached();
  await expect
    .poll(async () => (await page.locator("#ESC-E").boundingBox()).y)
    .toBeCloseTo(134, -1);
  await page.mouse.wheel(0, 1);
  const example = page.locator("#ESC-E ~ tearbar-printer").first();
  await example.scrollIntoViewIfNeeded();
  await example.getByRole("textbox").fill('"Edited" LF');
  await expect(example.locator(".words")).toContainText("Edited");
  await page.keyboard.type(" // a slash opens no search");
  await expect(example.getByRole("textbox")).toContainText("// a slash opens no search");
  expect(await page.locator("tearbar-printer").count()).toBeGreaterThan(100);
  expect(await page.locator("tearbar-paper").count()).toBeLessThan(6);
});

under("/", "the engine draws the code pages", async ({ page, open }) => {
  await open("code-pages.html");
  await expect(page.locator(".words")).toContainText("Ç");
  for (const [printer, label] of [
    ["generic-58", "17: PC866"],
    ["sp500", "10: PC866"],
    ["mc-print2", "34: WPC1251"],
  ]) {
    await page.getByRole("combobox", { name: "Printer" }).selectOption(printer);
    await expect(page.locator(".words")).not.toContainText("Ж");
    await page.getByRole("combobox", { name: "Code page" }).selectOption({ label });
    await expect(page.locator(".words")).toContainText("Ж");
    await expect(page.locator(".notes .warning")).toHaveCount(0);
  }
  await expect(page.locator("option[value=tsp100]")).toHaveCount(0);
});

under("/", "the decoder puts replies into words", async ({ page, open }) => {
  await open("status.html");
  const [request, reply] = [page.getByRole("combobox"), page.getByLabel("Reply, in hex")];
  for (const [hex, words] of [
    ["0x12", "Paper present."],
    ["FF", "not a reply"],
    ["7", "two hex digits"],
  ]) {
    await reply.fill(hex);
    await expect(page.locator("output")).toContainText(words);
  }
  for (let index = 0; index < (await request.locator("option").count()); index++) {
    await request.selectOption({ index });
    await expect(page.locator("output")).toContainText((await reply.inputValue()).slice(0, 2));
    await expect(page.locator("output strong")).not.toContainText("not a reply");
  }
});

under("/", "the decoder reads Star's replies in each of their forms", async ({ page, open }) => {
  await open("status.html");
  const zeros = (count) => " 00".repeat(count);
  const framed = `23 86 08 00 00 08${zeros(5)}`;
  for (const [label, hex, words] of [
    ["Star Line Mode ENQ", "24", /cover open, or an error/],
    ["Star Line Mode EOT", "90", /Paper present, drawer pin 3 high/],
    ["Star Line Mode EOT", `23 86${zeros(8)} 08 30 32 3A 42 00 01 18 3B`, /Paper out.*frame/],
    ["StarPRNT's longer status", `2F 0C 28${zeros(12)}`, /cover open.*15 bytes, in version 6/],
    ["StarPRNT's longer status", "29 0A 00", /a block of 12 bytes, and this has 3/],
    ["StarPRNT's longer status", `29 8A 28${zeros(11)}`, /cover open.*version 5, framed/],
    ["Star's status from a network", framed, /paper out.*9 bytes, in version 3, framed/],
    ["Star's status from a network", `${framed} ${framed}`, /paper out/],
  ]) {
    await page.getByRole("combobox").selectOption({ label });
    await page.getByLabel("Reply, in hex").fill(hex);
    await expect(page.locator("output")).toContainText(words);
  }
});

under("/", "each Star has its page, its family and its reference", async ({ page, site, open }) => {
  for (const [id, family, language, reference] of [
    ["mc-print3", "star-thermal", "Star thermal", "star-thermal"],
    ["tsp100", "star-thermal", "Star thermal", "star-thermal"],
    ["sp500", "star", "Star impact", "star"],
  ]) {
    await open(`${id}.html`);
    const main = page.locator("main");
    await expect(main.locator("tearbar-printer canvas").first()).toBeVisible();
    await expect(main.locator("p a").first()).toHaveJSProperty("href", `${site}${family}.html`);
    await main.getByRole("cell").getByRole("link", { name: language }).click();
    await expect(page).toHaveURL(`${site}reference/${reference}.html`);
    await expect(page.locator("h1")).toContainText(`${language} commands`);
  }
});

test("no two headings of a reference share an anchor", async () => {
  for (const dialect of new Set((await printers()).map(({ dialect }) => dialect))) {
    const ids = read(`site/reference/${dialect}.html`).match(/(?<=<h\d[^>]* id=")[^"]+/g);
    expect(ids.filter((id, index) => ids.indexOf(id) < index)).toEqual([]);
  }
});

under("/", "the widest tables fit 1280 px", async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const path of ["matrix.html", "code-pages.html"]) {
    await open(path);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(1280);
  }
});

under("/", "the embed guide's sample prints", async ({ page, site }) => {
  const [, body] = /```html\n(.*?)```/s.exec(read("docs/guides/embed.md"));
  await page.route(`${site}mine.html`, (route) =>
    route.fulfill({ contentType: "text/html", body }),
  );
  await page.route(`${site}favicon.ico`, (route) => route.fulfill({ body: "" }));
  await page.goto(`${site}mine.html`);
  await expect(page.locator(".words")).toContainText("NO ONIONS");
});

for (const [colorScheme, width] of [
  ["light", 1400],
  ["dark", 390],
]) {
  under("/", `pages fit ${width} px and pass axe, ${colorScheme}`, async ({ page, open }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const path of [
      "guides/ci",
      "reference/citizen",
      "sp500",
      "tsp100",
      "status",
      "code-pages",
    ]) {
      await open(`${path}.html`);
      expect.soft(await violations(page), path).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
