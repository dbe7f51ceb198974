// Chromium's own Web Serial. It lists no pseudo-terminal, so one is mounted over the only listed port,
// in a mount namespace of the browser's own. The machine's real port is never opened.

import { spawn, spawnSync } from "node:child_process";
import {
  closeSync,
  constants,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, expect } from "@playwright/test";
import { findOnPath } from "../../scripts/setup/shell.js";
import { Server, skipUnless, until } from "../servers.js";
import { decodePng, render } from "../support.js";
import { test as base, canvasPixels, choosePrinter, setJob } from "./site.js";

const TERMINALS = "/sys/class/tty";
const ports = existsSync(TERMINALS)
  ? readdirSync(TERMINALS).filter((name) => existsSync(`${TERMINALS}/${name}/device`))
  : [];
const obstacle =
  skipUnless(ports.length === 1, "it needs a machine with exactly one serial port") ||
  skipUnless(spawnSync("unshare", ["-m", "true"]).status === 0, "it needs root") ||
  skipUnless(
    existsSync("/etc/chromium") && findOnPath("socat"),
    "it needs Debian's Chromium, and socat",
  );

const test = base.extend({
  folder: async ({ browserName: _ }, use) => {
    const folder = mkdtempSync(join(tmpdir(), "tearbar-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
  /** Two joined pseudo-terminals: the path of one, and the other open. */
  cable: async ({ folder }, use) => {
    const ends = ["a", "b"].map((name) => join(folder, name));
    const socat = spawn(
      "socat",
      ends.map((link) => `pty,raw,echo=0,link=${link}`),
    );
    try {
      await until(() => ends.every(existsSync), "the cable");
      const far = openSync(ends[1], constants.O_RDWR | constants.O_NONBLOCK | constants.O_NOCTTY);
      await use({ near: ends[0], far, cut: () => socat.kill() });
      closeSync(far);
    } finally {
      socat.kill();
    }
  },
  /** Gives a page whose one serial port is the device at a path. */
  pageOn: async ({ site, launchOptions, folder }, use) => {
    let browser;
    await use(async (device) => {
      const policy = JSON.stringify({ SerialAllowAllPortsForUrls: [new URL(site).origin] });
      const script = `#!/bin/sh
        [ -n "$INSIDE" ] || INSIDE=1 exec unshare -m "$0" "$@"
        mount --bind '${device}' '/dev/${ports[0]}' &&
        mount -t tmpfs none /etc/chromium &&
        mkdir -p /etc/chromium/policies/managed &&
        echo '${policy}' > /etc/chromium/policies/managed/serial.json &&
        exec '${launchOptions.executablePath}' "$@"`;
      const executablePath = join(folder, "browser");
      writeFileSync(executablePath, script, { mode: 0o755 });
      browser = await chromium.launch({ ...launchOptions, executablePath });
      const page = await browser.newPage();
      await page.goto(site);
      await expect(page.locator("#port option")).toHaveText(["Port 1", "Choose a port…"]);
      await choosePrinter(page, "srp-275");
      await page.getByRole("button", { name: "Connect", exact: true }).click();
      return page;
    });
    await browser?.close();
  },
});
test.skip(Boolean(obstacle), obstacle || "");

test("the page is the printer at the end of a cable", async ({ pageOn, cable }) => {
  const page = await pageOn(cable.near);
  await page.getByLabel("Flow control").selectOption("DTR/DSR");
  await page.getByRole("button", { name: "Be the printer" }).click();
  await expect(page.locator("#link-message")).toContainText("no DTR and DSR lines");

  // As in a background tab, no frame or timer comes.
  await page.evaluate(() => {
    window.kept = { setTimeout, requestAnimationFrame };
    window.held = [];
    window.setTimeout = window.requestAnimationFrame = (callback) => held.push(callback);
  });
  const host = cable.far;
  writeSync(host, "Over the wire\n\x10\x04\x01\x1da\x0f");
  expect(await read(host, 5)).toEqual([0x12, 0x10, 0, 0, 0x0f]);
  await page.evaluate(() => {
    Object.assign(window, kept);
    for (const callback of held) callback();
  });

  await page.getByLabel("Paper out").check();
  expect(await read(host, 4)).toEqual([0x18, 0, 0x0f, 0x0f]);
  await expect(page.locator("#traffic")).toContainText('"Over the wire"');
  cable.cut();
  await expect(page.locator("#link-message")).toContainText("unplugged");
});

test("the page drives a printer, which tearbar listen plays", async ({ pageOn }) => {
  const real = await Server.start("listen", "--pty", "-p", "stp-131", "--state=paper-near-end");
  try {
    const page = await pageOn(real.address);
    const button = (name) => page.getByRole("button", { name });
    await button("Drive a real printer").click();
    await button("Identify").click();
    await button("Simulate stp-131").click();

    const job = '"To the printer" LF GS "I" 1 DLE EOT 4 GS "V" 66 0';
    await setJob(page, job);
    await button("Send job").click();
    await expect(page.locator("#link-message")).toContainText("Replies that differ: 1 of 2");
    await expect(page.locator("#comparison .differs")).toContainText(/DLE EOT 4.*12.*1E.*near-end/);
    expect((await real.lines(1)).flat()).toEqual(["To the printer"]);
    const dots = decodePng(render(job, "-p", "stp-131", "--format=png", "--dots")).data;
    await expect.poll(async () => (await canvasPixels(page)).equals(dots)).toBe(true);

    const download = page.waitForEvent("download");
    await button("Save exchange").click();
    expect(JSON.parse(readFileSync(await (await download).path())).realReplies).toBe("30 1E");
    await button("Disconnect").click();
    await button("Connect again").click();
    await expect(page.locator("#link-message")).toHaveText("Connected to the printer.");
  } finally {
    await real.stop();
  }
});

/** Sends a job of `length` bytes and closes at once. `window.ending` is the close event's message. */
function sendAndClose(page, length) {
  return page.evaluate(async (length) => {
    const { SerialLink } = await import("./dist/serial.js");
    const [port] = await navigator.serial.getPorts();
    const link = await SerialLink.open(port, { baudRate: 115200 });
    window.reopen = () => SerialLink.open(port).then(() => "opened", String);
    window.ending = new Promise((resolve) => {
      link.addEventListener("close", ({ data }) => resolve(data));
    });
    link.send(Uint8Array.from({ length }, (_, at) => at % 251)).catch(() => {});
    void link.close();
  }, length);
}

test("a job that is running when the link closes arrives whole", async ({ pageOn, cable }) => {
  const page = await pageOn(cable.near);
  await sendAndClose(page, 60_000);
  const job = Buffer.from(Array.from({ length: 60_000 }, (_, at) => at % 251));
  expect(job.equals(Buffer.from(await read(cable.far, job.length)))).toBe(true);
  expect(await page.evaluate(() => ending)).toBe("");
});

test("a far end that never reads is given up, and the port is freed", async ({ pageOn, cable }) => {
  const page = await pageOn(cable.near);
  await sendAndClose(page, 200_000);
  expect(await page.evaluate(() => ending)).toMatch(
    /^The link closed with 1\d\d,\d+ bytes not sent, and up to 8,192 bytes left in the port's buffers\.$/,
  );
  expect(await page.evaluate(() => reopen())).toBe("opened");
});

async function read(device, length) {
  const bytes = Buffer.alloc(length);
  let filled = 0;
  await until(() => {
    try {
      filled += readSync(device, bytes, filled, length - filled);
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
    return filled === length;
  }, `${length} bytes`);
  return [...bytes];
}
