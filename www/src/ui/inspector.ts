import type { Diagnostic, Snapshot } from "../core/types.js";
import { button, create, define, StyledElement } from "./dom.js";
import { LISTING_STYLE, type ListedJob, Listing } from "./listing.js";
import { PROBLEMS_STYLE, type ProblemActions, problemItems } from "./problems.js";

const STYLE = `
  :host { display: flex; flex-direction: column; min-width: 0; min-height: 0; }
  .steps { display: flex; gap: 6px; align-items: center; padding: 6px 16px; border-top: 1px solid var(--rule); }
  .steps input { flex: 1; min-width: 0; accent-color: var(--accent); }
  .steps span { color: var(--quiet); font-variant-numeric: tabular-nums; white-space: nowrap; }
  .modes {
    display: flex; flex: none; flex-wrap: wrap; gap: 2px 14px; max-height: 40%; padding: 6px 16px;
    overflow: auto; font-size: 12px; color: var(--quiet); border-top: 1px solid var(--rule);
  }
  .modes div { display: flex; gap: 4px; }
  .modes .changed dd { font-weight: bold; color: var(--keyword); }
  .modes .waiting { width: 100%; }
  .modes .waiting dd { font-family: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
  .modes dt { white-space: nowrap; }
  .modes dt::after { content: ":"; }
  ${LISTING_STYLE}
  ${PROBLEMS_STYLE}
`;

/** What went wrong, the list of commands, and the controls for stepping through them. */
export class InspectorElement extends StyledElement {
  onPoint: ((index: number | undefined, isChosen: boolean) => void) | undefined;
  /** Told how many commands the printer should have had. */
  onStep: ((count: number) => void) | undefined;

  readonly listing: Listing = new Listing((index, isChosen) => this.onPoint?.(index, isChosen));
  readonly #problems = create("ul", "problems");
  readonly #slider = Object.assign(create("input", ""), {
    type: "range",
    ariaLabel: "Step through the job",
  });
  readonly #position = create("span", "");
  readonly #modes = create("dl", "modes");

  constructor() {
    super(STYLE);
    const step = (label: string, ariaLabel: string, by: number): HTMLElement =>
      Object.assign(
        button(label, () => this.#step(by)),
        { ariaLabel },
      );
    const [back, forward] = [step("‹", "Step back", -1), step("›", "Step forward", 1)];
    const steps = create("div", "steps", "Step", back, forward, this.#slider, this.#position);
    this.#slider.addEventListener("input", () => this.#step(0));
    Object.assign(this.#problems, { id: "diagnostics", ariaLabel: "Diagnostics" });
    Object.assign(this.#modes, { tabIndex: 0, hidden: true });
    this.root.append(this.#problems, this.listing.element, this.#modes, steps);
  }

  connectedCallback(): void {
    requestAnimationFrame(() => this.listing.viewport.update());
  }

  show(job: ListedJob | undefined, diagnostics: Diagnostic[], actions: ProblemActions): void {
    const count = job?.inspection.count ?? 0;
    this.#problems.replaceChildren(...problemItems(diagnostics, actions));
    Object.assign(this.#slider, { max: count, value: count });
    this.listing.show(job);
    this.showStep(count, undefined);
  }

  /** With a snapshot, the printer has stopped after `count` commands. */
  showStep(count: number, snapshot: Snapshot | undefined): void {
    const words = `${count.toLocaleString("en")} of ${Number(this.#slider.max).toLocaleString("en")}`;
    this.#slider.valueAsNumber = count;
    this.#position.textContent = words;
    this.#slider.ariaValueText = `${words} commands`;
    this.#modes.hidden = !snapshot;
    this.#problems.hidden = snapshot !== undefined;
    if (!snapshot) return;
    const { waiting, modes } = snapshot;
    const term = (className: string, name: string, value: string): HTMLElement =>
      create("div", className, create("dt", "", name), create("dd", "", value));
    const line =
      waiting === null ? "empty" : waiting.trim() ? `"${waiting}"` : "an image, or spaces";
    this.#modes.replaceChildren(
      term(waiting === null ? "waiting" : "waiting changed", "Line buffer", line),
      ...modes.map(({ name, value, changed }) => term(changed ? "changed" : "", name, value)),
    );
  }

  #step(by: number): void {
    // Forward from the end starts again.
    const isAtEnd = this.#slider.value === this.#slider.max;
    this.#slider.valueAsNumber = by > 0 && isAtEnd ? 1 : this.#slider.valueAsNumber + by;
    this.onStep?.(this.#slider.valueAsNumber);
  }
}

define("tearbar-inspector", InspectorElement);
