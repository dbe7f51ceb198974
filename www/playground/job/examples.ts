import type { Setup } from "../../src/store/share.js";
import FILE from "./examples.txt";

export interface Example extends Setup {
  title: string;
  input: string;
}

/** In the file, each begins with `== PRINTER KEY=VALUE | TITLE`. */
export const EXAMPLES: Example[] = [...FILE.matchAll(/^== (.*) \| (.*)\n((?:(?!== ).*\n)*)/gm)].map(
  ([, setup = "", title = "", input = ""]) => {
    const [printer = "", ...settings] = setup.split(" ");
    return {
      title,
      input,
      printer,
      settings: Object.fromEntries(settings.map((s) => s.split("="))),
    };
  },
);

export function firstExampleFor(printer: string): string {
  return (EXAMPLES.find((example) => example.printer === printer) ?? EXAMPLES[0])?.input ?? "";
}

/** Whether replacing a text would lose nothing of the user's. */
export function isDisposable(text: string): boolean {
  return text.trim() === "" || EXAMPLES.some(({ input }) => input === text);
}
