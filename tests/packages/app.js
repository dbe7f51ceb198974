// The program that each tool is given. It uses every entry point, the engine and a font.

export const IMPORTS = `import { choosePrinter, Printer, printers } from "tearbar";
  import "tearbar/element";
  import { Link, serve } from "tearbar/serial";`;

export const REQUIRES = `const { choosePrinter, Printer, printers } = require("tearbar");
  require("tearbar/element");
  const { Link, serve } = require("tearbar/serial");`;

/** Defines `tryAll()`, which resolves to what each part gave, or to the error that stopped it. */
export const TRY_ALL = `
  const PARTS = {
    listed: async () => (await printers()).some(({ id }) => id === "tm-t88v"),
    chosen: async () => (await choosePrinter('ESC GS "a" 1 "Hi" LF ESC "d" 3')).printer.length > 0,
    async text() {
      const printer = await Printer.create({ printer: "tm-t88v" });
      await printer.print(printer.read('"Café" LF').bytes);
      return printer.text() + String.fromCharCode(...(await printer.png()).subarray(1, 4));
    },
    async chinese() {
      const printer = await Printer.create({ printer: "tm-t88v", settings: { multibyte: "gbk" } });
      printer.write(Uint8Array.of(0xd6, 0xd0, 0xce, 0xc4, 0x0a));
      return printer.text();
    },
    async serial() {
      const replies = [];
      const link = new (class extends Link { reply(bytes) { replies.push(...bytes); } })();
      serve(await Printer.create({ printer: "tm-t88v" }), link);
      link.emit("data", Uint8Array.of(0x10, 0x04, 1));
      // A second copy of the library would bring a base class of its own.
      return [replies, Object.getPrototypeOf(Link) === Object.getPrototypeOf(Printer)];
    },
    async element() {
      if (!globalThis.customElements?.get("tearbar-printer")) return "undefined";
      const element = document.createElement("tearbar-printer");
      element.textContent = '"Hello" LF';
      document.body.append(element);
      const printer = await element.ready;
      const paper = element.shadowRoot.querySelector("tearbar-paper").shadowRoot;
      return [paper.querySelector(".words").textContent, printer instanceof Printer];
    },
  };
  async function tryAll() {
    const found = {};
    for (const [name, part] of Object.entries(PARTS)) found[name] = await part().catch(String);
    return found;
  }`;

/** For a page, whose test waits for `found`. */
export const IN_PAGE = `${IMPORTS} ${TRY_ALL} tryAll().then((found) => { globalThis.found = found; });`;

export const WITH_DOM = {
  listed: true,
  chosen: true,
  text: "Café\nPNG",
  chinese: "中文\n",
  serial: [[0x12], true],
  element: ["Hello\n", true],
};
export const WITHOUT_DOM = { ...WITH_DOM, element: "undefined" };

/**
 * Defines `requests`, the attempts to use the network, and stops each. A simulated DOM has a `fetch`
 * and an `XMLHttpRequest` of its own, and all of them end in a socket.
 */
export const WATCH_NETWORK = `
  const requests = [];
  const refuse = (target) => {
    requests.push(String(target));
    throw new Error("a network request");
  };
  globalThis.fetch = async (address) => refuse(address);
  process.getBuiltinModule("node:net").Socket.prototype.connect = () => refuse("a socket");`;
