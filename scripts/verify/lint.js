// The formatters, the linters and the type checker. The last needs the bridge's glue to be built.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runPackage } from "../setup/npm.js";
import { ROOT, run, say } from "../setup/shell.js";
import { cargoForWasm } from "../setup/wasm-compiler.js";

const PRINTERS = "crates/tearbar/src/model/printers";
const STRICTLY = ["--all-targets", "--", "-D", "warnings"];

export async function lint() {
  say("Linting.");
  await runPackage("@biomejs/biome", ["ci", "--error-on-warnings", "--colors=off"]);
  await runPackage("typescript", ["--noEmit"]);
  // Cargo cannot see these files, since a macro declares them.
  const printers = readdirSync(join(ROOT, PRINTERS)).map((name) => join(PRINTERS, name));
  await run("rustfmt", ["--check", "--edition=2024", ...printers]);
  await cargoForWasm("clippy", ["--profile=wasm", ...STRICTLY]);
  const projects = {
    "Cargo.toml": ["--workspace", "--exclude=tearbar-wasm"],
    "bench/Cargo.toml": [],
    "fuzz/Cargo.toml": [],
  };
  for (const [path, packages] of Object.entries(projects)) {
    const manifest = `--manifest-path=${path}`;
    await run("cargo", ["fmt", "--check", "--all", manifest]);
    // In one folder and profile, they share their libraries with each other.
    const shared = ["--target-dir=target/lint", "--config=profile.dev.debug=false"];
    await run("cargo", [
      "clippy",
      "--locked",
      "--quiet",
      manifest,
      ...packages,
      ...shared,
      ...STRICTLY,
    ]);
  }
}
