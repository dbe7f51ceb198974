import type { PrinterInfo, Report } from "../../src/index.js";
import { create } from "../../src/ui/dom.js";
import { capitalize, describeEvent } from "../../src/ui/words.js";
import { find } from "../page/dom.js";

const MAX_LISTED = 200;
const MM_PER_INCH = 25.4;

/** Lists what the paper does not show: replies, cuts and pulses. */
export function showFindings(report: Report, info: PrinterInfo): void {
  const badge = (number: number): string => (number > 0 ? ` (${number})` : "");
  const warnings = report.diagnostics.filter(({ severity }) => severity !== "info");
  find("inspector-tab", HTMLElement).textContent = `Inspector${badge(warnings.length)}`;
  find("replies-tab", HTMLElement).textContent =
    `Replies and cuts${badge(report.answers.length + report.cuts.length)}`;
  fill("replies", report.answers, "The printer sent nothing.", (answer) =>
    item(answer.bytes, `${capitalize(answer.meaning)}.`, answer.request),
  );
  fill("events", [...report.cuts, ...report.events], "None.", (happening) => {
    if ("type" in happening) return item(happening.type, describeEvent(happening));
    const mm = ((happening.y + info.headToCutter) / info.rowsPerInch) * MM_PER_INCH;
    return item("cut", `${capitalize(happening.kind)} cut, ${mm.toFixed(0)} mm down the paper.`);
  });
}

function item(label: string, text: string, aside = ""): HTMLElement {
  const explanation = create("span", "", text, " ", create("small", "", aside));
  return create("li", "", create("code", "", label), explanation);
}

function fill<T>(id: string, values: T[], empty: string, show: (value: T) => HTMLElement): void {
  const items = values.slice(0, MAX_LISTED).map(show);
  const unlisted = values.length - items.length;
  if (unlisted > 0) items.push(create("li", "remark", `And ${unlisted} more.`));
  if (values.length === 0) items.push(create("li", "remark", empty));
  find(id, HTMLElement).replaceChildren(...items);
}
