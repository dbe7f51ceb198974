// Other people's projects, in folders outside the checkout.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { npmScript } from "../scripts/setup/npm.js";
import { ROOT } from "../scripts/setup/shell.js";

const scratch = mkdtempSync(join(tmpdir(), "tearbar-packages-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

export const env = {
  ...process.env,
  // A target folder that lasts, so that only the first run compiles the libraries.
  CARGO_TARGET_DIR: join(ROOT, "target/packages"),
  NEXT_TELEMETRY_DISABLED: "1",
};

export function run(cwd, program, ...args) {
  return execFileSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 26,
  });
}

export function npm(cwd, ...args) {
  return run(cwd, process.execPath, npmScript(), ...args, "--prefer-offline", "--no-audit");
}

export function project(name, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
  return folder;
}

export function writeFiles(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

/** A project that has installed the tarball, and some tools beside it. */
export function projectWith(tools, name, files) {
  const folder = project(name, files);
  npm(folder, "install", "--ignore-scripts", pack(), ...tools);
  return folder;
}

export const PRINT = `import { Printer } from "tearbar";
  import "tearbar/element";
  import "tearbar/serial";
  const printer = await Printer.create({ printer: "tm-t88v", settings: { multibyte: "gbk" } });
  printer.write(Uint8Array.of(0x48, 0x69, 0xd6, 0xd0, 0xce, 0xc4, 0x0a));
  const words: string = printer.text();`;
export const IN_NODE = `${PRINT.replace(": string", "")} console.log(words, typeof document);`;

let packing;

/** Packs the library as it has been built, and gives the file. */
export function pack() {
  packing ??= npm(ROOT, "pack", "--ignore-scripts", "--pack-destination", scratch);
  return join(scratch, packing.trim().split("\n").at(-1));
}

/** A new folder with the checkout's files as they are now, committed or not. */
export function copyCheckout() {
  const copy = join(scratch, "checkout");
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  return copy;
}
