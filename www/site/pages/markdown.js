// Writing Markdown.

/**
 * Text in which no sign means anything to Markdown, HTML or Vue.
 * @param {string} text
 * @returns {string}
 */
export function plain(text) {
  return text.replace(/[\\`*_{}[\]<>&|#$:"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * @param {string[]} head
 * @param {Array<Array<string | number>>} rows
 * @returns {string}
 */
export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/**
 * @param {Array<string | false | null | undefined>} parts
 * @returns {string}
 */
export function blocks(...parts) {
  return `${parts.flatMap((part) => (part ? [part.trim()] : [])).join("\n\n")}\n`;
}

/**
 * A page's title, and what follows it.
 * @param {string} text
 * @returns {[string, string]}
 */
export function splitTitle(text) {
  const [, title = "", rest = text] = /^# (.*)\n([\s\S]*)/m.exec(text) ?? [];
  return [title, rest];
}
