import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import { Printer } from "tearbar";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

const JOBS = new URL("jobs/", import.meta.url);
const TARGET = process.env.CARGO_TARGET_DIR ?? fileURLToPath(new URL("../target", import.meta.url));

/** `cargo test` has built it. */
export const COMMAND = `${TARGET}/debug/tearbar`;

// Left alone, the scanner would fetch its engine from the internet.
const scanner = new URL(import.meta.resolve("zxing-wasm/reader/zxing_reader.wasm"));
prepareZXingModule({ overrides: { wasmBinary: readFileSync(scanner) } });

export const jobNames = readdirSync(JOBS).filter((name) => !name.endsWith(".md"));

export function jobFile(name, file) {
  return readFileSync(new URL(`${name}/${file}`, JOBS));
}

/** A printer that has printed a job in Tearbar's notation. */
export async function print(notation, options) {
  const printer = await Printer.create(options);
  printer.write(printer.read(notation, "notation").bytes);
  return printer;
}

/** What `tearbar render` writes. */
export function render(job, ...flags) {
  const options = { input: job, stdio: "pipe", maxBuffer: 2 ** 28 };
  return execFileSync(COMMAND, ["render", ...flags], options);
}

export function decodePng(bytes) {
  return PNG.sync.read(Buffer.from(bytes));
}

/** The picture inside a white margin, which a scanner needs around a code. */
export function withQuietZone(picture, dots) {
  const { width, height } = picture;
  const page = new PNG({ width: width + 2 * dots, height: height + 2 * dots });
  page.data.fill(255);
  PNG.bitblt(picture, page, 0, 0, width, height, dots, dots);
  return page;
}

/** The barcodes that ZXing finds on the paper. */
export async function scan(printer) {
  return readBarcodes(await printer.png(), { tryHarder: true, textMode: "Plain" });
}
