// `<tearbar-printer>`. Importing this file defines it, where there is a DOM.

import type { Bytes } from "./core/bytes.js";
import type { Printer } from "./core/printer.js";
import { Embed } from "./embed/embed.js";
import { EMBED_STYLE } from "./embed/view.js";
import { define, StyledElement } from "./ui/dom.js";

/** A live printer in a page. Its job is its text, its `src`, or what is written to it. */
export class TearbarPrinterElement extends StyledElement {
  static readonly observedAttributes: string[] = [
    "printer",
    "settings",
    "states",
    "src",
    "from",
    "editable",
    "inspector",
    "memory",
    "playground",
  ];

  readonly #embed = new Embed(this, this.root);

  constructor() {
    super(EMBED_STYLE);
  }

  connectedCallback(): void {
    this.#embed.connect();
  }

  disconnectedCallback(): void {
    this.#embed.disconnect();
  }

  attributeChangedCallback(_name: string, old: string | null, value: string | null): void {
    if (old !== value) this.#embed.restart();
  }

  /** The printer that has had the job. Asking for it starts the element, even out of sight. */
  get ready(): Promise<Printer> {
    return this.#embed.ready();
  }

  /** Sends more bytes after the job, and gives the replies that they caused at once. */
  async write(bytes: ArrayBufferView | ArrayBuffer): Promise<Bytes> {
    return this.#embed.write(bytes);
  }

  /** Forgets what was written or edited, and prints the job again. */
  reset(): void {
    this.#embed.reset();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "tearbar-printer": TearbarPrinterElement;
  }
}

define("tearbar-printer", TearbarPrinterElement);
