import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { expect } from "@playwright/test";
import { ThermalPrinter } from "node-thermal-printer";
import { Server } from "../servers.js";
import { decodePng, jobFile, render } from "../support.js";
import { test as base, canvasPixels } from "./site.js";

const test = base.extend({
  relay: async ({ site }, use) => {
    const relay = await Server.start("relay", "--page", site);
    [relay.link, relay.socket] = await relay.says(/\S+#relay=(\S+)(?=\n)/);
    await use(relay);
    await relay.stop();
  },
});

async function attach(page, relay) {
  await page.goto(relay.link);
  await expect(page.locator("#link-message")).toHaveText("Attached to the relay.");
}

test("node-thermal-printer prints to the page and hears its reply", async ({ page, relay }) => {
  await attach(page, relay);
  await page.getByRole("button", { name: "Device" }).click();
  await page.getByLabel("Paper low").check();
  await page.keyboard.press("Escape");

  const client = new ThermalPrinter({ type: "epson", interface: `tcp://${relay.address}` });
  client.println("Through the relay");
  client.partialCut();
  client.getStatus();
  const job = client.getBuffer();
  expect(await client.execute({ waitForResponse: true })).toEqual(Buffer.of(0x03));
  await expect(page.locator("#traffic .out")).toContainText("near-end sensor on");
  await expect(page.locator("#traffic")).toContainText('"Through the relay"');
  expect(
    (await canvasPixels(page)).equals(
      decodePng(render(job, "-p", "stp-131", "--format=png", "--dots")).data,
    ),
  ).toBe(true);

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save bytes" }).click();
  expect(readFileSync(await (await download).path())).toEqual(job);
  await page.getByRole("button", { name: "Open in the editor" }).click();
  await expect(page.locator("#reading")).toHaveText(
    `Read as Tearbar's notation: ${job.length} bytes.`,
  );
});

test("paper runs out in mid-job, is replaced, and the receipt is whole", async ({
  page,
  relay,
}) => {
  const job = jobFile("python-escpos-receipt", "job.bin");
  await attach(page, relay);
  await page.getByRole("button", { name: "Device" }).click();
  await page.getByLabel("Run out of paper after").fill("3");
  await page.keyboard.press("Enter");
  await relay.send(job);
  await expect(page.locator("#lamps")).toContainText(/Offline\s+Paper\s+Error\s+Busy/, {
    useInnerText: true,
  });
  await expect(page.locator("#buffered")).toContainText(/[1-9]\d+ bytes waiting/);

  await page.keyboard.press("Escape");
  await page.getByLabel("Paper out").uncheck();
  const whole = decodePng(render(job, "--format=png", "--dots")).data;
  await expect.poll(async () => (await canvasPixels(page)).equals(whole)).toBe(true);
});

test("a job sent before the page attaches waits for it, and outlasts the relay", async ({
  page,
  relay,
}) => {
  const replies = relay.send("early\n\x10\x04\x01");
  await relay.says(/A client is waiting/);
  await attach(page, relay);
  expect(await replies).toEqual(Buffer.of(0x12));

  await page.selectOption("#printer", "srp-275");
  await expect(page.locator("#settings")).toHaveAttribute("data-printer", "srp-275");
  expect(await relay.send("\x1dI\x01")).toEqual(Buffer.of(0x0d));
  await relay.stop();
  await expect(page.locator("#link-message")).toContainText("The relay has stopped");
  await expect(page.locator("#traffic")).toContainText('"early"');
});

test("the relay refuses another origin, no origin and a wrong token", async ({
  page,
  site,
  relay,
}) => {
  const address = relay.socket.replace("ws:", "http:");
  const status = async (url, origin) => {
    const headers = {
      Connection: "Upgrade",
      Upgrade: "websocket",
      "Sec-WebSocket-Version": "13",
      "Sec-WebSocket-Key": Buffer.alloc(16).toString("base64"),
      ...(origin && { Origin: origin }),
    };
    return (await once(get(url, { headers }), "response"))[0].statusCode;
  };
  expect(await status(address, "https://example.com")).toBe(403);
  expect(await status(address)).toBe(403);
  expect(await status(`${address}0`, new URL(site).origin)).toBe(403);

  await page.goto(`${relay.link}0`);
  await expect(page.locator("#link-message")).toContainText("did not accept this page");
});

test("at real speed the lines come one by one", async ({ page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole("button", { name: "Device" }).click();
  await page.getByLabel("real speed").check();
  await page.clock.runFor(100);
  await expect(page.locator("#diagnostics")).toContainText("it is still printing");
  await page.clock.runFor(3000);
  await expect(page.locator("#diagnostics")).toHaveText("Nothing went wrong.");
});
