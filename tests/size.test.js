import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const DIST = new URL("../dist/", import.meta.url);
const ENGINE = ["wasm/engine_bg.wasm"];

/** In bytes, gzipped. */
const MAX_ELEMENT = 25_000;
/** Just above what the engine takes from rustup's compiler. See "Size" in docs/development.md. */
const MAX_ENGINE = 492_000;

/** `import("./a.js")` loads on demand, and does not match. */
const STATIC_IMPORT = /\b(?:from|import)\s*["'`]\.\/([^"'`]+)/g;

const read = (name) => readFileSync(new URL(name, DIST));

function assertFits(t, names, limit) {
  const size = names.reduce((sum, name) => sum + gzipSync(read(name), { level: 9 }).length, 0);
  const finding = `${names.join(" + ")}: ${size} bytes gzipped, of ${limit}`;
  t.diagnostic(finding);
  assert.ok(size <= limit, finding);
}

test("the engine does not grow", (t) => {
  assertFits(t, ENGINE, MAX_ENGINE);
});

test("the element, with the chunks that load with it, is within its budget", (t) => {
  const names = new Set(["tearbar.js"]);
  for (const name of names) {
    for (const [, chunk] of read(name).toString().matchAll(STATIC_IMPORT)) names.add(chunk);
  }
  assertFits(t, [...names], MAX_ELEMENT);
});
