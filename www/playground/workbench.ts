import { replaceEngine } from "../src/core/load.js";
import {
  type Diagnostic,
  Printer,
  type PrinterChoice,
  type PrinterInfo,
  type PrinterOptions,
} from "../src/index.js";
import type { Setup } from "../src/store/share.js";
import { Debugger } from "../src/ui/debugger.js";
import { InspectorElement } from "../src/ui/inspector.js";
import { overviewOf } from "../src/ui/overview.js";
import { PaperElement } from "../src/ui/paper.js";
import { SourceMap } from "../src/ui/source-map.js";
import { firstExampleFor, isDisposable } from "./job/examples.js";
import { Input } from "./job/input.js";
import { keptMemories, Memory } from "./job/memory.js";
import { find, nextPaint, notify, whileBusy } from "./page/dom.js";
import { Progress } from "./page/progress.js";
import { Chooser } from "./panels/chooser.js";
import { DevicePanel } from "./panels/device-panel.js";
import { EarlierRolls } from "./panels/earlier-rolls.js";
import { showFindings } from "./panels/findings.js";
import { MemoryPanel } from "./panels/memory-panel.js";
import { SecondPrinter } from "./panels/second-printer.js";
import { showTraffic } from "./panels/traffic.js";

/** While bytes stream in, the page is redrawn this often. */
const REFRESH_MS = 80;

/** Gives a printer that has just been switched on its job, or connects it to one. */
export type Feed = (printer: Printer, previous: Printer | undefined) => void | Promise<void>;

/** How the editor's job became bytes. */
interface Reading {
  /** Absent for a file. */
  source: SourceMap | undefined;
  skipped: Diagnostic[];
}

/** The printer on the page, and all that shows it. */
export class Workbench {
  readonly input = new Input({
    onEdit: () => void this.restart(),
    onNewJob: () => this.#memory?.keep(),
  });
  readonly chooser: Chooser;
  printer: Printer | undefined;
  /** The job is someone else's, and gets a blank memory that is not kept. */
  isShared = false;
  onRestart: (() => void) | undefined;

  readonly #debugger: Debugger;
  readonly #second: SecondPrinter;
  readonly #progress = new Progress();
  readonly #earlier = new EarlierRolls();
  readonly #device = new DevicePanel(this);
  // What was just erased must not be stored again by the job that is still there.
  readonly #memoryPanel = new MemoryPanel(() => this.restart({ storing: false }));
  #memory: Memory | undefined;
  #reading: Reading | undefined;
  #switchOn = (): Promise<Printer> => Printer.create();
  /** What feeds the printer in place of the editor. */
  #live: Feed | undefined;
  /** That is a connection, whose receipts can each be for another printer. */
  #isConnected = false;
  #endLoan: (() => void) | undefined;
  #onReplaced: (() => void) | undefined;
  #isStoring = true;
  #isRefreshPending = false;
  /** Restarts go one after another, so that a slow font cannot let an old one finish last. */
  #lastRestart = Promise.resolve();
  #isRestartWaiting = false;

