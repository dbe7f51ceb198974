import { choose, Engine, printers as listPrinters } from "../wasm/engine.js";
import { type Bytes, concatenate, toBytes } from "./bytes.js";
import { type CanvasOptions, CanvasView } from "./canvas.js";
import { DataEvent, Emitter } from "./events.js";
import { Inspection } from "./inspection.js";
import { generation, loadEngine, loadFont, withFonts } from "./load.js";
import type {
  Choice,
  CommandInfo,
  Comparison,
  Diagnostic,
  Form,
  PrinterInfo,
  Report,
  Snapshot,
  State,
  Status,
} from "./types.js";

/** A long job lets the page run this often. */
const TURN_MS = 30;
/** Five bytes can run a macro 255 times, so a piece that is safe to wait for is small. */
const PIECE_BYTES = 128;

export interface PrinterOptions {
  /**
   * An id from {@link printers}, or the name on a printer's label. The default is `stp-131`.
   * A {@link live} printer can be `auto`: each receipt then goes to the model that fits it, and a
   * change of model starts a new roll.
   */
  printer?: string;
  /** The model's switches, such as `{ paper: "57.5" }`. */
  settings?: Record<string, string | number>;
  /** What {@link Printer.memory} gave earlier. */
  memory?: Uint8Array;
  /** Makes a macro's waits take their time. Otherwise they are reported and pass at once. */
  realTime?: boolean;
  /** Sheds the oldest paper, bytes and notes near a limit, which would otherwise end the job. */
  live?: boolean;
  /** @internal The stored memory of each printer that `auto` may become. */
  memories?: Record<string, Uint8Array>;
  /**
   * The engine, `tearbar/engine.wasm`, for a bundler that hides the file: its URL, bytes or module.
   * All printers share one engine, so this counts only until one has loaded.
   */
  wasm?: string | URL | ArrayBuffer | ArrayBufferView | WebAssembly.Module;
}

/** Bytes for a printer, and the form that they were read from. */
export interface Job {
  bytes: Bytes;
  form: Form;
  /** Another likely reading, where the form was guessed. */
  alternative?: Form;
  /** What gave no bytes, or not those that were meant. A printer's report does not have these. */
  diagnostics: Diagnostic[];
}

export interface PrintOptions {
  /** Stops the job where it is, and keeps what was printed. */
  signal?: AbortSignal;
  /** Called at each pause, with the bytes that have been written. */
  onProgress?: (written: number) => void;
}

export interface PrinterEventMap {
  /** Every reply, late and unasked ones too. */
  reply: DataEvent<Bytes>;
  /** The paper or the printer's condition may have changed. */
  change: Event;
}

/** Every printer that can be simulated. */
export async function printers(): Promise<PrinterInfo[]> {
  await loadEngine();
  return listPrinters();
}

/** The printer and settings that a job points to, as options for {@link Printer.create}, and why. */
export async function choosePrinter(
  input: string | Uint8Array,
  form?: Form,
  options: ChoiceOptions = {},
): Promise<PrinterChoice> {
  const { settings = {}, memories = {}, states = [] } = options;
  await loadEngine();
  const [given, owners] = [Object.entries(settings).flat(), Object.keys(memories)];
  const choice = choose(inputBytes(input), form, given, owners, Object.values(memories), states);
  return toOptions(choice, settings);
}

function toOptions(choice: Choice, given: Record<string, string> = {}): PrinterChoice {
  return { ...choice, settings: { ...Object.fromEntries(choice.settings), ...given } };
}

export interface ChoiceOptions {
  /** Only printers that take these are chosen. */
  settings?: Record<string, string>;
  /** Stored memory, by printer. A job that prints from one stays on that printer. */
  memories?: Record<string, Uint8Array>;
  /** The states that it may be put in. The one that is chosen can report them. */
  states?: State[];
}

export type PrinterChoice = Omit<Choice, "settings"> & { settings: Record<string, string> };

/** A simulated printer. Each method that can make it speak returns what it said at once. */
export class Printer extends Emitter<PrinterEventMap> {
  #ownEngine: Engine | undefined;
  readonly #generation = generation;
  readonly #views = new Set<CanvasView>();
  readonly #unsent: Bytes[] = [];
  #frame: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Switches a printer on. Rejects if a name is unknown, or the memory cannot be used. */
  static async create(options: PrinterOptions = {}): Promise<Printer> {
    const { printer = "stp-131", settings = {}, memory, realTime = false, live = false } = options;
    await loadEngine(options.wasm);
    const switches = Object.entries(settings).flat().map(String);
    const stored = memory && toBytes(memory);
    const kept = [
      Object.keys(options.memories ?? {}),
      Object.values(options.memories ?? {}),
    ] as const;
    const switchOn = () => new Engine(printer, switches, stored, realTime, live, ...kept);
    return new Printer(await withFonts(switchOn));
  }

