import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { CommandInfo, Explanation } from "../../core/types.js";
import { create, link } from "../dom.js";
import { referenceAddress } from "../links.js";
import type { TextFlaw } from "./marks.js";

/** What is known about a place in the text. */
interface Help {
  command: Explanation | undefined;
  entry: CommandInfo | undefined;
  dialect: string;
  flaws: TextFlaw[];
}

export function hoverHelp(helpAt: (position: number) => Help): Extension {
  return hoverTooltip(
    (_, pos) => {
      const { command, entry, dialect, flaws } = helpAt(pos);
      const lines: HTMLElement[] = [];
      if (entry) {
        const usage = create("code", "", `${entry.mnemonic} ${entry.parameters}`.trim());
        lines.push(
          create(
            "p",
            "",
            link(referenceAddress(dialect, entry.mnemonic), usage),
            ` ${entry.summary}.`,
          ),
        );
        if (command?.meaning !== entry.summary)
          lines.push(create("p", "", `Here: ${command?.meaning}.`));
      }
      lines.push(...flaws.map(({ message }) => create("p", "", create("strong", "", message))));
      return lines.length > 0
        ? { pos, create: () => ({ dom: create("div", "help", ...lines) }) }
        : null;
    },
    { hideOnChange: true },
  );
}
