/**
 * A `SerialPort` made of streams, which keeps the rules of the Web Serial specification: an error
 * replaces a stream, a port with a locked stream does not close, and closing the port discards what
 * its buffer holds. It has no imports, so that a page can run it too.
 */
export class FakePort {
  /** The bytes that have gone out. */
  written = [];
  signals = { dataSetReady: true, clearToSend: true };
  /** Called with each write as it goes out, and may return a promise that holds the write up. */
  onWrite = () => {};
  /** The name of an error with which every new readable stream fails. */
  lastingError;
  streamsRead = 0;
  #isOpen = false;
  #readable = null;
  #writable = null;
  #source;
  #sink;
  #isHeld = false;
  /** Writes that have resolved and not gone out. */
  #buffer = [];
  #onRelease = () => {};
  #interrupt = () => {};
  #isWedged = false;

  async open(options) {
    if (this.#isOpen) throw new DOMException("The port is already open.", "InvalidStateError");
    if (!(options.baudRate > 0)) throw new TypeError("The baud rate must be above zero.");
    if (this.isBusy) throw new DOMException("Failed to open.", "NetworkError");
    this.options = options;
    this.#isOpen = true;
    this.isUnplugged = false;
  }

  async close() {
    this.#demandOpen();
    await Promise.all([this.#readable?.cancel(), this.#writable?.abort()]);
    if (this.#isWedged) await new Promise(() => {});
    this.#isOpen = false;
  }

  get isOpen() {
    return this.#isOpen;
  }

  get readable() {
    if (!this.#isOpen || this.isUnplugged) return this.#readable;
    if (this.#readable) return this.#readable;
    this.streamsRead += 1;
    this.#readable = new ReadableStream({
      start: (controller) => {
        this.#source = controller;
      },
      pull: () => this.lastingError && this.fail(this.lastingError),
      cancel: () => {
        this.#readable = null;
      },
    });
    return this.#readable;
  }

  get writable() {
    if (!this.#isOpen || this.isUnplugged) return this.#writable;
    this.#writable ??= new WritableStream({
      start: (controller) => {
        this.#sink = controller;
      },
      write: (bytes) => this.#unlessEnded(this.#take(bytes)),
      close: async () => {
        // In Chromium 156, a port whose stream is aborted while it closes never closes.
        this.#sink.signal.addEventListener("abort", () => {
          this.#isWedged = true;
        });
        if (this.#buffer.length > 0) await this.#unlessEnded(this.#released());
        this.#writable = null;
      },
      abort: async () => {
        this.#buffer = [];
        await new Promise((resolve) => setTimeout(resolve));
        this.#writable = null;
      },
    });
    return this.#writable;
  }

  getInfo() {
    return {};
  }

  async getSignals() {
    this.#demandOpen();
    if (!this.signals) throw new DOMException("Failed to get signals.", "NetworkError");
    return this.signals;
  }

  async setSignals(signals) {
    Object.assign(await this.getSignals(), signals);
  }

  receive(...bytes) {
    if (this.readable) this.#source.enqueue(Uint8Array.from(bytes));
  }

  /** Keeps what is written in the buffer, as a slow wire or a low CTS does. */
  hold() {
    this.#isHeld = true;
  }

  release() {
    this.#isHeld = false;
    for (const bytes of this.#buffer.splice(0)) this.#transmit(bytes);
    this.#onRelease();
  }

  fail(name) {
    this.isUnplugged = name === "NetworkError";
    this.#readable = null;
    this.#source.error(new DOMException("The port failed.", name));
    if (this.isUnplugged && this.#writable) this.failWriting(name);
  }

  /** The write that this is about may have resolved long before. */
  failWriting(name) {
    const error = new DOMException("The port failed.", name);
    this.isUnplugged = name === "NetworkError";
    [this.#writable, this.#buffer] = [null, []];
    this.#sink.error(error);
    this.#interrupt(error);
  }

  #unlessEnded(work) {
    const { signal } = this.#sink;
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      signal.onabort = () => reject(signal.reason);
      work.then(resolve);
    });
  }

  async #take(bytes) {
    const length = this.#buffer.reduce((sum, { length }) => sum + length, 0);
    const { signal } = this.#sink;
    if (length >= this.options.bufferSize) await this.#released();
    if (signal.aborted) return;
    if (this.#isHeld) this.#buffer.push(bytes);
    else await this.#transmit(bytes);
  }

  #transmit(bytes) {
    this.written.push(...bytes);
    return this.onWrite(bytes);
  }

  #released() {
    return new Promise((resolve) => {
      this.#onRelease = resolve;
    });
  }

  #demandOpen() {
    if (!this.#isOpen) throw new DOMException("The port is closed.", "InvalidStateError");
  }
}
