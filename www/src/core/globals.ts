// The globals that a simulated DOM lacks or replaces. The build puts these in their place everywhere,
// in the engine's generated glue too. In a browser each is the browser's own.

import { fromNode } from "./node.js";

/** Nothing has a size or a place without a screen, so there is nothing to observe. */
class IdleObserver {
  observe(): void {}
  disconnect(): void {}
}

class IdleStyleSheet {
  replaceSync(): void {}
}

// Jest's jsdom has neither.
export const TextEncoder: unknown = globalThis.TextEncoder ?? fromNode("node:util").TextEncoder;
export const TextDecoder: unknown = globalThis.TextDecoder ?? fromNode("node:util").TextDecoder;

/** A DOM that is set up later brings another, which the `EventTarget` of today would refuse. */
export const Event: unknown = globalThis.Event;

export const IntersectionObserver: unknown = globalThis.IntersectionObserver ?? IdleObserver;
export const ResizeObserver: unknown = globalThis.ResizeObserver ?? IdleObserver;
export const ResizeObserverEntry: unknown = globalThis.ResizeObserverEntry ?? class {};
export const CSSStyleSheet: unknown =
  "replaceSync" in (globalThis.CSSStyleSheet?.prototype ?? {})
    ? globalThis.CSSStyleSheet
    : IdleStyleSheet;
