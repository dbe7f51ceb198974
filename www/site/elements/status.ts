// `<tearbar-status>`: puts a printer's reply into the engine's words.

import type * as Library from "../../src/index.js";
import { create, define, StyledElement } from "../../src/ui/dom.js";
import { capitalize, explain } from "../../src/ui/words.js";
import { FORM_STYLE, fields, setOptions } from "./form.js";
import { readStarReply } from "./star-reply.js";

/** Each request's name, a printer that has it, its notation, and a reply to begin with. */
const REQUESTS: Array<[name: string, printer: string, job: string, reply: string]> = [
  ["DLE EOT 1: the printer", "tm-t88v", "DLE EOT 1", "1E"],
  ["DLE EOT 2: why it is offline", "tm-t88v", "DLE EOT 2", "32"],
  ["DLE EOT 3: errors", "tm-t88v", "DLE EOT 3", "1A"],
  ["DLE EOT 4: the paper", "tm-t88v", "DLE EOT 4", "7E"],
  ["GS r 1: the paper", "tm-t88v", 'GS "r" 1', "03"],
  ["GS r 2: the drawer", "tm-t88v", 'GS "r" 2', "01"],
  ["ESC v: the paper", "srp-275", 'ESC "v"', "03"],
  ["ESC u: the drawer", "srp-275", 'ESC "u" 0', "01"],
  ["GS a: automatic status", "tm-t88v", 'GS "a" 15', "38 00 0F 0F"],
  ["Star impact ENQ", "sp500", "ENQ", "28"],
  ["Star impact EOT", "sp500", "EOT", "14"],
  ["Star Line Mode ENQ", "tsp650", "ENQ", "A4"],
  ["Star Line Mode EOT", "tsp650", "EOT", "94"],
  ["Star ESC ACK SOH, and automatic status", "sp500", "ESC ACK SOH", "23 06 28 00 00 08 00 00 00"],
  ["StarPRNT's longer status", "mc-print3", "ESC ACK SOH", "29 0A 02 00 00 04 00 06 00 00 00 00"],
  ["Star's status from a network", "tsp650", "ESC ACK SOH", "23 86 28 00 00 00 00 00 00 00 00"],
];

/** Star's longest block, with the length that a network adds. */
const MAX_BYTES_SHOWN = 17;

const STYLE = `${FORM_STYLE}
  output { display: block; margin-top: 16px; padding: 12px 16px; border: 1px solid var(--rule); border-radius: 8px; }
  output :is(strong, code) { display: block; }
`;

function readHex(text: string): Uint8Array {
  const digits = text.replace(/0x|\\x|[\s,]/gi, "");
  if (!/^([\da-f]{2})+$/i.test(digits))
    throw new Error("write each byte as two hex digits, as in 7E");
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

function inBits(byte: number): string {
  const [hex, bits] = [byte.toString(16).toUpperCase(), byte.toString(2).padStart(8, "0")];
  return `${hex.padStart(2, "0")} = ${bits.slice(0, 4)} ${bits.slice(4)}`;
}

async function decode(
  id: string,
  job: string,
  reply: Uint8Array,
): Promise<[meaning: string, remark: string]> {
  // The examples' own copy, so that the engine loads once.
  const address = `${TEARBAR_BASE}dist/index.js`;
  const { Printer }: typeof Library = await import(/* @vite-ignore */ address);
  const printer = await Printer.create({ printer: id });
  try {
    printer.write(printer.read(job, "notation").bytes);
    const isStar = printer.info.dialect.startsWith("star");
    const { bytes, remark } = isStar ? readStarReply(reply) : { bytes: reply, remark: "" };
    const [answer, ...more] = printer.compare(bytes);
    if (answer?.real && more.length === 0) return [`${capitalize(answer.real.meaning)}.`, remark];
    return [
      `That is not a reply to this request. With nothing wrong, the reply is ${answer?.simulated?.bytes}.`,
      "",
    ];
  } finally {
    printer.close();
  }
}

class StatusElement extends StyledElement {
  readonly #request = create("select", "");
  readonly #reply = Object.assign(create("input", ""), { spellcheck: false, size: 36 });
  readonly #meaning = create("output", "");
  #turn = 0;

  constructor() {
    super(STYLE);
    setOptions(
      this.#request,
      REQUESTS.map(([name, , job]) => [job, name]),
    );
    this.#request.value = "DLE EOT 4";
    this.#request.onchange = () => this.#suggest();
    this.#reply.oninput = () => this.#show();
    const controls = { Request: this.#request, "Reply, in hex": this.#reply };
    this.root.append(fields(controls), this.#meaning);
  }

  connectedCallback(): void {
    this.#suggest();
  }

  #suggest(): void {
    this.#reply.value = REQUESTS[this.#request.selectedIndex]?.[3] ?? "";
    void this.#show();
  }

  async #show(): Promise<void> {
    const turn = ++this.#turn;
    const [, printer = "", job = ""] = REQUESTS[this.#request.selectedIndex] ?? [];
    let lines: Array<Node | string>;
    try {
      const reply = readHex(this.#reply.value);
      const bits = [...reply.subarray(0, MAX_BYTES_SHOWN)].map((byte) =>
        create("code", "", inBits(byte)),
      );
      const [meaning, remark] = await decode(printer, job, reply);
      lines = [create("strong", "", meaning), remark, ...bits];
    } catch (error) {
      lines = [explain(error)];
    }
    if (turn === this.#turn) this.#meaning.replaceChildren(...lines);
  }
}

define("tearbar-status", StatusElement);
