// The page for an iframe: one element, with the job of a share link's fragment.

import { TearbarPrinterElement } from "../src/element.js";
import { fromFragment } from "../src/store/share.js";
import { explain } from "../src/ui/words.js";

async function show(): Promise<void> {
  const { input, form, printer, settings, states = [] } = await fromFragment(location.hash);
  const element = new TearbarPrinterElement();
  const switches = Object.entries(settings).map((setting) => setting.join("="));
  const attributes = {
    printer,
    from: form ?? "auto",
    settings: switches.join(" "),
    states: states.join(" "),
  };
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const name of ["editable", "inspector"]) {
    element.toggleAttribute(name, new URLSearchParams(location.search).has(name));
  }
  // As a file, even text stays exactly as it was.
  const isPlain = typeof input === "string" && !/^\s/.test(input);
  if (isPlain) element.textContent = input;
  else element.setAttribute("src", URL.createObjectURL(new Blob([input as BlobPart])));
  element.style.margin = "0";
  document.body.replaceChildren(element);
}

addEventListener("hashchange", () => location.reload());
show().catch((error) => document.body.replaceChildren(explain(error)));
