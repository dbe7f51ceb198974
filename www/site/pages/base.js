// VitePress must know its path on the host. It is given a placeholder, which is taken out here.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, wayUp } from "./files.js";

export const PLACEHOLDER = "/TEARBAR-SITE-ROOT/";

/** Each page sets this global to the path of the site's root. */
const BASE = "TEARBAR_BASE";

/**
 * Makes a script's strings take the root from the page.
 * @param {string} code
 * @returns {Promise<string>}
 */
async function rewriteScript(code) {
  if (!code.includes(PLACEHOLDER)) return code;
  const { parseAst } = await import("rolldown/parseAst");
  /** @type {Array<{ start: number, end: number, text: string }>} */
  const edits = [];
  /** @param {unknown} node */
  const visit = (node) => {
    if (typeof node !== "object" || node === null) return;
    const { type, start, end, value } = /** @type {Record<string, any>} */ (node);
    const source = type === "Literal" || type === "TemplateElement" ? code.slice(start, end) : "";
    if (!source.includes(PLACEHOLDER)) return Object.values(node).forEach(visit);
    const text =
      type === "TemplateElement"
        ? source.replaceAll(PLACEHOLDER, `\${${BASE}}`)
        : value === PLACEHOLDER
          ? // The router cuts this one from a path that it has decoded.
            `(decodeURIComponent(${BASE}))`
          : `(${source.replaceAll(PLACEHOLDER, `${source[0]}+${BASE}+${source[0]}`)})`;
    edits.push({ start, end, text });
  };
  visit(parseAst(code));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code);
}

/**
 * @param {string} html
 * @param {string} up
 * @returns {Promise<string>}
 */
async function rewritePage(html, up) {
  // The odd pieces are the inline scripts, which hold the site's data.
  const pieces = html.split(/(?<=<script>)(.*?)(?=<\/script>)/s);
  const rewritten = await Promise.all(
    pieces.map((piece, at) => (at % 2 ? rewriteScript(piece) : piece.replaceAll(PLACEHOLDER, up))),
  );
  const finder = `<script>var ${BASE}=new URL("${up}",location).pathname</script>`;
  return rewritten.join("").replace(/<meta charset.*?>/, `$&${finder}`);
}

/**
 * Makes a built site work under any path.
 * @param {string} folder
 */
export async function makePortable(folder) {
  for (const path of filesIn(folder).filter((path) => /\.(html|css|js)$/.test(path))) {
    const [file, up] = [join(folder, path), wayUp(path)];
    const text = readFileSync(file, "utf8");
    if (path.endsWith(".html")) writeFileSync(file, await rewritePage(text, up));
    else if (path.endsWith(".js")) writeFileSync(file, await rewriteScript(text));
    else writeFileSync(file, text.replaceAll(PLACEHOLDER, up));
  }
}
