// Finds the engine's and the fonts' files: on the disk, in the bundle, or on the network.

import type { Bytes } from "./bytes.js";
import { fromNode, isNode } from "./node.js";

export const ENGINE_FILE = "engine_bg.wasm";

/** Each URL is written out, so that a bundler can find its file. They count from dist/. */
const SHIPPED: Record<string, () => URL> = {
  "engine_bg.wasm": () => new URL("./wasm/engine_bg.wasm", import.meta.url),
  "gbk-16.fontz": () => new URL("./wasm/gbk-16.fontz", import.meta.url),
  "gbk-24.fontz": () => new URL("./wasm/gbk-24.fontz", import.meta.url),
  "big5-24.fontz": () => new URL("./wasm/big5-24.fontz", import.meta.url),
  "shift-jis-24.fontz": () => new URL("./wasm/shift-jis-24.fontz", import.meta.url),
  "euc-kr-24.fontz": () => new URL("./wasm/euc-kr-24.fontz", import.meta.url),
};

/**
 * The files that the bundle has as scripts, gzipped and in base64. `scripts/build/copies.js` writes
 * what fills this, for the bundlers that would leave the files behind.
 */
export const copies = new Map<string, () => Promise<{ default: string }>>();

/** Only a browser's download stays a response, so that the engine compiles as it arrives. */
export type Contents = Bytes | Response;

/** Reads one of the library's own files. */
export async function readShipped(name: string): Promise<Contents> {
  if (!SHIPPED[name]) throw new Error(`Tearbar has no file called ${name}`);
  const installed = await readInstalled(name);
  if (installed) return installed;
  const copy = await copies.get(name)?.();
  if (copy) {
    const packed = fromBase64(copy.default);
    // A font's file is itself gzipped.
    return name === ENGINE_FILE ? gunzip(packed) : packed;
  }
  const address = shippedAddress(name);
  if (!address) throw failure(name, "this script does not know its own address");
  return readAddress(address, name);
}

/** Reads the file `name` from a URL, or in Node from a path. */
export async function readAddress(address: string, name: string): Promise<Contents> {
  if (!isNode) return fetchFile(address);
  if (!/^(https?|data|blob):/i.test(address)) {
    // With a DOM, an address that is not a whole URL is the page's. A simulated page has no server.
    const isInPage = Boolean(globalThis.document) && !address.startsWith("file:");
    try {
      return await readDisk(address);
    } catch (cause) {
      if (!isInPage) throw failure(address, "the file cannot be read", cause);
    }
    const installed = await readInstalled(name);
    if (installed) return installed;
  }
  // WebAssembly does not take a simulated DOM's responses.
  return bytesOf(await fetchFile(address));
}

/** Rejects with a message that names the file. */
export async function fetchFile(url: URL | string): Promise<Response> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw failure(url, "the request failed", cause);
  });
  if (!response.ok) throw failure(url, `status ${response.status}`);
  return response;
}

export async function bytesOf(contents: Contents): Promise<Bytes> {
  return ArrayBuffer.isView(contents) ? contents : new Uint8Array(await contents.arrayBuffer());
}

export async function gunzip(contents: Contents): Promise<Bytes> {
  const packed = await bytesOf(contents);
  // A simulated DOM lacks streams, or has ones that do not fit Node's.
  if (isNode) return fromNode("node:zlib").gunzipSync(packed);
  return bytesOf(
    new Response(new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"))),
  );
}

export function failure(file: URL | string, reason: string, cause?: unknown): Error {
  return new Error(`Tearbar cannot load ${file}: ${reason}`, { cause });
}

/** Reads a file from beside this script, if that is on a disk. */
async function readInstalled(name: string): Promise<Contents | undefined> {
  if (!isNode) return undefined;
  // A test runner may have made the URL a page's, but it leaves the folder alone.
  const [folder, address] = [import.meta.dirname, shippedAddress(name)];
  const place = address?.startsWith("file:") ? address : folder && `${folder}/wasm/${name}`;
  return place ? readDisk(place).catch(() => undefined) : undefined;
}

async function readDisk(place: string): Promise<Bytes> {
  const path = place.startsWith("file:") ? fromNode("node:url").fileURLToPath(place) : place;
  return fromNode("node:fs/promises").readFile(path);
}

function shippedAddress(name: string): string | undefined {
  try {
    return SHIPPED[name]?.().href;
  } catch {
    // Only a module has `import.meta.url`, and a bundle need not be one.
    return undefined;
  }
}

function fromBase64(digits: string): Bytes {
  const text = atob(digits);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
