// Why a page did not reach the relay. A WebSocket gives no reason, so this goes by circumstances.

const CHECK_RELAY =
  "that `tearbar relay` is running, that its --page is this page, and that this is the address that it printed.";
const USE_LOCALHOST = "serve the page on http://localhost and give that to the relay as --page.";
const SAFARI = `Safari and the other WebKit browsers do not let a page on https open a ws: address, even on this computer. Use Chrome, Edge or Firefox on a computer, or ${USE_LOCALHOST}`;

const REFUSED = `The relay did not accept this page. Check ${CHECK_RELAY}`;
const DENIED =
  "The browser does not let this page reach programs on this computer. In the site's settings, beside the address, allow local network access (or apps on this device), and connect again.";
const IN_FRAME = ' A page in a frame also needs allow="loopback-network" on the frame.';
const UNANSWERED = `The page did not reach the relay. If the browser asks about the local network or apps on this device, allow that and connect again. If it does not ask, check ${CHECK_RELAY}`;
const INSECURE = `The browser does not let a page on plain http from another computer reach this one. Use https, or ${USE_LOCALHOST} If the page is from this computer, check ${CHECK_RELAY}`;
const FORBIDDEN =
  "The browser blocked the connection before it reached the relay. If the page has a Content-Security-Policy, its connect-src has to allow the relay's ws: address.";

/** Chrome 145 split the second in two. A browser rejects a name that it does not know. */
const PERMISSIONS = ["loopback-network", "local-network-access"];
const LOOPBACK_HOST = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/;

/** For a socket that the browser did not even try to connect. */
export function whyBlocked(): string {
  return isWebKitOnHttps() ? SAFARI : FORBIDDEN;
}

/** For a socket that closed without having opened. */
export async function whyNotOpened(): Promise<string> {
  if (!globalThis.location || LOOPBACK_HOST.test(location.hostname)) return REFUSED;
  if (isWebKitOnHttps()) return `${SAFARI} If yours does allow it, check ${CHECK_RELAY}`;
  const permission = await loopbackPermission();
  // The question was dismissed, or this version does not ask it for a WebSocket.
  if (permission === "prompt") return UNANSWERED;
  if (permission !== "denied") return REFUSED;
  if (!isSecureContext) return INSECURE;
  return globalThis.parent && parent !== self ? DENIED + IN_FRAME : DENIED;
}

/** Chrome and Firefox on iOS are WebKit too, and give its vendor. */
function isWebKitOnHttps(): boolean {
  return globalThis.location?.protocol === "https:" && /^Apple/.test(navigator.vendor);
}

async function loopbackPermission(): Promise<PermissionState | undefined> {
  for (const name of PERMISSIONS as PermissionName[]) {
    const status = await navigator.permissions?.query({ name }).catch(() => undefined);
    if (status) return status.state;
  }
  return undefined;
}
