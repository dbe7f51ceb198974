import type { Bytes } from "../core/bytes.js";
import { Link } from "./link.js";

const XON = 0x11;
const XOFF = 0x13;

/** Well under the room that a printer still has when it says that it is busy. */
const CHUNK_BYTES = 64;
const BUFFER_BYTES = 4096;
const POLL_MS = 20;
/** How long a job is held up before the user is told. */
const PATIENCE_MS = 3000;
/** How long replies on their way out get, when the link closes. */
const DRAIN_MS = 500;

export interface SerialSettings {
  baudRate: number;
  dataBits: 7 | 8;
  parity: "none" | "even" | "odd";
  stopBits: 1 | 2;
  flowControl: "none" | "rts-cts" | "dtr-dsr" | "xon-xoff";
}

export const DEFAULT_SERIAL_SETTINGS: Readonly<SerialSettings> = {
  baudRate: 9600,
  dataBits: 8,
  parity: "none",
  stopBits: 1,
  flowControl: "none",
};

export interface SendOptions {
  signal?: AbortSignal;
  /** Called with each part of the job as it goes out. */
  onSent?: (part: Uint8Array) => void;
}

const READ_ERRORS: Record<string, string> = {
  BreakError: "The line was held low, as when the other end is switched off.",
  BufferOverrunError: "Bytes were lost, because they came too fast. Turn flow control on.",
  FramingError: "A byte was garbled. Check that both ends have the same baud rate and stop bits.",
  ParityError: "A byte was garbled. Check that both ends have the same parity.",
};

/** Why this page cannot use serial ports, if it cannot. */
export function whyNoWebSerial(): string | undefined {
  if (globalThis.navigator && "serial" in navigator) return undefined;
  const cause =
    globalThis.isSecureContext === false
      ? "Web Serial needs a page on https or localhost."
      : "This browser has no Web Serial; Chrome and Edge do.";
  return `${cause} With \`tearbar relay\`, the page can be the printer in any browser.`;
}

/** Shows the browser's list of ports. It has to be called from a click. */
export async function chooseSerialPort(): Promise<SerialPort> {
  const obstacle = whyNoWebSerial();
  if (obstacle) throw new Error(obstacle);
  return navigator.serial.requestPort().catch((cause: Error) => {
    const message =
      cause.name === "NotFoundError"
        ? "No port was chosen."
        : "The browser refused this page access to serial ports. Check the site's permissions.";
    throw new Error(message, { cause });
  });
}

/** A serial port, with the two kinds of flow control that Web Serial leaves to its users. */
export class SerialLink extends Link {
  readonly settings: SerialSettings;
  readonly #port: SerialPort;
  readonly #closing = new AbortController();
  readonly #ended: Promise<void>;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  #writes: Promise<unknown> = Promise.resolve();
  /** Whether the last word from the other end was XOFF. */
  #isHeld = false;
  /** Undefined until this end acts as the printer. */
  #isBusy: boolean | undefined;
  #hasSignals = true;

  /** Rejects with a plain message if the port is busy, gone, or cannot have these settings. */
  static async open(port: SerialPort, options: Partial<SerialSettings> = {}): Promise<SerialLink> {
    const settings = { ...DEFAULT_SERIAL_SETTINGS, ...options };
    const flowControl = settings.flowControl === "rts-cts" ? "hardware" : "none";
    try {
      await port.open({ ...settings, flowControl, bufferSize: BUFFER_BYTES });
    } catch (cause) {
      const message =
        cause instanceof TypeError
          ? "The port cannot have these settings."
          : "The port did not open. Another program or tab may have it, or it may be unplugged.";
      throw new Error(message, { cause });
    }
    return new SerialLink(port, settings);
  }

  private constructor(port: SerialPort, settings: SerialSettings) {
    super();
    this.#port = port;
    this.settings = settings;
    this.#ended = this.#run();
  }

