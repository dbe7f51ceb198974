import type { Bytes } from "../../src/core/bytes.js";
import { Printer, type PrinterChoice } from "../../src/index.js";
import { button, create } from "../../src/ui/dom.js";
import { count } from "../../src/ui/words.js";
import { keptMemories } from "../job/memory.js";
import { download, find } from "../page/dom.js";

/** Past this many, the oldest goes. */
const MAX_ROLLS = 50;

type Roll = PrinterChoice & { bytes: Bytes };

/** What a live `auto` printed before it became another printer, newest first. */
export class EarlierRolls {
  readonly #panel = find("earlier", HTMLElement);
  readonly #list = find("rolls", HTMLElement);

  async add(rolls: Roll[], { isShared }: { isShared: boolean }): Promise<void> {
    // Their places are taken at once, so that a slow one cannot change the order.
    const places = rolls.slice(-MAX_ROLLS).map((roll) => ({ roll, item: this.#makePlace(roll) }));
    for (const { roll, item } of places) {
      const memory = isShared ? undefined : (await keptMemories())[roll.printer];
      const printer = await Printer.create({ ...roll, memory }).catch(() => Printer.create(roll));
      await printer.print(roll.bytes);
      const picture = await pictureOf(printer);
      const warnings = printer.overview().diagnostics.filter(({ severity }) => severity !== "info");
      const verdict = warnings.length > 0 ? `, ${count(warnings.length, "warning")}` : "";
      item.prepend(picture, create("span", "", `${printer.info.name}${verdict}`));
      printer.close();
      if (!item.isConnected) discard(item);
    }
  }

  clear(): void {
    this.#panel.hidden = true;
    for (const item of [...this.#list.children]) discard(item);
  }

  #makePlace({ printer, bytes }: Roll): HTMLElement {
    const item = create(
      "li",
      "",
      button("Save", () => download(`${printer}.bin`, bytes)),
    );
    this.#list.prepend(item);
    this.#panel.hidden = false;
    for (const old of [...this.#list.children].slice(MAX_ROLLS)) discard(old);
    return item;
  }
}

async function pictureOf(printer: Printer): Promise<HTMLElement> {
  const src = URL.createObjectURL(new Blob([await printer.png()], { type: "image/png" }));
  const image = Object.assign(create("img", ""), {
    src,
    alt: `The paper of the ${printer.info.name}`,
  });
  return Object.assign(create("a", "", image), { href: src, target: "_blank" });
}

function discard(item: Element): void {
  for (const { src } of item.querySelectorAll("img")) URL.revokeObjectURL(src);
  item.remove();
}
