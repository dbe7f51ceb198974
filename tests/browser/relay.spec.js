import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { expect } from "@playwright/test";
import { ThermalPrinter } from "node-thermal-printer";
import { CUT, rows, Server, STAR_JOB } from "../servers.js";
import { decodePng, jobFile, render } from "../support.js";
import { test as base, canvasPixels, choosePrinter, violations } from "./site.js";

const test = base.extend({
  flags: ["-p stp-131", { option: true }],
  relay: async ({ site, flags }, use) => {
    const relay = await Server.start("relay", "--page", site, ...(flags.match(/\S+/g) ?? []));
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
  const whole = decodePng(render(job, "-p", "stp-131", "--format=png", "--dots")).data;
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

test("a job that a stalled page has not taken goes to the next, and one that it took does not", async ({
  page,
  context,
  relay,
}) => {
  await attach(page, relay);
  const till = await relay.connect();
  till.write(`taken\n${CUT}\x1dr\x01`);
  await once(till, "data");
  await expect(page.locator("#traffic")).toContainText('"taken"');

  const debuggerOfPage = await context.newCDPSession(page);
  await debuggerOfPage.send("Debugger.enable");
  const paused = new Promise((resolve) => debuggerOfPage.once("Debugger.paused", resolve));
  await debuggerOfPage.send("Runtime.evaluate", { expression: "setTimeout(() => { debugger; })" });
  await paused;
  till.write(`kept\n${CUT}\x1dI\x01`);
  await relay.send("also kept\n");
  await relay.says(/The page is not responding/);

  const [next, reply] = [await context.newPage(), once(till, "data")];
  await attach(next, relay);
  await expect(next.locator("#traffic")).toContainText(/"kept".*"also kept"/s);
  await expect(next.locator("#traffic")).not.toContainText('"taken"');
  expect((await reply)[0]).toHaveLength(1);
  till.destroy();
  await debuggerOfPage.send("Debugger.resume");
});

test("a page from the last release, which answers only `disconnect`, loses nothing", async ({
  page,
  relay,
}) => {
  await page.evaluate(async (address) => {
    const socket = Object.assign(new WebSocket(address), { binaryType: "arraybuffer" });
    window.received = 0;
    socket.onmessage = ({ data }) => {
      window.received += data.byteLength ?? 0;
      if (data === "disconnect") socket.send("done");
    };
  }, relay.socket);
  await relay.send("A line of a long job\n".repeat(50_000));
  expect(await page.evaluate(() => window.received)).toBe(1_050_000);
  expect(await relay.interrupt()).toBe(0);
});

test("a connection that breaks in mid-job is told on the page", async ({ page, relay }) => {
  await attach(page, relay);
  const till = await relay.connect();
  till.write("half a\x1dr\x01");
  await once(till, "data");
  till.resetAndDestroy();
  await expect(page.locator("#diagnostics")).toContainText("The connection broke");
});

for (const flags of ["", "-p auto"]) {
  test.describe(() => {
    test.use({ flags });

    test(`each receipt goes to the printer that fits it, with "${flags}"`, async ({
      page,
      relay,
    }) => {
      if (flags) await choosePrinter(page, "srp-275");
      const early = relay.send("\x10\x04\x01");
      await attach(page, relay);
      expect(await early).toEqual(Buffer.of(0x12));
      await expect(page.locator("#printer")).toHaveValue("auto");

      const [narrow, chinese] = [
        `${rows(32)}${CUT}`,
        jobFile("node-thermal-printer-chinese-80", "job.bin"),
      ];
      await relay.send(narrow);
      await expect(page.locator("#description")).toContainText("the lines fill its 32 columns");
      await relay.send(STAR_JOB);
      await relay.send(chinese);
      const paper = decodePng(render(chinese, "--format=png", "--dots")).data;
      await expect.poll(async () => (await canvasPixels(page)).equals(paper)).toBe(true);
      await expect(page.locator("#rolls li")).toHaveText([/mC-Print3/, /Generic 58/]);
      expect(await violations(page)).toEqual([]);

      const download = page.waitForEvent("download");
      await page.locator("#rolls button").last().click();
      expect(readFileSync(await (await download).path(), "latin1")).toBe(narrow);
    });
  });
}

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