  private constructor(engine: Engine) {
    super();
    this.#ownEngine = engine;
  }

  /** What printer this is, with its settings applied. */
  get info(): PrinterInfo {
    return this.#engine.get("info");
  }

  /** The rows of paper that have been printed or fed. */
  get height(): number {
    return this.#engine.get("height");
  }

  /**
   * Turns pasted text or a file into bytes for this printer, guessing the form if none is given.
   * A mistake throws an error with `line` and `column`.
   */
  read(input: string | Uint8Array, form?: Form): Job {
    return this.#engine.read(inputBytes(input), form);
  }

  /** Bytes as a listing in Tearbar's notation, which {@link read} turns back into the same bytes. */
  toNotation(bytes: Uint8Array): string {
    return this.#engine.toNotation(toBytes(bytes));
  }

  /** @internal The start and the end of the text that gave each byte. */
  trace(text: string, form: Form): Uint32Array {
    return this.#engine.trace(text, form);
  }

  /** @internal The commands that print rows of `width` dots, packed from the top bit. */
  pictureCommands(rows: Uint8Array, width: number): Uint8Array {
    return this.#engine.pictureCommands(rows, width);
  }

  /** @internal The command that selects a code page, in the notation, and each page by number. */
  codePages(): { select: string; pages: Array<[number, string]> } {
    const [select, pages] = this.#engine.get("codePages");
    return { select, pages };
  }

