// Loads the engine and its fonts, once for all printers.

import initialize, { __wbg_reset_state, addFont } from "../wasm/engine.js";
import {
  bytesOf,
  type Contents,
  ENGINE_FILE,
  failure,
  gunzip,
  readAddress,
  readShipped,
} from "./files.js";
import { isNode } from "./node.js";

export { fetchFile } from "./files.js";

/** Defined in the site, whose visitors have no bundler to set right. */
declare const SITE: string | undefined;

const INSTALLED = "node_modules/tearbar/dist/wasm";
const ENGINE_ADVICE = isNode
  ? `start with: await Printer.create({ wasm: "${INSTALLED}/${ENGINE_FILE}" });`
  : `serve a copy of ${INSTALLED} as /tearbar, and start with: await Printer.create({ wasm: "/tearbar/${ENGINE_FILE}" });`;
const FONT_ADVICE = 'add: import "tearbar/fonts";';

type Wasm = string | URL | ArrayBuffer | ArrayBufferView | WebAssembly.Module;

let engine: Promise<void> | undefined;
const fonts = new Map<string, Promise<void>>();
/** Where the engine was, if its address was given and looks like a copy of dist/wasm. */
let copiedFolder: string | undefined;

/** Shares one load among all who need it. After a failure, the next call tries again. */
export function loadEngine(wasm?: Wasm): Promise<void> {
  if (engine && wasm === undefined) return engine;
  const load = (): Promise<void> =>
    wasm === undefined ? startShipped().catch(advise(ENGINE_ADVICE)) : startGiven(wasm);
  // A load that is under way may yet fail for lack of what is given here.
  const attempt = engine?.catch(load) ?? load();
  attempt.catch(() => {
    if (engine === attempt) engine = undefined;
  });
  engine = attempt;
  return attempt;
}

/** How many times the engine has been replaced. A printer lives in one of them. */
export let generation = 0;

/** After a trap the engine's memory cannot be trusted. This replaces it, and ends every printer. */
export function replaceEngine(): void {
  __wbg_reset_state();
  generation++;
  fonts.clear();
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

/** Like the engine, a font loads once, and is tried again after a failure. */
export async function loadFont(name: string): Promise<void> {
  const load = async (): Promise<void> =>
    addFont(name, await readFont(`${name}.fontz`).catch(advise(FONT_ADVICE)));
  if (!fonts.has(name)) fonts.set(name, load());
  try {
    await fonts.get(name);
  } catch (error) {
    fonts.delete(name);
    throw error;
  }
}

async function startShipped(): Promise<void> {
  const contents = await readShipped(ENGINE_FILE);
  await initialize({ module_or_path: contents }).catch((cause: unknown) => {
    throw failure(addressOf(contents) || ENGINE_FILE, String(cause), cause);
  });
}

async function startGiven(wasm: Wasm): Promise<void> {
  // A simulated DOM has a URL class of its own, beside Node's.
  const isAddress = typeof wasm === "string" || "href" in Object(wasm);
  const contents = isAddress ? await readAddress(String(wasm), ENGINE_FILE) : undefined;
  const address = contents && (addressOf(contents) || String(wasm));
  try {
    const module = await compile(contents ? await bytesOf(contents) : wasm);
    // The glue would keep any module that starts, and never take another.
    if (!WebAssembly.Module.exports(module).some(({ name }) => name === "engine_new")) {
      throw new Error("this is another module");
    }
    await initialize({ module_or_path: module });
  } catch (cause) {
    const reason = `wasm must be the URL, bytes or module of this version's ${ENGINE_FILE} (${cause})`;
    throw failure(address ?? "its engine", reason, cause);
  }
  if (address?.endsWith(ENGINE_FILE)) copiedFolder = address.slice(0, -ENGINE_FILE.length);
}

async function compile(wasm: Wasm): Promise<WebAssembly.Module> {
  // Under Jest, `instanceof` fails for what Node's own modules have made.
  const isModule = Object.prototype.toString.call(wasm) === "[object WebAssembly.Module]";
  return isModule ? wasm : WebAssembly.compile(wasm as BufferSource);
}

async function readFont(file: string): Promise<Uint8Array> {
  const shipped = async (): Promise<Uint8Array> => unpack(await readShipped(file), file);
  if (copiedFolder === undefined) return shipped();
  try {
    return await unpack(await readAddress(copiedFolder + file, file), file);
  } catch (error) {
    // The engine may have been copied alone.
    return shipped().catch(() => Promise.reject(error));
  }
}

/** Fonts are shipped gzipped, since hosts compress only the file types that they know. */
function unpack(contents: Contents, file: string): Promise<Uint8Array> {
  return gunzip(contents).catch((cause: unknown) => {
    throw failure(addressOf(contents) || file, "the file is damaged", cause);
  });
}

function addressOf(contents: Contents): string | undefined {
  return "url" in contents ? contents.url : undefined;
}

/** Gives a handler that passes an error on, with the line that mends it. */
function advise(advice: string): (error: Error) => never {
  return (error) => {
    if (SITE !== undefined) throw error;
    const message = `${error.message}. If a bundler left the file behind, ${advice}`;
    throw new Error(message, { cause: error.cause });
  };
}
