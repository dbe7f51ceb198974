import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { CommandInfo } from "../../core/types.js";

/** The start of a name, such as `GS "(`, or a word for what the command does, such as `cut`. */
const TYPED = /\b(?:(?:ESC|GS|FS|DLE) (?:[A-Z]{2,3} )?(?:"[^"\s]?|[A-Za-z]*)|[A-Za-z]\w*)$/;

export function completion(commands: () => CommandInfo[]): Extension {
  return autocompletion({ override: [(context) => complete(context, commands())], icons: false });
}

function complete(
  { state, pos, explicit }: CompletionContext,
  commands: CommandInfo[],
): CompletionResult | null {
  const line = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 500), pos);
  const typed = TYPED.exec(line)?.[0] ?? "";
  const before = line.slice(0, line.length - typed.length).replace(/"(?:\\.|[^"\\])*"/g, "");
  // After a whole name such as LF, Enter has to mean a new line.
  const isWhole = commands.some(({ mnemonic }) => mnemonic === typed) || /^(NUL|SP)$/.test(typed);
  if (/"|\/\//.test(before) || (!explicit && (typed.length < 2 || isWhole))) return null;

  const name = typed.replace('"', "");
  const byName = commands.filter(({ mnemonic }) =>
    mnemonic.startsWith(name.includes(" ") ? name : name.toUpperCase()),
  );
  const byPurpose = commands.filter(
    ({ summary }) => name.length > 2 && summary.toLowerCase().includes(name.toLowerCase()),
  );
  const options = [...new Set([...byName, ...byPurpose])].map((command) => ({
    label: `${command.mnemonic} ${command.parameters}`,
    detail: command.summary,
    apply: `${inNotation(command)} `,
  }));
  return { from: pos - typed.length, options, filter: false };
}

/** `GS ( k` as `GS "(k"`. The mnemonic's words are its bytes in turn. */
function inNotation({ mnemonic, bytes }: CommandInfo): string {
  const words = mnemonic.split(" ");
  const spelt = bytes.split(" ").map((digits, index) => {
    const [byte, word = ""] = [Number.parseInt(digits, 16), words[index]];
    if (byte > 0x20) return JSON.stringify(String.fromCharCode(byte));
    return word.length > 1 ? word : String(byte);
  });
  return spelt.join(" ").replaceAll('" "', "");
}
