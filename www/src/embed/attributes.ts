// Reads the element's attributes and its job.

import { fetchFile } from "../core/load.js";
import type { Form, State } from "../core/types.js";
import type { Setup } from "../store/share.js";

export function readSetup(host: HTMLElement, input: string | Uint8Array): Setup {
  const words = (name: string): string[] => host.getAttribute(name)?.match(/[^\s,;]+/g) ?? [];
  const settings = words("settings").map((setting) => {
    if (!setting.includes("=")) throw new Error(`write the setting ${setting} as KEY=VALUE`);
    return setting.split("=");
  });
  const [printer, [form]] = [host.getAttribute("printer")?.trim() || "auto", words("from")];
  return {
    input,
    form: form === "auto" ? undefined : (form as Form | undefined),
    printer,
    settings: Object.fromEntries(settings),
    states: words("states") as State[],
  };
}

export async function readJob(host: HTMLElement): Promise<string | Uint8Array> {
  const source = host.getAttribute("src");
  if (!source) return unindent(host.textContent ?? "");
  return new Uint8Array(await (await fetchFile(source)).arrayBuffer());
}

/** Takes away the indent that the text has from the HTML around it. */
function unindent(text: string): string {
  const lines = text
    .replace(/^[ \t]*\n/, "")
    .replace(/\n[ \t]*$/, "\n")
    .split("\n");
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), text.length);
  return lines.map((line) => line.slice(shared)).join("\n");
}
