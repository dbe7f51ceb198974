import type { Bytes } from "../core/bytes.js";
import { Link } from "./link.js";
import { whyBlocked, whyNotOpened } from "./relay-obstacle.js";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

/** A socket that was tried closes right after its error. One that was blocked never does. */
const CLOSE_AFTER_ERROR_MS = 500;

/** The connection to `tearbar relay`. It opens as soon as it is made. */
export class RelayLink extends Link {
  readonly #socket: WebSocket;
  readonly #ended: Promise<void>;
  /** What the next close will be put down to. Until the socket opens, that has to be found out. */
  #cause: string | undefined;

  /** `address` is the `ws://` part of what the relay printed. */
  constructor(address: string) {
    super();
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url?.protocol !== "ws:" || !LOOPBACK.includes(url.hostname)) {
      throw new TypeError("a relay's address begins ws://127.0.0.1");
    }
    this.#socket = openSocket(url);
    this.#socket.binaryType = "arraybuffer";
    this.#socket.addEventListener("open", () => {
      this.#cause = "The relay has stopped. Start it again, and open the address that it prints.";
      this.emit("notice", "Attached to the relay.");
    });
    this.#socket.addEventListener("message", ({ data }) => this.#hear(data));
    this.#ended = this.#awaitEnd();
  }

  reply(bytes: Bytes): void {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(bytes);
  }

  async close(): Promise<void> {
    this.#cause = "";
    this.#socket.close();
    await this.#ended;
  }

  async #awaitEnd(): Promise<void> {
    const wasTried = await new Promise<boolean>((resolve) => {
      this.#socket.addEventListener("close", () => resolve(true));
      this.#socket.addEventListener("error", () =>
        setTimeout(resolve, CLOSE_AFTER_ERROR_MS, false),
      );
    });
    const cause = this.#cause ?? (wasTried ? await whyNotOpened() : whyBlocked());
    // `close` may have been called meanwhile.
    this.emit("close", this.#cause ?? cause);
  }

  #hear(message: ArrayBuffer | string): void {
    if (typeof message !== "string") this.emit("data", new Uint8Array(message));
    if (message === "replaced") this.#cause = "Another page has attached to the relay.";
    if (message === "connect" || message === "disconnect") this.emit(message);
    if (message === "disconnect") this.#socket.send("done");
  }
}

/** Some browsers throw where others send an error event. */
function openSocket(url: URL): WebSocket {
  try {
    return new WebSocket(url);
  } catch (error) {
    const isBlocked = error instanceof DOMException && error.name === "SecurityError";
    throw isBlocked ? new DOMException(whyBlocked(), error.name) : error;
  }
}