  reply(bytes: Bytes): void {
    this.#write(bytes).catch(() => {
      if (!this.#closing.signal.aborted) this.emit("notice", "A reply could not be sent.");
    });
  }

  override setBusy(busy: boolean): void {
    if (busy === this.#isBusy) return;
    this.#isBusy = busy;
    const { flowControl } = this.settings;
    if (flowControl === "xon-xoff") this.reply(Uint8Array.of(busy ? XOFF : XON));
    if (flowControl === "dtr-dsr" && this.#hasSignals) {
      this.#port.setSignals({ dataTerminalReady: !busy }).catch(() => this.#doWithoutSignals());
    }
  }

  /** Sends a job to a printer, as fast as that allows. Rejects if it is cancelled or cut off. */
  async send(job: Uint8Array, { signal: cancel, onSent }: SendOptions = {}): Promise<void> {
    const signal = AbortSignal.any([this.#closing.signal, ...(cancel ? [cancel] : [])]);
    // A write that hardware flow control is holding ends only if its stream is aborted.
    const abandon = (): void => this.#abandonWrite();
    signal.addEventListener("abort", abandon);
    try {
      for (let start = 0; start < job.length; start += CHUNK_BYTES) {
        const part = job.subarray(start, start + CHUNK_BYTES);
        await this.#sendPart(part, signal);
        onSent?.(part);
        if (/^(dtr|xon)/.test(this.settings.flowControl)) await sleep(this.#wireMs(part.length));
      }
    } catch (cause) {
      signal.throwIfAborted();
      throw new Error("The port failed while sending.", { cause });
    } finally {
      signal.removeEventListener("abort", abandon);
    }
  }

  /** How long a printer may need to answer, from when the port took the last byte of a job. */
  replyMs(jobLength: number): number {
    return 1000 + this.#wireMs(Math.min(jobLength, 2 * BUFFER_BYTES));
  }

  async close(): Promise<void> {
    this.#closing.abort(new Error("The port was closed."));
    await this.#reader?.cancel().catch(() => {});
    await this.#ended;
  }

  async #run(): Promise<void> {
    // An error that is not fatal ends one stream, and the port then has a new one.
    while (this.#port.readable && !this.#closing.signal.aborted && (await this.#read()));

    const cause = this.#closing.signal.aborted
      ? ""
      : "The port was unplugged. Plug it in and connect again.";
    this.#closing.abort(new Error(cause));
    await Promise.race([this.#writes, sleep(DRAIN_MS)]);
    this.#abandonWrite();
    // The port closes only once both of its streams are unlocked.
    await this.#writes;
    await this.#port.close().catch(() => {});
    this.emit("close", cause);
  }

  /** Reads one stream to its end, and says whether another may follow. */
  async #read(): Promise<boolean> {
    const reader = this.#port.readable?.getReader();
    this.#reader = reader;
    try {
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        this.#receive(chunk.value);
      }
      return false;
    } catch (error) {
      const notice = error instanceof Error ? READ_ERRORS[error.name] : undefined;
      if (notice) this.emit("notice", notice);
      return notice !== undefined || (error instanceof Error && error.name === "UnknownError");
    } finally {
      reader?.releaseLock();
    }
  }

  #receive(bytes: Uint8Array): void {
    // What a printer receives is all data. Only what it sends holds XON and XOFF.
    if (this.settings.flowControl === "xon-xoff" && this.#isBusy === undefined) {
      const isFlow = (byte: number): boolean => byte === XON || byte === XOFF;
      const last = bytes.findLast(isFlow);
      if (last) this.#isHeld = last === XOFF;
      bytes = bytes.filter((byte) => !isFlow(byte));
    }
    if (bytes.length > 0) this.emit("data", bytes);
  }

  async #sendPart(part: Uint8Array, signal: AbortSignal): Promise<void> {
    const impatience = setTimeout(() => {
      this.emit("notice", "The printer is busy. Check its paper and cover, and the flow control.");
    }, PATIENCE_MS + this.#wireMs(BUFFER_BYTES));
    try {
      while (!signal.aborted && !(await this.#isPrinterReady())) await sleep(POLL_MS);
      signal.throwIfAborted();
      await this.#write(part);
    } finally {
      clearTimeout(impatience);
    }
  }

  async #isPrinterReady(): Promise<boolean> {
    if (this.settings.flowControl !== "dtr-dsr" || !this.#hasSignals) return !this.#isHeld;
    const signals = await this.#port.getSignals().catch(() => this.#doWithoutSignals());
    return signals?.dataSetReady ?? true;
  }

  #doWithoutSignals(): undefined {
    this.#hasSignals = false;
    this.emit("notice", "This port has no DTR and DSR lines, so it goes on without flow control.");
  }

  /** Takes a new writer each time, since a failure replaces the stream. */
  #write(bytes: Uint8Array): Promise<void> {
    const written = this.#writes.then(async () => {
      this.#closing.signal.throwIfAborted();
      const writer = this.#port.writable?.getWriter();
      if (!writer) throw new Error("the port cannot be written");
      this.#writer = writer;
      await writer.write(bytes).finally(() => {
        writer.releaseLock();
        this.#writer = undefined;
      });
    });
    this.#writes = written.catch(() => {});
    return written;
  }

  #abandonWrite(): void {
    this.#writer?.abort().catch(() => {});
  }

  /** The system takes bytes faster than the wire does, and XOFF cannot call those back. */
  #wireMs(bytes: number): number {
    const { baudRate, dataBits, parity, stopBits } = this.settings;
    return (1000 * bytes * (1 + dataBits + (parity === "none" ? 0 : 1) + stopBits)) / baudRate;
  }
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
