// The page's serial panels, on a port made of streams.

import { expect } from "@playwright/test";
import { FakePort } from "../fake-port.js";
import { setJob, test } from "./site.js";

/** `refusal` names the error with which the browser's chooser fails. */
async function withFakePort(page, refusal) {
  await page.addInitScript(`
    window.port = new (${FakePort})();
    const requestPort = async () => {
      if (${Boolean(refusal)}) throw new DOMException("", "${refusal}");
      return port;
    };
    const serial = Object.assign(new EventTarget(), { getPorts: async () => [], requestPort });
    Object.defineProperty(navigator, "serial", { value: serial });`);
  await page.reload();
  await expect(page.locator("#reading")).toContainText("Read as");
  await page.getByRole("button", { name: "Connect", exact: true }).click();
}

const receive = (page, text) =>
  page.evaluate((bytes) => port.receive(...bytes), [...Buffer.from(text)]);

test("a busy port and an unplugged one are explained, and the paper stays", async ({ page }) => {
  await withFakePort(page);
  await page.evaluate(() => Object.assign(port, { isBusy: true }));
  await page.getByRole("button", { name: "Be the printer" }).click();
  await expect(page.locator("#link-message")).toContainText("Another program or tab may have it");

  await page.evaluate(() => Object.assign(port, { isBusy: false }));
  for (const line of ["one", "two"]) {
    await page.getByRole("button", { name: "Connect again" }).click();
    await expect(page.locator("#link-message")).toContainText("Being the printer");
    await receive(page, `${line}\n`);
    await page.evaluate(() => port.fail("NetworkError"));
    await expect(page.locator("#link-message")).toContainText("unplugged");
  }
  await expect(page.locator("#traffic")).toContainText(/"one".*"two"/);
});

test("a refused permission is explained, and the settings are remembered", async ({ page }) => {
  await withFakePort(page, "SecurityError");
  await page.getByLabel("Baud rate").selectOption("19200");
  await page.getByLabel("Flow control").selectOption("XON/XOFF");
  await page.getByRole("button", { name: "Drive a real printer" }).click();
  await expect(page.locator("#link-message")).toContainText("refused this page access");
  await page.reload();
  await expect(page.getByLabel("Baud rate")).toHaveValue("19200");
  await expect(page.getByLabel("Flow control")).toHaveValue("xon-xoff");
});

test("without Web Serial the page points to the relay", async ({ page }) => {
  await page.addInitScript("delete Navigator.prototype.serial");
  await page.reload();
  await expect(page.locator("#no-serial")).toContainText(/no Web Serial.*tearbar relay/);
});

test("Identify names a Star that is silent at first, and offers to simulate it", async ({
  page,
}) => {
  await withFakePort(page);
  await page.evaluate(() => {
    const name = new TextEncoder().encode("\x1b#*,TSP143IIIU Ver1.7\n\0");
    port.onWrite = (bytes) => {
      if (bytes.includes(0x06)) port.receive(0x23, 0x06, ...Array(7).fill(0));
      if (bytes.includes(0x23)) port.receive(...name);
    };
  });
  await page.getByRole("button", { name: "Drive a real printer" }).click();
  await page.getByRole("button", { name: "Identify" }).click();
  await expect(page.locator("#comparison")).toContainText('"TSP143IIIU Ver1.7"');
  await page.getByRole("button", { name: "Simulate tsp100" }).click();
  await expect(page.locator("#printer")).toHaveValue("tsp100");
});

test("a driven printer that is silent, stalled or about to be flashed", async ({ page }) => {
  const button = (name) => page.getByRole("button", { name });
  await withFakePort(page);
  await button("Drive a real printer").click();

  await setJob(page, '"Tea" LF DLE EOT 1');
  await page.locator("#editor").evaluate((editor) => {
    editor.selection = { from: 9, to: 18 };
  });
  await button("Send selection").click();
  await expect(page.locator("#link-message")).toContainText("The printer sent nothing");
  expect(await page.evaluate(() => port.written.splice(0))).toEqual([0x10, 4, 1]);

  await setJob(page, `FS "q" 1 1 0 1 0 ${"0 ".repeat(8)}`);
  const question = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await button("Send job").click();
  expect(await question).toContain("FS q");
  expect(await page.evaluate(() => port.written)).toEqual([]);

  await page.evaluate(() =>
    Object.assign(port, { onWrite: () => port.written.length > 64 && new Promise(() => {}) }),
  );
  await setJob(page, '"line" LF '.repeat(100));
  await button("Send job").click();
  await expect(page.locator("#progress")).toHaveJSProperty("value", 64);
  await button("Cancel").click();
  await expect(page.locator("#link-message")).toContainText("Cancelled");
  await expect(button("Send job")).toBeEnabled();
});

test("Disconnect says what it waits for, and then what was lost", async ({ page }) => {
  const button = (name) => page.getByRole("button", { name });
  await withFakePort(page);
  await page.getByLabel("Flow control").selectOption("RTS/CTS");
  await button("Drive a real printer").click();
  await page.evaluate(() => {
    port.signals.clearToSend = false;
    port.hold();
  });
  await setJob(page, `"${"x".repeat(60)}" DLE EOT 1`);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button("Send job").click();
  await expect(page.locator("#progress")).toHaveJSProperty("value", 63);
  await button("Disconnect").click();
  await page.clock.runFor(600);
  await expect(page.locator("#link-message")).toContainText("Sending what is left");
  await page.clock.resume();
  await expect(page.locator("#link-message")).toContainText("up to 63 bytes left", {
    timeout: 15_000,
  });
});

test("a job that waits for its reply does not talk over an unplugged port", async ({ page }) => {
  await withFakePort(page);
  await page.getByRole("button", { name: "Drive a real printer" }).click();
  await page.evaluate(() => {
    port.onWrite = () => void setTimeout(() => port.fail("NetworkError"));
  });
  await setJob(page, "DLE EOT 1");
  await page.getByRole("button", { name: "Send job" }).click();
  await expect(page.locator("#link-message")).toContainText("unplugged");
  await expect(page.locator("#sending")).toBeHidden();
  await expect(page.locator("#link-message")).toContainText("unplugged");
});
