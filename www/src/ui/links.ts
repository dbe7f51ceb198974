// Addresses in the site.

import { link } from "./dom.js";

/** The site's root from this script, where the build puts the script in the site. */
declare const SITE: string | undefined;

function inSite(path: string): string | undefined {
  return SITE === undefined ? undefined : new URL(SITE + path, import.meta.url).href;
}

/** The npm package has a playground of its own, beside this script. */
export function playgroundAddress(): string {
  return inSite("") ?? scriptAddress("playground.html");
}

export function scriptAddress(file: string): string {
  // A bundle that is not a module has no address of its own.
  return new URL(file, import.meta.url ?? document.baseURI).href;
}

export function manualAddress(): string | undefined {
  return inSite("guides/preview.html");
}

export function diagnosticAddress(code: string): string | undefined {
  return inSite(`diagnostics/${code}.html`);
}

/** A message, with the page of the docs that it ends by naming as a link. */
export function withGuideLink(message: string): (string | Node)[] {
  const [, before, page, heading] = /^(.*)docs\/(guides\/\w+)\.md(#[\w-]+)\.$/.exec(message) ?? [];
  const address = page && inSite(`${page}.html${heading}`);
  return before && address ? [before, link(address, "the guide"), "."] : [message];
}

export function referenceAddress(dialect: string, mnemonic: string): string | undefined {
  return inSite(`reference/${dialect}.html#${anchor(mnemonic)}`);
}

/** `GS-V`, `ESC-21` for `ESC !`. Case tells commands apart, so it stays. */
export function anchor(mnemonic: string): string {
  const inHex = (sign: string): string => sign.charCodeAt(0).toString(16).toUpperCase();
  return mnemonic.replace(/[^A-Za-z0-9 ]/g, inHex).replaceAll(" ", "-");
}
