import { PATIENCE_MS, POLL_MS, settlesWithin, sleep } from "./waiting.js";

/** The browser's buffer. The system's is assumed to be no larger, as on Linux. */
export const BUFFER_BYTES = 4096;

type Writer = WritableStreamDefaultWriter<Uint8Array>;

/** Writes to a port in order, and reckons what its buffers hold, which the browser does not tell. */
export class PortWriter {
  /** No more than this many of the bytes that the port has taken are still in its buffers. */
  buffered = 0;
  /** The sum of `buffered` at each time that the buffers were thrown away. */
  discarded = 0;
  readonly #port: SerialPort;
  readonly #byteMs: number;
  readonly #onFailure: (error: unknown) => void;
  #writer: Writer | undefined;
  #writes: Promise<unknown> = Promise.resolve();
  #unlocked: Promise<void> = Promise.resolve();
  /** When the wire will have carried all that the port has taken, if nothing holds it up. */
  #emptyAt = 0;

  /** `onFailure` also hears of a failure that comes after its write has resolved. */
  constructor(port: SerialPort, byteMs: number, onFailure: (error: unknown) => void) {
    this.#port = port;
    this.#byteMs = byteMs;
    this.#onFailure = onFailure;
  }

  /** How long the other end may take no byte before that counts as held for good. */
  get patienceMs(): number {
    return PATIENCE_MS + this.buffered * this.#byteMs;
  }

  /** Resolves once the last stream has ended, without which the port does not close. */
  get unlocked(): Promise<void> {
    return this.#unlocked;
  }

  /** Resolves when the port has taken the bytes, which is before they have gone out. */
  write(bytes: Uint8Array, signal: AbortSignal): Promise<void> {
    const written = this.#writes.then(() => this.#writeNow(bytes, signal));
    this.#writes = written.catch(() => {});
    return written;
  }

  /**
   * Lets the buffers empty, or discards them if `isClear` stays false. The result is false if the
   * stream is still at it when the time is up.
   */
  async drain(isClear: () => Promise<boolean>, signal: AbortSignal): Promise<boolean> {
    const deadline = performance.now() + this.patienceMs;
    // Closing the stream cannot be called off, and a virtual port calls itself empty at once.
    // So the bytes first get their time on the wire.
    let wasHeld = false;
    while (this.#writer && !signal.aborted) {
      const isHeld = !(await isClear());
      if (wasHeld && !isHeld) this.#emptyAt = performance.now() + this.buffered * this.#byteMs;
      wasHeld = isHeld;
      if (!isHeld && performance.now() >= this.#emptyAt) return this.#closeStream();
      if (isHeld && performance.now() >= deadline) break;
      await sleep(POLL_MS);
    }
    this.#discard();
    return true;
  }

  /** If a stream is aborted while it closes, Chromium never closes its port. So this only waits. */
  async #closeStream(): Promise<boolean> {
    const writer = this.#writer;
    if (!writer) return true;
    this.#unlocked = writer.close().then(
      () => writer.releaseLock(),
      (error) => this.#fail(writer, error),
    );
    return settlesWithin(this.patienceMs, this.#unlocked);
  }

  async #writeNow(bytes: Uint8Array, signal: AbortSignal): Promise<void> {
    await this.#unlocked;
    signal.throwIfAborted();
    const writer = this.#writer ?? this.#lockStream();
    // A write that hardware flow control is holding ends only if its stream is aborted.
    const abandon = (): void => this.#discard();
    signal.addEventListener("abort", abandon);
    try {
      await writer.write(bytes);
    } catch (error) {
      this.#fail(writer, error);
      throw error;
    } finally {
      signal.removeEventListener("abort", abandon);
    }
    const now = performance.now();
    this.buffered = Math.min(this.buffered + bytes.length, 2 * BUFFER_BYTES);
    this.#emptyAt = Math.min(
      Math.max(this.#emptyAt, now) + bytes.length * this.#byteMs,
      now + this.buffered * this.#byteMs,
    );
  }

  #lockStream(): Writer {
    try {
      const writer = this.#port.writable?.getWriter();
      if (!writer) throw new DOMException("The port is gone.", "NetworkError");
      writer.closed.catch((error) => this.#fail(writer, error));
      this.#writer = writer;
      return writer;
    } catch (error) {
      this.#onFailure(error);
      throw error;
    }
  }

  #fail(writer: Writer, error: unknown): void {
    if (writer !== this.#writer) return;
    this.#discard();
    this.#onFailure(error);
  }

  /** The port has a new stream once this one has ended. */
  #discard(): void {
    const writer = this.#writer;
    if (!writer) return;
    this.#writer = undefined;
    this.discarded += this.buffered;
    this.buffered = this.#emptyAt = 0;
    const unlock = (): void => writer.releaseLock();
    this.#unlocked = writer.abort().then(unlock, unlock);
  }
}
