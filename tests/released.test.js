import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Printer } from "tearbar";
import { Exchange, SerialLink } from "tearbar/serial";
import { FakePort } from "./fake-port.js";
import { rustNames, typeScriptNames } from "./released/names.js";
import { decodePng, print } from "./support.js";

const released = (name) => readFileSync(new URL(`released/${name}`, import.meta.url));

for (const [file, names] of [
  ["rust.txt", rustNames],
  ["typescript.txt", typeScriptNames],
]) {
  test(`the public names are those of released/${file}`, () => {
    const [listed, found] = [String(released(file)).trim().split("\n"), names()];
    const only = (these, others) => these.filter((line) => !others.includes(line));
    const changes = { broken: only(listed, found), unlisted: only(found, listed) };
    assert.deepEqual(changes, { broken: [], unlisted: [] });
  });
}

/** What each memory holds, a job that uses it, and the words and the dots that it then prints. */
const MEMORIES = {
  "stp-131": [["Image 1: 8 by 8 dots"], 'FS "p" 1 0', "", 32],
  "tm-t88v": [
    ['Graphic "LG": 8 by 2 dots', "Image 1: 8 by 8 dots"],
    'FS "p" 1 0 GS "(L" 6 0 48 69 "LG" 1 1',
    "",
    32 + 10,
  ],
  "srp-275-star": [["Star memory switch 1: 0012"], "0x5B LF", "Ä"],
  sp500: [["Image 1: 8 by 8 dots", "Star memory switch 3: 0A00"], "0x86 LF", "Ж"],
  "srp-275-citizen": [
    ["Image 7: 8 by 8 dots", "User-defined character 42", 'Message 2: "Come again"'],
    "ESC DC3 2",
    "Come again",
  ],
  "tm-t20iii": [
    [
      'Graphic "G1": 8 by 8 dots',
      'Top logo: graphic "G1"',
      "When the top logo prints",
      'User memory: "Till 2"',
      "Customized value 11: 1",
    ],
    'GS "V" 66 0',
    "",
    64,
  ],
};

for (const [id, [items, job, words, dots]] of Object.entries(MEMORIES)) {
  test(`released memory of the ${id} opens whole`, async () => {
    const printer = await print(job, { printer: id, memory: released(`stored/${id}.nv`) });
    assert.deepEqual([printer.stored(), printer.text().trim()], [items, words]);
    const { data } = decodePng(await printer.png({ dots: true }));
    if (dots) assert.equal(data.filter((value) => value === 0).length / 3, dots);
  });
}

test("a released exchange plays again, and is saved with the same fields", async () => {
  const old = JSON.parse(released("stored/exchange.json"));
  const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");
  const port = new FakePort();
  port.onWrite = () => port.receive(...bytes(old.realReplies));
  const exchange = new Exchange(await SerialLink.open(port, old.serial), await Printer.create(old));
  await exchange.send(bytes(old.sent));
  const saved = JSON.parse(JSON.stringify(exchange));
  // The printer may have gained settings.
  assert.deepEqual(saved, { ...old, settings: { ...saved.settings, ...old.settings } });
});
