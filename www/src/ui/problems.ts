import type { Diagnostic, Fix } from "../core/types.js";
import { button, create, link } from "./dom.js";
import { diagnosticAddress, withGuideLink } from "./links.js";
import { count } from "./words.js";

const MAX_LISTED = 100;
const ORDER = ["error", "warning", "info"];

export const PROBLEMS_STYLE = `
  .problems { flex: none; max-height: 62%; overflow: auto; border-bottom: 1px solid var(--rule); }
  .problems li { display: block; padding: 6px 16px; overflow-wrap: anywhere; }
  .problems li + li { border-top: 1px solid var(--rule); }
  .problems p:first-child { display: flex; flex-wrap: wrap; gap: 2px 8px; align-items: center; }
  .problems .place { margin-right: auto; padding: 0; color: var(--quiet); border: 0; }
  .problems .place:hover { text-decoration: underline; }
  .problems .fix { color: var(--keyword); border-color: var(--accent); }
  .problems .warning code { color: var(--warning); }
  .problems .error code { color: var(--error); }
  .problems .info { color: var(--quiet); }
`;

export interface ProblemActions {
  onShow(found: Diagnostic): void;
  /** Absent where the job cannot be changed. */
  onFix?: (fix: Fix) => void;
}

/** An item for each diagnostic, the worst first. */
export function problemItems(diagnostics: Diagnostic[], actions: ProblemActions): HTMLElement[] {
  const sorted = diagnostics.toSorted(
    (a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity),
  );
  const items = sorted.slice(0, MAX_LISTED).map((found) => item(found, actions));
  const unlisted = sorted.length - items.length;
  if (unlisted > 0) items.push(create("li", "remark", `And ${unlisted} more.`));
  return items.length > 0 ? items : [create("li", "remark", "Nothing went wrong.")];
}

function item(found: Diagnostic, { onShow, onFix }: ProblemActions): HTMLElement {
  const { code, severity, offset, message, fix } = found;
  const repeats = found.count > 1 ? `, and ${count(found.count - 1, "more time")}` : "";
  const place = button(`${severity} at byte ${offset}${repeats}`, () => onShow(found));
  place.className = "place";
  const heading = create("p", "", link(diagnosticAddress(code), create("code", "", code)), place);
  if (fix && onFix) {
    heading.append(
      Object.assign(
        button(fix.label, () => onFix(fix)),
        { className: "fix" },
      ),
    );
  }
  return create("li", severity, heading, create("p", "", ...withGuideLink(message)));
}
