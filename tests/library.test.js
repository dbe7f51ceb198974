import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { choosePrinter, Printer, printers } from "tearbar";
import { decodePng, print } from "./support.js";

function listen(printer) {
  const heard = [];
  printer.addEventListener("reply", (event) => heard.push([...event.data]));
  return heard;
}

test("write gives the replies that it caused, and each is an event too", async () => {
  const printer = await Printer.create({ printer: "stp-131" });
  const heard = listen(printer);
  printer.setState("paper-out", true);
  assert.deepEqual(printer.write(Uint8Array.of(16, 4, 4, 16, 4, 1)), Uint8Array.of(0x7e, 0x1a));
  assert.deepEqual(heard, [[0x7e], [0x1a]]);
});

test("a live auto becomes the printer for each receipt, and loads the font that it needs", async () => {
  await assert.rejects(Printer.create({ printer: "auto" }), /unknown printer/);
  const printer = await Printer.create({ printer: "auto", live: true });
  const heard = listen(printer);
  const send = (hex) => printer.print(Buffer.from(hex, "hex"));
  await send("1d7201");
  await send("1b401c26d0bbd0bbb9e2c1d9bbb6d3add4d9c0b40a1d7201");
  assert.deepEqual([printer.text(), heard], ["谢谢光临欢迎再来\n", [[0], [0]]]);
  printer.disconnect();
  await send("1b401b1d61005374");
  printer.loseConnection();
  assert.deepEqual([printer.info.id, printer.text()], ["mc-print3", "St\n"]);
  assert.deepEqual(
    printer.report().diagnostics.map(({ code }) => code),
    ["connection-lost"],
  );
});

test("a request that waited offline is answered on recovery", async () => {
  const printer = await Printer.create();
  const heard = listen(printer);
  printer.setState("cover-open", true);
  assert.equal(printer.write(Buffer.from("Tea\n\x1dI\x01")).length, 0);
  assert.equal(printer.text(), "");
  printer.setState("cover-open", false);
  assert.deepEqual([heard, printer.text()], [[[0x30]], "Tea\n"]);
});

test("replies keep their order when a listener writes", async () => {
  const printer = await Printer.create();
  printer.addEventListener("reply", () => printer.write(Uint8Array.of(29, 73, 3)), { once: true });
  const heard = listen(printer);
  printer.write(Uint8Array.of(29, 73, 1, 29, 73, 2));
  assert.deepEqual(heard, [[0x30], [0x02], [0x10]]);
});

test("in real time, a macro runs after its wait", async () => {
  const printer = await print(`GS ":" GS "I" 1 GS ":" GS "^" 1 1 0`, { realTime: true });
  assert.equal(printer.report().replies, "30");
  await once(printer, "reply");
  assert.equal(printer.report().replies, "30 30");
});

test("memory carries a stored image to the next printer", async () => {
  const first = await print(`FS "q" 1 1 0 1 0 ${"255 ".repeat(8)}`);
  const second = await print(`FS "p" 1 0`, { memory: first.memory() });
  const { height, data } = decodePng(await second.png({ dots: true }));
  assert.deepEqual([height, data[7 * 4], data[8 * 4]], [8, 0, 255]);
});

test("a label gives its stand-in, and says so", async () => {
  const printer = await Printer.create({ printer: "rongta rp326" });
  assert.equal(printer.report().printer, "generic-80");
  assert.deepEqual(printer.info.standsInFor, {
    maker: "Rongta",
    name: "RP326",
    printer: "generic-80",
    settings: [["code-pages", "rongta"]],
    note: "",
  });
  assert.equal((await Printer.create({ printer: "TM-T88V" })).info.standsInFor, null);
});

