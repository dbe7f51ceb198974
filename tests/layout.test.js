// Holds the structure that docs/architecture.md describes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { circles, engineFiles, scriptFiles } from "./imports.js";

/** A folder may use those in earlier rows, and no other. */
const ENGINE = [
  ["base"],
  ["paper", "shapes"],
  ["hardware"],
  ["command"],
  ["dialect"],
  ["model"],
  ["input", "machine"],
  ["output"],
  ["station"],
  [""],
];

/** A file belongs to the longest of these that its path starts with. */
const PAGE = [
  ["www/src/wasm/"],
  ["www/src/core/"],
  ["www/src/serial/", "www/src/store/"],
  ["www/src/ui/"],
  ["www/src/embed/"],
  ["www/src/"],
  ["www/playground/page/", "www/frame/"],
  ["www/playground/job/"],
  ["www/playground/panels/"],
  ["www/playground/workbench"],
  ["www/playground/features/"],
  ["www/playground/"],
];

const SCRIPTS = [
  ["www/src/", "scripts/setup/"],
  ["scripts/build/"],
  ["www/site/elements/"],
  ["www/site/pages/"],
  ["www/site/"],
  ["scripts/build/product", "scripts/generate/", "scripts/verify/", "bench/measure/"],
  ["scripts/"],
];

const [engine, scripts] = [engineFiles(), scriptFiles()];

/** Each import for which `isWrong` holds. */
function imports(isWrong, files = engine) {
  return files.flatMap(({ path, uses }) =>
    uses.filter((used) => isWrong(path, used)).map((used) => `${path} uses ${used}`),
  );
}

/** Each import that goes from a room to one that is not in an earlier row. */
function trespasses(files, rows) {
  const rooms = rows.flat().sort((a, b) => b.length - a.length);
  const roomOf = (path) => rooms.find((room) => path.startsWith(room));
  const rowOf = (path) => rows.findIndex((row) => row.includes(roomOf(path)));
  const isAllowed = (from, to) =>
    roomOf(from) === roomOf(to) || (rowOf(to) >= 0 && rowOf(to) < rowOf(from));
  return imports((from, to) => !isAllowed(from, to), files);
}

test("the engine has its folders, and each uses only those in earlier rows", () => {
  const folders = new Set(engine.map(({ path }) => /^(\w+)\//.exec(path)?.[1] ?? ""));
  assert.deepEqual(folders, new Set(ENGINE.flat()));
  assert.deepEqual(trespasses(engine, ENGINE), []);
});

test("the engine imports a name from its folder, and never from the crate's root", () => {
  assert.deepEqual(
    imports((path, used) => used === "lib.rs" && !["lib.rs", "typescript.rs"].includes(path)),
    [],
  );
});

test("the page and the scripts use only earlier rows", () => {
  const isPage = ({ path }) => path.startsWith("www/") && !path.startsWith("www/site/");
  assert.deepEqual(trespasses(scripts.filter(isPage), PAGE), []);
  assert.deepEqual(
    trespasses(
      scripts.filter((file) => !isPage(file)),
      SCRIPTS,
    ),
    [],
  );
});

test("no files use each other in a circle", () => {
  assert.deepEqual([...circles(engine), ...circles(scripts)], []);
});

test("no printer is made from another, and only the list knows them", () => {
  const isPrinter = (path) => path.startsWith("model/printers/");
  assert.deepEqual(
    imports((path, used) => isPrinter(used) && path !== used),
    [],
  );
  const cutters = engine.filter(({ path, code }) => /^model/.test(path) && /split_at/.test(code));
  assert.deepEqual(
    cutters.map(({ path }) => path),
    [],
  );
});

test("only a dialect spells commands", () => {
  const SPELLING =
    /"[^"\n]*(\b(ESC|FS|DLE|DC[1-4])\b(?!\/)|\bGS [^\s]\W|\\x1[0bcd]|[Ff]unctions? \d)[^"\n]*"|\b0x1[BCD]\b/;
  // In these, such bytes are ASCII as people paste it, a barcode's data, or plain numbers.
  const isExempt = (path) =>
    /^(dialect|input\/(forms|guess))|spelling|palette|code_pages|barcode\/|maxicode|data_matrix\//.test(
      path,
    );
  const found = engine.flatMap(({ path, code }) => {
    const spelt = !isExempt(path) && SPELLING.exec(code);
    return spelt ? [`${path}: ${spelt[0]}`] : [];
  });
  assert.deepEqual(found, []);
});

test("a dialect, the symbols' encoders and the paste readers each have one way in", () => {
  const dialectOf = (path) => /^dialect\/(escpos|star|citizen)\b/.exec(path)?.[1];
  const isOtherDialect = (path, used) => dialectOf(used) && dialectOf(used) !== dialectOf(path);
  assert.deepEqual(
    imports((path, used) => isOtherDialect(path, used) && !/^model/.test(path)),
    [],
  );
  assert.deepEqual(
    imports((path, used) => /^input\/(forms|guess)/.test(used) && !/^input/.test(path)),
    [],
  );

  const having = (pattern) =>
    engine.filter(({ code }) => pattern.test(code)).map(({ path }) => path);
  assert.deepEqual(
    having(/\b(anyd|datamatrix)::/).filter((path) => !/^shapes\/(symbol|barcode)/.test(path)),
    [],
  );
  assert.deepEqual(having(/\bsettings\.encode\(/), ["machine/symbols.rs"]);
});
