import type { Label, PrinterEvent, PrinterInfo } from "../core/types.js";

/** A number with its noun: `1 byte`, `2,048 bytes`. */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What was thrown, as a sentence. */
export function explain(error: unknown): string {
  return `${capitalize(error instanceof Error ? error.message : String(error)).replace(/\.$/, "")}.`;
}

export function isTypo(error: unknown): error is Error & { line: number; column: number } {
  return error instanceof Error && "line" in error && "column" in error;
}

export function describeEvent(event: PrinterEvent): string {
  switch (event.type) {
    case "pulse":
      return `Drawer pin ${event.pin}: on for ${event.onMs} ms, then off for ${event.offMs} ms.`;
    case "beep":
      return "The buzzer sounds.";
    case "wait":
      return `The macro waits for ${event.ms} ms.`;
  }
}

/** The switches that are not at their defaults, as `paper=57.5`. */
export function movedSwitches({ settings }: PrinterInfo): string[] {
  const moved = settings.filter(({ value, values }) => value !== values[0]);
  return moved.map(({ key, value }) => `${key}=${value}`);
}

/** A printer's name and its moved switches, and the label that it stands in for, if any. */
export function describeSetup(info: PrinterInfo, label: Label | null = info.standsInFor): string {
  const setup = [info.name, ...movedSwitches(info)].join(", ");
  if (!label) return setup;
  const real = `${label.maker} ${label.name}`.trim();
  return `${setup}, standing in for the ${real}. ${label.note}`.trim();
}
