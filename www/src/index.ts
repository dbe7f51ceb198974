export type { CanvasOptions } from "./core/canvas.js";
export type { DataEvent } from "./core/events.js";
export type { ByteRange, Inspection } from "./core/inspection.js";
export {
  type ChoiceOptions,
  choosePrinter,
  type Job,
  Printer,
  type PrinterChoice,
  type PrinterEventMap,
  type PrinterOptions,
  type PrintOptions,
  printers,
} from "./core/printer.js";
export type * from "./core/types.js";
