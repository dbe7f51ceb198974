import type { Printer, State } from "../../src/index.js";
import { count } from "../../src/ui/words.js";
import { find, onClick } from "../page/dom.js";
import { Lamp } from "./lamp.js";

/** What the panel needs of the page. */
interface Host {
  readonly printer: Printer | undefined;
  readonly isLive: boolean;
  restart(): Promise<void>;
}

/**
 * The printer's lamps, buttons and sensors. A live printer takes each change as it comes. For the
 * editor's job, the switches are how the printer stands when the job arrives.
 */
export class DevicePanel {
  readonly #switches = [...document.querySelectorAll<HTMLInputElement>("input[name=state]")];
  readonly #runOut = find("run-out", HTMLInputElement);
  readonly #realSpeed = find("real-speed", HTMLInputElement);
  readonly #lamps = [new Lamp("paper"), new Lamp("error")];
  /** The states that the user chose, as against those that the printer got into. */
  readonly #chosen = new Set<State>();

  constructor(host: Host) {
    const apply = (act: (printer: Printer) => unknown, atOnce = host.isLive): void => {
      if (atOnce && host.printer) act(host.printer);
      else void host.restart();
    };
    for (const box of this.#switches) {
      box.addEventListener("change", () => {
        const [state, on] = [box.value as State, box.checked];
        const isRepair = !on && !this.#chosen.delete(state);
        if (on) this.#chosen.add(state);
        apply((printer) => printer.setState(state, on), host.isLive || isRepair);
      });
    }
    this.#runOut.addEventListener("change", () =>
      apply((printer) => printer.runOutAfter(this.#lines)),
    );
    this.#realSpeed.addEventListener("change", () =>
      apply((printer) => printer.keepPace(this.#realSpeed.checked)),
    );
    onClick("power", () => host.printer?.powerCycle());
    onClick("self-test", () => {
      host.printer?.holdFeed(true);
      host.printer?.powerCycle();
      host.printer?.holdFeed(false);
    });
    onClick("feed", () => {
      host.printer?.holdFeed(true);
      host.printer?.holdFeed(false);
    });
  }

  get states(): State[] {
    return [...this.#chosen];
  }

  set states(states: State[]) {
    this.#chosen.clear();
    for (const state of states) this.#chosen.add(state);
  }

  prepare(printer: Printer, { hasPace = true } = {}): Printer {
    this.showSensors(printer);
    for (const state of printer.info.states) {
      if (this.#chosen.has(state)) printer.setState(state, true);
    }
    printer.runOutAfter(this.#lines);
    printer.keepPace(hasPace && this.#realSpeed.checked);
    return printer;
  }

  /** Offers the switches of the states that the printer can report, or is in. */
  showSensors(printer: Printer): void {
    const states: string[] = [...printer.info.states, ...printer.status().states];
    for (const box of this.#switches) {
      box.closest("label")?.toggleAttribute("hidden", !states.includes(box.value));
    }
  }

  show(printer: Printer): void {
    const { states, online, busy, buffered, waitingForFeed, buttonsEnabled, lights } =
      printer.status();
    for (const box of this.#switches) box.checked = states.includes(box.value as State);
    find("feed", HTMLButtonElement).disabled = !buttonsEnabled && !waitingForFeed;

    const power = find("lamp", HTMLElement);
    power.textContent = online ? (waitingForFeed ? "Press Feed" : "Online") : "Offline";
    power.classList.toggle("offline", !online);
    for (const lamp of this.#lamps) lamp.show(lights);
    find("busy-lamp", HTMLElement).hidden = !busy;

    const { bufferSize } = printer.info;
    Object.assign(find("buffer", HTMLMeterElement), { max: bufferSize, value: buffered });
    const excess =
      buffered > bufferSize
        ? " A real printer would have stopped the sender, or lost the excess. Tearbar has kept it."
        : "";
    find("buffered", HTMLElement).textContent =
      `${count(buffered, "byte")} waiting, of ${bufferSize.toLocaleString("en")}.${excess}`;
  }

  get #lines(): number | undefined {
    return this.#runOut.value && this.#runOut.reportValidity()
      ? this.#runOut.valueAsNumber
      : undefined;
  }
}
