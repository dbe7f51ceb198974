import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { ROOT } from "../../scripts/setup/shell.js";
import { IN_NODE, npm, PRINT, pack, project, run } from "../projects.js";

let folder;
before(() => {
  folder = project("node", {
    "main.js": IN_NODE,
    "typed.ts": `${PRINT.replace("tearbar/serial", "tearbar/fonts")}
      await Printer.create({ wasm: new URL("file:///engine_bg.wasm") });`,
  });
  npm(folder, "install", "--offline", pack());
});

test("the tarball prints Chinese in Node, with types and without Rust", () => {
  const options = { cwd: folder, env: { PATH: "" }, encoding: "utf8" };
  assert.equal(execFileSync(process.execPath, ["main.js"], options), "Hi中文\n undefined\n");
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  run(
    folder,
    process.execPath,
    tsc,
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "typed.ts",
  );
});

/** Runs a module in the project, and gives the lines that it logged. */
function evaluate(code) {
  const program = `import { readFileSync } from "node:fs";
    import { createRequire } from "node:module";
    import { pathToFileURL } from "node:url";
    import { Printer, printers } from "tearbar";
    const print = async (wasm) => {
      const printer = await Printer.create({ wasm });
      printer.write(printer.read('"Hi" LF').bytes);
      return printer.text().trim();
    };
    const path = "moved/engine_bg.wasm";
    ${code}`;
  return run(folder, process.execPath, "--input-type=module", "-e", program).trim().split("\n");
}

test("Node gives require and import the same Printer, and names the engine's file", () => {
  const logged = evaluate(`const require = createRequire(import.meta.url);
    console.log(require("tearbar").Printer === Printer);
    console.log(WebAssembly.validate(readFileSync(require.resolve("tearbar/engine.wasm"))));`);
  assert.deepEqual(logged, ["true", "true"]);
});

test("the wasm option, where the library's files are not beside it", async (t) => {
  const [installed, moved] = [
    join(folder, "node_modules/tearbar/dist/wasm"),
    join(folder, "moved"),
  ];
  renameSync(installed, moved);
  t.after(() => renameSync(moved, installed));

  await t.test("is named by the error", () => {
    const [message] = evaluate("await print().catch(({ message }) => console.log(message));");
    assert.match(message, /cannot load .*engine_bg\.wasm.*await Printer\.create\(\{ wasm: /);
  });

  for (const [kind, wasm] of Object.entries({
    "a path": "path",
    "a URL": "pathToFileURL(path)",
    "a URL as a string": "pathToFileURL(path).href",
    "a data URL": '"data:application/wasm;base64," + readFileSync(path, "base64")',
    bytes: "readFileSync(path)",
    "a buffer": "new Uint8Array(readFileSync(path)).buffer",
    "a module": "new WebAssembly.Module(readFileSync(path))",
  })) {
    await t.test(`takes ${kind}, which later calls need not give`, () => {
      assert.deepEqual(evaluate(`console.log(await print(${wasm}), await print());`), ["Hi Hi"]);
    });
  }

  await t.test("finds the fonts beside its address, and otherwise says what to add", () => {
    const withFont = (wasm) => `const settings = { multibyte: "gbk" };
      const printer = Printer.create({ wasm: ${wasm}, printer: "tm-t88v", settings });
      console.log(await printer.then(({ info }) => info.id, String));`;
    assert.deepEqual(evaluate(withFont("path")), ["tm-t88v"]);
    const fromBytes = withFont("readFileSync(path)");
    const [line] = /import "tearbar.*/.exec(evaluate(fromBytes)[0]);
    assert.deepEqual(evaluate(line + fromBytes), ["tm-t88v"]);
  });

  await t.test("is used although a load without it is under way", () => {
    const code = "printers().catch(() => {}); console.log(await print(path));";
    assert.deepEqual(evaluate(code), ["Hi"]);
  });

  await t.test("refuses what is not the engine, and takes the engine afterwards", () => {
    const [missing, ...others] = evaluate(`
      const empty = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
      for (const wasm of ["missing.wasm", "package.json", empty, {}, null, 7, path]) {
        console.log(await print(wasm).catch(({ message }) => message));
      }`);
    assert.match(missing, /cannot load missing\.wasm/);
    assert.equal(others.pop(), "Hi");
    assert.equal(others.filter((line) => /wasm must be the URL, bytes or/.test(line)).length, 5);
  });
});
