// Runs the guides' samples as they are written, and tests the checks that the site's build makes.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { findPython } from "../../scripts/setup/python.js";
import { ROOT } from "../../scripts/setup/shell.js";
import { readCatalogue } from "../../www/site/pages/catalogue.js";
import { checkExamples } from "../../www/site/pages/examples.js";
import { checkLinks } from "../../www/site/pages/links.js";
import { readSources } from "../../www/site/pages/pages.js";
import { referencePage } from "../../www/site/pages/reference.js";
import { copyCheckout, run } from "../projects.js";
import { listen, skipUnless } from "../servers.js";
import { COMMAND, decodePng, render } from "../support.js";

const execute = promisify(execFile);
const sources = readSources();
const RUNNERS = {
  sh: ["sh", "-ec"],
  js: [process.execPath, "--input-type=module", "-e"],
  python: [findPython(), "-c"],
};
const noShell = skipUnless(process.platform !== "win32", "it needs a POSIX shell");
const noPython = skipUnless(findPython(), "it needs Python 3 with venv");

/** A reader who follows a guide, taking its samples in order. */
class Reader {
  constructor(t, text) {
    this.t = t;
    this.text = text;
    this.samples = [...text.matchAll(/^```(\w+).*\n([\s\S]*?)^```$/gm)]
      .map(([, language, code]) => ({ language, code }))
      .filter(({ language }) => language !== "tearbar");
    // Inside the checkout, a sample finds `tearbar` and the clients by their names.
    this.folder = mkdtempSync(join(ROOT, "target/guide-"));
    t.after(() => rmSync(this.folder, { recursive: true }));
  }

  /** Starts the next sample's server, on a free port and with a folder of its own. */
  async listen() {
    const [, flags] = /^tearbar listen (.*?)( --out receipts)?\n$/.exec(this.samples.shift().code);
    this.server = await listen(this.t, ...flags.replace("--http 9180", "--http=0").split(" "));
    return this.server;
  }

  /** A sample with the addresses of the reader's own server. */
  localize(code) {
    const { address = "", page } = this.server ?? {};
    const ports = { 9100: address.split(":")[1], 9180: page && new URL(page).port };
    return code.replace(/\b91[08]0\b/g, (port) => ports[port]).replace("/dev/pts/3", address);
  }

  async run({ language, code } = this.samples.shift()) {
    const local = this.localize(code);
    const [program, ...flags] = RUNNERS[language];
    const folders = [dirname(COMMAND), dirname(findPython() ?? COMMAND), process.env.PATH];
    const env = { ...process.env, PATH: folders.join(delimiter) };
    return (await execute(program, [...flags, local], { cwd: this.folder, env })).stdout;
  }

  read(file) {
    return readFileSync(join(this.folder, file));
  }
}

const GUIDES = {
  async preview(reader) {
    assert.match(await reader.run(), /GS V/);
    assert.ok(decodePng(reader.read("receipt.png")).width > 576);
  },

  async capture(reader) {
    const server = await reader.listen();
    await server.send("Hello\n\x1dVB\0");
    await server.receipts(1);
    const saved = readFileSync(join(server.folder, "receipt-000001.bin"), "latin1");
    assert.equal(saved, "Hello\n\x1dVB\0");
    await reader.run();
    assert.match(String(render(reader.read("job.bin"))), /Captured/);

    // The rest are single lines for the reader's own program. One of their libraries is at hand.
    const { code } = reader.samples.splice(0).find(({ code }) => code.includes("getBuffer"));
    const program = `import fs from "node:fs";
      import { ThermalPrinter } from "node-thermal-printer";
      const printer = new ThermalPrinter({ type: "epson" });
      printer.println("From Node");
      ${code}`;
    await reader.run({ language: "js", code: program });
    assert.match(String(render(reader.read("job.bin"))), /From Node/);
  },

  async connect(reader) {
    const network = await reader.listen();
    assert.match(await reader.run(), /online: True/);
    await reader.run();
    assert.deepEqual(await network.lines(2), [["Hello from Python"], ["Hello from Node"]]);
    const serial = await reader.listen();
    await reader.run();
    assert.deepEqual(await serial.lines(1), [["Hello over serial"]]);
  },

  async "http-tests"(reader) {
    const server = await reader.listen();
    assert.match(await reader.run(), /"text": "Hello from the shell\\n"/);
    await reader.run();
    assert.ok(decodePng(reader.read("receipt.png")).width > 576);
    assert.match(await reader.run(), /"paper-out":true.*"paper-out":false/s);
    assert.deepEqual(await (await fetch(`${server.page}api/receipts`)).json(), []);

    const tests = reader.localize(reader.samples.shift().code);
    const [pytest, file] = [reader.samples.shift(), join(reader.folder, "test_receipts.py")];
    writeFileSync(file, tests);
    assert.match(await reader.run(pytest), /2 passed/);
    writeFileSync(file, tests.replace("2.50", "3.50"));
    await assert.rejects(reader.run(pytest), { stdout: /1 failed/ });
  },

  async "paper-out"(reader) {
    await reader.run();
    const server = await reader.listen();
    assert.deepEqual([...(await server.send("\x10\x04\x04"))], [0x7e]);
    await server.type("paper-out off");
    assert.deepEqual([...(await server.send("\x10\x04\x04"))], [0x12]);
  },

  async ci(reader) {
    const save = (job) => writeFileSync(join(reader.folder, "jobs/order.bin"), job);
    mkdirSync(join(reader.folder, "jobs"));
    const [check, approve, compare, inCode] = reader.samples.splice(0, 4);
    save("TOTAL   5.80\n\x1dVB\0");
    for (const sample of [check, approve, compare, inCode]) await reader.run(sample);
    save("TOTAL   6.80\n\x1dV\0");
    for (const sample of [check, compare, inCode]) {
      await assert.rejects(reader.run(sample), { code: 1 });
    }
  },

  embed(reader) {
    // browser/docs.spec.js opens it.
    assert.equal(reader.samples.shift().language, "html");
  },

  "add-a-printer"(reader) {
    const [file, line, commands] = reader.samples.splice(0, 3).map(({ code }) => code);
    const checkout = copyCheckout();
    const list = join(checkout, "crates/tearbar/src/model/printers.rs");
    const path = /`(crates\/.*\.rs)`/.exec(reader.text)[1];
    writeFileSync(join(checkout, path), file);
    writeFileSync(list, readFileSync(list, "utf8").replace(/\}\n$/, `${line}}\n`));
    run(checkout, "rustfmt", "--check", "--edition=2024", path);
    const quickly = commands.replace(/cargo \w+/g, "$& --profile=quick");
    const printed = run(checkout, "sh", "-ec", quickly);
    assert.match(printed, /^Hello\n.*every_model_can_work \.\.\. ok/s);
  },
};

