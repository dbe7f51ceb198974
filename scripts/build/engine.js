// Builds the engine as WebAssembly, with its glue and its fonts, into www/src/wasm.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { executable, isStale, ROOT, run, say, TARGET, together } from "../setup/shell.js";
import { cargoForWasm, WASM_OUTPUT } from "../setup/wasm-compiler.js";

const BINDINGS = join(ROOT, "www/src/wasm");
const BINDER = join(TARGET, "quick", executable("tearbar-bindgen"));
const THIS = fileURLToPath(import.meta.url);
const WASM_OPT = join(ROOT, "node_modules/binaryen/bin/wasm-opt");

/** What `-Oz` is kept from doing here makes the file shorter, but longer once it is gzipped. */
const SHRINKING = [
  // Only a stack that is about to overflow reaches the first kilobyte.
  "--low-memory-unused",
  "-Oz",
  "--one-caller-inline-max-function-size=40",
  "--skip-pass=memory-packing",
  "--skip-pass=merge-similar-functions",
  "--skip-pass=reorder-functions",
  "--strip-producers",
];

async function bind() {
  const compiled = join(WASM_OUTPUT, "wasm/tearbar_wasm.wasm");
  const [bound, engine] = [join(WASM_OUTPUT, "bound"), join(BINDINGS, "engine_bg.wasm")];
  if (![compiled, BINDER, THIS].some((source) => isStale(engine, source))) return;
  say("Binding and shrinking the engine (about 20 seconds).");
  await run(BINDER, [compiled, bound]);
  const [whole, shrunk] = [join(bound, "engine_bg.wasm"), join(WASM_OUTPUT, "shrunk.wasm")];
  await run(process.execPath, [WASM_OPT, whole, ...SHRINKING, "-o", shrunk]);
  cpSync(bound, BINDINGS, { recursive: true, filter: (file) => file !== whole });
  // Last, so that an interrupted build leaves nothing that looks finished.
  cpSync(shrunk, engine);
}

function packFonts() {
  const folder = join(ROOT, "crates/tearbar/fonts");
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".font"))) {
    const [font, packed] = [join(folder, name), join(BINDINGS, `${name}z`)];
    if (isStale(packed, font)) writeFileSync(packed, gzipSync(readFileSync(font)));
  }
}

export async function buildEngine() {
  say("Compiling the engine (about 2 minutes the first time).");
  await together(
    cargoForWasm("build", ["--profile", "wasm"]),
    run("cargo", ["build", "--locked", "--quiet", "--profile", "quick", "-p", "tearbar-bindgen"]),
  );
  await bind();
  packFonts();
}
