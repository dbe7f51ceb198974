import type { MarkdownRenderer } from "vitepress";
import { readFence } from "../pages/examples.js";

/** Code of this length, such as a command's name, stays on one line. */
const SHORT = 16;

export function extendMarkdown(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  const { fence } = rules;

  rules.fence = (tokens, index, ...rest) => {
    const { info = "", content = "" } = tokens[index] ?? {};
    const setup = readFence(info);
    if (!setup) return fence?.(tokens, index, ...rest) ?? "";
    const settings = Object.entries(setup.settings).map((setting) => setting.join("="));
    const attributes = `printer="${setup.printer}" settings="${settings.join(" ")}" from="notation"`;
    // Vue keeps line breaks only in a `pre`.
    const job = `<pre v-pre>${escapeHtml(content.trimEnd())}</pre>`;
    return `<tearbar-printer ${attributes} editable>${job}</tearbar-printer>\n`;
  };

  // Barcode data has `{{`, which Vue would take for its own.
  rules.code_inline = (tokens, index) => {
    const code = tokens[index]?.content ?? "";
    return `<code v-pre${code.length <= SHORT ? ' class="short"' : ""}>${escapeHtml(code)}</code>`;
  };
}
