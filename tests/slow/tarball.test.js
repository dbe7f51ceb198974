import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/setup/shell.js";
import { IN_NODE, npm, PRINT, pack, project, run } from "../projects.js";

test("the tarball prints Chinese in Node, with types and without Rust", () => {
  const folder = project("node", {
    "main.js": IN_NODE,
    "typed.ts": PRINT.replace('import "tearbar/serial";', ""),
  });
  npm(folder, "install", "--offline", pack());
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
