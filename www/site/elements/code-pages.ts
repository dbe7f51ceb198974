// `<tearbar-code-pages>`: a chart of any code page, as a job for a live printer.

import { create, define, StyledElement } from "../../src/ui/dom.js";
import { FORM_STYLE, fields, setOptions } from "./form.js";

/** The `charts` attribute, in JSON. `select` is the command that chooses a page by its number. */
export type Charts = Array<{
  id: string;
  name: string;
  /** As the element takes them. */
  settings: string;
  select: string;
  pages: Array<[number, string]>;
}>;

const DIGITS = [..."0123456789ABCDEF"];

/** Fourteen columns of two characters fit the narrowest printer. */
function chart(): string[] {
  const columns = DIGITS.slice(2);
  const rows = DIGITS.map((row) => {
    const cells = columns.map((column) => (column + row === "7F" ? "SP" : `0x${column}${row}`));
    return `"${row}  " ${cells.join(" SP ")} LF`;
  });
  return [`"   ${columns.join(" ")}" LF LF`, ...rows];
}

class CodePagesElement extends StyledElement {
  readonly #printer = create("select", "");
  readonly #page = create("select", "");
  readonly #paper = create("tearbar-printer", "");

  constructor() {
    super(`${FORM_STYLE} tearbar-printer { --tearbar-max-height: none; }`);
  }

  connectedCallback(): void {
    if (this.#paper.isConnected) return;
    const charts: Charts = JSON.parse(this.getAttribute("charts") ?? "[]");
    const model = () => charts[this.#printer.selectedIndex];
    const print = (): void => {
      this.#paper.setAttribute("printer", model()?.id ?? "");
      this.#paper.setAttribute("settings", model()?.settings ?? "");
      this.#paper.textContent = [`${model()?.select} ${this.#page.value}`, ...chart()].join("\n");
    };
    const listPages = (): void => {
      setOptions(this.#page, model()?.pages.map(([n, name]) => [`${n}`, `${n}: ${name}`]) ?? []);
      print();
    };
    setOptions(
      this.#printer,
      charts.map(({ id, name, settings }) => [`${id} ${settings}`.trim(), name]),
    );
    this.#printer.onchange = listPages;
    this.#page.onchange = print;
    this.#paper.setAttribute("from", "notation");
    listPages();
    this.root.append(fields({ Printer: this.#printer, "Code page": this.#page }), this.#paper);
  }
}

define("tearbar-code-pages", CodePagesElement);
