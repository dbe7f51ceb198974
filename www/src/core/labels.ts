// The names on real printers' labels. The engine must have been loaded.

import { Engine } from "../wasm/engine.js";
import type { PrinterInfo } from "./types.js";

export { labels } from "../wasm/engine.js";

/** The printer that an id or a label selects. Throws, with near names, if there is none. */
export function identify(name: string): PrinterInfo {
  const engine = new Engine(name, [], undefined, false, false, [], []);
  try {
    return engine.get("info");
  } finally {
    engine.free();
  }
}