for (const [path, text] of sources) {
  const [, name] = /^guides\/(.*)\.md$/.exec(path) ?? [];
  if (!name) continue;
  const skip = noShell || (text.includes("```python") && noPython);
  test(`the samples of ${path} work`, { skip }, async (t) => {
    const reader = new Reader(t, text);
    await GUIDES[name]?.(reader);
    assert.deepEqual(reader.samples, [], "these samples were not run");
  });
}

test("a command without an entry, or an entry without a command, fails the build", async () => {
  const citizen = (await readCatalogue()).find(({ id }) => id === "citizen");
  const path = "reference/citizen/feeds.md";
  const withText = (text) => referencePage(citizen, new Map([...sources, [path, text]]));
  const text = sources.get(path);
  assert.match(await withText(text), /```tearbar printer=srp-275-citizen set=cbm=2\n/);
  await assert.rejects(withText(text.replace("## ESC N\n", "")), /no entry for ESC N$/);
  await assert.rejects(withText(`${text}\n## ESC n\n`), /no Citizen printer lists ESC n/);
});

test("the catalogue knows the setting that a command needs, and unlisted commands", async () => {
  const dialects = await readCatalogue();
  const needs = (id, mnemonic) =>
    dialects
      .flatMap(({ commands }) => commands.filter((command) => command.mnemonic === mnemonic))
      .flatMap(({ models }) => models.filter(({ model }) => model.id === id))
      .map((support) => support.needs ?? "nothing");
  assert.deepEqual(needs("srp-275-citizen", "SO"), ["cbm=1"]);
  assert.deepEqual(needs("srp-275-citizen", "US"), ["cbm=2"]);
  assert.deepEqual(needs("srp-275", "FS &"), ["multibyte=gbk"]);
  assert.deepEqual(needs("stp-131", "DLE ENQ"), ["nothing"]);
  assert.deepEqual(needs("stp-131", "GS ( k"), []);
});

test("the catalogue and the reference agree on which commands have something assumed", async () => {
  const wrong = [];
  for (const { id, commands } of await readCatalogue()) {
    const chapters = [...sources].filter(([path]) => path.startsWith(`reference/${id}/`));
    const sections = chapters.flatMap(([, text]) => text.split(/^## /m));
    for (const { mnemonic, assumed } of commands) {
      const section = sections.find((section) => section.startsWith(`${mnemonic}\n`));
      const isSaid = /\*\*Known from.*assum/i.test(section);
      if (isSaid !== Boolean(assumed)) wrong.push(`${id} ${mnemonic}`);
    }
  }
  assert.deepEqual(wrong, []);
});

test("an example that fails, or does not fail as it says, fails the build", async () => {
  const check = (info, job) => checkExamples("a.md", `\`\`\`tearbar ${info}\n${job}\n\`\`\`\n`);
  await check("printer=srp-275 set=multibyte=gbk", '"中文" LF');
  await check("fails=unprinted-text", '"Hello"');
  await assert.rejects(check("", '"Hello"'), /a\.md fails: unprinted-text/);
  await assert.rejects(check("fails=limit", '"Hello" LF'), /does not give limit/);
  await assert.rejects(check("", '"Hello LF'), /a\.md fails/);
  await assert.rejects(check("printer=none", "LF"), /a\.md fails/);
  await assert.rejects(check("colour=red", "LF"), /not colour=red/);
});

test("a link to a missing heading fails the build", (t) => {
  const { folder } = new Reader(t, "");
  writeFileSync(join(folder, "a.html"), '<h3 id="GS-V"></h3><a href="./a.html#GS-V"></a>');
  checkLinks(folder);
  writeFileSync(join(folder, "b.html"), '<a href="./a.html#GS-v"></a>');
  assert.throws(() => checkLinks(folder), /b\.html links to a\.html#GS-v/);
});
