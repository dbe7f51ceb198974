import { concatenate, hex } from "../core/bytes.js";
import { Printer, printers } from "../core/printer.js";
import type { Comparison } from "../core/types.js";
import { type SendOptions, type SerialLink, sleep } from "./serial-link.js";

const DLE_EOT_1 = Uint8Array.of(0x10, 0x04, 1);
/** The causes of being offline, the paper, then the IDs, the maker and the model. */
const ESC_POS_PROBE = new TextEncoder().encode(
  "\x10\x04\x02\x10\x04\x04\x1dI\x01\x1dI\x02\x1dIB\x1dIC",
);
const STAR_PROBE = Uint8Array.of(0x1b, 0x06, 0x01);

/** Bytes that go to a real printer and to a simulated one alike, and what each answers. */
export class Exchange {
  readonly #link: SerialLink;
  readonly #printer: Printer;
  readonly #heard: Uint8Array[] = [];
  readonly #listening = new AbortController();

  /** `printer` has received nothing yet. */
  constructor(link: SerialLink, printer: Printer) {
    this.#link = link;
    this.#printer = printer;
    const { signal } = this.#listening;
    link.addEventListener("data", ({ data }) => this.#heard.push(data), { signal });
  }

  /** Every byte that the real printer has sent. */
  get realReplies(): Uint8Array {
    return concatenate(this.#heard);
  }

  /** Sends a job to both, then waits a while for the replies that the simulator gave. */
  async send(job: Uint8Array, { signal, onSent }: SendOptions = {}): Promise<void> {
    await this.#link.send(job, {
      signal,
      onSent: (part) => {
        this.#printer.write(part);
        onSent?.(part);
      },
    });
    const deadline = performance.now() + this.#link.replyMs(job.length);
    const isWhole = ({ simulated, real }: Comparison): boolean =>
      (real?.bytes.length ?? 0) >= (simulated?.bytes.length ?? 0);
    while (!this.compare().every(isWhole) && performance.now() < deadline) {
      signal?.throwIfAborted();
      await sleep(20);
    }
  }

  compare(): Comparison[] {
    return this.#printer.compare(this.realReplies);
  }

  /** Stops listening to the link. */
  close(): void {
    this.#listening.abort();
  }

  /** All that it takes to report a difference. `docs/formats.md` has the fields. */
  toJSON(): object {
    const { id, settings } = this.#printer.info;
    return {
      format: "tearbar-exchange",
      version: 1,
      printer: id,
      settings: Object.fromEntries(settings.map(({ key, value }) => [key, value])),
      serial: this.#link.settings,
      sent: hex(this.#printer.received()),
      realReplies: hex(this.realReplies),
      comparisons: this.compare(),
    };
  }
}

export interface Identity {
  /** The id of the model whose replies are most like the printer's, unless it was silent. */
  printer?: string;
  /** That model's replies, beside the printer's. */
  comparisons: Comparison[];
}

/** Asks a real printer for its status and IDs, with requests that print nothing. */
export async function identify(link: SerialLink, signal?: AbortSignal): Promise<Identity> {
  // A Star printer takes this for EOT, and answers without bit 1.
  const [first] = await ask(link, DLE_EOT_1, signal);
  if (first === undefined) return { comparisons: [] };
  const probe = (first & 0x93) === 0x12 ? ESC_POS_PROBE : STAR_PROBE;
  const real = concatenate([Uint8Array.of(first), await ask(link, probe, signal)]);

  let best: Identity & { score: number } = { comparisons: [], score: -Infinity };
  for (const { id } of await printers()) {
    const printer = await Printer.create({ printer: id });
    printer.write(concatenate([DLE_EOT_1, probe]));
    const comparisons = printer.compare(real);
    printer.close();
    const score = comparisons.reduce((sum, row) => sum + likeness(row), 0);
    if (score > best.score) best = { printer: id, comparisons, score };
  }
  return { printer: best.printer, comparisons: best.comparisons };
}

/** A reply of the right kind counts for little, since it may only be a state that differs. */
function likeness({ simulated, real, differs }: Comparison): number {
  return simulated && real ? (differs ? 1 : 3) : -1;
}

/** Sends a request, and collects replies until the printer falls silent. */
async function ask(
  link: SerialLink,
  request: Uint8Array,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const heard: Uint8Array[] = [];
  const limit = performance.now() + link.replyMs(request.length);
  let deadline = limit;
  const hear = ({ data }: { data: Uint8Array }): void => {
    heard.push(data);
    deadline = Math.min(limit, performance.now() + 300);
  };
  link.addEventListener("data", hear);
  try {
    await link.send(request, { signal });
    while (performance.now() < deadline) await sleep(20);
  } finally {
    link.removeEventListener("data", hear);
  }
  return concatenate(heard);
}
