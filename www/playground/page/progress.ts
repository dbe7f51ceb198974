import type { Printer } from "../../src/index.js";
import { count } from "../../src/ui/words.js";
import { find, notify, onClick } from "./dom.js";

/** A job that is done sooner needs no bar. */
const PATIENCE_MS = 150;

/** The bar and the Stop button of a job that takes a while. */
export class Progress {
  readonly #panel = find("printing", HTMLElement);
  readonly #bar = find("printed", HTMLProgressElement);
  #stop = new AbortController();

  constructor() {
    onClick("stop", () => this.#stop.abort("user"));
  }

  /** The job is out of date, so there is no point in finishing it. */
  abandon(): void {
    this.#stop.abort();
  }

  async print(printer: Printer, job: Uint8Array): Promise<void> {
    this.#stop = new AbortController();
    const [{ signal }, start] = [this.#stop, performance.now()];
    const onProgress = (written: number): void => {
      Object.assign(this.#bar, { max: job.length, value: written });
      this.#panel.hidden = performance.now() - start < PATIENCE_MS;
    };
    try {
      await printer.print(job, { signal, onProgress });
    } finally {
      this.#panel.hidden = true;
    }
    if (signal.reason === "user")
      notify(`Stopped after ${count(this.#bar.value, "byte")}. The paper shows that much.`);
  }
}
