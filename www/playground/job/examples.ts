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

/** For a printer without an example of its own. It suits any roll, and any printer with fonts. */
const PLAIN = `"Soup       4.60" LF
"Bread      1.20" LF
"TOTAL      5.80" LF
`;

export function firstExampleFor(printer: string): string {
  const own = printer === "auto" ? EXAMPLES[0] : EXAMPLES.find((one) => one.printer === printer);
  return own?.input ?? PLAIN;
}

/** Whether replacing a text would lose nothing of the user's. */
export function isDisposable(text: string): boolean {
  return text.trim() === "" || text === PLAIN || EXAMPLES.some(({ input }) => input === text);
}
