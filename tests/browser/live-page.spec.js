// The page that is inside the command.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { CUT, rows, Server } from "../servers.js";
import { violations } from "./site.js";

const test = base.extend({
  server: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const server = await Server.start("listen", "-p", "auto", "--http=0");
    await page.goto(server.page);
    await expect(page.getByRole("status")).toHaveText("Online");
    await use(server);
    await server.stop();
    expect(errors).toEqual([]);
  },
});

test("receipts appear as they arrive, newest first, with warnings and downloads", async ({
  page,
  server,
}) => {
  await expect(page.getByText("No receipts yet")).toContainText(server.address);
  const job = `${rows(32)}${CUT}`;
  await server.send(job);
  await server.send("caf\xc3\xa9\n\x1bp\0\x19\x19");
  const [second, first] = [0, 1].map((place) => page.getByRole("article").nth(place));
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Receipt 2", "Receipt 1"]);
  await expect(first).toContainText(/generic-58.*Nothing went wrong\./s);
  await expect(second).toContainText(/warning\[utf8-text\] at byte 3.*drawer on pin 2/s);
  await expect
    .poll(() => first.getByRole("img").evaluate((it) => it.naturalWidth))
    .toBeGreaterThan(384);

  const download = page.waitForEvent("download");
  await first.getByRole("link", { name: "bytes" }).click();
  expect((await download).suggestedFilename()).toBe("receipt-1.bin");
  expect(readFileSync(await (await download).path(), "latin1")).toBe(job);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }

  await page.reload();
  await expect(page.getByRole("article")).toHaveCount(2);
  await page.getByRole("button", { name: "Clear" }).click();
  await expect(page.getByRole("article")).toHaveCount(0);
  expect(await server.receipts(2)).toHaveLength(2);
});

test("a receipt's text stays text", async ({ page, server }) => {
  const markup = '</pre><img src=x onerror="alert(1)"><b>';
  await server.send(`${markup}\n`);
  await expect(page.locator("pre")).toHaveText(markup);
  await expect(page.locator("article img, article b")).toHaveCount(1);
});

test("the switches change the printer, and follow it", async ({ page, server }) => {
  for (const [label, request, reply] of [
    ["Paper out", 4, 0x7e],
    ["Paper low", 4, 0x1e],
    ["Cover open", 2, 0x16],
    ["Drawer", 1, 0x16],
  ]) {
    const status = async () => (await server.send([0x10, 0x04, request]))[0];
    await page.getByLabel(label).check();
    await expect.poll(status, label).toBe(reply);
    await page.getByLabel(label).uncheck();
    await expect.poll(status, label).toBe(0x12);
  }
  await server.type("head-hot");
  await server.send("held\n");
  await expect(page.getByRole("status")).toHaveText("Offline, with data waiting");
  await page.getByLabel("Head too hot").click();
  await expect(page.locator("pre")).toHaveText("held");
});

test("it says when the printer has stopped, and follows the next one", async ({ page, server }) => {
  await server.send("old\n");
  await expect(page.locator("pre")).toHaveText("old");
  await server.interrupt();
  await expect(page.getByRole("status")).toContainText("No answer");
  const next = await Server.start("listen", `--http=${new URL(server.page).port}`);
  try {
    await next.send("new\n");
    await expect(page.locator("pre")).toHaveText(["new"]);
  } finally {
    await next.stop();
  }
});
