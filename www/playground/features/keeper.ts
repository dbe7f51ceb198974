import { fromFragment, isSharedJob, type Setup, toFragment } from "../../src/store/share.js";
import { button } from "../../src/ui/dom.js";
import { explain } from "../../src/ui/words.js";
import { loadDraft, onDraftFromAnotherTab, saveDraft } from "../job/draft.js";
import { firstExampleFor } from "../job/examples.js";
import { find, notify, onClick } from "../page/dom.js";
import type { Workbench } from "../workbench.js";

const SAVE_DELAY_MS = 300;
const FIRST_VISIT: Setup = { input: firstExampleFor("auto"), printer: "auto", settings: {} };

/** Opens the draft or a shared link, and keeps each edit where its job came from. */
export class Keeper {
  readonly #workbench: Workbench;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The setup as it was opened or last saved. */
  #kept = "";
  /** The stored draft cannot be opened, and must be left as it is. */
  #isRefused = false;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    workbench.onRestart = () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#save(), SAVE_DELAY_MS);
    };
    addEventListener("pagehide", () => this.#save());
    addEventListener(
      "hashchange",
      () => (workbench.isShared || isSharedJob(location.hash)) && this.#follow(),
    );
    onClick("leave-shared", () => {
      this.#setFragment("");
      this.#openDraft();
    });
    onClick("adopt-shared", () => {
      this.#setFragment("");
      this.#open(workbench.setup, false);
      this.#kept = "";
    });
    onDraftFromAnotherTab(() => {
      if (!workbench.isShared)
        notify("Another tab has changed the saved draft. This tab keeps its own while it is open.");
    });
  }

  async start(): Promise<void> {
    if (!isSharedJob(location.hash) || !(await this.#openLink())) this.#openDraft();
  }

  async #follow(): Promise<void> {
    if (!find("link", HTMLElement).hidden)
      return notify("Close the connection, then open the link again.");
    if (!this.#workbench.isShared) this.#save();
    await this.start();
  }

  async #openLink(): Promise<boolean> {
    try {
      this.#open(await fromFragment(location.hash), true);
      return true;
    } catch (error) {
      notify(`The link did not open. ${explain(error)}`);
      return false;
    }
  }

  #openDraft(): void {
    try {
      this.#open(loadDraft() ?? FIRST_VISIT, false);
    } catch (error) {
      this.#isRefused = true;
      const replace = button("Replace it", () => {
        [this.#isRefused, this.#kept] = [false, ""];
        notify();
        this.#save();
      });
      notify(`Your draft did not open, so edits are not saved. ${explain(error)} `, replace);
      this.#open(FIRST_VISIT, false);
    }
  }

  #open(setup: Setup, isShared: boolean): void {
    clearTimeout(this.#timer);
    this.#workbench.load(setup, { isShared, name: "The job in the link" });
    find("shared", HTMLElement).hidden = !isShared;
    this.#kept = JSON.stringify(this.#editable);
  }

  /** A file stays the user's, and a state is for one try. */
  get #editable(): Setup {
    const { setup, input } = this.#workbench;
    const form = typeof setup.input === "string" ? setup.form : undefined;
    return { ...setup, input: input.editor.text, form, states: undefined };
  }

  #save(): void {
    const [{ isShared, setup }, draft] = [this.#workbench, this.#editable];
    const current = JSON.stringify(draft);
    if (current === this.#kept || (this.#isRefused && !isShared)) return;
    this.#kept = current;
    const complain = (error: unknown): void =>
      notify(`This job will not survive a reload. ${explain(error)}`);
    if (isShared) {
      toFragment(setup).then(
        (fragment) => this.#workbench.isShared && this.#setFragment(fragment),
        complain,
      );
    } else {
      try {
        saveDraft(draft);
      } catch (error) {
        complain(error);
      }
    }
  }

  #setFragment(fragment: string): void {
    history.replaceState(null, "", location.pathname + location.search + fragment);
  }
}
