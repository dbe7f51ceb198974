import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import "../../elements/code-pages.js";
import "../../elements/status.js";
import { holdAnchors } from "./anchors.js";
import "./style.css";

/**
 * The page's addresses are relative, and Vue leaves them as they are. They would go stale once the
 * router has moved to another folder.
 */
function pinAddresses(): void {
  for (const name of ["href", "src"]) {
    for (const element of document.querySelectorAll(`[${name}^="."]`)) {
      const { pathname, hash } = new URL(element.getAttribute(name) ?? "", location.href);
      // A style sheet or a script has been fetched already, and would be fetched again.
      if (element.matches("a, img, [rel=icon]")) element.setAttribute(name, pathname + hash);
    }
  }
}

/** VitePress opens its search at a slash, and cannot see that an element's editor has the focus. */
function keepSlashes(event: KeyboardEvent): void {
  const isOurs = event.target instanceof Element && event.target.localName.startsWith("tearbar-");
  if (isOurs && event.key === "/") event.stopPropagation();
}

export default {
  extends: DefaultTheme,
  enhanceApp({ router, siteData }) {
    if (!globalThis.document) return;
    siteData.value = { ...siteData.value, base: TEARBAR_BASE };
    pinAddresses();
    holdAnchors(router);
    document.addEventListener("keydown", keepSlashes);
  },
} satisfies Theme;
