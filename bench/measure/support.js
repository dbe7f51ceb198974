// What the benchmarks share.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { executable, ROOT } from "../../scripts/setup/shell.js";

export const COMMAND = join(ROOT, "target/release", executable("tearbar"));

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @param {string} name */
export function jobPath(name) {
  return join(ROOT, "bench/jobs", `${name}.bin`);
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Serves the site gzipped, as static hosts do. */
export async function serveSite() {
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  const server = createServer(({ url = "/" }, response) => {
    const file = join(
      ROOT,
      "site",
      new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html"),
    );
    if (!existsSync(file)) return response.writeHead(404).end();
    if (!packed.has(file)) packed.set(file, gzipSync(readFileSync(file)));
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "",
      "Content-Encoding": "gzip",
    });
    return response.end(packed.get(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => server.close() };
}
