import { Printer, type PrinterInfo } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { PaperElement } from "../../src/ui/paper.js";
import { count, explain } from "../../src/ui/words.js";
import { find } from "../page/dom.js";

const MAX_LISTED = 3;

/** The same bytes on another printer, beside the first. */
export class SecondPrinter {
  readonly #choice = find("second", HTMLSelectElement);
  readonly #pane = find("second-pane", HTMLElement);
  readonly #verdict = find("second-verdict", HTMLElement);
  readonly #paper = find("second-paper", PaperElement);
  #printer: Printer | undefined;

  constructor(printers: PrinterInfo[], onChange: () => void) {
    this.#choice.append(...printers.map(({ id, name }) => new Option(`Beside ${name}`, id)));
    this.#choice.addEventListener("change", onChange);
  }

  clear(): void {
    this.#paper.show(undefined);
  }

  async show(first: Printer): Promise<void> {
    const id = this.#choice.value;
    this.#pane.hidden = !id;
    if (!id) return;
    const job = first.received();
    const multibyte = first.info.settings.find(({ key }) => key === "multibyte")?.value ?? "none";
    try {
      // It is the same job, so it gets the Asian font too, if the model has one.
      const printer = await Printer.create({ printer: id, settings: { multibyte } }).catch(() =>
        Printer.create({ printer: id }),
      );
      await printer.print(job);
      const { cuts, diagnostics } = printer.overview();
      this.#paper.show(printer, { cuts });
      this.#printer?.close();
      this.#printer = printer;

      const warnings = diagnostics.filter(({ severity }) => severity !== "info");
      const summary = warnings.length > 0 ? count(warnings.length, "warning") : "no warnings";
      const listed = warnings
        .slice(0, MAX_LISTED)
        .map(({ message }) => create("p", "remark", message));
      this.#verdict.replaceChildren(
        create("strong", "", `${printer.info.name}: ${summary}`),
        ...listed,
      );
    } catch (error) {
      this.#verdict.textContent = explain(error);
    }
  }
}
