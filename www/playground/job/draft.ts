// The user's own text and printer, kept through a reload. Each tab also keeps its own copy, so
// that two tabs never take each other's.

import { checked, type Setup } from "../../src/store/share.js";

const KEY = "tearbar.draft";
const VERSION = 1;

/** Throws if there is one that cannot be opened. Blocked storage has none. */
export function loadDraft(): Setup | undefined {
  const stored = unlessBlocked(() => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  if (!stored) return undefined;
  const { version, ...setup } = JSON.parse(stored);
  if (version > VERSION) throw new RangeError(`it is in format ${version}, from a newer Tearbar`);
  const draft = checked(setup);
  // From now on it is this tab's, whatever another saves.
  unlessBlocked(() => sessionStorage.setItem(KEY, stored));
  return draft;
}

/** Throws if the browser refuses. */
export function saveDraft(setup: Setup): void {
  const stored = JSON.stringify({ version: VERSION, ...setup });
  sessionStorage.setItem(KEY, stored);
  if (localStorage.getItem(KEY) !== stored) localStorage.setItem(KEY, stored);
}

export function onDraftFromAnotherTab(listener: () => void): void {
  addEventListener("storage", ({ key }) => key === KEY && listener());
}

function unlessBlocked<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
