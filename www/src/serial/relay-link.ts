import type { Bytes } from "../core/bytes.js";
import { Link } from "./link.js";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

const REFUSED =
  "The relay did not accept this page. Check that `tearbar relay` is running, that its --page is this page, and that this is the address that it printed.";

/** The connection to `tearbar relay`. It opens as soon as it is made. */
export class RelayLink extends Link {
  readonly #socket: WebSocket;
  /** What the next close will be put down to. */
  #cause = REFUSED;

  /** `address` is the `ws://` part of what the relay printed. */
  constructor(address: string) {
    super();
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url?.protocol !== "ws:" || !LOOPBACK.includes(url.hostname)) {
      throw new TypeError("a relay's address begins ws://127.0.0.1");
    }
    this.#socket = new WebSocket(url);
    this.#socket.binaryType = "arraybuffer";
    this.#socket.addEventListener("open", () => {
      this.#cause = "The relay has stopped. Start it again, and open the address that it prints.";
      this.emit("notice", "Attached to the relay.");
    });
    this.#socket.addEventListener("message", ({ data }) => this.#hear(data));
    this.#socket.addEventListener("close", () => this.emit("close", this.#cause));
  }

  reply(bytes: Bytes): void {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(bytes);
  }

  async close(): Promise<void> {
    if (this.#socket.readyState === WebSocket.CLOSED) return;
    this.#cause = "";
    this.#socket.close();
    await new Promise((resolve) => this.#socket.addEventListener("close", resolve));
  }

  #hear(message: ArrayBuffer | string): void {
    if (typeof message !== "string") this.emit("data", new Uint8Array(message));
    if (message === "replaced") this.#cause = "Another page has attached to the relay.";
    if (message === "connect" || message === "disconnect") this.emit(message);
    if (message === "disconnect") this.#socket.send("done");
  }
}