test("wrong calls name their cause, and leave the printer working", async () => {
  await assert.rejects(Printer.create({ printer: "stp-13" }), /"stp-13"; choose from stp-131/);
  await assert.rejects(Printer.create({ memory: Uint8Array.of(1) }), /not in Tearbar's format/);
  const printer = await Printer.create();
  assert.throws(() => printer.write("Tea\n"), /expected bytes/);
  assert.throws(() => printer.setState("on-fire", true), /unknown state "on-fire"/);
  assert.throws(() => printer.read("1B 40\n1B 6G", "hex"), { line: 2 });
  assert.deepEqual(printer.write(Uint8Array.of(16, 4, 1).buffer), Uint8Array.of(0x12));
  printer.close();
  assert.throws(() => printer.report(), /closed/);
});

test("the report is a plain object, and a typo is an error with its place", async () => {
  const printer = await print('ESC "p" 0 25 250 "Tea" LF');
  const { lines, events } = printer.report();
  assert.deepEqual(lines, [{ text: "Tea", y: 0 }]);
  assert.deepEqual(events, [{ type: "pulse", pin: 2, onMs: 50, offMs: 500 }]);
  const isPlaced = (error) => error instanceof Error && error.line === 2;
  assert.throws(() => printer.read("1B 40\n1B 6G", "hex"), isPlaced);
});

test("every listed printer can be switched on", async () => {
  for (const info of await printers()) {
    assert.deepEqual((await Printer.create({ printer: info.id })).info, info);
  }
});

test("Chinese prints in Node, with its font read from beside the library", async () => {
  const printer = await Printer.create({ printer: "srp-275", settings: { multibyte: "gbk" } });
  for (const byte of [0xd6, 0xd0, 0xce, 0xc4, 0x0a]) printer.write(Uint8Array.of(byte));
  assert.equal(printer.text(), "中文\n");
});

test("automatic status arrives as an event, and a power cycle turns it off", async () => {
  const printer = await print('GS "a" 8', { printer: "srp-275" });
  const heard = listen(printer);
  printer.setState("paper-near-end", true);
  printer.powerCycle();
  printer.setState("paper-near-end", false);
  assert.deepEqual(heard, [[0x10, 0, 0x03, 0x0f]]);
});

test("text that arrives before its font waits, and prints when the font has loaded", async () => {
  // A new process, in which no other test has loaded the font.
  const script = `
    import { Printer } from "tearbar";
    const printer = await Printer.create({ printer: "srp-275-star" });
    printer.write(Buffer.from("\\x1b\\x1d#,00010\\n\\0\\x1b\\x1d#W00000\\n\\0\\xd6\\xd0\\n", "latin1"));
    const before = printer.text();
    await printer.settled();
    console.log(JSON.stringify([before, printer.text()]));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script]);
  assert.deepEqual(JSON.parse(printed), ["", "中\n"]);
});

test("UTF-8 in three scripts loads one font after another, and prints once", () => {
  const script = `
    import { Printer } from "tearbar";
    const printer = await Printer.create({ printer: "mc-print3" });
    printer.write(Buffer.from("\\x1b\\x1dt\\x80", "latin1"));
    printer.write(Buffer.from("ラーメン\\n汤\\n비빔밥\\n"));
    const before = printer.text();
    await Promise.all([printer.settled(), printer.settled()]);
    console.log(JSON.stringify([before, printer.text(), printer.report().diagnostics]));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script]);
  assert.deepEqual(JSON.parse(printed), ["", "ラーメン\n汤\n비빔밥\n", []]);
});

test("choosePrinter keeps to the settings, and to the memory that a job prints from", async () => {
  const memories = {
    "stp-131": readFileSync(new URL("released/stored/stp-131.nv", import.meta.url)),
  };
  const job = `"${"=".repeat(48)}" LF FS "p" 1 0`;
  const { printer, others } = await choosePrinter(job);
  assert.deepEqual([printer, others], ["tm-t20iii", ["tm-m30iii", "tm-t20", "generic-80"]]);
  assert.equal((await choosePrinter(job, undefined, { memories })).printer, "stp-131");
  const settings = { "dip-1-6": "on" };
  const narrowed = await choosePrinter(job, undefined, { settings });
  assert.deepEqual([narrowed.printer, narrowed.settings], ["srp-275", settings]);
});

test("choosePrinter gives options for Printer.create, and its reason", async () => {
  const job = 'ESC "@" "감사합니다" LF';
  const choice = await choosePrinter(job);
  assert.deepEqual(choice.settings, { multibyte: "euc-kr" });
  assert.match(choice.reason, /Korean/);
  assert.equal((await print(job, choice)).text(), "감사합니다\n");
});
