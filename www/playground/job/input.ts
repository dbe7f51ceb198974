import { hex } from "../../src/core/bytes.js";
import type { Form, Job, Printer } from "../../src/index.js";
import type { Setup } from "../../src/store/share.js";
import { button } from "../../src/ui/dom.js";
import { EditorElement, sharedEnds } from "../../src/ui/editor.js";
import { count, explain, isTypo } from "../../src/ui/words.js";
import { find, onClick } from "../page/dom.js";
import { isDisposable } from "./examples.js";

const PREVIEW_BYTES = 1024;

const FORM_NAMES: Record<Form, string> = {
  notation: "Tearbar's notation",
  hex: "hex",
  decimal: "decimal numbers",
  code: "source code",
  escapes: "backslash escapes",
  base64: "Base64",
  percent: "percent-encoding",
  dump: "a dump",
  manual: "a manual's notation",
  caret: "caret notation",
  text: "plain text",
  binary: "binary",
};

type Source = Pick<Setup, "input" | "form">;

interface Listeners {
  onEdit: () => void;
  /** The job is about to give way to another, and not just to a new version of itself. */
  onNewJob: () => void;
}

/** The job: the editor's text, or a file that is shown in its place and leaves the text alone. */
export class Input {
  readonly editor = find("editor", EditorElement);
  readonly #form = find("form", HTMLSelectElement);
  readonly #reading = find("reading", HTMLElement);
  readonly #listeners: Listeners;
  #file: Uint8Array | undefined;
  #lastText = "";

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    this.#form.append(
      ...Object.entries(FORM_NAMES).map(([form, name]) => new Option(`Read as ${name}`, form)),
    );
    this.#form.addEventListener("change", listeners.onEdit);
    this.editor.onEdit = () => {
      const [old, { start, end }] = [this.#lastText, sharedEnds(this.#lastText, this.editor.text)];
      this.#lastText = this.editor.text;
      if (start + end <= old.length / 2) {
        listeners.onNewJob();
        // The override was for the text that has gone.
        if (old.length > 1) this.#form.value = "";
      }
      listeners.onEdit();
    };
    onClick("close-file", () => this.load({ input: this.editor.text }));
  }

  get source(): Source {
    return {
      input: this.#file ?? this.editor.text,
      form: (this.#form.value || undefined) as Form | undefined,
    };
  }

  /** Shows another job. Bytes are shown as a file with a name. */
  load({ input, form }: Source, name = ""): void {
    this.#listeners.onNewJob();
    const isText = typeof input === "string";
    this.#file = isText ? undefined : input;
    this.editor.hidden = !isText;
    find("file", HTMLElement).hidden = isText;
    find("file-name", HTMLElement).textContent = name;
    find("file-bytes", HTMLElement).textContent = isText ? "" : preview(input);
    if (isText) this.editor.text = input;
    this.#form.value = form ?? "";
    this.#listeners.onEdit();
  }

  /** Whether the editor's text may be replaced. The user is asked, if it is theirs. */
  mayReplaceText(): boolean {
    return isDisposable(this.editor.text) || confirm("Replace the text in the editor?");
  }

  /** Puts a new version of the job in the editor. Its form is left to be guessed, if that works. */
  rewrite(printer: Printer, text: string, form: Form): void {
    if (this.#file && !this.mayReplaceText()) return;
    const isPlain = printer.read(text).form === form;
    if (this.#file) this.load({ input: text });
    this.editor.text = this.#lastText = text;
    this.#form.value = isPlain ? "" : form;
    this.#listeners.onEdit();
  }

  /** Reads the job for a printer, and says how it was read. */
  read(printer: Printer): Job {
    const { input, form } = this.source;
    const job = printer.read(input, form);
    const { alternative } = job;
    this.editor.form = input === "" ? "notation" : job.form;
    find("to-notation", HTMLElement).hidden = job.form === "notation" || job.bytes.length === 0;
    this.#reading.className = "";
    this.#reading.textContent = `Read as ${FORM_NAMES[job.form]}: ${count(job.bytes.length, "byte")}.`;
    if (alternative) {
      this.#reading.append(
        button(`Read as ${FORM_NAMES[alternative]}`, () => this.#readAs(alternative)),
      );
    }
    return job;
  }

  /** A part is in the form of the whole, though alone it might be taken for another. */
  readSelection(printer: Printer): Job {
    const { from, to } = this.editor.selection;
    return printer.read(
      this.#file ? "" : this.editor.text.slice(from, to),
      this.read(printer).form,
    );
  }

  showFailure(error: unknown): void {
    this.#reading.className = "failed";
    this.#reading.textContent = explain(error);
    if (!isTypo(error)) return;
    if (!this.#file) {
      const place = this.editor.markTypo(error.line, error.column, explain(error));
      this.#reading.append(
        button("Go there", () => Object.assign(this.editor, { selection: place })),
      );
    }
    this.#reading.append(button("Print it as plain text", () => this.#readAs("text")));
  }

  #readAs(form: Form): void {
    this.#form.value = form;
    this.#listeners.onEdit();
  }
}

function preview(bytes: Uint8Array): string {
  const lines = hex(bytes.subarray(0, PREVIEW_BYTES)).replace(/((?:.. ){15}..) /g, "$1\n");
  const rest = bytes.length - PREVIEW_BYTES;
  return rest > 0 ? `${lines}\nand ${count(rest, "more byte")}` : lines;
}
