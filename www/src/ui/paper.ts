import { releaseCanvas } from "../core/canvas.js";
import type { Printer } from "../core/printer.js";
import type { Area, Cut, Severity } from "../core/types.js";
import { create, define, StyledElement } from "./dom.js";
import { PaperLayout } from "./paper-layout.js";
import { Viewport } from "./viewport.js";

/** The tiles are about this high, in their own pixels. */
const TILE_HEIGHT = 256;
/** Blank rows below the head, so that the last line does not touch the torn edge. */
const TAIL_ROWS = 24;
/** The desk's padding on both sides, in CSS pixels. */
const GUTTER = 16;
/** The most of the receipt's text that a screen reader is given. */
const MAX_SPOKEN = 20_000;

const STYLE = `
  :host { display: flex; min-width: 0; min-height: 0; }
  .desk {
    position: relative; flex: 1; padding: 20px 8px 24px; overflow: auto; scrollbar-gutter: stable;
    background: var(--tearbar-desk, color-mix(in srgb, var(--text) 13%, transparent));
  }
  .roll {
    position: relative; margin: 0 auto; background: #fff; box-shadow: 0 1px 8px #0003;
    /* A scaled canvas keeps its full size in the layout. */
    overflow: clip; overflow-clip-margin: 6px;
  }
  .roll::after {
    content: ""; position: absolute; inset: 100% 0 auto; height: 6px;
    background: conic-gradient(from -45deg at 50% 100%, #fff 90deg, transparent 0) 0 / 12px;
  }
  canvas { position: absolute; transform-origin: 0 0; }
  .crisp canvas { image-rendering: pixelated; }
  .marks > * { position: absolute; z-index: 1; }
  .cut {
    inset-inline: 0; padding-right: 6px; font: 11px / 1.5 system-ui, sans-serif; color: #67625a;
    text-align: right; border-top: 1px dashed;
  }
  .pointed { background: var(--pointed); outline: 1px solid var(--accent); pointer-events: none; }
  .warning, .error { background: #f5a62326; border-bottom: 2px dotted #d97b00; min-height: 2px; }
  .error { border-color: #d92d20; }
  .words { position: absolute; top: 0; width: 1px; height: 1px; contain: strict; clip-path: inset(50%); }
`;

export interface Flaw {
  areas: Area[];
  severity: Severity;
  message: string;
}

export interface PaperOptions {
  cuts?: Cut[];
  flaws?: Flaw[];
  /** Keeps the end in view, if it was. */
  followsEnd?: boolean;
  /** Leaves out the blank paper between the blade and the head, if no cut falls in it. */
  isCompact?: boolean;
}

interface Tile {
  canvas: HTMLCanvasElement;
  /** Absent while the canvas shows paper that is out of date. */
  detach?: () => void;
}

/** The paper on the desk. Only the tiles near the viewport exist, so any length scrolls. */
export class PaperElement extends StyledElement {
  /** Told the byte that printed what the pointer is on, and whether it was clicked. */
  onPoint: ((offset: number | undefined, isChosen: boolean) => void) | undefined;

  readonly #marks = create("div", "marks");
  readonly #roll = create("div", "roll", this.#marks);
  readonly #words = create("pre", "words");
  readonly #desk = create("div", "desk", this.#roll, this.#words);
  readonly #viewport = new Viewport(this.#desk, () => this.#fillViewport());
  readonly #tiles = new Map<number, Tile>();
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#layOut()));
  #printer: Printer | undefined;
  #options: PaperOptions = {};
  #layout: PaperLayout | undefined;
  #pointed: Area[] = [];
  #zoom = 0;
  #height = "";

