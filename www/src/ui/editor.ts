import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { Compartment } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Printer } from "../core/printer.js";
import type { CommandInfo, Explanation, Form } from "../core/types.js";
import { define, StyledElement } from "./dom.js";
import { completion } from "./editor/completion.js";
import { hoverHelp } from "./editor/help.js";
import { notationColours } from "./editor/highlighting.js";
import { flaws, pointed, type TextFlaw } from "./editor/marks.js";
import { STYLE } from "./editor/style.js";
import type { TextRange } from "./source-map.js";

const HINT = "Paste hex, source code, a dump or Base64, or drop a file.";

/** The text of a job, with help for Tearbar's notation. */
export class EditorElement extends StyledElement {
  onEdit: (() => void) | undefined;
  onPoint: ((position: number | undefined, isChosen: boolean) => void) | undefined;
  /** Gives the command at a position in the text. */
  explain: ((position: number) => Explanation | undefined) | undefined;

  readonly #language = new Compartment();
  readonly #view: EditorView;
  #form: Form | undefined;
  #text: string | undefined;
  #printer: Printer | undefined;
  #catalogue: { model: string; commands: CommandInfo[] } = { model: "", commands: [] };
  #flaws: TextFlaw[] = [];

  constructor() {
    super(STYLE);
    // A host cannot see that the focus is in a field, and would take a letter for a shortcut.
    this.addEventListener("keydown", (event) => {
      if (event.key.length === 1 && !event.ctrlKey && !event.metaKey) event.stopPropagation();
    });
    this.#view = new EditorView({
      root: this.root,
      parent: this.root,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        highlightSpecialChars(),
        placeholder(HINT),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Job", tabindex: "0" }),
        this.#language.of([]),
        // A name that is half typed, such as `ESC GS y`, can make the notation read as a manual's.
        completion(() =>
          this.#form === "notation" || this.#form === "manual" ? this.#commands() : [],
        ),
        flaws.field,
        pointed.field,
        hoverHelp((position) => {
          const command = this.explain?.(position);
          const entry = command?.known
            ? this.#commands().find((c) => c.mnemonic === command.mnemonic)
            : undefined;
          const here = this.#flaws.filter(({ from, to }) => from <= position && position <= to);
          return { command, entry, dialect: this.#printer?.info.dialect ?? "", flaws: here };
        }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged) {
            this.#text = undefined;
            this.onEdit?.();
          } else if (selectionSet) {
            queueMicrotask(() => this.onPoint?.(state.selection.main.head, true));
          }
        }),
        EditorView.domEventHandlers({
          // A file is the page's to open.
          drop: (event) => Boolean(event.dataTransfer?.files.length),
          mousemove: (event, view) => {
            if (event.buttons === 0) this.onPoint?.(view.posAtCoords(event) ?? undefined, false);
          },
          mouseleave: () => this.onPoint?.(undefined, false),
        }),
      ],
    });
  }

  get text(): string {
    this.#text ??= this.#view.state.doc.toString();
    return this.#text;
  }

  /** Changes only what differs, in one step that the user can undo. */
  set text(text: string) {
    const { start, end } = sharedEnds(this.text, text);
    const changes = {
      from: start,
      to: this.text.length - end,
      insert: text.slice(start, text.length - end),
    };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  get selection(): TextRange {
    return this.#view.state.selection.main;
  }

  set selection({ from, to }: TextRange) {
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  /** How the text is read. */
  set form(form: Form) {
    if (form === this.#form) return;
    this.#form = form;
    const colours = form === "notation" ? notationColours : [];
    this.#view.dispatch({ effects: this.#language.reconfigure(colours) });
  }

  show(printer: Printer | undefined, found: TextFlaw[]): void {
    this.#printer = printer;
    this.#markFlaws(found);
  }

  /** Underlines the word at a line and a column, both from 1, and gives its place. */
  markTypo(line: number, column: number, message: string): TextRange {
    const { doc } = this.#view.state;
    const { from: start, text } = doc.line(Math.min(line, doc.lines));
    const before = [...text.slice(0, 2 * column)].slice(0, column - 1).join("").length;
    const length = /^[^\s,]{0,40}/.exec(text.slice(before))?.[0].length ?? 0;
    const place = { from: start + before, to: start + before + length };
    this.#markFlaws([{ ...place, severity: "error", message }]);
    return place;
  }

  highlight(range: TextRange | undefined, reveals: boolean): void {
    const effects = [pointed.set(range ? [{ ...range, className: "pointed" }] : [])];
    const scroll =
      range && reveals ? [EditorView.scrollIntoView(range.from, { y: "nearest" })] : [];
    this.#view.dispatch({ effects: [...effects, ...scroll] });
  }

  #markFlaws(found: TextFlaw[]): void {
    const { state } = this.#view;
    this.#flaws = found;
    // Even a change of nothing makes the editor measure itself.
    if (found.length + state.field(flaws.field).size + state.field(pointed.field).size === 0)
      return;
    const marks = found.map((flaw) => ({ ...flaw, className: flaw.severity }));
    this.#view.dispatch({ effects: [flaws.set(marks), pointed.set([])] });
  }

  #commands(): CommandInfo[] {
    const model = JSON.stringify(this.#printer?.info) ?? "";
    if (model !== this.#catalogue.model) {
      this.#catalogue = {
        model,
        commands: this.#printer?.commands().filter(({ active }) => active) ?? [],
      };
    }
    return this.#catalogue.commands;
  }
}

/** How many characters two texts share at their starts, and then at their ends. */
export function sharedEnds(a: string, b: string): { start: number; end: number } {
  const shortest = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return { start, end };
}

define("tearbar-editor", EditorElement);
