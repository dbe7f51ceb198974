import { create } from "../../src/ui/dom.js";
import { explain } from "../../src/ui/words.js";
import type { Memory } from "../job/memory.js";
import { download, find, onClick, onFileChosen } from "../page/dom.js";

/** Shows what the printer has stored, and lets the user keep, erase, export or import it. */
export class MemoryPanel {
  readonly #trouble = find("memory-trouble", HTMLElement);
  #memory: Memory | undefined;

  constructor(onReplaced: () => void) {
    const replace = async (file?: File): Promise<void> => {
      try {
        await this.#memory?.replace(file && new Uint8Array(await file.arrayBuffer()));
        onReplaced();
      } catch (error) {
        this.#trouble.textContent = `${file?.name} was not imported. ${explain(error)}`;
      }
    };
    onClick("erase", () => replace());
    onFileChosen("import", replace);
    onClick("keep", () => this.#memory?.keep());
    onClick("export", () => {
      if (this.#memory?.file) download(`${this.#memory.printer}.nv`, this.#memory.file);
    });
  }

  show(memory: Memory): void {
    this.#memory = memory;
    const { items } = memory;
    const lines = items.length > 0 ? items : ["Nothing is stored."];
    find("stored", HTMLElement).replaceChildren(...lines.map((line) => create("li", "", line)));
    this.#trouble.textContent = memory.trouble;
    const badge = memory.trouble ? " (not saved)" : items.length > 0 ? ` (${items.length})` : "";
    find("memory-button", HTMLElement).textContent = `Memory${badge}`;
  }
}
