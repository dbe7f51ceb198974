// scripts/site.js writes the pages, runs VitePress with this, and makes the result portable.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { PLACEHOLDER } from "../pages/base.js";
import { BUILT, PAGES, SIDEBAR, WORK } from "../pages/files.js";
import { extendMarkdown } from "./markdown.js";
import { repairTheme } from "./repairs.js";
import { search } from "./search.js";

export default defineConfig({
  title: "Tearbar",
  description: "A receipt printer in a web page, and a reference in which every command runs",
  lang: "en-GB",
  base: PLACEHOLDER,
  srcDir: PAGES,
  outDir: BUILT,
  cacheDir: join(WORK, "cache"),
  head: [
    ["link", { rel: "icon", href: `${PLACEHOLDER}dist/icon.svg` }],
    ["script", { type: "module", src: `${PLACEHOLDER}dist/tearbar.js` }],
  ],
  markdown: {
    config: extendMarkdown,
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
  },
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith("tearbar-") } } },
  vite: { plugins: [repairTheme], build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    // The playground is not one of VitePress's pages, and a target keeps its router away.
    logoLink: { link: PLACEHOLDER, target: "_self" },
    logo: { src: "/dist/icon.svg", alt: "" },
    nav: [
      { text: "Playground", link: "/", target: "_self", noIcon: true },
      { text: "Guides", link: "/guides/preview", activeMatch: "/guides/" },
      { text: "Commands", link: "/reference/escpos", activeMatch: "/reference/" },
      { text: "Diagnostics", link: "/diagnostics/", activeMatch: "/diagnostics/" },
    ],
    sidebar: JSON.parse(readFileSync(SIDEBAR, "utf8")),
    search: { provider: "local", options: search },
  },
});
