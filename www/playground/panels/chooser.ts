import { choosePrinter, type Form, type PrinterChoice, type PrinterInfo } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { find } from "../page/dom.js";

type Choice = Pick<PrinterChoice, "printer" | "settings">;

/** The choice of a printer and of its switches, built from the models' own data. */
export class Chooser {
  readonly #printer = find("printer", HTMLSelectElement);
  readonly #panel = find("settings", HTMLElement);
  /** Only the switches that the user moved, so that a stored paper width can still apply. */
  #settings: Record<string, string> = {};
  #automatic: PrinterChoice = { printer: "stp-131", settings: {}, reason: "", others: [] };

  /** `onChange` is told the printer, if that is what changed. */
  constructor(printers: PrinterInfo[], onChange: (printer?: string) => void) {
    this.#printer.append(
      new Option("Choose for me", "auto"),
      ...printers.map(({ id, name }) => new Option(name, id)),
    );
    this.#printer.addEventListener("change", () => {
      this.#settings = {};
      onChange(this.#printer.value);
    });
    this.#panel.addEventListener("change", ({ target }) => {
      if (!(target instanceof HTMLSelectElement)) return;
      // A switch belongs to one printer.
      this.settle();
      this.#settings = { ...this.#settings, [target.name]: target.value };
      onChange();
    });
  }

  get choice(): Choice {
    return { printer: this.#printer.value, settings: this.#settings };
  }

  set choice({ printer, settings }: Choice) {
    if (![...this.#printer.options].some(({ value }) => value === printer)) {
      throw new RangeError(`it is for ${printer}, a printer that this Tearbar does not have`);
    }
    [this.#printer.value, this.#settings] = [printer, settings];
  }

  /** Makes an automatic choice the user's own. */
  settle(): void {
    this.choice = this.#current;
  }

  /** The printer for a job. Without one, as for a live connection, the last choice stands. */
  async pick(
    job?: { input: string | Uint8Array; form?: Form },
    memories: Record<string, Uint8Array> = {},
  ): Promise<PrinterChoice> {
    if (job && this.isAutomatic)
      this.#automatic = await choosePrinter(job.input, job.form, { memories });
    return this.#current;
  }

  get isAutomatic(): boolean {
    return this.#printer.value === "auto";
  }

  get #current(): PrinterChoice {
    return this.isAutomatic
      ? this.#automatic
      : { printer: this.#printer.value, settings: this.#settings, reason: "", others: [] };
  }

  choose(printer: string): void {
    this.#printer.value = printer;
    this.#printer.dispatchEvent(new Event("change"));
  }

  show({ id, name, description, settings }: PrinterInfo): void {
    const { reason, others } = this.#current;
    const names = [...this.#printer.options].filter(({ value }) => others.includes(value));
    const equals =
      names.length > 0 ? ` It fits as well on: ${names.map(({ text }) => text).join(", ")}.` : "";
    const choice = reason ? `${name}, because ${reason}.${equals}` : name;
    find("description", HTMLElement).textContent = this.isAutomatic ? choice : description;
    find("settings-button", HTMLElement).hidden = settings.length === 0;
    if (this.#panel.dataset.printer !== id) {
      this.#panel.dataset.printer = id;
      const rows = settings.map(({ key, label, values }) => {
        const select = create("select", "", ...values.map((value) => new Option(value)));
        select.name = key;
        return create(
          "label",
          "",
          create("span", "", label, " ", create("small", "", key)),
          select,
        );
      });
      this.#panel.replaceChildren(...rows);
    }
    for (const [index, select] of this.#panel.querySelectorAll("select").entries()) {
      select.value = settings[index]?.value ?? "";
    }
  }
}
