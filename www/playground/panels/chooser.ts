import { identify, labels } from "../../src/core/labels.js";
import {
  type ChoiceOptions,
  choosePrinter,
  type Form,
  type Label,
  type PrinterChoice,
  type PrinterInfo,
  type State,
} from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { describeSetup } from "../../src/ui/words.js";
import { find } from "../page/dom.js";

type Choice = Pick<PrinterChoice, "printer" | "settings">;

/** The names on labels, by maker. Typing a model's name in the list goes to it. */
function labelGroups(labels: Label[]): HTMLOptGroupElement[] {
  const groups = new Map<string, HTMLOptGroupElement>();
  for (const { maker, name } of labels) {
    const label = `${maker || "Any brand"}, by a stand-in`;
    const group = groups.get(maker) ?? Object.assign(create("optgroup", ""), { label });
    group.append(new Option(name));
    groups.set(maker, group);
  }
  return [...groups.values()].sort((a, b) => a.label.localeCompare(b.label));
}

/** The list's entry for an id, or for a label in any spelling. */
function entryFor(printer: string): string {
  if (printer === "auto") return printer;
  try {
    const { id, standsInFor } = identify(printer);
    return standsInFor?.name ?? id;
  } catch (cause) {
    throw new RangeError(`it is for ${printer}, a printer that this Tearbar does not have`, {
      cause,
    });
  }
}

/** The choice of a printer and of its switches, built from the models' own data. */
export class Chooser {
  readonly #printer = find("printer", HTMLSelectElement);
  readonly #panel = find("settings", HTMLElement);
  readonly #labels = labels();
  /** Only the switches that the user moved, so that a stored paper width can still apply. */
  #settings: Record<string, string> = {};
  #automatic: PrinterChoice = { printer: "stp-131", settings: {}, reason: "", others: [] };

  /** `onChange` is told the printer's id, if that is what changed. */
  constructor(printers: PrinterInfo[], onChange: (printer?: string) => void) {
    this.#printer.append(
      new Option("Choose for me", "auto"),
      ...printers.map(({ id, name }) => new Option(name, id)),
      ...labelGroups(this.#labels),
    );
    this.#printer.addEventListener("change", () => {
      this.#settings = {};
      onChange(this.isAutomatic ? "auto" : this.#current.printer);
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
    [this.#printer.value, this.#settings] = [entryFor(printer), settings];
  }

  /** Makes an automatic choice the user's own. */
  settle(): void {
    if (this.isAutomatic) this.choice = this.#automatic;
  }

  /** Takes note of the printer that a live `auto` has become. */
  follow(choice: PrinterChoice): void {
    this.#automatic = choice;
  }

  /** The printer for a job. Without one, the last choice stands. */
  async pick(
    job?: { input: string | Uint8Array; form?: Form },
    { memories, states = [] }: ChoiceOptions = {},
  ): Promise<PrinterChoice> {
    if (job && this.isAutomatic) {
      const choose = (states: State[]): Promise<PrinterChoice> =>
        choosePrinter(job.input, job.form, { memories, states });
      // The switch for low paper is to be there, whichever printer is chosen.
      const withSensor = await choose([...states, "paper-near-end"]);
      // But no TSP100 can have that sensor, and its jobs are not to go elsewhere for want of it.
      const isThermalStar = identify(withSensor.printer).dialect === "star-thermal";
      this.#automatic = isThermalStar ? await choose(states) : withSensor;
    }
    return this.#current;
  }

  get isAutomatic(): boolean {
    return this.#printer.value === "auto";
  }

  get #current(): PrinterChoice {
    if (this.isAutomatic) return this.#automatic;
    const label = this.#label;
    const settings = { ...Object.fromEntries(label?.settings ?? []), ...this.#settings };
    return { printer: label?.printer ?? this.#printer.value, settings, reason: "", others: [] };
  }

  get #label(): Label | undefined {
    return this.#labels.find(({ name }) => name === this.#printer.value);
  }

  choose(printer: string): void {
    this.#printer.value = printer;
    this.#printer.dispatchEvent(new Event("change"));
  }

  show(info: PrinterInfo): void {
    const [{ id, name, description, settings }, label] = [info, this.#label];
    const { reason, others } = this.#current;
    const names = [...this.#printer.options].filter(({ value }) => others.includes(value));
    const equals =
      names.length > 0 ? ` It fits as well on: ${names.map(({ text }) => text).join(", ")}.` : "";
    const choice = reason ? `${name}, because ${reason}.${equals}` : name;
    const named = label ? describeSetup(info, label) : description;
    find("description", HTMLElement).textContent = this.isAutomatic ? choice : named;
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
