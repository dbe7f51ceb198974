import { type Bytes, concatenate, toBytes } from "../core/bytes.js";
import { identify } from "../core/labels.js";
import { loadEngine } from "../core/load.js";
import { choosePrinter, type Job, Printer, type PrinterChoice } from "../core/printer.js";
import type { Report } from "../core/types.js";
import * as database from "../store/database.js";
import type { Setup } from "../store/share.js";
import { playgroundAddress } from "../ui/links.js";
import { overviewOf } from "../ui/overview.js";
import { SourceMap } from "../ui/source-map.js";
import { readJob, readSetup } from "./attributes.js";
import { EmbedView } from "./view.js";

/** It starts this far before it scrolls into view. */
const HEAD_START = "300px";
/** Out of the document for this long, it has been removed and not just moved. */
const LINGER_MS = 1000;

/** The printer behind an element. */
export class Embed {
  readonly #host: HTMLElement;
  readonly #view: EmbedView;
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#startQuietly(),
    { rootMargin: HEAD_START },
  );
  readonly #textChanges = new MutationObserver(() => this.reset());
  #started: Promise<Printer> | undefined;
  #printer: Printer | undefined;
  #show: (() => void) | undefined;
  #isRestartWaiting = false;
  #linger: ReturnType<typeof setTimeout> | undefined;
  #refresh: ReturnType<typeof setTimeout> | undefined;
  /** What outlives a printer: the user's edits, and what was written after the job. */
  #edited: string | undefined;
  #written: Bytes[] = [];
  /** How many cuts and which diagnostics the host has heard of. */
  #told = { cuts: 0, diagnostics: new Set<string>() };
  #savedMemory: Bytes | undefined;

  constructor(host: HTMLElement, root: ShadowRoot) {
    this.#host = host;
    this.#view = new EmbedView(root);
    this.#textChanges.observe(host, { childList: true, characterData: true, subtree: true });
  }

  connect(): void {
    clearTimeout(this.#linger);
    if (!this.#started) this.#sight.observe(this.#host);
  }

  disconnect(): void {
    this.#sight.disconnect();
    this.#linger = setTimeout(async () => {
      await this.#started?.catch(() => {});
      if (this.#host.isConnected) return;
      this.#view.clear();
      this.#printer?.close();
      this.#printer = this.#started = this.#show = undefined;
    }, LINGER_MS);
  }

  async ready(): Promise<Printer> {
    // A change to the text in this same task has not been heard of yet.
    if (this.#textChanges.takeRecords().length > 0) this.reset();
    this.#startQuietly();
    const started = this.#started;
    const printer = await started;
    return printer && started === this.#started ? printer : this.ready();
  }

  async write(data: ArrayBufferView | ArrayBuffer): Promise<Bytes> {
    const bytes = toBytes(data).slice();
    const printer = await this.ready();
    this.#written.push(bytes);
    return printer.write(bytes);
  }

  reset(): void {
    [this.#edited, this.#written] = [undefined, []];
    this.restart();
  }

  restart(): void {
    if (this.#started && !this.#isRestartWaiting) this.#queueStart();
  }

  #startQuietly(): void {
    this.#sight.disconnect();
    if (!this.#started) this.#queueStart();
  }

  #queueStart(): void {
    this.#isRestartWaiting = true;
    this.#started = Promise.allSettled([this.#started]).then(() => {
      this.#isRestartWaiting = false;
      return this.#start();
    });
    this.#started.catch((error) => this.#fail(error));
  }

  async #start(): Promise<Printer> {
    const [host, view] = [this.#host, this.#view];
    const setup = readSetup(host, this.#edited ?? (await readJob(host)));
    const shelf = host.hasAttribute("memory") && `embed:${host.getAttribute("memory")}:`;
    const choose = async (): Promise<PrinterChoice> => {
      const memories = shelf ? await database.loadAll(shelf) : {};
      const { input, form, settings, states } = setup;
      return choosePrinter(input, form, { settings, memories, states });
    };
    const { printer: name, settings } = setup.printer === "auto" ? await choose() : setup;
    const options = { printer: name, settings };
    await loadEngine();
    const key = shelf && shelf + identify(name).id;
    const memory = key ? await database.load(key) : undefined;
    const switchOn = async (): Promise<Printer> => {
      const printer = await Printer.create({ ...options, memory });
      for (const state of setup.states ?? []) printer.setState(state, true);
      return printer;
    };

    const printer = await switchOn();
    let job: Job;
    try {
      await view.arrange({
        hasEditor: host.hasAttribute("editable"),
        hasInspector: host.hasAttribute("inspector"),
      });
      job = await this.#print(printer, setup);
    } catch (error) {
      printer.close();
      throw error;
    }

    const [old, source] = [this.#printer, this.#mapSource(printer, setup, job)];
    [this.#printer, this.#savedMemory] = [printer, memory];
    this.#told = { cuts: 0, diagnostics: new Set() };
    this.#show = () => {
      const [{ editor }, isFed] = [view, this.#written.length > 0];
      const overview = overviewOf(printer, job.diagnostics);
      const onRewrite =
        editor && !isFed
          ? ({ text }: { text: string }) => Object.assign(editor, { text })
          : undefined;
      view.show({ printer, overview, source, switchOn, onRewrite, paper: { followsEnd: isFed } });
      const received = isFed ? { input: printer.received(), form: "binary" as const } : {};
      void view.linkTo(host.getAttribute("playground") ?? playgroundAddress(), {
        ...setup,
        ...options,
        ...received,
      });
      this.#tell(overview);
      if (key) this.#keepMemory(key, printer).catch((error) => this.#fail(error));
    };
    printer.addEventListener("change", () => this.#showSoon());
    this.#show();
    old?.close();
    return printer;
  }

  async #print(printer: Printer, { input, form }: Setup): Promise<Job> {
    const { editor } = this.#view;
    const isText = typeof input === "string";
    if (editor && this.#edited === undefined) {
      editor.onEdit = undefined;
      editor.text = isText ? input : printer.toNotation(printer.read(input, form).bytes);
      editor.onEdit = () => {
        this.#edited = editor.text;
        this.restart();
      };
    }
    const job = printer.read(
      input,
      this.#edited !== undefined && form === "binary" ? undefined : form,
    );
    if (editor) editor.form = isText ? job.form : "notation";
    printer.addEventListener("reply", ({ data }) => this.#emit("reply", data));
    await printer.print(concatenate([job.bytes, ...this.#written]));
    return job;
  }

  #mapSource(printer: Printer, { input }: Setup, { form }: Job): SourceMap | undefined {
    const { editor } = this.#view;
    const isText = typeof input === "string";
    return (
      editor && new SourceMap(printer, isText ? input : editor.text, isText ? form : "notation")
    );
  }

  #showSoon(): void {
    this.#refresh ??= setTimeout(() => {
      this.#refresh = undefined;
      this.#show?.();
    });
  }

  #tell({ cuts, diagnostics }: Report): void {
    for (const cut of cuts.slice(this.#told.cuts)) this.#emit("cut", cut);
    this.#told.cuts = cuts.length;
    for (const found of diagnostics) {
      // Parts of a paste that gave no bytes may all have one offset.
      const name = found.code === "skipped-input" ? found.message : `${found.code}@${found.offset}`;
      if (!this.#told.diagnostics.has(name)) this.#emit("diagnostic", found);
      this.#told.diagnostics.add(name);
    }
  }

  async #keepMemory(key: string, printer: Printer): Promise<void> {
    const [expected, value] = [
      this.#savedMemory,
      printer.stored().length > 0 ? printer.memory() : undefined,
    ];
    this.#savedMemory = value;
    if (value || expected) await database.save(key, value, expected);
  }

  #fail(error: unknown): void {
    this.#view.fail(error);
    this.#emit("failure", error);
  }

  /** `data` is the library's name for what an event carries, and `detail` is the DOM's. */
  #emit(type: string, data: unknown): void {
    this.#host.dispatchEvent(Object.assign(new CustomEvent(type, { detail: data }), { data }));
  }
}
