import type { Bytes } from "../core/bytes.js";
import { Link } from "./link.js";
import {
  describeLoss,
  errorName,
  STILL_IN_USE,
  whyNotChosen,
  whyNotOpened,
  whyNotWritten,
} from "./port-errors.js";
import { readPort } from "./port-reader.js";
import { BUFFER_BYTES, PortWriter } from "./port-writer.js";
import { PATIENCE_MS, POLL_MS, settlesWithin, sleep } from "./waiting.js";

const XON = 0x11;
const XOFF = 0x13;

/** Well under the room that a printer still has when it says that it is busy. */
const CHUNK_BYTES = 64;
/** A close that takes longer than this says what it is waiting for. */
const QUIET_CLOSE_MS = 500;
const NO_SIGNALS = "This port has no DTR and DSR lines, so it goes on without flow control.";
const CLOSED = "The port was closed.";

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
  const wasClicked = navigator.userActivation?.isActive ?? true;
  return navigator.serial.requestPort().catch((cause) => {
    throw new Error(whyNotChosen(cause, wasClicked), { cause });
  });
}

/** A serial port, with the two kinds of flow control that Web Serial leaves to its users. */
export class SerialLink extends Link {
  readonly settings: SerialSettings;
  readonly #port: SerialPort;
  readonly #writer: PortWriter;
  readonly #reading: Promise<void>;
  /** Aborts when the port is of no more use, which after `close` is once it has drained. */
  readonly #inUse = new AbortController();
  /** Aborts the jobs that are running. Later ones get another. */
  #jobs = new AbortController();
  readonly #replies = new AbortController();
  #ended: Promise<void> | undefined;
  /** Why the link ended, unless `close` ended it. */
  #failure = "";
  /** Bytes of jobs and replies that the port has yet to take, and those that it never will. */
  #waiting = 0;
  #unsent = 0;
  /** Whether the last word from the other end was XOFF. */
  #isHeld = false;
  /** Undefined until this end acts as the printer. */
  #isBusy: boolean | undefined;
  /** Undefined until the first use of DTR or DSR shows it. */
  #hasSignals: boolean | undefined;

  /** Rejects with a plain message if the port is busy, gone, or cannot have these settings. */
  static async open(port: SerialPort, options: Partial<SerialSettings> = {}): Promise<SerialLink> {
    const settings = { ...DEFAULT_SERIAL_SETTINGS, ...options };
    const flowControl = settings.flowControl === "rts-cts" ? "hardware" : "none";
    try {
      await port.open({ ...settings, flowControl, bufferSize: BUFFER_BYTES });
    } catch (cause) {
      throw new Error(whyNotOpened(cause), { cause });
    }
    return new SerialLink(port, settings);
  }

