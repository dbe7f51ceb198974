import { type Link, RelayLink, serve } from "../../../src/serial/index.js";
import { isSharedJob } from "../../../src/store/share.js";
import { explain } from "../../../src/ui/words.js";
import { download, find, notify, onClick } from "../../page/dom.js";
import type { Workbench } from "../../workbench.js";
import { Driver } from "./driver.js";
import { SerialForm } from "./serial-form.js";

/** The page's one live connection: to software that prints on it, or to a real printer. */
export class Connection {
  readonly #workbench: Workbench;
  readonly #driver: Driver;
  readonly #message = find("link-message", HTMLElement);
  #link: Link | undefined;
  #stopServing: (() => void) | undefined;
  #reconnect: (() => Promise<void>) | undefined;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    this.#driver = new Driver(workbench, (message) => this.#say(message));
    const form = new SerialForm();

    onClick("be-printer", () =>
      this.#connect(() =>
        this.#bePrinter(() => form.open(), "Being the printer on the serial port."),
      ),
    );
    onClick("drive", () =>
      this.#connect(async () => {
        await this.#leaveLive();
        this.#driver.use(this.#adopt(await form.open(), "Connected to the printer."));
      }),
    );
    onClick("disconnect", () => this.#link?.close());
    onClick("reconnect", () => this.#reconnect && this.#connect(this.#reconnect));
    onClick(
      "save-capture",
      () => workbench.printer && download("job.bin", workbench.printer.received()),
    );
    onClick("edit-capture", () => this.#editCapture());
    onClick("leave", () => this.#leave());
    addEventListener("hashchange", () => this.#followRelayLink());
    this.#followRelayLink();
  }

  #followRelayLink(): void {
    const address = new URLSearchParams(location.hash.slice(1)).get("relay");
    if (!address || isSharedJob(location.hash)) return;
    void this.#connect(() =>
      this.#bePrinter(async () => this.#openRelay(address), "Attaching to the relay…"),
    );
  }

  #openRelay(address: string): RelayLink {
    const link = new RelayLink(address);
    link.becomePrinter = async (printer) => {
      const { chooser } = this.#workbench;
      if (chooser.choice.printer === printer) return;
      try {
        chooser.choice = { printer, settings: {} };
      } catch (cause) {
        throw new Error(`This page has no ${printer}, so it keeps its own printer.`, { cause });
      }
      await this.#workbench.restart();
    };
    return link;
  }

  async #connect(open: () => Promise<void>): Promise<void> {
    find("connect", HTMLElement).hidePopover();
    find("link", HTMLElement).hidden = false;
    this.#reconnect = open;
    try {
      await this.#close();
      await open();
    } catch (error) {
      this.#say(explain(error));
    }
    this.#showButtons();
  }

  /** The printer is ready before the link opens, so that it hears the first byte. */
  async #bePrinter(open: () => Promise<Link>, greeting: string): Promise<void> {
    if (!document.body.classList.contains("live")) await this.#enterLive();
    this.#adopt(await open(), greeting);
    this.#serve(this.#workbench.printer);
  }

  async #enterLive(): Promise<void> {
    let isFirst = true;
    document.body.classList.add("live");
    find("traffic-tab", HTMLElement).click();
    await this.#workbench.feedFrom((printer, previous) => {
      // Another model takes over the job so far, and its replies to that go nowhere.
      if (previous && !isFirst) printer.write(previous.received());
      isFirst = false;
      this.#serve(printer);
    });
  }

  #serve(printer: Workbench["printer"]): void {
    this.#stopServing?.();
    this.#stopServing = printer && this.#link && serve(printer, this.#link);
  }

  #adopt<Kind extends Link>(link: Kind, greeting: string): Kind {
    this.#link = link;
    this.#say(greeting);
    link.addEventListener("notice", ({ data }) => this.#say(data));
    link.addEventListener("close", ({ data }) => {
      this.#link = undefined;
      this.#say(data || "Disconnected.");
      this.#showButtons();
    });
    return link;
  }

  async #editCapture(): Promise<void> {
    const { printer, input } = this.#workbench;
    if (!printer || !input.mayReplaceText()) return;
    input.load({ input: printer.toNotation(printer.received()), form: "notation" });
    await this.#leave();
  }

  /** For when the link's own message is about to be replaced or hidden. */
  async #close(): Promise<void> {
    this.#link?.addEventListener("close", ({ data }) => data && notify(data));
    await this.#link?.close();
  }

  async #leave(): Promise<void> {
    await this.#close();
    find("link", HTMLElement).hidden = true;
    this.#driver.hide();
    if (!this.#workbench.isShared)
      history.replaceState(null, "", location.pathname + location.search);
    find("inspector-tab", HTMLElement).click();
    await this.#leaveLive();
  }

  async #leaveLive(): Promise<void> {
    document.body.classList.remove("live");
    if (this.#workbench.isLive) await this.#workbench.feedFrom(undefined);
  }

  #say(message: string): void {
    this.#message.textContent = message;
  }

  #showButtons(): void {
    find("disconnect", HTMLElement).hidden = !this.#link;
    find("reconnect", HTMLElement).hidden = this.#link !== undefined;
  }
}
