// ../build.js writes the pages, and runs VitePress with this.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { listShipped } from "../../../scripts/build/shipped.js";
import { BUILT, PAGES, SIDEBAR, WORK } from "../pages/files.js";
import { anyPath } from "./any-path.js";
import { extendMarkdown } from "./markdown.js";
import { search } from "./search.js";

export default defineConfig({
  title: "Tearbar",
  description: "A receipt printer in a web page, and a reference in which every command runs",
  lang: "en-GB",
  srcDir: PAGES,
  outDir: BUILT,
  cacheDir: join(WORK, "cache"),
  // In `head`, the router would add these again from the site's data, with the wrong path.
  transformHead: () => [
    ["link", { rel: "icon", href: "/dist/icon.svg" }],
    ["script", { type: "module", src: "/dist/tearbar.js" }],
  ],
  transformHtml: anyPath.transformHtml,
  markdown: {
    config: extendMarkdown,
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
  },
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith("tearbar-") } } },
  vite: {
    ...anyPath.vite,
    plugins: [{ ...listShipped("docs"), apply: (_, { isSsrBuild }) => !isSsrBuild }],
    build: { chunkSizeWarningLimit: 1000 },
  },
  themeConfig: {
    // The playground is not one of VitePress's pages, and a target keeps its router away.
    logoLink: { target: "_self" },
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
