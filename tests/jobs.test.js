import assert from "node:assert/strict";
import { test } from "node:test";
import { Printer } from "tearbar";
import { decodePng, jobFile, jobNames, render, scan } from "./support.js";

/** The positions with ink, from the top left. */
function inkOf({ width, height, data }) {
  const all = Array.from({ length: width * height }, (_, index) => index);
  return all.filter((index) => data[4 * index + 1] < 128).map((i) => [i % width, (i / width) | 0]);
}

/** Whether the paper's rows hold the picture and nothing else, from some row down. */
function holds(have, want) {
  return have.some(([left, top], start) =>
    want.every(([x, y], index) => {
      const [foundX, foundY] = have[start + index] ?? [];
      return foundX - left === x - want[0][0] && foundY - top === y - want[0][1];
    }),
  );
}

/** GS1's parentheses are for people, and are not in the bars. */
const dataOf = (codes) => codes.map(({ text }) => text.replace(/^\((\d\d)\)/, "$1")).sort();

/** Every character of the job's text, with its first byte. Only Asian ones take two. */
function charactersOf(printer) {
  const runs = printer
    .inspect()
    .explain()
    .filter(({ mnemonic }) => mnemonic === "text");
  return runs.flatMap(({ offset, meaning }) => {
    let next = offset;
    return [...meaning.slice(1, -1)].map((character) => {
      const start = next;
      next += character > "\u3000" ? 2 : 1;
      return { character, offset: start };
    });
  });
}

/** The dot at which a text starts, from its reader's left, if it is on a line and has ink there. */
function startOf(text, printer, ink, isUpsideDown) {
  if (!printer.report().lines.some((line) => line.text.includes(text))) return undefined;
  const all = charactersOf(printer);
  const { offset } =
    all[
      all
        .map(({ character }) => character)
        .join("")
        .indexOf(text)
    ];
  const [{ x, y, width, height }] = printer.inspect().areas({ offset, length: 1 });
  const isInked = ink.some(([i, j]) => i >= x && i < x + width && j >= y && j < y + height);
  return isInked && (isUpsideDown ? printer.info.width - x - width : x);
}

for (const name of jobNames) {
  const expected = JSON.parse(jobFile(name, "expected.json"));
  const job = jobFile(name, "job.bin");

  test(`${name} prints what its client asked for`, async () => {
    const printer = await Printer.create(expected);
    printer.write(job);
    const { cuts, diagnostics } = printer.report();
    const ink = inkOf(decodePng(await printer.png({ dots: true })));

    const found = ([dot, text]) => {
      const start = startOf(text, printer, ink, expected.upsideDown);
      return [dot === null && Number.isInteger(start) ? null : start, text];
    };
    assert.deepEqual(expected.text.map(found), expected.text);
    assert.equal(cuts.length, expected.cuts);
    const warnings = diagnostics.filter(({ severity }) => severity !== "info");
    assert.deepEqual(new Set(warnings.map(({ code }) => code)), new Set(expected.warnings));
    assert.deepEqual(dataOf(await scan(printer)), dataOf(expected.codes));
    if (expected.image) assert.ok(holds(ink, inkOf(decodePng(jobFile(name, expected.image)))));
  });

  test(`${name} prints it with no printer named`, async () => {
    const { lines, cuts } = JSON.parse(render(job, "--format=json"));

    const isMissing = ([, text]) => !lines.some((line) => line.text.includes(text));
    assert.deepEqual(expected.text.filter(isMissing), []);
    assert.equal(cuts.length, expected.cuts);
    // No job tells where its printer's blade is, and one in the wrong place can fall through a code.
    if (!expected.settings?.blade) {
      const codes = await scan({ png: () => render(job, "--format=png") });
      assert.deepEqual(dataOf(codes), dataOf(expected.codes));
    }
    if (expected.image) {
      const ink = inkOf(decodePng(render(job, "--format=png", "--dots")));
      assert.ok(holds(ink, inkOf(decodePng(jobFile(name, expected.image)))));
    }
  });

  test(`${name} has the same report and dots in the library and the command`, async () => {
    const printer = await Printer.create(expected);
    printer.write(job);
    const settings = Object.entries(expected.settings ?? {}).map(([k, v]) => `--set=${k}=${v}`);
    const flags = ["-p", expected.printer, ...settings];

    assert.deepEqual(printer.report(), JSON.parse(render(job, ...flags, "--format=json")));
    const dots = decodePng(render(job, ...flags, "--format=png", "--dots"));
    assert.ok(decodePng(await printer.png({ dots: true })).data.equals(dots.data));
  });
}
