import { areEqual, type Bytes } from "../../src/core/bytes.js";
import { Printer } from "../../src/index.js";
import * as database from "../../src/store/database.js";
import { explain } from "../../src/ui/words.js";

/** Read once, since it is asked for at each keystroke. */
let kept: Promise<Record<string, Bytes>> | undefined;

/** What the browser holds, by printer. */
export function keptMemories(): Promise<Record<string, Bytes>> {
  kept ??= database.loadAll().catch(() => ({}));
  return kept;
}

/**
 * One printer's non-volatile memory. Every print of a job starts from the memory as it was before
 * that job, so editing the job replaces its changes and never adds to them.
 */
export class Memory {
  readonly printer: string;
  /** Whether it is the one in the browser. Otherwise it starts blank, and is forgotten. */
  readonly isKept: boolean;
  /** What the next print starts from. */
  before: Bytes | undefined;
  /** What the browser holds. */
  #saved: Bytes | undefined;
  #after: Bytes | undefined;
  /** What the browser holds cannot be used, and must be left as it is. */
  #isRefused = false;
  /** Why the memory is not being kept, if it is not. */
  trouble = "";
  /** What it holds, a line for each thing. */
  items: string[] = [];

  static async open(printer: string, { isKept }: { isKept: boolean }): Promise<Memory> {
    const memory = new Memory(printer, isKept);
    if (!isKept) return memory;
    try {
      memory.#saved = await database.load(printer);
      await memory.#adopt(memory.#saved);
    } catch (error) {
      memory.#isRefused = true;
      memory.trouble = `${explain(error)} Nothing is saved until you erase or import.`;
    }
    return memory;
  }

  private constructor(printer: string, isKept: boolean) {
    this.printer = printer;
    this.isKept = isKept;
  }

  /** What to export: a refused value as it is, since a later release may open it. */
  get file(): Bytes | undefined {
    return this.#isRefused ? this.#saved : this.#after;
  }

  /** Saves the memory as a print has left it. */
  async record(printer: Printer): Promise<void> {
    this.#after = printer.memory();
    this.items = printer.stored();
    const value = this.items.length > 0 ? this.#after : undefined;
    if (!this.#isRefused && !areEqual(value, this.#saved)) await this.#save(value);
  }

  /** Makes the last print's changes the start of the next job. */
  keep(): void {
    this.before = this.#after ?? this.before;
  }

  /** Imports a file, or without one erases. Rejects, and changes nothing, if it is unusable. */
  async replace(file: Bytes | undefined): Promise<void> {
    await this.#adopt(file);
    this.#isRefused = false;
    await this.#save(file);
  }

  async #adopt(memory: Bytes | undefined): Promise<void> {
    const printer = await Printer.create({ printer: this.printer, memory });
    this.items = printer.stored();
    printer.close();
    this.before = this.#after = memory;
  }

  async #save(value: Bytes | undefined): Promise<void> {
    if (!this.isKept) return;
    const expected = this.#saved;
    this.#saved = value;
    try {
      await database.save(this.printer, value, expected);
      [this.trouble, kept] = ["", undefined];
    } catch (error) {
      this.#saved = expected;
      this.trouble = `The browser did not save this. ${explain(error)} Export it to keep it.`;
    }
  }
}
