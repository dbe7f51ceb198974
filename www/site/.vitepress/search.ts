// Search by words, by a command's name and by its bytes. VitePress sends the functions of
// `miniSearch` to the browser as text, so they can use nothing from outside themselves.

import type { DefaultTheme } from "vitepress";

export const search: DefaultTheme.LocalSearchOptions = {
  // Excerpts would start every example of the pages that they come from.
  detailedView: false,

  _render(source, environment, markdown) {
    const html = markdown.render(source, environment);
    if (environment.frontmatter?.search === false) return "";
    return html
      .replace(/<(tearbar-printer|nav)\b.*?<\/\1>/gs, "")
      .replace(
        /(<h3[^>]*) data-search="(.*?)"([^>]*>).*?(?=<a )/g,
        (_, start, label, end) =>
          start + end + markdown.utils.escapeHtml(decodeURIComponent(label)),
      );
  },

  miniSearch: {
    options: {
      // Words alone lose the signs and the case that tell commands apart. So a query, and a
      // command's name and bytes, are also terms as wholes.
      tokenize(html, field) {
        const signs: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"' };
        const text = html.replace(/&(lt|gt|amp|quot);/g, (_, name) => signs[name] ?? "");
        const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
        const [name = "", , bytes] = text.split(" · ");
        const wholes =
          field === undefined ? [text] : field === "title" && bytes ? [name, bytes] : [];
        const tight = wholes.map((whole) => whole.replace(/0x|\\x|[\s",]/g, ""));
        return [...words, ...tight.flatMap((whole) => [`=${whole}`, `~${whole.toLowerCase()}`])];
      },
      processTerm: (term) => term,
    },
    searchOptions: {
      prefix: (term) => term.length > 2,
      fuzzy: (term) => (/^\p{L}{5}/u.test(term) ? 0.2 : false),
      boostTerm: (term) => (/^[=~]/.test(term) ? 5 : 1),
      // The id of a result is its address.
      filter: (result) => Boolean(Object.assign(result, { id: TEARBAR_BASE + result.id.slice(1) })),
      // Most printers speak ESC/POS.
      boostDocument: (id) => (id.includes("reference/escpos") ? 1.6 : 1),
    },
  },
};
