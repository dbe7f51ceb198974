import { concatenate, hex } from "../core/bytes.js";
import { identify as findByLabel } from "../core/labels.js";
import { Printer, printers } from "../core/printer.js";
import type { Comparison, PrinterInfo } from "../core/types.js";
import type { SendOptions, SerialLink } from "./serial-link.js";
import { POLL_MS, sleep } from "./waiting.js";

const DLE_EOT_1 = Uint8Array.of(0x10, 0x04, 1);
/** The causes of being offline, the paper, then the IDs, the maker and the model. */
const ESC_POS_PROBE = new TextEncoder().encode(
  "\x10\x04\x02\x10\x04\x04\x1dI\x01\x1dI\x02\x1dIB\x1dIC",
);
/** `ESC ACK SOH` has only control codes, so a printer that lacks it has nothing to print. */
const STAR_STATUS_PROBE = Uint8Array.of(0x1b, 0x06, 0x01);
/**
 * `ESC # * LF NUL`. An impact Star has the status of a TSP650, and would take this for a memory
 * switch. So it goes between DC3 and DC1: impact printers drop all that, and thermal ones those two.
 */
const STAR_NAME_PROBE = new TextEncoder().encode("\x13\x1b#*\n\0\x11");
/** The model in the reply to that, as in `TSP100IIIWVer1.0`. */
const STAR_NAME = /#\*,(.*?)(?:Ver|\n)/i;

/** Bytes that go to a real printer and to a simulated one alike, and what each answers. */
export class Exchange {
  readonly #link: SerialLink;
  readonly #printer: Printer;
  readonly #heard: Uint8Array[] = [];
  readonly #listening = new AbortController();
  #hasLinkClosed = false;

  /** `printer` has received nothing yet. */
  constructor(link: SerialLink, printer: Printer) {
    this.#link = link;
    this.#printer = printer;
    const { signal } = this.#listening;
    link.addEventListener("data", ({ data }) => this.#heard.push(data), { signal });
    const noteClose = (): void => {
      this.#hasLinkClosed = true;
    };
    link.addEventListener("close", noteClose, { signal });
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
    while (!this.#hasLinkClosed && !this.compare().every(isWhole) && performance.now() < deadline) {
      signal?.throwIfAborted();
      await sleep(POLL_MS);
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
  const [sent, heard]: [Uint8Array[], Uint8Array[]] = [[], []];
  const probe = async (request: Uint8Array): Promise<Uint8Array> => {
    const reply = await ask(link, request, signal);
    sent.push(request);
    heard.push(reply);
    return reply;
  };
  // Impact and Line Mode Stars take this for EOT, and answer without bit 1. Other Stars say nothing.
  const [first = 0] = await probe(DLE_EOT_1);
  if ((first & 0x93) === 0x12) await probe(ESC_POS_PROBE);
  else if (isStarStatus(await probe(STAR_STATUS_PROBE))) {
    const name = await probe(STAR_NAME_PROBE);
    // No Star gives its name while it is offline, so silence counts against none.
    if (name.length === 0) sent.pop();
  }
  const real = concatenate(heard);
  if (real.length === 0) return { comparisons: [] };

  const models = await printers();
  const named = starNamedIn(real);
  let best: Identity & { score: number } = { comparisons: [], score: -Infinity };
  for (const { id } of named ? [named] : models) {
    const printer = await Printer.create({ printer: id });
    printer.write(concatenate(sent));
    const comparisons = printer.compare(real);
    printer.close();
    const score = comparisons.reduce((sum, row) => sum + likeness(row), 0);
    if (score > best.score) best = { printer: id, comparisons, score };
  }
  return { printer: best.printer, comparisons: best.comparisons };
}

/** A block has at least seven bytes, and bit 0 without bits 4 and 7 marks its first. */
function isStarStatus(reply: Uint8Array): boolean {
  return reply.length >= 7 && ((reply[0] ?? 0) & 0x91) === 0x01;
}

/** The printer for the name that a Star gave. Firmware can change its status, so the name decides. */
function starNamedIn(replies: Uint8Array): PrinterInfo | undefined {
  const [, name] = STAR_NAME.exec(new TextDecoder().decode(replies)) ?? [];
  try {
    return name ? findByLabel(`Star ${name}`) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A reply of the right kind counts for little, since it may only be a state that differs. Of two
 * such, the likelier begins as the real one does: a status with its version, a name with its series.
 */
function likeness({ simulated, real, differs }: Comparison): number {
  if (!simulated || !real) return -1;
  if (!differs) return 3;
  const [ours, theirs] = [simulated.bytes.split(" "), real.bytes.split(" ")];
  const shared = [...ours, ""].findIndex((byte, index) => byte !== theirs[index]);
  return 1 + shared / (shared + 1);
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
    while (performance.now() < deadline) await sleep(POLL_MS);
  } finally {
    link.removeEventListener("data", hear);
  }
  return concatenate(heard);
}
