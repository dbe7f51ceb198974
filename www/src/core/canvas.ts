import type { Engine } from "../wasm/engine.js";

/** Browsers leave a taller canvas blank. */
const MAX_CANVAS_HEIGHT = 16_384;
/** iOS leaves a canvas of more pixels blank. */
const MAX_CANVAS_AREA = 16_777_216;
/** The engine draws no finer than this. */
const MAX_SCALE = 32;
/** In steps, so that a growing canvas does not change its width with every line. */
const SHRINK = 0.9;

export interface CanvasOptions {
  /** A stretch of the paper. Without it the canvas grows with the paper, then follows its end. */
  rows?: { top: number; count: number };
  /** Shows the exact grid, where an impact printer would show round dots. */
  dots?: boolean;
  /** The pixels for a half-dot of round dots. The default is 2. Too large a canvas gets fewer. */
  scale?: number;
}

/** The pixels that a canvas shows. */
interface Frame {
  scale: number | undefined;
  top: number;
  width: number;
  height: number;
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
    this.#scale = dots ? undefined : Math.min(scale, MAX_SCALE);
    this.paint(0);
  }

  paint(firstChangedRow: number): void {
    const { canvas } = this.#context;
    const { scale, top, width, height } = this.#fit();
    let start = Math.max(top, this.#engine.pixelRow(scale, firstChangedRow));
    const isResized = canvas.width !== width || canvas.height !== height;
    // The old height with the new width could be over the limit.
    if (canvas.width !== width) canvas.height = 0;
    if (isResized) Object.assign(canvas, { width, height });
    if (isResized || this.#top !== top) this.#top = start = top;
    const end = top + height;
    if (start < end) this.#engine.paint(this.#context, scale, top, start, end);
  }

  /** A canvas that would be too large shows the same paper in fewer pixels. */
  #fit(): Frame {
    for (let share = 1; ; share *= SHRINK) {
      const frame = this.#frame(share);
      if (frame.width * frame.height <= MAX_CANVAS_AREA) return frame;
    }
  }

  #frame(share: number): Frame {
    const scale = this.#scale && this.#scale * share;
    const pixelRow = (row: number): number => this.#engine.pixelRow(scale, row);
    const { top: first, count } = this.#rows ?? { top: 0, count: this.#engine.get("height") };
    const tallest = Math.ceil(MAX_CANVAS_HEIGHT * share);
    const height = Math.min(pixelRow(first + count) - pixelRow(first), tallest);
    const top = this.#rows ? pixelRow(first) : pixelRow(count) - height;
    return { scale, top, width: this.#engine.pixelWidth(scale), height };
  }
}

/** @internal iOS limits the memory of all canvases together, and counts one until it is collected. */
export function releaseCanvas(canvas: HTMLCanvasElement | OffscreenCanvas): void {
  canvas.width = canvas.height = 0;
}