  private constructor(port: SerialPort, settings: SerialSettings) {
    super();
    this.#port = port;
    this.settings = settings;
    this.#writer = new PortWriter(port, this.#wireMs(1), (error) => this.#failToWrite(error));
    this.#reading = readPort(port, {
      signal: this.#inUse.signal,
      onBytes: (bytes) => this.#receive(bytes),
      onNotice: (notice) => this.emit("notice", notice),
    }).then((failure) => this.#fail(failure));
  }

  reply(bytes: Bytes): void {
    if (this.#ended) return;
    this.#waiting += bytes.length;
    this.#writer.write(bytes, this.#replies.signal).then(
      () => {
        this.#waiting -= bytes.length;
      },
      () => this.#giveUp(bytes.length),
    );
  }

  override setBusy(busy: boolean): void {
    if (busy === this.#isBusy || this.#ended) return;
    this.#isBusy = busy;
    const { flowControl } = this.settings;
    if (flowControl === "xon-xoff") this.reply(Uint8Array.of(busy ? XOFF : XON));
    if (flowControl === "dtr-dsr") {
      this.#useSignals(() => this.#port.setSignals({ dataTerminalReady: !busy })).catch(() => {
        if (!this.#ended) this.emit("notice", "DTR could not be set, so flow control may fail.");
      });
    }
  }

  /**
   * Sends a job to a printer, as fast as that allows, and resolves when the port has taken it all.
   * Rejects if it is cancelled or cut off.
   */
  async send(job: Uint8Array, { signal: cancel, onSent }: SendOptions = {}): Promise<void> {
    if (this.#ended) throw new Error(this.#failure || CLOSED);
    const signal = AbortSignal.any([this.#jobs.signal, ...(cancel ? [cancel] : [])]);
    let sent = 0;
    this.#waiting += job.length;
    try {
      while (sent < job.length) {
        const part = job.subarray(sent, sent + CHUNK_BYTES);
        await this.#sendPart(part, signal);
        sent += part.length;
        this.#waiting -= part.length;
        onSent?.(part);
        if (/^(dtr|xon)/.test(this.settings.flowControl)) await sleep(this.#wireMs(part.length));
      }
    } catch (cause) {
      this.#giveUp(job.length - sent);
      signal.throwIfAborted();
      throw new Error("The port failed while sending.", { cause });
    }
  }

  /** How long a printer may need to answer, from when the port took the last byte of a job. */
  replyMs(jobLength: number): number {
    return 1000 + this.#wireMs(Math.min(jobLength, 2 * BUFFER_BYTES));
  }

  /**
   * Sends what is left of jobs and replies, within a time that allows for the baud rate, and closes
   * the port. It never rejects: the `close` event says what was not sent.
   */
  close(): Promise<void> {
    this.#ended ??= this.#shutDown(this.#writer.discarded);
    return this.#ended;
  }

  async #shutDown(discardedBefore: number): Promise<void> {
    const delay = setTimeout(() => {
      if (!this.#failure) this.emit("notice", "Sending what is left before the port closes…");
    }, QUIET_CLOSE_MS);
    await this.#finishWrites();
    this.#stopWrites(CLOSED);
    while (this.#waiting > 0) await sleep(POLL_MS);
    const hasEnded = await this.#writer.drain(() => this.#isClearToSend(), this.#inUse.signal);
    clearTimeout(delay);

    this.#inUse.abort();
    const closed = this.#closePort();
    const trouble =
      hasEnded && (await settlesWithin(PATIENCE_MS, closed)) ? await closed : STILL_IN_USE;
    const { buffered, discarded } = this.#writer;
    // Of a port that is gone, only bytes that it never took are known to be missing.
    const doubtful = this.#failure ? 0 : discarded - discardedBefore + (hasEnded ? 0 : buffered);
    const words = [this.#failure, describeLoss(this.#unsent, doubtful), trouble];
    this.emit("close", words.filter(Boolean).join(" "));
  }

  /** Waits while bytes keep going out, for at most twice the time that the wire needs for them. */
  async #finishWrites(): Promise<void> {
    const limit = performance.now() + this.#writer.patienceMs + 2 * this.#wireMs(this.#waiting);
    let [waiting, movedAt] = [this.#waiting, performance.now()];
    while (this.#waiting > 0) {
      const now = performance.now();
      if (this.#waiting < waiting) [waiting, movedAt] = [this.#waiting, now];
      if (now > Math.min(limit, movedAt + this.#writer.patienceMs)) return;
      await sleep(POLL_MS);
    }
  }

  /** Gives the trouble, if there is any. A port closes only once both of its streams are unlocked. */
  async #closePort(): Promise<string> {
    await Promise.all([this.#reading, this.#writer.unlocked]);
    try {
      await this.#port.close();
    } catch (error) {
      const wasClosed = errorName(error) === "InvalidStateError" || this.#failure;
      if (!wasClosed) return "The port did not close. Reload the page to free it.";
    }
    return "";
  }

  #giveUp(bytes: number): void {
    this.#waiting -= bytes;
    if (this.#ended) this.#unsent += bytes;
  }

  #stopWrites(reason: string): void {
    for (const writes of [this.#jobs, this.#replies]) writes.abort(new Error(reason));
  }

  #fail(failure: string): void {
    if (this.#inUse.signal.aborted) return;
    this.#failure = failure;
    this.#inUse.abort();
    void this.close();
    this.#stopWrites(failure);
  }

  #failToWrite(cause: unknown): void {
    const message = whyNotWritten(cause);
    if (errorName(cause) === "NetworkError") {
      this.#fail(message);
    } else {
      // A job with a gap in it would print nonsense.
      this.#jobs.abort(new Error(message, { cause }));
      this.#jobs = new AbortController();
      this.emit("notice", message);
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
      await this.#writer.write(part, signal);
    } finally {
      clearTimeout(impatience);
    }
  }

  async #isPrinterReady(): Promise<boolean> {
    if (this.settings.flowControl !== "dtr-dsr") return !this.#isHeld;
    const signals = await this.#useSignals(() => this.#port.getSignals());
    return signals?.dataSetReady ?? true;
  }

  /** Only RTS/CTS holds back bytes that the port has taken. */
  async #isClearToSend(): Promise<boolean> {
    if (this.settings.flowControl !== "rts-cts") return true;
    const signals = await this.#port.getSignals().catch(() => undefined);
    return signals?.clearToSend ?? true;
  }

  /** A port without the lines gives the same error as one that fails, but gives it from the start. */
  async #useSignals<Result>(use: () => Promise<Result>): Promise<Result | undefined> {
    if (this.#hasSignals === false) return undefined;
    try {
      const result = await use();
      this.#hasSignals = true;
      return result;
    } catch (error) {
      if (this.#hasSignals || errorName(error) === "InvalidStateError") throw error;
      if (this.#hasSignals === undefined && !this.#ended) this.emit("notice", NO_SIGNALS);
      this.#hasSignals = false;
      return undefined;
    }
  }

  /** The system takes bytes faster than the wire does, and XOFF cannot call those back. */
  #wireMs(bytes: number): number {
    const { baudRate, dataBits, parity, stopBits } = this.settings;
    return (1000 * bytes * (1 + dataBits + (parity === "none" ? 0 : 1) + stopBits)) / baudRate;
  }
}
