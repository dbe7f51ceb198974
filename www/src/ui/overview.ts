import type { Printer } from "../core/printer.js";
import type { Diagnostic, Report } from "../core/types.js";

/** A printer sees only bytes, so its overview lacks what was `skipped` in reading them. */
export function overviewOf(printer: Printer, skipped: Diagnostic[]): Report {
  const overview = printer.overview();
  const diagnostics = [...skipped, ...overview.diagnostics].sort((a, b) => a.offset - b.offset);
  return { ...overview, diagnostics };
}
