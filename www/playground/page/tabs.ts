import { find } from "./dom.js";

/** Makes the tabs show their panels, by click and by the arrow keys. */
export function setUpTabs(): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  for (const [index, tab] of tabs.entries()) {
    // A panel that scrolls has to take the keys.
    if (index > 0) find(tab.getAttribute("aria-controls") ?? "", HTMLElement).tabIndex = 0;
    tab.addEventListener("click", () => {
      for (const each of tabs) {
        Object.assign(each, { ariaSelected: each === tab, tabIndex: each === tab ? 0 : -1 });
        find(each.getAttribute("aria-controls") ?? "", HTMLElement).hidden = each !== tab;
      }
    });
    tab.addEventListener("keydown", ({ key }) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = move ? tabs.at((index + move) % tabs.length) : undefined;
      next?.click();
      next?.focus();
    });
  }
}