  constructor() {
    super(STYLE);
    Object.assign(this.#desk, { tabIndex: 0, role: "group", ariaLabel: "The paper", part: "desk" });
    Object.assign(this.#roll, { ariaHidden: "true", part: "paper" });
    this.root.append(this.#desk);
    this.#roll.addEventListener("pointermove", (event) => this.#point(event));
    this.#roll.addEventListener("click", (event) => this.#point(event));
    this.#roll.addEventListener("pointerleave", () => this.onPoint?.(undefined, false));
  }

  connectedCallback(): void {
    requestAnimationFrame(() => this.#viewport.update());
    // In device pixels, so that a change of screen or of zoom counts too. Safari lacks them.
    const hasPixels = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    this.#resizes.observe(this, hasPixels ? { box: "device-pixel-content-box" } : {});
  }

  disconnectedCallback(): void {
    this.#resizes.disconnect();
    // An element that is only being moved is back by then, and keeps its tiles.
    queueMicrotask(() => this.isConnected || this.#keepTiles(0, 0));
  }

  /** 1 is 100%, and 0 fits the paper to the desk. */
  set zoom(zoom: number) {
    this.#zoom = zoom;
    this.#layOut(true);
  }

  show(printer: Printer | undefined, options: PaperOptions = {}): void {
    const desk = this.#desk;
    const follows =
      options.followsEnd && desk.scrollTop + desk.clientHeight + GUTTER >= desk.scrollHeight;
    [this.#printer, this.#options, this.#pointed] = [printer, options, []];
    this.#words.textContent = printer?.text().slice(0, MAX_SPOKEN) ?? "";
    this.#layOut(true);
    if (follows) desk.scrollTop = desk.scrollHeight;
  }

  highlight(areas: Area[], reveals: boolean): void {
    this.#pointed = areas;
    if (reveals && areas[0]) this.reveal(areas[0].y);
    this.#fillViewport();
  }

  reveal(row: number): void {
    const { scrollTop, clientHeight } = this.#desk;
    const top = this.#layout?.top(row) ?? 0;
    if (top < scrollTop || top > scrollTop + clientHeight - 4 * GUTTER) {
      this.#viewport.scrollTo(top - clientHeight / 2);
    }
  }

  #point({ type, clientX, clientY }: MouseEvent): void {
    const { left, top } = this.#roll.getBoundingClientRect();
    const place = this.#layout?.locate(clientX - left, clientY - top);
    this.onPoint?.(place && this.#printer?.inspect().byteAt(place.x, place.y), type === "click");
  }

  #layOut(isNew = false): void {
    if (!this.#layout) this.#viewport.measure();
    const [printer, old, room] = [this.#printer, this.#layout, this.#viewport.width - GUTTER];
    const { cuts = [], isCompact } = this.#options;
    this.#layout = undefined;
    if (printer && room > 0) {
      const { info } = printer;
      const isShort = isCompact && !cuts.some(({ y }) => y < 0);
      this.#layout = new PaperLayout(
        info,
        room,
        this.#zoom,
        isShort ? TAIL_ROWS : info.headToCutter,
      );
      this.#roll.classList.toggle("crisp", this.#layout.dot * devicePixelRatio >= 1);
      this.#roll.style.width = `${this.#layout.width}px`;
      const height = `${this.#layout.top(printer.height + TAIL_ROWS)}px`;
      if (height !== this.#height) {
        this.#roll.style.height = this.#height = height;
        // Paper of another length can move the view, or resize the desk.
        this.#viewport.measure();
      }
    }
    if (JSON.stringify(old) !== JSON.stringify(this.#layout)) this.#keepTiles(0, 0);
    // Painting a canvas again costs the browser less than a new one does.
    for (const [index, { canvas, detach }] of isNew ? this.#tiles : []) {
      detach?.();
      this.#tiles.set(index, { canvas });
    }
    this.#fillViewport();
  }

  #fillViewport(): void {
    const [printer, layout] = [this.#printer, this.#layout];
    if (!printer || !layout) return;
    const tileRows = Math.floor(TILE_HEIGHT / layout.detail);
    const top = layout.locate(0, this.#viewport.top).y - tileRows / 2;
    const bottom = top + this.#viewport.height / layout.row + tileRows;
    const first = Math.max(0, Math.floor(top / tileRows));
    const end = Math.ceil(Math.min(bottom, printer.height) / tileRows);

    this.#keepTiles(first, end);
    for (let index = first; index < end; index++) {
      const tile = this.#tiles.get(index);
      if (tile?.detach) continue;
      const rows = {
        top: index * tileRows,
        count: Math.min(tileRows, printer.height - index * tileRows),
      };
      const canvas = tile?.canvas ?? this.#roll.appendChild(create("canvas", ""));
      canvas.style.transform = layout.tileTransform(rows.top);
      const detach = printer.attach(canvas, { rows, scale: layout.detail });
      this.#tiles.set(index, { canvas, detach });
    }
    this.#drawMarks(layout, top, bottom);
  }

  #keepTiles(first: number, end: number): void {
    for (const [index, { canvas, detach }] of this.#tiles) {
      if (index >= first && index < end) continue;
      detach?.();
      canvas.remove();
      releaseCanvas(canvas);
      this.#tiles.delete(index);
    }
  }

  #drawMarks(layout: PaperLayout, top: number, bottom: number): void {
    const { cuts = [], flaws = [] } = this.#options;
    const boxes = (areas: Area[], className: string, title = ""): HTMLElement[] =>
      areas
        .filter(({ y, height }) => y + height >= top && y < bottom)
        .map((area) => layout.place(Object.assign(create("div", className), { title }), area));
    const visible = new Map(
      cuts.filter(({ y }) => y >= top && y < bottom).map(({ y, kind }) => [y, kind]),
    );
    const blades = [...visible].map(([y, kind]) => {
      const mark = create("div", "cut", `${kind} cut`);
      mark.style.top = `${layout.top(y)}px`;
      return mark;
    });
    const faults = flaws.flatMap(({ areas, severity, message }) => boxes(areas, severity, message));
    this.#marks.replaceChildren(...blades, ...faults, ...boxes(this.#pointed, "pointed"));
  }
}

define("tearbar-paper", PaperElement);
