// VitePress wants to know its path on the host. It is told `/`, and each page finds the real one.

import type { UserConfig } from "vitepress";
import { wayUp } from "../pages/files.js";

declare global {
  /** The path of the site's root, as an address has it and decoded. Each page sets both. */
  const TEARBAR_BASE: string;
  const TEARBAR_PATH: string;
}

export const anyPath = {
  vite: {
    // The router cuts this from a path that it has decoded.
    define: { "import.meta.env.BASE_URL": "globalThis.TEARBAR_PATH" },
    experimental: { renderBuiltUrl: (_, { ssr }) => (ssr ? undefined : { relative: true }) },
  },
  transformHtml(html, _, { page }) {
    const up = wayUp(page);
    const finder = `var TEARBAR_BASE=new URL("${up}",location).pathname,TEARBAR_PATH=decodeURIComponent(TEARBAR_BASE)`;
    return html
      .replace(/(<\w[^<>]*? (?:href|src)=")\/(?!\/)/g, `$1${up}`)
      .replace(/<meta charset.*?>/, `$&<script>${finder}</script>`);
  },
} satisfies UserConfig;