  /** Writes a whole job, with pauses that keep a page responding, and waits for any font. */
  async print(job: Uint8Array, { signal, onProgress }: PrintOptions = {}): Promise<void> {
    const bytes = toBytes(job);
    let written = 0;
    while (written < bytes.length && !signal?.aborted) {
      const [engine, replies, deadline] = [this.#engine, [] as Bytes[][], Date.now() + TURN_MS];
      do {
        const said = engine.write(bytes.subarray(written, written + PIECE_BYTES));
        if (said.length > 0) replies.push(said);
        written += PIECE_BYTES;
      } while (written < bytes.length && Date.now() < deadline);
      this.#announce(replies.flat());
      await this.settled();
      if (written < bytes.length) {
        onProgress?.(written);
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
  }

  /** Receives bytes. How a stream is cut into calls makes no difference. */
  write(bytes: ArrayBufferView | ArrayBuffer): Bytes {
    return this.#announce(this.#engine.write(toBytes(bytes)));
  }

  /** Enters or leaves a state. Data that was waiting prints once the printer is online again. */
  setState(state: State, on: boolean): Bytes {
    return this.#announce(this.#engine.operate(on ? "enter" : "leave", state));
  }

  /** Presses or releases the FEED button. A press feeds a line, or lets a waiting macro run. */
  holdFeed(held: boolean): Bytes {
    return this.#announce(this.#engine.operate("holdFeed", held));
  }

  /** Tells the printer that a host has connected, which a Star printer can be set to greet. */
  connect(): Bytes {
    return this.#announce(this.#engine.operate("connect"));
  }

  /** Tells the printer that the host has gone. A command that it left unfinished is dropped. */
  disconnect(): Bytes {
    return this.#announce(this.#engine.operate("disconnect"));
  }

  /** The same for a connection that broke, so that the job gets a `connection-lost` warning. */
  loseConnection(): Bytes {
    return this.#announce(this.#engine.operate("loseConnection"));
  }

  /** @internal Ends the job of a host that has to make way for another. */
  interrupt(): Bytes {
    return this.#announce(this.#engine.operate("interrupt"));
  }

  /** @internal Why it is the printer that it is now, if it is `auto`. */
  choice(): PrinterChoice | undefined {
    const choice = this.#engine.get("choice");
    return choice ? toOptions(choice) : undefined;
  }

  /** @internal The printers that `auto` has replaced since the last call, each with its bytes. */
  takeRolls(): Array<PrinterChoice & { bytes: Bytes }> {
    return this.#engine.takeRolls().map(([choice, bytes]) => ({ ...toOptions(choice), bytes }));
  }

  /** Makes the paper run out after that many more lines, or with none given not by itself. */
  runOutAfter(lines?: number): Bytes {
    if (lines !== undefined && !(Number.isInteger(lines) && lines >= 0 && lines < 2 ** 32)) {
      throw new RangeError(`the lines must be a whole number from 0, not ${lines}`);
    }
    return this.#announce(this.#engine.operate("runOutAfter", lines));
  }

  /** Makes printing take as long as it does on the model. */
  keepPace(on: boolean): void {
    this.#engine.operate("keepPace", on);
  }

  /** Resolves once no data is waiting for a font, which a job can make the printer need. */
  async settled(): Promise<void> {
    const missing = (): string | null | undefined => this.#openEngine?.get("missingFont");
    for (let name = missing(); name; name = missing()) {
      await loadFont(name);
      if (missing() === name) this.#announce(this.#engine.operate("supplyFont", name));
    }
  }

  /**
   * Switches the printer off and on. It keeps its memory, and loses its buffers and errors. With
   * FEED held, it prints its self-test.
   */
  powerCycle(): Bytes {
    return this.#announce(this.#engine.operate("powerCycle"));
  }

  /** The printer's condition now. */
  status(): Status {
    return this.#engine.get("status");
  }

  /** Everything that has happened so far, as if the job ended here. */
  report(): Report {
    return this.#engine.get("report");
  }

  /** @internal The report without its lines and commands, and with only the latest replies. */
  overview(): Report {
    return this.#engine.get("overview");
  }

  /** The job command by command, and its places on the paper. */
  inspect(): Inspection {
    return new Inspection(() => this.#engine);
  }

  /** The line buffer and the modes now. */
  snapshot(): Snapshot {
    return this.#engine.get("snapshot");
  }

  /** The commands that its manual lists. */
  commands(): CommandInfo[] {
    return this.#engine.get("commands");
  }

  /** The bytes that it has received. */
  received(): Bytes {
    return this.#engine.get("received");
  }

  /** Sets its replies so far beside those that a real printer gave to the same bytes. */
  compare(realReplies: Uint8Array): Comparison[] {
    return this.#engine.compare(toBytes(realReplies));
  }

  /** The commands in a job that could write a real printer's flash memory or change its port. */
  lastingCommands(job: Uint8Array): string[] {
    return this.#engine.lastingCommands(toBytes(job));
  }

  /** The words on the paper, laid out with spaces and blank lines. */
  text(): string {
    return this.#engine.get("text");
  }

  /** A picture of the paper, or with `dots` its exact grid. */
  async png({ dots = false }: { dots?: boolean } = {}): Promise<Bytes> {
    await this.settled();
    return this.#engine.png(dots);
  }

  /** The non-volatile memory, in a versioned form for {@link PrinterOptions.memory}. */
  memory(): Bytes {
    return this.#engine.get("memory");
  }

  /** What the non-volatile memory holds, a line for each thing. */
  stored(): string[] {
    return this.#engine.get("stored");
  }

  /**
   * Paints the paper on a canvas, now and as it prints, until the returned function is called.
   * A canvas is at most 16,384 pixels high, so longer paper needs several, each with its own `rows`.
   * It has at most 16,777,216 pixels, which is iOS's limit: `scale` is lowered to keep within that.
   */
  attach(canvas: HTMLCanvasElement, options: CanvasOptions = {}): () => void {
    const view = new CanvasView(canvas, this.#engine, options);
    this.#views.add(view);
    return () => void this.#views.delete(view);
  }

  /** Frees the printer's memory now, rather than when it is collected. */
  close(): void {
    clearTimeout(this.#timer);
    this.#paint();
    this.#views.clear();
    this.#openEngine?.free();
    this.#ownEngine = undefined;
  }

  get #openEngine(): Engine | undefined {
    return this.#generation === generation ? this.#ownEngine : undefined;
  }

  get #engine(): Engine {
    if (!this.#openEngine) throw new Error("this printer is closed");
    return this.#openEngine;
  }

  #announce(replies: Bytes[]): Bytes {
    if (this.#views.size > 0) this.#frame ??= requestAnimationFrame(() => this.#paint());
    this.#keepTime();
    // A failure shows in the report, and in the rejection of any later call.
    if (this.#engine.get("missingFont")) this.settled().catch(() => {});

    // A listener may write again. Its replies queue behind these, as they would on a wire.
    const isNested = this.#unsent.length > 0;
    for (const reply of replies) this.#unsent.push(reply);
    if (!isNested) {
      for (const reply of this.#unsent) this.dispatchEvent(new DataEvent("reply", reply));
      this.#unsent.length = 0;
    }
    if (this.#openEngine) this.dispatchEvent(new Event("change"));
    return concatenate(replies);
  }

  #keepTime(): void {
    const ms = this.#engine.get("waitMs");
    if (ms === null || this.#timer !== undefined) return;
    const start = performance.now();
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (!this.#openEngine) return;
      // A background tab's timers are late, and the printer catches up.
      this.#announce(this.#engine.operate("advanceClock", Math.max(ms, performance.now() - start)));
    }, ms);
  }

  #paint(): void {
    this.#frame = undefined;
    const row = this.#openEngine?.takeFirstChangedRow();
    if (row !== undefined) for (const view of this.#views) view.paint(row);
  }
}

function inputBytes(input: string | Uint8Array): Uint8Array {
  return typeof input === "string" ? new TextEncoder().encode(input) : toBytes(input);
}
