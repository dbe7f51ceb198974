import type { ByteRange } from "../core/inspection.js";
import type { Printer } from "../core/printer.js";
import type { Form } from "../core/types.js";

/** Some characters of a job's text. */
export interface TextRange {
  from: number;
  to: number;
}

/** Finds the bytes that some text gave, and the reverse. It traces the text on first need. */
export class SourceMap {
  readonly text: string;
  readonly form: Form;
  readonly #printer: Printer;
  #traced: Uint32Array | undefined;

  constructor(printer: Printer, text: string, form: Form) {
    this.#printer = printer;
    this.text = text;
    this.form = form;
  }

  /** Past the last byte, it is the empty place after that byte. */
  textOf({ offset, length }: ByteRange): TextRange {
    const ends = this.#ends;
    const last = Math.min(2 * (offset + length), ends.length) - 1;
    const to = ends[last] ?? 0;
    const from = length > 0 ? (ends[2 * offset] ?? to) : to;
    // A dump of words has its bytes in another order than its text.
    return { from: Math.min(from, to), to: Math.max(from, to) };
  }

  /** The byte whose text is at a position, or ends or begins next to it. */
  byteAt(position: number): number | undefined {
    const ends = this.#ends;
    let near: number | undefined;
    for (let byte = 0; 2 * byte < ends.length; byte++) {
      const [from = 0, to = 0] = [ends[2 * byte], ends[2 * byte + 1]];
      if (from <= position && position < to) return byte;
      if (from - 1 <= position && position <= to + 1) near ??= byte;
    }
    return near;
  }

  get #ends(): Uint32Array {
    this.#traced ??= this.#printer.trace(this.text, this.form);
    return this.#traced;
  }
}
