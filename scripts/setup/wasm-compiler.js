// Finds or installs a Rust compiler that can build for WebAssembly.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { canInstallPackages, installCommand, installPackages } from "./debian.js";
import { Failure, findOnPath, output, run, say, succeeds, TARGET } from "./shell.js";

const WASM = "wasm32-unknown-unknown";
const CARGO_HOME = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const TARGET_DIR = join(TARGET, "web");
export const WASM_OUTPUT = join(TARGET_DIR, WASM);

/** Without a route to Rust's servers, rustup waits for ever. */
const RUSTUP_TIMEOUT_MS = 90_000;

const DEBIAN_PACKAGES = [
  "rustc-web",
  "cargo-web",
  "rust-web-src",
  "rust-web-llvm",
  "rust-web-clippy",
  "lld-22",
];

/** @typedef {{ cargo: string, env: Record<string, string> }} Compiler */

/** @returns {Compiler | undefined} */
function rustupCompiler() {
  const library = output("rustc", ["--print", "target-libdir", "--target", WASM]);
  return library && existsSync(library) ? { cargo: "cargo", env: {} } : undefined;
}

/**
 * The fallback. Debian ships no library for the target, but it ships the source to build one from.
 * @returns {Compiler | undefined}
 */
function debianCompiler() {
  const sysroot = output("/usr/bin/rustc", ["--print", "sysroot"]);
  const isWhole =
    sysroot &&
    existsSync(join(sysroot, "lib/rustlib/src/rust/library")) &&
    existsSync("/usr/bin/rust-lld");
  const env = {
    // Cargo looks for clippy in its home and then on PATH, and must not find rustup's.
    PATH: `/usr/bin:${process.env.PATH}:${CARGO_HOME}/bin`,
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    // Brings the size under the ceiling that is set for rustup's build.
    CARGO_UNSTABLE_BUILD_STD_FEATURES: "optimize_for_size",
  };
  return isWhole ? { cargo: "/usr/bin/cargo", env } : undefined;
}

/** @returns {Compiler} */
function findCompiler() {
  const found = rustupCompiler() ?? debianCompiler();
  if (found) return found;
  throw new Failure(
    `Rust cannot build for WebAssembly here. Run this, then try again:
  rustup target add ${WASM}
If that cannot reach Rust's servers, Debian 12 has a compiler that will do:
  ${installCommand(DEBIAN_PACKAGES)}`,
  );
}

export async function installWasmCompiler() {
  if (!findOnPath("cargo")) throw new Failure("Rust is missing. Install it from https://rustup.rs");
  if (rustupCompiler()) return;
  if (findOnPath("rustup")) {
    // With the fallback at hand, a hang is not worth the whole wait at every build.
    const timeout = debianCompiler() ? RUSTUP_TIMEOUT_MS / 6 : RUSTUP_TIMEOUT_MS;
    say(`Adding Rust's ${WASM} target (up to ${timeout / 1000} seconds).`);
    await succeeds("rustup", ["target", "add", WASM], { timeout });
  }
  if (!rustupCompiler() && !debianCompiler() && canInstallPackages()) {
    await installPackages(DEBIAN_PACKAGES);
  }
  findCompiler();
}

/**
 * Runs a cargo command on the bridge, for WebAssembly.
 * @param {string} command
 * @param {string[]} args
 */
export function cargoForWasm(command, args) {
  const { cargo, env } = findCompiler();
  const target = ["-p", "tearbar-wasm", "--target", WASM, "--target-dir", TARGET_DIR];
  // Panics name their files, and what ships must not hold the builder's home folder.
  const flags = `--config=target.${WASM}.rustflags=${JSON.stringify([`--remap-path-prefix=${CARGO_HOME}=`])}`;
  return run(cargo, [command, "--locked", "--quiet", flags, ...target, ...args], { env });
}
