import initialize, { __wbg_reset_state, addFont } from "../wasm/engine.js";

/** Each URL is written out, so that a bundler can find its file. They count from dist/. */
const FONTS: Record<string, () => URL> = {
  "gbk-16": () => new URL("./wasm/gbk-16.fontz", import.meta.url),
  "gbk-24": () => new URL("./wasm/gbk-24.fontz", import.meta.url),
  "big5-24": () => new URL("./wasm/big5-24.fontz", import.meta.url),
  "shift-jis-24": () => new URL("./wasm/shift-jis-24.fontz", import.meta.url),
  "euc-kr-24": () => new URL("./wasm/euc-kr-24.fontz", import.meta.url),
};

const loading = new Map<string, Promise<unknown>>();

export function loadEngine(): Promise<void> {
  return once("engine", async () => {
    const url = new URL("./wasm/engine_bg.wasm", import.meta.url);
    await initialize({ module_or_path: await readAsset(url) });
  });
}

/** How many times the engine has been replaced. A printer lives in one of them. */
export let generation = 0;

/** After a trap the engine's memory cannot be trusted. This replaces it, and ends every printer. */
export function replaceEngine(): void {
  __wbg_reset_state();
  generation++;
  for (const name of Object.keys(FONTS)) loading.delete(name);
}

/** Calls `make`, and again with its font loaded if it fails for lack of one. */
export async function withFonts<T>(make: () => T): Promise<T> {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof Error && "font" in error)) throw error;
    await loadFont(String(error.font));
    return make();
  }
}

export function loadFont(name: string): Promise<void> {
  return once(name, async () => {
    const url = FONTS[name]?.();
    if (!url) throw new Error(`Tearbar has no font called ${name}`);
    addFont(name, await unpack(await readAsset(url), url));
  });
}

/** Shares one load among all who need it. After a failure, the next call tries again. */
async function once(name: string, load: () => Promise<unknown>): Promise<void> {
  if (!loading.has(name)) loading.set(name, load());
  try {
    await loading.get(name);
  } catch (error) {
    loading.delete(name);
    throw error;
  }
}

/** Reads a file that is shipped beside the library. */
async function readAsset(url: URL): Promise<Response> {
  // Node cannot fetch a file, and an import of its modules would trouble bundlers.
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files && url.protocol === "file:") {
    return new Response(await files.readFile(url), {
      headers: { "Content-Type": "application/wasm" },
    });
  }
  return fetchFile(url);
}

/** Rejects with a message that names the file. */
export async function fetchFile(url: URL | string): Promise<Response> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new Error(`Tearbar cannot load ${url}: the request failed`, { cause });
  });
  if (!response.ok) throw new Error(`Tearbar cannot load ${url}: status ${response.status}`);
  return response;
}

/** Fonts are shipped gzipped, since hosts compress only the file types that they know. */
async function unpack(response: Response, url: URL): Promise<Uint8Array> {
  try {
    const unpacked = new Response(response.body?.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await unpacked.arrayBuffer());
  } catch (cause) {
    throw new Error(`Tearbar cannot load ${url}: the file is damaged`, { cause });
  }
}
