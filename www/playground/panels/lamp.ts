import type { Light } from "../../src/index.js";
import { find } from "../page/dom.js";

/** How long a flashing light is lit, and then dark. */
const BEAT_MS = 250;
/** The further beats of dark between groups of flashes. */
const PAUSE_BEATS = 4;

/** One light of the printer's panel. */
export class Lamp {
  readonly #name: string;
  readonly #element: HTMLElement;
  #flashes = 0;
  #animation: Animation | undefined;

  constructor(name: string) {
    this.#name = name;
    this.#element = find(`${name}-lamp`, HTMLElement);
  }

  show(lights: Light[]): void {
    const light = lights.find(({ name }) => name === this.#name);
    const flashes = light?.flashes ?? 0;
    const pattern = flashes > 1 ? `${flashes} flashes` : flashes ? "Flashing" : "On";
    this.#element.hidden = !light;
    this.#element.title = light ? `${pattern}: ${light.meaning}` : "";
    if (flashes === this.#flashes) return;

    this.#flashes = flashes;
    this.#animation?.cancel();
    if (flashes === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const beats = 2 * flashes + (flashes > 1 ? PAUSE_BEATS : 0);
    const frames = Array.from({ length: beats + 1 }, (_, beat) => ({
      opacity: beat < 2 * flashes && beat % 2 === 0 ? 1 : 0.25,
      easing: "step-end",
    }));
    const timing = { duration: beats * BEAT_MS, iterations: Number.POSITIVE_INFINITY };
    this.#animation = this.#element.animate(frames, timing);
  }
}
