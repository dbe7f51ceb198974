// The ways to bring a job in, besides typing: files, pictures and examples.

import type { Printer, PrinterInfo } from "../../src/index.js";
import { SourceMap, type TextRange } from "../../src/ui/source-map.js";
import { explain } from "../../src/ui/words.js";
import { EXAMPLES } from "../job/examples.js";
import { pictureCommands } from "../job/picture.js";
import { find, notify, onClick, onFileChosen } from "../page/dom.js";
import type { Workbench } from "../workbench.js";

/** The engine's limit. Reading one byte more lets it say so, without loading a huge file. */
const MAX_FILE_BYTES = 64 * 2 ** 20;

export function acceptFiles(workbench: Workbench): void {
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      if (file.type.startsWith("image/")) return await addPicture(workbench, file);
      const input = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
      workbench.input.load({ input }, file.name);
    } catch (error) {
      notify(`Cannot read ${file.name}. ${explain(error)}`);
    }
  };
  onFileChosen("open", open);
  onClick("to-notation", () => {
    const { printer, input } = workbench;
    if (printer) input.rewrite(printer, printer.toNotation(printer.received()), "notation");
  });

  const { classList } = document.body;
  addEventListener("dragleave", () => classList.remove("dropping"));
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      classList.toggle("dropping", type === "dragover");
      if (type === "drop") void open(event.dataTransfer.files[0]);
    });
  }
}

/** Puts a picture's commands above the line with the cursor, or above the raster mode it is in. */
async function addPicture({ printer, input, chooser }: Workbench, file: File): Promise<void> {
  if (!printer) return;
  const commands = printer.toNotation(await pictureCommands(file, printer)).trimEnd();
  const { form, bytes } = input.read(printer);
  const isNotation = form === "notation" && typeof input.source.input === "string";
  const text = isNotation ? input.editor.text : printer.toNotation(bytes);
  const cursor = isNotation ? input.editor.selection.from : 0;
  let at = lineStart(text, cursor);
  // With no cursor, it goes after the opening reset.
  if (at === 0) at = /^(?:\/\/.*\n)*ESC "@".*\n/.exec(text)?.[0].length ?? 0;
  for (const { from, to } of rasterParts(printer, text).reverse()) {
    if (from < at && at < to) at = lineStart(text, from);
  }
  // The commands are this printer's, so the choice has to stay.
  chooser.settle();
  input.rewrite(printer, `${text.slice(0, at)}${commands}\n${text.slice(at)}`, "notation");
}

function lineStart(text: string, position: number): number {
  return position > 0 ? text.lastIndexOf("\n", position - 1) + 1 : 0;
}

/**
 * Where the job is in Star's raster mode. There a picture in bands would be dropped, and one in
 * rows would end the mode, and so lose the rows after it.
 */
function rasterParts(printer: Printer, text: string): TextRange[] {
  const source = new SourceMap(printer, text, "notation");
  const parts: TextRange[] = [];
  let from: number | undefined;
  for (const command of printer.report().commands) {
    if (/^ESC \* r [Aa]$/.test(command.mnemonic)) from ??= source.textOf(command).from;
    if (/^ESC \* r [Bb]$/.test(command.mnemonic) && from !== undefined) {
      parts.push({ from, to: source.textOf(command).to });
      from = undefined;
    }
  }
  return from === undefined ? parts : [...parts, { from, to: Infinity }];
}

export function offerExamples(workbench: Workbench, printers: PrinterInfo[]): void {
  const menu = find("examples", HTMLSelectElement);
  for (const [index, { title, printer }] of EXAMPLES.entries()) {
    const name = printers.find(({ id }) => id === printer)?.name;
    menu.append(new Option(`${title} · ${name}`, String(index)));
  }
  menu.addEventListener("change", () => {
    const example = EXAMPLES[Number(menu.value)];
    menu.value = "";
    if (example && workbench.input.mayReplaceText()) workbench.load(example);
  });
}
