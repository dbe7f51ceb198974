// The ways to take a job out: the clipboard, files, a link and the embed's snippets.

import type { Printer } from "../../src/index.js";
import { type Setup, toFragment } from "../../src/store/share.js";
import { button } from "../../src/ui/dom.js";
import { playgroundAddress, scriptAddress } from "../../src/ui/links.js";
import { explain, movedSwitches } from "../../src/ui/words.js";
import { download, find, onClick } from "../page/dom.js";
import type { Workbench } from "../workbench.js";
import { LITERALS } from "./literals.js";

export function offerExports(workbench: Workbench): void {
  const withPrinter = (act: (printer: Printer) => unknown) => () =>
    workbench.printer && act(workbench.printer);
  const copier = (label: string, text: (printer: Printer) => string): HTMLElement =>
    button(
      label,
      withPrinter((printer) => copy(text(printer), "exported")),
    );
  find("copies", HTMLElement).append(
    ...Object.entries(LITERALS).map(([name, spell]) =>
      copier(name, (printer) => spell(printer.received())),
    ),
    copier("The receipt's text", (printer) => printer.text()),
  );
  onClick(
    "save-bin",
    withPrinter((printer) => download("job.bin", printer.received())),
  );
  onClick(
    "save-png",
    withPrinter(async (printer) => download("receipt.png", await printer.png())),
  );
  onClick(
    "save-text",
    withPrinter((printer) => download("receipt.txt", printer.text())),
  );
  onClick("save-pdf", () => print());

  const fill = (panel: string, texts: (printer: Printer) => Promise<string[]>): void => {
    const fields = find(panel, HTMLElement).querySelectorAll("textarea");
    const show = async (printer: Printer): Promise<void> => {
      const status = find(`${panel}-status`, HTMLElement);
      status.textContent = "";
      const values = await texts(printer).catch((error) => void status.append(explain(error)));
      for (const [index, field] of fields.entries()) field.value = values?.[index] ?? "";
    };
    find(panel, HTMLElement).addEventListener("beforetoggle", withPrinter(show));
    for (const field of fields) {
      field
        .closest("label")
        ?.after(button("Copy", () => field.value && copy(field.value, `${panel}-status`)));
    }
  };
  fill("share", async () => [playgroundAddress() + (await toFragment(workbench.setup))]);
  fill("embed", (printer) => snippets(workbench.setup, printer));
}

async function snippets(setup: Setup, printer: Printer): Promise<string[]> {
  const isNotation =
    typeof setup.input === "string" && printer.read(setup.input, setup.form).form === "notation";
  const job = isNotation ? String(setup.input) : printer.toNotation(printer.received());
  const { info } = printer;
  const attributes = Object.entries({
    printer: info.id,
    settings: movedSwitches(info).join(" "),
    states: setup.states?.join(" "),
  })
    .map(([name, value]) => (value ? ` ${name}="${value}"` : ""))
    .join("");
  const text = job.trimEnd().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const frame = await toFragment(setup).then(
    (fragment) =>
      `<iframe src="${scriptAddress("embed.html")}${fragment}" title="A receipt" width="100%" height="600"></iframe>`,
    explain,
  );
  const script = `<script type="module" src="${scriptAddress("tearbar.js")}"></script>`;
  return [`${script}\n<tearbar-printer${attributes}>\n${text}\n</tearbar-printer>`, frame];
}

async function copy(text: string, status: string): Promise<void> {
  const outcome = find(status, HTMLElement);
  try {
    await navigator.clipboard.writeText(text);
    outcome.textContent = "Copied.";
  } catch {
    outcome.textContent = "The browser did not allow copying here.";
  }
}
