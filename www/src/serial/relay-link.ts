import type { Bytes } from "../core/bytes.js";
import { Link } from "./link.js";
import { whyBlocked, whyNotOpened } from "./relay-obstacle.js";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

/** A socket that was tried closes right after its error. One that was blocked never does. */
const CLOSE_AFTER_ERROR_MS = 500;

/** The connection to `tearbar relay`. It opens as soon as it is made. */
export class RelayLink extends Link {
  /** @internal Gets the printer that the relay was told of. Jobs wait until it resolves. */
  becomePrinter: ((printer: string) => Promise<void>) | undefined;

  readonly #socket: WebSocket;
  readonly #ended: Promise<void>;
  /** What the next close will be put down to. Until the socket opens, that has to be found out. */
  #cause: string | undefined;
  /** How the job in hand is about to end, if not in the usual way. */
  #ending: string | undefined;
  /** What has come while the printer is being changed. */
  #held: Array<ArrayBuffer | string> | undefined;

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
    if (this.#held) this.#held.push(message);
    else if (typeof message !== "string") this.emit("data", new Uint8Array(message));
    else if (message.startsWith("hello")) void this.#greet(message.slice("hello ".length));
    else this.#obey(message);
  }

  /** The relay keeps what it has sent until the page answers a later `mark` or `disconnect`. */
  #obey(word: string): void {
    if (word === "replaced") this.#cause = "Another page has attached to the relay.";
    if (word === "connect") this.emit("connect");
    if (word === "lost" || word === "interrupted") this.#ending = word;
    if (word === "mark") this.#socket.send("marked");
    if (word === "disconnect") {
      this.emit("disconnect", this.#ending);
      this.#ending = undefined;
      this.#socket.send("done");
    }
  }

  async #greet(printer: string): Promise<void> {
    this.#socket.send("ready");
    if (!printer || !this.becomePrinter) return;
    const held: Array<ArrayBuffer | string> = [];
    this.#held = held;
    await this.becomePrinter(printer).catch((error: Error) => this.emit("notice", error.message));
    this.#held = undefined;
    for (const message of held) this.#hear(message);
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
