import type { Area, PrinterInfo } from "../core/types.js";

/** An impact printer's half-dot at 100%, in CSS pixels. */
const HALF_DOT = 1.25;

/** In dots. Text that touched the edge would look cut off. */
const MIN_MARGIN = 8;

/** Where the grid of dots lies on a roll that has `room` CSS pixels. A `zoom` of 0 fits it. */
export class PaperLayout {
  /** CSS pixels for a dot across, and for a row down. */
  readonly dot: number;
  readonly row: number;
  /** A canvas's pixels for a dot across: one, unless the dots are round. */
  readonly detail: number;
  /** Blank paper: dots on each side, and rows above row 0. */
  readonly margin: number;
  readonly lead: number;
  /** The roll, in CSS pixels. */
  readonly width: number;

  constructor(info: PrinterInfo, room: number, zoom: number, lead: number) {
    const { head, width, paperWidth, dotsPerInch, rowsPerInch } = info;
    if (head === "impact") {
      this.dot = zoom ? zoom * HALF_DOT : Math.min(HALF_DOT, room / paperWidth);
      this.detail = this.dot * devicePixelRatio;
    } else {
      this.dot = crispPixels(zoom, room / (width + 2 * MIN_MARGIN)) / devicePixelRatio;
      this.detail = 1;
    }
    this.row = (this.dot * dotsPerInch) / rowsPerInch;
    // The margins give way before the dots do.
    const spare = zoom ? paperWidth : Math.max(0, room / this.dot - width);
    this.margin = Math.floor(Math.min(paperWidth - width, spare) / 2);
    this.width = (width + 2 * this.margin) * this.dot;
    this.lead = lead;
  }

  /** The CSS pixels from the top of the roll to a row. */
  top(y: number): number {
    return (this.lead + y) * this.row;
  }

  /** The position in the grid of a point on the roll. */
  locate(left: number, top: number): { x: number; y: number } {
    return { x: left / this.dot - this.margin, y: top / this.row - this.lead };
  }

  place(element: HTMLElement, { x, y, width, height }: Area): HTMLElement {
    element.style.left = `${(this.margin + x) * this.dot}px`;
    element.style.top = `${this.top(y)}px`;
    element.style.width = `${width * this.dot}px`;
    element.style.height = `${height * this.row}px`;
    return element;
  }

  /** Browsers round a box's size, which would drop or double a column. They leave a transform exact. */
  tileTransform(top: number): string {
    const pixel = this.dot / this.detail;
    const pixelRow = (row: number): number => Math.floor(row * (this.row / pixel));
    const [x, y] = [Math.round(this.margin * this.detail), pixelRow(this.lead) + pixelRow(top)];
    return `scale(${pixel}) translate(${x}px, ${y}px)`;
  }
}

/** A square dot is crisp on a whole number of device pixels. Only too narrow a screen gets fewer. */
function crispPixels(zoom: number, fittingZoom: number): number {
  if (zoom) return Math.max(1, Math.round(zoom * devicePixelRatio));
  const room = fittingZoom * devicePixelRatio;
  return room < 1 ? room : Math.min(Math.floor(room), Math.ceil(devicePixelRatio));
}
