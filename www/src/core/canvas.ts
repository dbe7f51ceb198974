import type { Engine } from "../wasm/engine.js";

/** Browsers leave a taller canvas blank. */
const MAX_CANVAS_HEIGHT = 16_384;

export interface CanvasOptions {
  /** A stretch of the paper. Without it the canvas grows with the paper, then follows its end. */
  rows?: { top: number; count: number };
  /** Shows the exact grid, where an impact printer would show round dots. */
  dots?: boolean;
  /** The pixels for a half-dot of round dots. The default is 2. */
  scale?: number;
}

/** @internal Keeps a canvas showing the paper. */
export class CanvasView {
  readonly #context: CanvasRenderingContext2D;
  readonly #engine: Engine;
  readonly #rows: CanvasOptions["rows"];
  readonly #scale: number | undefined;
  /** The row of pixels that the canvas starts with, once it has been painted. */
  #top: number | undefined;

  constructor(canvas: HTMLCanvasElement, engine: Engine, { rows, dots, scale = 2 }: CanvasOptions) {
    const context = canvas.getContext("2d");
    if (!context) throw new TypeError("this canvas already has a context that is not 2d");
    this.#context = context;
    this.#engine = engine;
    this.#rows = rows;
    this.#scale = dots ? undefined : scale;
    this.paint(0);
  }

  paint(firstChangedRow: number): void {
    const { canvas } = this.#context;
    const pixelRow = (row: number): number => this.#engine.pixelRow(this.#scale, row);
    const { top: first, count } = this.#rows ?? { top: 0, count: this.#engine.get("height") };
    const height = Math.min(pixelRow(first + count) - pixelRow(first), MAX_CANVAS_HEIGHT);
    const top = this.#rows ? pixelRow(first) : pixelRow(count) - height;
    const width = this.#engine.pixelWidth(this.#scale);

    let start = Math.max(top, pixelRow(firstChangedRow));
    const isResized = canvas.width !== width || canvas.height !== height;
    if (isResized) Object.assign(canvas, { width, height });
    if (isResized || this.#top !== top) this.#top = start = top;
    const end = top + height;
    if (start < end) this.#engine.paint(this.#context, this.#scale, top, start, end);
  }
}
