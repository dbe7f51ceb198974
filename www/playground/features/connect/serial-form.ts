import {
  chooseSerialPort,
  DEFAULT_SERIAL_SETTINGS,
  SerialLink,
  type SerialSettings,
  whyNoWebSerial,
} from "../../../src/serial/index.js";
import { find } from "../../page/dom.js";

const STORAGE_KEY = "tearbar.serial";
const VERSION = 1;
const NAMES = Object.keys(DEFAULT_SERIAL_SETTINGS) as Array<keyof SerialSettings>;

/** The choice of a port and of its settings, which are remembered. */
export class SerialForm {
  readonly #form = find("serial-settings", HTMLFormElement);
  readonly #choice = find("port", HTMLSelectElement);
  #ports: SerialPort[] = [];

  constructor() {
    const obstacle = whyNoWebSerial();
    find("no-serial", HTMLElement).textContent = obstacle ?? "";
    this.#form.hidden = obstacle !== undefined;
    if (obstacle) return;

    const stored = load();
    for (const name of NAMES) {
      const field = this.#field(name);
      field.value = String(stored?.[name] ?? "");
      if (!field.value) field.value = String(DEFAULT_SERIAL_SETTINGS[name]);
    }
    this.#form.addEventListener("change", () => save(this.#settings()));
    for (const type of ["connect", "disconnect"]) {
      navigator.serial.addEventListener(type, () => this.#listPorts());
    }
    void this.#listPorts();
  }

  /** Opens the port in the list, or else asks the browser for one. */
  async open(): Promise<SerialLink> {
    const port = this.#ports[this.#choice.selectedIndex] ?? (await chooseSerialPort());
    void this.#listPorts(port);
    return SerialLink.open(port, this.#settings());
  }

  async #listPorts(chosen = this.#ports[this.#choice.selectedIndex]): Promise<void> {
    this.#ports = await navigator.serial.getPorts().catch(() => []);
    const options = this.#ports.map((port, index) => {
      const { usbVendorId, usbProductId } = port.getInfo();
      const usb = [usbVendorId, usbProductId].map((id) => id?.toString(16).padStart(4, "0"));
      const name = `Port ${index + 1}${usbVendorId ? ` (USB ${usb.join(":")})` : ""}`;
      return new Option(name, "", false, port === chosen);
    });
    this.#choice.replaceChildren(...options, new Option("Choose a port…"));
  }

  #settings(): SerialSettings {
    const values = NAMES.map((name) => [
      name,
      Number(this.#field(name).value) || this.#field(name).value,
    ]);
    return Object.fromEntries(values);
  }

  #field(name: string): HTMLSelectElement {
    return this.#form.elements.namedItem(name) as HTMLSelectElement;
  }
}

/** Blocked or damaged storage costs only the remembering. */
function load(): Partial<SerialSettings & { version: number }> | undefined {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
  } catch {
    return undefined;
  }
}

function save(settings: SerialSettings): void {
  try {
    if ((load()?.version ?? VERSION) > VERSION) return;
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, ...settings }));
  } catch {
    find("no-serial", HTMLElement).textContent = "The browser will not remember these settings.";
  }
}
