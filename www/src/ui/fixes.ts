import { areEqual, concatenate, hex } from "../core/bytes.js";
import type { Printer } from "../core/printer.js";
import type { Edit, Fix, Form } from "../core/types.js";
import type { SourceMap } from "./source-map.js";

export interface Rewrite {
  text: string;
  form: Form;
}

/** The job with a fix made. Hex and our notation are edited in place; the rest becomes notation. */
export function applyFix(printer: Printer, { edits }: Fix, source: SourceMap | undefined): Rewrite {
  const [old, parts] = [printer.received(), [] as Uint8Array[]];
  const bytesOf = (edit: Edit): Uint8Array => printer.read(edit.bytes, "hex").bytes;
  let kept = 0;
  for (const edit of edits) {
    parts.push(old.subarray(kept, edit.offset), bytesOf(edit));
    kept = edit.offset + edit.length;
  }
  const job = concatenate([...parts, old.subarray(kept)]);

  const inNotation = (bytes: Uint8Array): string =>
    printer.toNotation(bytes).trim().replaceAll("\n", " ");
  const inNumbers = (bytes: Uint8Array): string => bytes.join(" ");
  // A length stays a number, even where it is the code of a letter.
  const replacesNumbers = (edit: Edit): boolean => {
    const { from = 0, to = 0 } = source?.textOf(edit) ?? {};
    const isAsLong = bytesOf(edit).length === edit.length;
    return isAsLong && /^\d+( \d+)*$/.test(source?.text.slice(from, to) ?? "");
  };
  const notation = edits.every(replacesNumbers) ? [inNumbers, inNotation] : [inNotation, inNumbers];
  const spellings = { hex: [hex], notation }[String(source?.form)] ?? [];
  for (const spell of spellings) {
    const rewrite = source && editText(source, edits, (edit) => spell(bytesOf(edit)));
    if (rewrite && gives(printer, rewrite, job)) return rewrite;
  }
  return { text: printer.toNotation(job), form: "notation" };
}

function editText(source: SourceMap, edits: Edit[], spell: (edit: Edit) => string): Rewrite {
  const { text, form } = source;
  let [edited, kept] = ["", 0];
  for (const edit of edits) {
    let { from, to } = source.textOf(edit);
    // Where a quotation ends or begins here, the edit goes outside it.
    const isQuote = (at: number): boolean => text[at] === '"';
    const ends = isQuoted(text, to) && isQuote(to);
    if (ends) [from, to] = [from === to ? to + 1 : from, to + 1];
    if (isQuoted(text, from) && isQuote(from - 1)) from -= 1;

    const before = isQuoted(text, from) ? '" ' : /\S/.test(text[from - 1] ?? "") ? " " : "";
    const after = isQuoted(text, to) ? ' "' : /\S/.test(text[to] ?? "") ? " " : "";
    edited += text.slice(kept, from) + before + spell(edit) + after;
    kept = to;
  }
  return { text: edited + text.slice(kept), form };
}

function isQuoted(text: string, position: number): boolean {
  const line = text.slice(text.lastIndexOf("\n", position - 1) + 1, position);
  return line.replace(/\\./g, "").split('"').length % 2 === 0;
}

function gives(printer: Printer, { text, form }: Rewrite, job: Uint8Array): boolean {
  try {
    return areEqual(printer.read(text, form).bytes, job);
  } catch {
    return false;
  }
}
