import type { Inspection } from "../core/inspection.js";
import type { Explanation, Severity } from "../core/types.js";
import { create, link, updateChildren } from "./dom.js";
import { referenceAddress } from "./links.js";
import { Viewport } from "./viewport.js";

/** In CSS pixels. */
const ROW_HEIGHT = 24;
const SPARE_ROWS = 4;

export const LISTING_STYLE = `
  .listing { flex: 1; min-height: ${3 * ROW_HEIGHT}px; overflow: auto; contain: strict; container-type: size; }
  .rows { position: relative; }
  .rows.long-names { --name: 14.5ch; }
  .row {
    position: absolute; inset-inline: 0; display: grid; gap: 10px; height: ${ROW_HEIGHT}px;
    grid-template-columns: 5ch 13.5ch var(--name, 9ch) minmax(0, 1fr); padding: 0 12px 0 4px;
    font: 12px / ${ROW_HEIGHT}px var(--mono); border-left: 3px solid transparent; cursor: default; contain: strict;
  }
  .row > * { overflow: hidden; text-overflow: ellipsis; white-space: pre; }
  .row .offset { overflow: visible; direction: rtl; }
  .row .meaning { font: 13px / ${ROW_HEIGHT}px system-ui, sans-serif; }
  .row .mnemonic { color: var(--keyword); }
  .row .reply { color: var(--good); }
  .row.warning { border-color: #e08600; }
  .row.error { border-color: #f0322a; }
  .row.ahead :is(.meaning, .mnemonic) { font-style: italic; color: var(--quiet); }
  .row[aria-selected="true"] { background: var(--pointed); }
  @container (width < 440px) {
    .row { grid-template-columns: 4ch 10.5ch var(--name, 7ch) minmax(0, 1fr); gap: 6px; }
  }
`;

export interface ListedJob {
  inspection: Inspection;
  dialect: string;
  /** By the number of the command. */
  faults: Map<number, Severity>;
}

/** Every command of a job. Only the rows in view exist. */
export class Listing {
  readonly #rows = create("div", "rows");
  readonly element: HTMLElement = create("div", "listing", this.#rows);
  readonly viewport: Viewport = new Viewport(this.element, () => this.#draw());
  #job: ListedJob | undefined;
  #count = 0;
  #current: number | undefined;
  #done = Number.POSITIVE_INFINITY;

  constructor(onPoint: (index: number | undefined, isChosen: boolean) => void) {
    const { element } = this;
    Object.assign(element, { tabIndex: 0, role: "grid", ariaLabel: "Commands" });
    const indexAt = ({ clientY }: MouseEvent): number =>
      Math.floor((clientY - this.#rows.getBoundingClientRect().top) / ROW_HEIGHT);
    this.#rows.addEventListener("pointermove", (event) => onPoint(indexAt(event), false));
    this.#rows.addEventListener("click", (event) => onPoint(indexAt(event), true));
    this.#rows.addEventListener("pointerleave", () => onPoint(undefined, false));
    element.addEventListener("keydown", (event) => {
      if (event.key === "Enter")
        this.#rows.querySelector<HTMLElement>("[aria-selected=true] a")?.click();
      const index = this.#indexAfter(event.key);
      if (index === undefined) return;
      event.preventDefault();
      onPoint(index, true);
      this.highlight(index, true);
    });
  }

  show(job: ListedJob | undefined): void {
    [this.#job, this.#count, this.#current] = [job, job?.inspection.count ?? 0, undefined];
    this.#done = Number.POSITIVE_INFINITY;
    // Its names differ at their ends, as `ESC GS y S 0` and `ESC GS y D 1` do.
    this.#rows.classList.toggle("long-names", job?.dialect === "star-thermal");
    this.#rows.style.height = `${this.#count * ROW_HEIGHT}px`;
    this.element.ariaRowCount = String(this.#count);
    this.#draw();
  }

  /** Greys the commands from this one on, which the printer has not had yet. */
  stopAt(index: number): void {
    this.#done = index;
    this.#draw();
  }

  highlight(index: number | undefined, reveals: boolean): void {
    this.#current = index;
    if (reveals && index !== undefined) {
      const [top, view] = [index * ROW_HEIGHT, this.viewport];
      view.measure();
      view.scrollTo(Math.max(top + ROW_HEIGHT - view.height, Math.min(top, view.top)));
      this.#draw();
    }
    this.#markCurrent();
  }

  #indexAfter(key: string): number | undefined {
    const page = Math.floor(this.viewport.height / ROW_HEIGHT);
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: this.#count,
      Home: -this.#count,
    };
    const move = moves[key];
    if (move === undefined || this.#count === 0) return undefined;
    return Math.max(0, Math.min(this.#count - 1, (this.#current ?? -1) + move));
  }

  #draw(): void {
    const { height } = this.viewport;
    // A list that has become shorter is about to scroll up.
    const top = Math.min(this.viewport.top, Math.max(0, this.#count * ROW_HEIGHT - height));
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS;
    const commands = this.#job?.inspection.explain(first, end) ?? [];
    updateChildren(
      this.#rows,
      commands.map((command, n) => this.#row(command, first + n)),
    );
    this.#markCurrent();
  }

  #markCurrent(): void {
    this.element.removeAttribute("aria-activedescendant");
    for (const row of this.#rows.children) {
      const isCurrent = row.id === `command-${this.#current}`;
      row.ariaSelected = String(isCurrent);
      if (isCurrent) this.element.setAttribute("aria-activedescendant", row.id);
    }
  }

  #row(
    { offset, bytes, mnemonic, meaning, known, replies }: Explanation,
    index: number,
  ): HTMLElement {
    const name = link(
      known ? referenceAddress(this.#job?.dialect ?? "", mnemonic) : undefined,
      mnemonic,
    );
    if (name instanceof HTMLElement) name.tabIndex = -1;
    const reply = replies.map((words) => `← ${words}  `).join("");
    const cells = [
      create("span", "offset remark", String(offset)),
      create("span", "remark", bytes),
      create("span", "mnemonic", name),
      create("span", "meaning", create("span", "reply", reply), meaning),
    ];
    for (const cell of cells) Object.assign(cell, { role: "gridcell", title: cell.textContent });
    const classes = ["row", this.#job?.faults.get(index) ?? "", index < this.#done ? "" : "ahead"];
    const row = create("div", classes.join(" "), ...cells);
    row.style.top = `${index * ROW_HEIGHT}px`;
    return Object.assign(row, {
      id: `command-${index}`,
      role: "row",
      ariaSelected: "false",
      ariaRowIndex: index + 1,
    });
  }
}
