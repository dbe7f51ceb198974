// Plain JavaScript, so that the command builds with Cargo alone. TypeScript still checks it.

/**
 * @typedef {{ severity: string, code: string, offset: number, count: number, message: string }} Diagnostic
 * @typedef {{ type: string, pin?: number }} PrinterEvent
 * @typedef {{ id: number, time: number, printer: string, text: string, events: PrinterEvent[], diagnostics: Diagnostic[] }} Receipt
 * @typedef {{ name: string, address: string, sensors: string[], states: string[], online: boolean, hasWaitingData: boolean }} Condition
 * @typedef {{ run: number, revision: number, condition: Condition, oldest: number | null, receipts: Receipt[] }} News
 */

/** How long it rests between news, so that a flood of receipts comes in batches. */
const REST_MS = 50;
const RETRY_MS = 1000;

const list = find("#receipts", HTMLElement);
const switches = find("#switches", HTMLFieldSetElement);
const seen = { run: 0, revision: 0, newest: 0 };
/** The changes that have been sent and not answered. Older news must not undo their switches. */
let changesInHand = 0;

switches.addEventListener("change", async ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  const body = JSON.stringify({ [target.name]: target.checked });
  changesInHand++;
  const states = await send("api/state", { method: "PUT", body });
  if (--changesInHand > 0) return;
  if (!states) target.checked = !target.checked;
  else
    for (const box of switches.querySelectorAll("input")) box.checked = states[box.name] ?? false;
});
find("#clear", HTMLElement).addEventListener("click", () =>
  send("api/receipts", { method: "DELETE" }),
);
void follow();

async function follow() {
  for (;;) {
    // A browser has six connections to a server, and tabs that nobody sees would use them up.
    while (document.hidden) await nextEvent("visibilitychange");
    const hiding = new AbortController();
    const stop = () => hiding.abort();
    document.addEventListener("visibilitychange", stop);
    try {
      const { run, revision, newest } = seen;
      const query = `run=${run}&revision=${revision}&newest=${newest}`;
      const response = await fetch(`news?${query}`, { signal: hiding.signal });
      if (!response.ok) throw new Error(`status ${response.status}`);
      show(await response.json());
      await sleep(REST_MS);
    } catch {
      if (!hiding.signal.aborted) await showStopped();
    }
    document.removeEventListener("visibilitychange", stop);
  }
}

/** @param {News} news */
function show({ run, revision, condition, oldest, receipts }) {
  if (run !== seen.run) list.replaceChildren();
  const newest = receipts.at(-1)?.id ?? (run === seen.run ? seen.newest : 0);
  Object.assign(seen, { run, revision, newest });
  list.prepend(...receipts.map(card).reverse());
  /** @param {Element | null} last */
  const isForgotten = (last) => last && Number(last.getAttribute("data-id")) < (oldest ?? Infinity);
  while (isForgotten(list.lastElementChild)) list.lastElementChild?.remove();

  find("#empty", HTMLElement).hidden = oldest !== null;
  find("#clear", HTMLButtonElement).disabled = oldest === null;
  showCondition(condition);
}

/** @param {Condition} condition */
function showCondition({ name, address, sensors, states, online, hasWaitingData }) {
  find("#printer", HTMLElement).textContent = name;
  find("#address", HTMLElement).textContent = address;
  showLamp(online ? "Online" : hasWaitingData ? "Offline, with data waiting" : "Offline", online);
  switches.disabled = false;
  for (const label of switches.querySelectorAll("label")) {
    const box = find("input", HTMLInputElement, label);
    if (changesInHand === 0) box.checked = states.includes(box.name);
    // A rare fault shows only while it lasts, so that it can be cleared.
    label.hidden = !box.checked && (label.matches(".fault") || !sensors.includes(box.name));
  }
}

async function showStopped() {
  showLamp("No answer. Is tearbar listen still running?", false);
  switches.disabled = true;
  // No server has this revision, so the next answer comes at once.
  seen.revision = Number.MAX_SAFE_INTEGER;
  await sleep(RETRY_MS);
}

/**
 * @param {string} words
 * @param {boolean} isOnline
 */
function showLamp(words, isOnline) {
  const lamp = find("#lamp", HTMLElement);
  if (lamp.textContent !== words) lamp.textContent = words;
  lamp.classList.toggle("online", isOnline);
}

/** @param {Receipt} receipt */
function card({ id, time, printer, text, events, diagnostics }) {
  const template = find("#receipt", HTMLTemplateElement).content;
  const article = find("article", HTMLElement, document.importNode(template, true));
  const [date, path] = [new Date(time), `api/receipts/${id}`];
  article.dataset.id = String(id);
  find("h2", HTMLElement, article).textContent = `Receipt ${id}`;
  find(".printer", HTMLElement, article).textContent = printer;
  find("pre", HTMLElement, article).textContent = text;
  find("details", HTMLElement, article).hidden = text.trim() === "";
  Object.assign(find("time", HTMLElement, article), {
    dateTime: date.toISOString(),
    textContent: date.toLocaleString(),
  });
  // The same id is another picture in another run, and a page remembers pictures by address.
  Object.assign(find("img", HTMLElement, article), {
    src: `${path}.png?run=${seen.run}`,
    alt: `The paper of receipt ${id}`,
  });
  for (const link of article.querySelectorAll("a")) {
    const { extension } = link.dataset;
    Object.assign(link, { href: `${path}.${extension}`, download: `receipt-${id}.${extension}` });
  }
  const isFine = diagnostics.every(({ severity }) => severity === "info");
  const pins = new Set(events.flatMap(({ type, pin }) => (type === "pulse" ? [pin] : [])));
  find(".findings", HTMLElement, article).append(
    ...(isFine ? [element("li", "fine", "Nothing went wrong.")] : []),
    ...diagnostics.map(finding),
    ...[...pins].map((pin) => element("li", "", `It opened the drawer on pin ${pin}.`)),
  );
  return article;
}

/** @param {Diagnostic} diagnostic */
function finding({ severity, code, offset, count, message }) {
  const place = ` at byte ${offset}${count > 1 ? ` and ${count - 1} more` : ""}: `;
  return element("li", severity, element("code", "", `${severity}[${code}]`), place, message);
}

/**
 * Gives the answer, or else shows why there is none.
 * @param {string} path
 * @param {RequestInit} request
 * @returns {Promise<Record<string, boolean> | undefined>}
 */
async function send(path, request) {
  const trouble = find("#trouble", HTMLElement);
  trouble.textContent = "";
  try {
    const response = await fetch(path, request);
    const answer = response.status === 204 ? {} : await response.json();
    if (response.ok) return answer;
    trouble.textContent = answer.error;
  } catch {
    trouble.textContent = "That did not reach the printer.";
  }
  return undefined;
}

/**
 * @param {string} name
 * @param {string} className
 * @param {Array<Node | string>} children
 */
function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

/**
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 * @param {ParentNode} [within]
 * @returns {Kind}
 */
function find(selector, kind, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page has no ${selector}`);
  return found;
}

/** @param {string} type */
function nextEvent(type) {
  return new Promise((resolve) => document.addEventListener(type, resolve, { once: true }));
}

/** @param {number} ms */
function sleep(ms) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
