// Examples change their height as they start, which would push a linked heading out of its place.

import { getScrollOffset, type Router } from "vitepress";

/** Long enough for the engine to load. The reader's own scrolling ends it sooner. */
const HOLD_MS = 4000;

export function holdAnchors(router: Router): void {
  let end = 0;
  const hold = (): void => {
    // Going back restores a position of its own.
    end = history.state?.scrollPosition ? 0 : performance.now() + HOLD_MS;
  };
  router.onAfterRouteChange = hold;
  addEventListener("hashchange", hold);
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) {
    addEventListener(type, () => (end = 0), { capture: true, passive: true });
  }
  new ResizeObserver(() => {
    const heading = performance.now() < end && document.getElementById(location.hash.slice(1));
    if (heading) scrollBy(0, heading.getBoundingClientRect().top - getScrollOffset());
  }).observe(document.body);
}