  constructor(printers: PrinterInfo[]) {
    const [paper, zoom] = [find("paper", PaperElement), find("zoom", HTMLSelectElement)];
    zoom.addEventListener("change", () => {
      for (const each of [paper, find("second-paper", PaperElement)])
        each.zoom = Number(zoom.value);
    });
    this.#debugger = new Debugger({
      paper,
      inspector: find("inspector", InspectorElement),
      editor: this.input.editor,
    });
    // A trap can also come from a scroll, a click or a connection.
    const onUncaught = (error: unknown): unknown =>
      error instanceof WebAssembly.RuntimeError && this.#recover(error);
    addEventListener("error", ({ error }) => onUncaught(error));
    addEventListener("unhandledrejection", ({ reason }) => onUncaught(reason));
    this.#second = new SecondPrinter(printers, () => this.#refresh());
    this.chooser = new Chooser(printers, (newPrinter) => {
      const { editor } = this.input;
      if (newPrinter && newPrinter !== "auto" && isDisposable(editor.text))
        editor.text = firstExampleFor(newPrinter);
      void this.restart();
    });
  }

  get isLive(): boolean {
    return this.#live !== undefined;
  }

  get setup(): Setup {
    const source =
      this.isLive && this.printer ? { input: this.printer.received() } : this.input.source;
    return { ...source, ...this.chooser.choice, states: this.#device.states };
  }

  /** Throws, and changes nothing, if the printer is unknown. */
  load(setup: Setup, { isShared = this.isShared, name = "" } = {}): void {
    this.chooser.choice = setup;
    this.#device.states = setup.states ?? [];
    this.isShared = isShared;
    this.input.load(setup, name);
  }

  /** Hands the printer to a connection, or without one back to the editor. */
  feedFrom(live: Feed | undefined): Promise<void> {
    this.#memory?.keep();
    [this.#live, this.#isConnected] = [live, live !== undefined];
    this.#earlier.clear();
    return this.restart();
  }

  /** A new printer that has had no job, and that nothing replaces until it is returned. */
  async borrowPrinter(): Promise<Printer> {
    this.#live = () => {};
    await this.restart();
    this.#live = undefined;
    if (!this.printer) throw new Error("the simulator is not running");
    this.#lastRestart = new Promise((resolve) => {
      this.#endLoan = resolve;
    });
    return this.printer;
  }

  /** It stays on show until the next edit, and `onReplaced` is called then. */
  returnPrinter(onReplaced: () => void): void {
    this.#onReplaced = onReplaced;
    this.#endLoan?.();
  }

  /** Switches a new printer on and feeds it, so that no run affects the next. */
  restart({ storing = true } = {}): Promise<void> {
    this.onRestart?.();
    this.#progress.abandon();
    if (this.#isRestartWaiting) return this.#lastRestart;
    this.#isRestartWaiting = true;
    this.#lastRestart = this.#lastRestart.then(async () => {
      [this.#isRestartWaiting, this.#isStoring] = [false, storing];
      try {
        await this.#replacePrinter();
        document.body.classList.remove("stale");
      } catch (error) {
        if (error instanceof WebAssembly.RuntimeError) return this.#recover(error);
        this.input.showFailure(error);
        document.body.classList.add("stale");
      }
    });
    return this.#lastRestart;
  }

  /** The new printer has no job until the next edit, since the same one would trap again. */
  async #recover(trap: Error): Promise<void> {
    replaceEngine();
    this.#isStoring = false;
    this.#debugger.show(undefined);
    this.#second.clear();
    notify(
      `The simulator crashed (${trap.message}), which is a fault in Tearbar. Your job is kept, and a new printer has started.`,
    );
    const { printer: id, settings } = await this.chooser.pick();
    this.#adopt(
      await Printer.create({
        printer: id,
        settings,
        memory: this.#memory?.printer === id ? this.#memory.before : undefined,
      }),
    );
    if (this.printer) await this.#live?.(this.printer, undefined);
    await this.#refresh();
  }

  #adopt(printer: Printer, reading?: Reading): void {
    [this.printer, this.#reading] = [printer, reading];
    printer.addEventListener("change", () => this.#refreshSoon());
  }

  async #replacePrinter(): Promise<void> {
    const job = this.isLive ? undefined : this.input.source;
    const memories = this.isShared || !this.chooser.isAutomatic ? {} : await keptMemories();
    const known = { memories, states: this.#device.states };
    const { printer: id, settings } = await this.chooser.pick(job, known);
    const options = { printer: id, settings, memory: (await this.#openMemory(id)).before };
    const follows = this.#isConnected && this.chooser.isAutomatic;
    const next = await Printer.create({
      ...(follows ? { printer: "auto", memories } : options),
      realTime: this.isLive,
      live: this.isLive,
    });
    let reading: Reading | undefined;
    this.chooser.show(next.info);
    this.#device.prepare(next);
    try {
      if (this.#live) await this.#live(next, this.printer);
      else reading = await this.#printInput(next);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) next.close();
      throw error;
    }
    this.#onReplaced?.();
    this.#onReplaced = undefined;
    this.#stepWith(options);
    const old = this.printer;
    this.#adopt(next, reading);
    await this.#refresh().finally(() => old?.close());
  }

  async #openMemory(id: string): Promise<Memory> {
    if (this.#memory?.printer !== id || this.#memory.isKept === this.isShared) {
      this.#memory = await Memory.open(id, { isKept: !this.isShared });
    }
    return this.#memory;
  }

  /** The debugger steps through the job on a printer of its own. */
  #stepWith(options: PrinterOptions): void {
    this.#switchOn = async () =>
      this.#device.prepare(await Printer.create(options), { hasPace: false });
  }

  /** Catches up with a live `auto`, which may have become another printer. */
  async #follow(printer: Printer, choice: PrinterChoice): Promise<void> {
    this.chooser.follow(choice);
    this.#device.showSensors(printer);
    void this.#earlier.add(printer.takeRolls(), { isShared: this.isShared });
    const { before } = await this.#openMemory(choice.printer);
    this.#stepWith({ printer: choice.printer, settings: choice.settings, memory: before });
  }

  async #printInput(printer: Printer): Promise<Reading> {
    const [{ input }, { bytes, form, diagnostics }] = [this.input.source, this.input.read(printer)];
    await this.#progress.print(printer, bytes);
    const source = typeof input === "string" ? new SourceMap(printer, input, form) : undefined;
    return { source, skipped: diagnostics };
  }

  #refreshSoon(): void {
    this.#isStoring ||= this.isLive;
    if (this.printer) this.#device.show(this.printer);
    if (this.#isRefreshPending) return;
    this.#isRefreshPending = true;
    setTimeout(() => {
      this.#isRefreshPending = false;
      void this.#refresh();
    }, REFRESH_MS);
  }

  async #refresh(): Promise<void> {
    const [{ printer, isLive }, choice] = [this, this.printer?.choice()];
    if (printer && choice) await this.#follow(printer, choice);
    const memory = this.#memory;
    if (!printer || !memory || printer !== this.printer) return;
    const { source, skipped = [] } = this.#reading ?? {};
    const overview = overviewOf(printer, skipped);
    this.chooser.show(printer.info);
    this.#device.show(printer);
    this.#debugger.begin({
      printer,
      overview,
      source,
      paper: { followsEnd: isLive },
      switchOn: this.#switchOn,
      onRewrite: isLive ? undefined : ({ text, form }) => this.input.rewrite(printer, text, form),
    });
    const isStored = this.#isStoring && memory.printer === overview.printer;
    const recorded = isStored ? memory.record(printer) : undefined;
    // Someone who is typing watches the paper, so that does not wait for the other views.
    if (source) await whileBusy(find("findings", HTMLElement), nextPaint());
    if (printer !== this.printer) return;
    this.#debugger.complete();
    showFindings(overview, printer.info);
    showTraffic(overview, printer);
    await recorded;
    this.#memoryPanel.show(memory);
    if (printer === this.printer) await this.#second.show(printer);
  }
}
