import type { Answer, Comparison, Printer } from "../../../src/index.js";
import { Exchange, identify, type SerialLink } from "../../../src/serial/index.js";
import { create } from "../../../src/ui/dom.js";
import { count, explain } from "../../../src/ui/words.js";
import { download, find, onClick } from "../../page/dom.js";
import type { Workbench } from "../../workbench.js";

const SILENT =
  "The printer sent nothing. Check its power, the cable, the baud rate and the flow control.";

/** Sends the editor's job to a real printer, and sets its replies beside the simulator's. */
export class Driver {
  readonly #workbench: Workbench;
  readonly #say: (message: string) => void;
  readonly #panel = find("driver", HTMLElement);
  readonly #actions = find("driver-actions", HTMLFieldSetElement);
  readonly #progress = find("progress", HTMLProgressElement);
  readonly #suggestion = find("use-model", HTMLButtonElement);
  #link: SerialLink | undefined;
  #cancel = new AbortController();
  /** The last exchange, as its file. */
  #record = "";
  #onReply: (() => void) | undefined;

  constructor(workbench: Workbench, say: (message: string) => void) {
    this.#workbench = workbench;
    // The link's last words say what was lost, and work that outlasts it must not replace them.
    this.#say = (message) => this.#link && say(message);
    onClick("send", () => this.#work((link) => this.#send(link, { selection: false })));
    onClick("send-selection", () => this.#work((link) => this.#send(link, { selection: true })));
    onClick("identify", () => this.#work((link) => this.#identify(link)));
    onClick("cancel", () =>
      this.#cancel.abort(
        new Error("Cancelled. If that cut a command short, switch the printer off and on"),
      ),
    );
    onClick("use-model", () => workbench.chooser.choose(this.#suggestion.value));
    onClick("save-exchange", () => download("exchange.json", this.#record));
  }

  use(link: SerialLink): void {
    this.#link = link;
    this.#panel.hidden = this.#actions.disabled = false;
    // After the exchange's own listener has heard it.
    link.addEventListener("data", () => queueMicrotask(() => this.#onReply?.()));
    link.addEventListener("close", () => {
      this.#link = undefined;
      this.#actions.disabled = true;
    });
  }

  hide(): void {
    this.#panel.hidden = true;
  }

  async #work(task: (link: SerialLink) => Promise<void>): Promise<void> {
    if (!this.#link) return;
    const sending = find("sending", HTMLElement);
    this.#cancel = new AbortController();
    this.#progress.removeAttribute("value");
    this.#actions.disabled = this.#suggestion.hidden = true;
    sending.hidden = false;
    await task(this.#link).catch((error) => this.#say(explain(error)));
    sending.hidden = true;
    this.#actions.disabled = !this.#link;
  }

  async #send(link: SerialLink, part: { selection: boolean }): Promise<void> {
    const workbench = this.#workbench;
    if (!workbench.printer) return;
    const { input, printer: reader } = workbench;
    const job = (part.selection ? input.readSelection(reader) : input.read(reader)).bytes;
    if (job.length === 0)
      return this.#say(
        part.selection ? "Select a command in the editor first." : "The job is empty.",
      );
    if (!mayChangeForGood(workbench.printer, job)) return this.#say("Nothing was sent.");

    const printer = await workbench.borrowPrinter();
    const exchange = new Exchange(link, printer);
    const show = (): void => {
      this.#record = JSON.stringify(exchange, undefined, 2);
      find("save-exchange", HTMLButtonElement).disabled = false;
      showComparisons(exchange.compare());
    };
    Object.assign(this.#progress, { max: job.length, value: 0 });
    this.#say(`Sending ${count(job.length, "byte")}…`);
    this.#onReply = show;
    try {
      const onSent = (part: Uint8Array): void => {
        this.#progress.value += part.length;
      };
      await exchange.send(job, { signal: this.#cancel.signal, onSent });
      this.#say(`Sent ${count(job.length, "byte")}. ${verdict(exchange.compare())}`);
    } finally {
      show();
      workbench.returnPrinter(() => {
        exchange.close();
        if (this.#onReply === show) this.#onReply = undefined;
      });
    }
  }

  async #identify(link: SerialLink): Promise<void> {
    this.#say("Asking the printer…");
    this.#onReply = undefined;
    const { printer, comparisons } = await identify(link, this.#cancel.signal);
    showComparisons(comparisons);
    this.#say(
      printer
        ? `Its replies are most like those of ${printer}.`
        : `${SILENT} In Citizen mode it never replies.`,
    );
    Object.assign(this.#suggestion, {
      hidden: !printer,
      value: printer,
      textContent: `Simulate ${printer}`,
    });
  }
}

function mayChangeForGood(printer: Printer, job: Uint8Array): boolean {
  const commands = printer.lastingCommands(job);
  const warning = "This writes the real printer's flash memory, or changes its port's settings:";
  return commands.length === 0 || confirm(`${warning}\n\n${commands.join("\n")}\n\nSend it?`);
}

function verdict(rows: Comparison[]): string {
  const differences = rows.filter(({ differs }) => differs).length;
  if (rows.length === 0) return "The job asks for no reply.";
  if (rows.every(({ real }) => !real)) return SILENT;
  return differences
    ? `Replies that differ: ${differences} of ${rows.length}.`
    : "The replies agree.";
}

function showComparisons(rows: Comparison[]): void {
  const cell = (answer: Answer | null): HTMLElement =>
    answer
      ? create("td", "", create("code", "", answer.bytes), " ", answer.meaning)
      : create("td", "remark", "nothing");
  const table = find("comparison", HTMLTableElement);
  table.hidden = rows.length === 0;
  table.tBodies[0]?.replaceChildren(
    ...rows.slice(-200).map(({ simulated, real, differs }) => {
      const request = create("th", "", `${differs ? "≠" : "="} ${(simulated ?? real)?.request}`);
      return create("tr", differs ? "differs" : "", request, cell(simulated), cell(real));
    }),
  );
}
