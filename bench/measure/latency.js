// Times DLE EOT 1 over loopback TCP, beside a server that only echoes.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { chromium } from "@playwright/test";
import { BROWSER_FLAGS, findChromium } from "../../scripts/setup/browser.js";
import { COMMAND, median, serveSite } from "./support.js";

const REQUESTS = 2000;
const ECHO = `const server = net.createServer({ noDelay: true }, (client) => client.pipe(client));
  server.listen(0, "127.0.0.1", () => console.log("127.0.0.1:" + server.address().port + "."));`;

/**
 * The median round trip in milliseconds, to a server that prints its address.
 * @param {string} program
 * @param {string[]} args
 * @param {(link: string) => Promise<unknown>} [attach] Opens the page that the server names.
 * @returns {Promise<number>}
 */
async function roundTrip(program, args, attach) {
  const server = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
  try {
    let printed = "";
    while (!(attach ? /#relay=.*\n/ : /\n/).test(printed))
      printed += await once(server.stdout, "data");
    await attach?.(/http\S+/.exec(printed)?.[0] ?? "");
    const port = Number(/127\.0\.0\.1:(\d+)/.exec(printed)?.[1]);
    const client = connect({ host: "127.0.0.1", port, noDelay: true });
    const times = [];
    for (let count = 0; count < REQUESTS; count++) {
      const start = performance.now();
      client.write("\x10\x04\x01");
      await once(client, "data");
      times.push(performance.now() - start);
    }
    client.destroy();
    return median(times);
  } finally {
    server.kill();
  }
}

/** @returns {Promise<Array<Record<string, string>>>} */
export async function measureLatency() {
  const echo = await roundTrip(process.execPath, ["-e", ECHO]);
  const listen = await roundTrip(COMMAND, ["listen", "--port=0"]);

  const site = await serveSite();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: BROWSER_FLAGS,
  });
  const page = await browser.newPage();
  const flags = ["relay", "--port=0", `--page=${site.url}`];
  const relay = await roundTrip(COMMAND, flags, (link) => page.goto(link));
  await browser.close();
  site.close();

  return Object.entries({ echo, listen, relay }).map(([through, ms]) => ({
    through,
    "median ms": ms.toFixed(3),
    "times the echo": (ms / echo).toFixed(1),
  }));
}
