// Times the engine beside the peer: in a process, as a whole process, and as WebAssembly.

import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { executable, Failure, output, ROOT } from "../../scripts/setup/shell.js";
import { COMMAND, jobPath, median } from "./support.js";

const BENCH = join(ROOT, "target/bench/release", executable("tearbar-bench"));
const LONG_JOB = jobPath("text-10k");

/** @param {string[]} args */
function bench(...args) {
  const printed = output(BENCH, args);
  if (!printed) throw new Failure(`tearbar-bench ${args.join(" ")} failed`);
  return JSON.parse(printed);
}

/**
 * @param {number} ours
 * @param {number} other
 */
function pair(ours, other) {
  const round = (/** @type {number} */ value) => Number(value.toPrecision(3));
  return { ours: round(ours), other: round(other), "other / ours": round(other / ours) };
}

/** To dots and the diagnostics, as the page gets them; then with every line and command as an object. */
async function timeWasm() {
  /** @type {typeof import("../../www/src/index.js")} */
  const { Printer } = await import(pathToFileURL(join(ROOT, "dist/index.js")).href);
  const job = readFileSync(LONG_JOB);
  const dots = [];
  const whole = [];
  for (let round = 0; round < 31; round++) {
    const start = performance.now();
    const printer = await Printer.create({ printer: "tm-t88v" });
    printer.write(job);
    const printed = performance.now();
    printer.overview();
    const reviewed = performance.now();
    printer.report();
    dots.push(reviewed - start);
    whole.push(performance.now() - reviewed + printed - start);
    printer.close();
  }
  return { dots: median(dots), whole: median(whole) };
}

/** A shared machine changes speed from second to second, so each row is the middle of five runs. */
export async function measureEngine() {
  const runs = [];
  for (let run = 0; run < 5; run++) runs.push(Object.entries(await compareOnce()));
  const rows = runs.flat().sort(([, a], [, b]) => a["other / ours"] - b["other / ours"]);
  const middle = (/** @type {string} */ name) => rows.filter((row) => row[0] === name)[2]?.[1];
  return Object.fromEntries((runs[0] ?? []).map(([name]) => [name, middle(name)]));
}

async function compareOnce() {
  const [receipt, raster, lines] = ["receipt", "raster", "text-10k"].map((name) =>
    bench("times", jobPath(name)),
  );
  const [ourFile, peerFile] = [
    join(ROOT, "target/bench/ours.png"),
    join(ROOT, "target/bench/peer.png"),
  ];
  const ours = bench("run", COMMAND, "render", LONG_JOB, "-p", "tm-t88v", "--dots", "-o", ourFile);
  const peer = bench("run", BENCH, "peer", LONG_JOB, peerFile);
  const thermal = bench("star", LONG_JOB);
  const [wasm, peerDots] = [await timeWasm(), lines.peer - lines.peerEncoding];
  return {
    "receipt to PNG, ms": pair(receipt.png, receipt.peer),
    "receipt to a PNG of paper, ms": pair(receipt.paper, receipt.peer),
    "raster to PNG, ms": pair(raster.png, raster.peer),
    "choosing a printer for the receipt, beside printing it": pair(receipt.choice, receipt.named),
    "  for the raster": pair(raster.choice, raster.named),
    "  for 10,000 lines": pair(lines.choice, lines.named),
    "10,000 lines, whole process, ms": pair(ours.ms, peer.ms),
    "  its memory, MiB": pair(ours.mib, peer.mib),
    "  its file, MB": pair(statSync(ourFile).size / 1e6, statSync(peerFile).size / 1e6),
    "10,000 lines to dots, ms": pair(lines.dots, peerDots),
    "  beside a bare copy of the glyphs": pair(lines.dots, lines.floor),
    "  in WebAssembly": pair(wasm.dots, peerDots),
    "  and with the whole report in JavaScript": pair(wasm.whole, peerDots),
    "10,000 lines on a TM-T88V, beside a Star mC-Print3, ms": pair(thermal.epson, thermal.star),
  };
}

export function measureScaling() {
  return bench("scaling");
}
