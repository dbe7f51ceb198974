// What the forms of the site's elements share.

import { create } from "../../src/ui/dom.js";

export const FORM_STYLE = `
  :host { display: block; margin-block: 16px; }
  .fields { display: flex; flex-wrap: wrap; gap: 12px; }
  label { display: grid; gap: 2px; max-width: 100%; font-size: 14px; }
  select, input {
    min-width: 0; height: 36px; padding: 0 8px; font: inherit; font-size: 16px; color: inherit;
    background: var(--vp-c-bg, Canvas); border: 1px solid var(--quiet); border-radius: 6px;
  }
  input { font-family: var(--mono); }
`;

/** Labelled controls in a row. */
export function fields(controls: Record<string, HTMLElement>): HTMLElement {
  const labels = Object.entries(controls).map(([name, field]) => create("label", "", name, field));
  return create("div", "fields", ...labels);
}

export function setOptions(select: HTMLSelectElement, options: Array<[string, string]>): void {
  select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
}
