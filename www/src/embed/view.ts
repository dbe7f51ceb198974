import { type Setup, toFragment } from "../store/share.js";
import { Debugger, type Run } from "../ui/debugger.js";
import { create, link } from "../ui/dom.js";
import type { EditorElement } from "../ui/editor.js";
import { InspectorElement } from "../ui/inspector.js";
import { diagnosticAddress, withGuideLink } from "../ui/links.js";
import { PaperElement } from "../ui/paper.js";
import { capitalize, describeEvent, describeSetup, explain, isTypo } from "../ui/words.js";

const MAX_NOTES = 6;

export const EMBED_STYLE = `
  :host {
    display: block; margin-block: 1em; overflow: hidden; container-type: inline-size;
    color: var(--tearbar-text, inherit); background: var(--tearbar-background, none);
    border: 1px solid var(--rule); border-radius: var(--tearbar-radius, 8px);
  }
  .frame { display: grid; grid-template-columns: minmax(0, 1fr); font: 14px / 1.45 system-ui, sans-serif; }
  .source, tearbar-editor, tearbar-paper { max-height: var(--tearbar-max-height, 560px); }
  .source { padding: 10px 16px; overflow: auto; white-space: pre-wrap; overflow-wrap: anywhere; }
  .notes, .message, footer, tearbar-inspector { grid-column: 1 / -1; border-top: 1px solid var(--rule); }
  .notes, .message, footer { padding: 5px 16px; overflow-wrap: anywhere; }
  .notes:empty, .message:empty { display: none; }
  .notes li { display: block; }
  .message, .error { color: var(--error); }
  .warning { color: var(--warning); }
  tearbar-inspector { height: var(--tearbar-inspector-height, 280px); }
  footer { display: flex; gap: 16px; justify-content: space-between; font-size: 12px; color: var(--quiet); }
  @container (width >= 640px) {
    .frame:has(tearbar-editor) { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
  }
`;

export interface Parts {
  hasEditor: boolean;
  hasInspector: boolean;
}

/** What the element shows. Until a job has printed, that is its source text. */
export class EmbedView {
  editor: EditorElement | undefined;

  readonly #source = Object.assign(create("pre", "source", create("slot", "")), {
    part: "source",
    tabIndex: 0,
  });
  readonly #paper = new PaperElement();
  readonly #notes = Object.assign(create("ul", "notes"), { part: "notes" });
  readonly #message = Object.assign(create("p", "message"), { part: "message", role: "alert" });
  readonly #name = create("span", "");
  readonly #link = Object.assign(create("a", "", "Open in Tearbar"), {
    target: "_blank",
    hidden: true,
  });
  readonly #footer = Object.assign(create("footer", "", this.#name, this.#link), {
    part: "footer",
    role: "none",
  });
  readonly #frame = create("div", "frame", this.#source, this.#message);
  #inspector: InspectorElement | undefined;
  #debugger: Debugger | undefined;

  constructor(root: ShadowRoot) {
    this.#paper.setAttribute("exportparts", "desk, paper");
    root.append(this.#frame);
  }

  /** The editor's code is loaded only here. */
  async arrange({ hasEditor, hasInspector }: Parts): Promise<void> {
    if (
      this.#debugger &&
      hasEditor === Boolean(this.editor) &&
      hasInspector === Boolean(this.#inspector)
    )
      return;
    const editor = hasEditor
      ? (this.editor ?? new (await import("../ui/editor.js")).EditorElement())
      : undefined;
    this.clear();
    this.editor = editor && Object.assign(editor, { part: "editor" });
    this.#inspector = hasInspector
      ? Object.assign(new InspectorElement(), { part: "inspector" })
      : undefined;
    this.#debugger = new Debugger({ paper: this.#paper, editor, inspector: this.#inspector });
  }

  show(run: Run): void {
    const { printer, overview } = run;
    this.#mount([
      this.editor,
      this.#paper,
      this.#message,
      this.#notes,
      this.#inspector,
      this.#footer,
    ]);
    this.#message.textContent = "";
    this.#name.textContent = describeSetup(printer.info);
    this.#debugger?.show({ ...run, paper: { isCompact: true, followsEnd: run.paper?.followsEnd } });

    const faults = this.#inspector ? [] : overview.diagnostics;
    const notes = [
      ...faults.map(({ severity, code, message }) =>
        create(
          "li",
          severity,
          link(diagnosticAddress(code), create("code", "", code)),
          " ",
          ...withGuideLink(message),
        ),
      ),
      ...overview.answers.map(({ bytes, meaning }) =>
        create("li", "", "Reply ", create("code", "", bytes), `. ${capitalize(meaning)}.`),
      ),
      ...overview.events.map((event) => create("li", "", describeEvent(event))),
    ];
    const rest = notes.splice(MAX_NOTES).length;
    this.#notes.replaceChildren(
      ...notes,
      ...(rest > 0 ? [create("li", "remark", `And ${rest} more.`)] : []),
    );
  }

  /** A job that is too large for a link has none. */
  async linkTo(playground: string, setup: Setup): Promise<void> {
    const fragment = await toFragment(setup).catch(() => "");
    Object.assign(this.#link, { href: playground + fragment, hidden: !fragment });
  }

  fail(error: unknown): void {
    const { editor } = this;
    if (!editor?.isConnected) this.#mount([editor ?? this.#source, this.#message]);
    if (editor && isTypo(error)) editor.markTypo(error.line, error.column, explain(error));
    this.#message.textContent = explain(error);
  }

  /** Lets go of the printer. */
  clear(): void {
    this.#debugger?.show(undefined);
  }

  /** Moving an element would take the focus from it, so only new ones are put in. */
  #mount(parts: Array<HTMLElement | undefined>): void {
    const wanted = parts.filter((part) => part !== undefined);
    for (const child of [...this.#frame.children]) {
      if (!wanted.includes(child as HTMLElement)) child.remove();
    }
    for (const [index, part] of wanted.entries()) {
      const present = this.#frame.children[index] ?? null;
      if (present !== part) this.#frame.insertBefore(part, present);
    }
  }
}
