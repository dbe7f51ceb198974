import type { Engine } from "../wasm/engine.js";
import type { Area, Explanation } from "./types.js";

const BEYOND_ANY_JOB = 2 ** 31;

/** Some bytes of a job. */
export interface ByteRange {
  offset: number;
  length: number;
}

/** A printer's job, command by command. It keeps up as the printer goes on. */
export class Inspection {
  readonly #engine: () => Engine;

  /** @internal */
  constructor(engine: () => Engine) {
    this.#engine = engine;
  }

  /** How many commands and runs of text there are. */
  get count(): number {
    return this.indexOf(BEYOND_ANY_JOB);
  }

  /** The number of the command that holds a byte of the job. Past the end, it is the count. */
  indexOf(offset: number): number {
    return this.#engine().indexOf(offset);
  }

  /** The commands from number `start`, up to but without `end`. */
  explain(start = 0, end: number = BEYOND_ANY_JOB): Explanation[] {
    return this.#engine().explain(Math.max(0, start), Math.max(0, end));
  }

  /** What some bytes printed. If that is nothing, it is a line without height where the head was. */
  areas({ offset, length }: ByteRange): Area[] {
    return this.#engine().areas(offset, offset + length);
  }

  /** The byte of the job that printed at a position, if any did. */
  byteAt(x: number, y: number): number | undefined {
    return x < 0 || y < 0 ? undefined : this.#engine().byteAt(x, y);
  }
}
