// The order of the pages.

import { splitTitle } from "./markdown.js";

const GUIDES = [
  "preview",
  "capture",
  "connect",
  "http-tests",
  "paper-out",
  "ci",
  "embed",
  "add-a-printer",
];
const REFERENCES = ["escpos", "star-thermal", "star", "citizen"].map((id) => `reference/${id}`);
const TOOLS = [
  "page",
  "javascript",
  "embed",
  "command",
  "live",
  "http",
  "jobs",
  "formats",
  "limits",
];

/**
 * @param {Map<string, string>} pages
 * @param {string[]} models
 * @returns {import("vitepress").DefaultTheme.SidebarMulti}
 */
export function sidebar(pages, models) {
  const left = new Set([...pages.keys()].map((path) => path.replace(/\.md$/, "")));
  /**
   * @param {string} text
   * @param {string[]} names
   */
  const group = (text, names) => ({
    text,
    items: names
      .filter((name) => left.delete(name))
      .map((name) => ({
        text: splitTitle(pages.get(`${name}.md`) ?? "")[0],
        link: `/${name.replace(/index$/, "")}`,
      })),
  });
  const inFolder = (/** @type {string} */ folder) => [...left].filter((n) => n.startsWith(folder));
  const groups = [
    group("Guides", [...GUIDES.map((name) => `guides/${name}`), ...inFolder("guides/")]),
    group("Commands", [...REFERENCES, "matrix", "codes", "code-pages", "status"]),
    group("Printers", ["labels", ...models, "epson", "clones", "star-thermal", "star", "citizen"]),
    group("Diagnostics", ["diagnostics/index", ...inFolder("diagnostics/")]),
    group("Using Tearbar", [...TOOLS, "fidelity"]),
    group("The project", [...left]),
  ];
  // The theme's folding groups put one button inside another. So the longest has only its first
  // page, except among its own.
  const short = groups.map((group) =>
    group.text === "Diagnostics" ? { ...group, items: group.items.slice(0, 1) } : group,
  );
  return { "/": short, "/diagnostics/": groups };
}
