// What the page says when the browser keeps it from the relay. Every server is on loopback: Chromium
// is told to take the site for a public one, and Safari is a stand-in after WebKit's WebSocket.cpp.

import { chromium, expect } from "@playwright/test";
import { Server } from "../servers.js";
import { test as base } from "./site.js";

const REFUSED = /^The relay did not accept this page/;

const test = base.extend({
  publicBrowser: [
    async ({ site, launchOptions }, use) => {
      const { host } = new URL(site);
      const args = [
        ...launchOptions.args,
        "--no-proxy-server",
        "--host-resolver-rules=MAP *.test 127.0.0.1",
        `--ip-address-space-overrides=${host}=public`,
      ];
      const browser = await chromium.launch({ ...launchOptions, args });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  /** Gives a new page, a relay that expects it at an origin, and the address that joins them. */
  visit: async ({ publicBrowser, site }, use) => {
    const page = await publicBrowser.newPage();
    let relay;
    await use(async (origin, headers) => {
      const address = `${origin}:${new URL(site).port}/`;
      // The site's server has no certificate, and answers to no name but its own.
      await page.route(`${address}**`, async (route) => {
        const response = await route.fetch({ url: route.request().url().replace(address, site) });
        await route.fulfill({ response, headers: { ...response.headers(), ...headers } });
      });
      relay = await Server.start("relay", "--page", address);
      const [link] = await relay.says(/\S+#relay=\S+(?=\n)/);
      return { page, relay, link, message: page.locator("#link-message") };
    });
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.close();
    await relay?.stop();
  },
});

const connectAgain = (page) => page.getByRole("button", { name: "Connect again" }).click();

/** `states` has the permissions that this browser knows. */
function withPermissions(page, states) {
  return page.addInitScript((states) => {
    navigator.permissions.query = async ({ name }) => {
      if (!states[name]) throw new TypeError("not a permission");
      return { state: states[name] };
    };
  }, states);
}

function asSafari(page, failure) {
  return page.addInitScript((failure) => {
    Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." });
    window.WebSocket = class extends EventTarget {
      constructor() {
        super();
        if (failure === "throw") throw new DOMException("It is insecure.", "SecurityError");
        for (const type of failure.split(" and "))
          setTimeout(() => this.dispatchEvent(new Event(type)));
      }
      close() {}
    };
  }, failure);
}

test("a denied permission is named, and once it is granted the relay answers for itself", async ({
  visit,
}) => {
  const { page, relay, link, message } = await visit("https://secure.test");
  // With no one to ask, Chromium denies it.
  await page.goto(link);
  await expect(message).toContainText("allow local network access");
  await expect(message).not.toContainText(/relay|frame/);

  await page.context().grantPermissions(["local-network-access"]);
  await connectAgain(page);
  await expect(message).toHaveText("Attached to the relay.");
  await relay.stop();
  await expect(message).toContainText("The relay has stopped");
  await connectAgain(page);
  await expect(message).toHaveText(REFUSED);
});

test("a page in a frame is told what the frame needs", async ({ visit }) => {
  const { page, link } = await visit("https://secure.test");
  await page.goto(new URL(link).origin);
  await page.setContent(`<iframe src="${link.replace("#", "?framed#")}"></iframe>`);
  await expect(page.frameLocator("iframe").locator("#link-message")).toContainText(
    'allow="loopback-network"',
  );
});

test("a page on plain http, which cannot ask, is told to use https", async ({ visit }) => {
  const { page, link, message } = await visit("http://plain.test");
  await page.goto(link);
  await expect(message).toContainText(/plain http.*Use https/);
});

for (const [origin, states, words] of [
  ["https://secure.test", { "loopback-network": "prompt" }, /If the browser asks/],
  ["https://secure.test", { "local-network-access": "denied" }, /allow local network access/],
  [
    "https://secure.test",
    { "loopback-network": "granted", "local-network-access": "denied" },
    REFUSED,
  ],
  ["https://secure.test", {}, REFUSED],
  ["http://localhost", { "loopback-network": "denied" }, REFUSED],
]) {
  test(`a failure at ${origin} with ${JSON.stringify(states)}`, async ({ visit }) => {
    const { page, link, message } = await visit(origin);
    await withPermissions(page, states);
    await page.goto(`${link}0`);
    await expect(message).toContainText(words);
  });
}

test("a content security policy, which sends an error and no close, is named", async ({
  visit,
}) => {
  const policy = { "content-security-policy": "connect-src 'self'" };
  const { page, link, message } = await visit("http://localhost", policy);
  await page.goto(link);
  await expect(message).toContainText("its connect-src has to allow");
});

for (const [origin, failure, words] of [
  ["https://secure.test", "error", /^Safari.*--page\.$/],
  ["https://secure.test", "throw", /^Safari.*--page\.$/],
  ["https://secure.test", "error and close", /^Safari.*If yours does allow it/],
  ["http://localhost", "error and close", REFUSED],
]) {
  test(`Safari at ${origin}, whose socket fails by ${failure}`, async ({ visit }) => {
    const { page, link, message } = await visit(origin);
    await asSafari(page, failure);
    await page.goto(link);
    await expect(message).toHaveText(words);
    await expect(page.getByRole("button", { name: "Connect again" })).toBeVisible();
  });
}
