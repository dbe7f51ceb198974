import { create } from "../../src/ui/dom.js";

/** The element with an id, which the page is known to have. */
export function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} called ${id}`);
  return found;
}

export function onClick(id: string, act: () => unknown): void {
  find(id, HTMLElement).addEventListener("click", act);
}

/** Shows a line of news above the page, until the user dismisses it or other news comes. */
export function notify(...content: Array<Node | string>): void {
  find("news", HTMLElement).replaceChildren(...content);
  find("notice", HTMLElement).hidden = content.length === 0;
}

/** A tab in the background is never painted. */
const MAX_PAINT_WAIT_MS = 100;

/** Resolves once the browser has shown the page as it is now. */
export function nextPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, MAX_PAINT_WAIT_MS);
  });
}

/** Tells a screen reader that an element is out of date until some work is done. */
export async function whileBusy(element: HTMLElement, work: Promise<void>): Promise<void> {
  element.ariaBusy = "true";
  await work;
  element.ariaBusy = null;
}

/** Hands bytes to the browser to save. */
export function download(name: string, bytes: Uint8Array<ArrayBuffer> | string): void {
  const link = create("a", "");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes]));
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Makes a button open the browser's file chooser. */
export function onFileChosen(button: string, take: (file: File) => Promise<void>): void {
  const chooser = create("input", "");
  Object.assign(chooser, { type: "file", hidden: true });
  find(button, HTMLElement).after(chooser);
  onClick(button, () => chooser.click());
  chooser.addEventListener("change", async () => {
    if (chooser.files?.[0]) await take(chooser.files[0]);
    // Choosing the same file again must load it again.
    chooser.value = "";
  });
}
