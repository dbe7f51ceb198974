import type { ByteRange } from "../core/inspection.js";
import type { Printer } from "../core/printer.js";
import type { Diagnostic, Explanation, Report, Severity } from "../core/types.js";
import type { EditorElement } from "./editor.js";
import { applyFix, type Rewrite } from "./fixes.js";
import type { InspectorElement } from "./inspector.js";
import type { PaperElement, PaperOptions } from "./paper.js";
import type { SourceMap } from "./source-map.js";

/** The most places at which faults are marked. */
const MAX_FLAWS = 200;
/** A pointer that rests this long scrolls the other views. One that passes by does not. */
const DWELL_MS = 300;

/** A job that has been printed. */
export interface Run {
  printer: Printer;
  overview: Report;
  /** Absent unless the job is the editor's text. */
  source?: SourceMap;
  paper?: PaperOptions;
  /** The same printer before the job. */
  switchOn(): Promise<Printer>;
  /** Absent where the job cannot be changed. */
  onRewrite?: (rewrite: Rewrite) => void;
}

export interface Views {
  paper: PaperElement;
  inspector?: InspectorElement;
  editor?: EditorElement;
}

/** Shows a run in the paper, the inspector and the editor, and keeps them pointing at one thing. */
export class Debugger {
  readonly #views: Views;
  #run: Run | undefined;
  #chosen: ByteRange | undefined;
  #dwell: ReturnType<typeof setTimeout> | undefined;
  /** The printer on show while stepping, and the step that is wanted. */
  #stepper: Printer | undefined;
  #step: number | undefined;
  #isStepping = false;

  constructor(views: Views) {
    this.#views = views;
    const { paper, inspector, editor } = views;
    paper.onPoint = (offset, isChosen) => this.#point(this.#commandAt(offset), paper, isChosen);
    if (inspector) {
      inspector.onPoint = (index, isChosen) => {
        if (isChosen && this.#stepper && index !== undefined) void this.#stepTo(index + 1);
        else this.#point(this.#command(index), inspector, isChosen);
      };
      inspector.onStep = (count) => void this.#stepTo(count);
    }
    if (editor) {
      const commandAt = (position?: number): Explanation | undefined =>
        this.#commandAt(position === undefined ? undefined : this.#source?.byteAt(position));
      editor.onPoint = (position, isChosen) => this.#point(commandAt(position), editor, isChosen);
      editor.explain = commandAt;
    }
  }

  /** The old run's printer may be closed once this returns. */
  show(run: Run | undefined): void {
    this.begin(run);
    this.complete();
  }

  /** The first half of {@link show}: only the paper changes. */
  begin(run: Run | undefined): void {
    clearTimeout(this.#dwell);
    [this.#run, this.#chosen, this.#step] = [run, undefined, undefined];
    this.#showPaper(undefined);
  }

  /** The second half: the inspector and the editor catch up. */
  complete(): void {
    const [run, { inspector, editor }] = [this.#run, this.#views];
    const flaws = run ? flawsOf(run.overview.diagnostics) : [];
    const inspection = run?.printer.inspect();
    const faults = new Map(
      flaws.map(({ offset, severity }): [number, Severity] => [
        inspection?.indexOf(offset) ?? 0,
        severity,
      ]),
    );
    const job = run && inspection && { inspection, faults, dialect: run.printer.info.dialect };
    const onRewrite = run?.onRewrite;
    inspector?.show(job, run?.overview.diagnostics ?? [], {
      onShow: (found) => this.#point(found, undefined, true),
      onFix: run && onRewrite && ((fix) => onRewrite(applyFix(run.printer, fix, this.#source))),
    });
    const source = this.#source;
    editor?.show(
      run?.printer,
      source ? flaws.map((flaw) => ({ ...flaw, ...source.textOf(flaw) })) : [],
    );
  }

  /** Until an edit has been read, the map is of other text. */
  get #source(): SourceMap | undefined {
    const source = this.#run?.source;
    return source?.text === this.#views.editor?.text ? source : undefined;
  }

  #command(index: number | undefined): Explanation | undefined {
    return index === undefined
      ? undefined
      : this.#run?.printer.inspect().explain(index, index + 1)[0];
  }

  #commandAt(offset: number | undefined): Explanation | undefined {
    return this.#command(
      offset === undefined ? undefined : this.#run?.printer.inspect().indexOf(offset),
    );
  }

  #point(bytes: ByteRange | undefined, origin: HTMLElement | undefined, isChosen: boolean): void {
    clearTimeout(this.#dwell);
    if (isChosen) this.#chosen = bytes;
    else if (bytes) this.#dwell = setTimeout(() => this.#highlight(bytes, origin, true), DWELL_MS);
    this.#highlight(bytes ?? this.#chosen, origin, isChosen);
  }

  #highlight(
    bytes: ByteRange | undefined,
    origin: HTMLElement | undefined,
    reveals: boolean,
  ): void {
    const { paper, inspector, editor } = this.#views;
    const printer = this.#run?.printer;
    const areas = bytes && (this.#stepper ?? printer)?.inspect().areas(bytes);
    paper.highlight(areas ?? [], reveals && origin !== paper);
    inspector?.listing.highlight(
      bytes && printer?.inspect().indexOf(bytes.offset),
      reveals && origin !== inspector,
    );
    editor?.highlight(bytes && this.#source?.textOf(bytes), reveals && origin !== editor);
  }

  /** A slider can ask faster than a long job prints, so only the latest wish is met. */
  async #stepTo(count: number): Promise<void> {
    this.#step = count;
    if (this.#isStepping) return;
    this.#isStepping = true;
    try {
      for (let met: number | undefined; this.#step !== undefined && met !== this.#step; ) {
        met = this.#step;
        await this.#stopAfter(met);
      }
    } finally {
      this.#isStepping = false;
    }
  }

  async #stopAfter(count: number): Promise<void> {
    const [run, last, next] = [this.#run, this.#command(count - 1), this.#command(count)];
    if (!run) return;
    let stepper: Printer | undefined;
    if (next) {
      const bytes = run.printer.received().subarray(0, next.offset);
      stepper = await run.switchOn();
      await stepper.print(bytes);
      if (run !== this.#run) return stepper.close();
    }
    this.#showPaper(stepper);
    this.#views.inspector?.showStep(count, stepper?.snapshot());
    this.#views.inspector?.listing.stopAt(count);
    this.#point(last, undefined, true);
  }

  #showPaper(stepper: Printer | undefined): void {
    const [run, { paper }] = [this.#run, this.#views];
    if (run && !stepper) {
      const inspection = run.printer.inspect();
      const flaws = flawsOf(run.overview.diagnostics).map((flaw) => ({
        ...flaw,
        areas: inspection.areas(flaw),
      }));
      paper.show(run.printer, { ...run.paper, cuts: run.overview.cuts, flaws });
    } else {
      paper.show(stepper, { ...run?.paper, cuts: stepper?.overview().cuts });
    }
    this.#stepper?.close();
    this.#stepper = stepper;
  }
}

/** Each place of each warning and error, first places first. */
function flawsOf(diagnostics: Diagnostic[]): Diagnostic[] {
  const serious = diagnostics.filter(({ severity }) => severity !== "info").slice(0, MAX_FLAWS);
  const repeats = serious.flatMap((found) =>
    found.repeats.slice(0, MAX_FLAWS).map((span) => ({ ...found, ...span })),
  );
  return [...serious, ...repeats].slice(0, MAX_FLAWS);
}
