import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { CommandInfo } from "../../core/types.js";

/** What can begin a name of several words. */
const OPENER = /\b(?:ESC|GS|FS|DLE)(?= )/g;
/** The start of such a name, as the notation or a manual has it: `GS "(`, or `ESC GS y S`. */
const NAME = /^(?:(?:[A-Z][A-Z\d]{1,2}|[^\s"]) )+"?[^\s"]*$/;
/** A short name, or a word for what the command does, such as `cut`. */
const WORD = /\b[A-Za-z]\w*$/;

export function completion(commands: () => CommandInfo[]): Extension {
  return autocompletion({ override: [(context) => complete(context, commands())], icons: false });
}

function complete(
  { state, pos, explicit }: CompletionContext,
  commands: CommandInfo[],
): CompletionResult | null {
  const line = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 500), pos);
  // Quoted text is blanked, so that nothing in it is taken for a name.
  const code = line.replace(/"(?:\\.|[^"\\])*"/g, (text) => "\t".repeat(text.length));
  const typed = typedIn(code, commands, explicit);
  const before = code.slice(0, code.length - typed.length);
  // After a whole name such as LF, Enter has to mean a new line. But a digit still needs its quotes.
  const isName = commands.some(({ mnemonic }) => mnemonic === typed) || /^(NUL|SP)$/.test(typed);
  const isWhole = isName && !/ \d/.test(typed);
  if (/"|\/\//.test(before) || (!explicit && (typed.length < 2 || isWhole))) return null;

  const byName = named(typed, commands);
  const byPurpose = commands.filter(
    ({ summary }) => typed.length > 2 && summary.toLowerCase().includes(typed.toLowerCase()),
  );
  const options = [...new Set([...byName, ...byPurpose])].map((command) => ({
    label: `${command.mnemonic} ${command.parameters}`,
    detail: command.summary,
    apply: `${inNotation(command)} `,
  }));
  return { from: pos - typed.length, options, filter: false };
}

/** The longest end of a line that begins a command's name, or else its last word. */
function typedIn(code: string, commands: CommandInfo[], explicit: boolean): string {
  const ends = [...code.matchAll(OPENER)].map(({ index }) => code.slice(index));
  // `"b` is a row of dots in Star's raster mode, but far more often the start of some text.
  if (explicit) ends.push(code.slice(-2));
  const isName = (end: string): boolean =>
    (NAME.test(end) || /^"\w$/.test(end)) && named(end, commands).length > 0;
  return ends.find(isName) ?? WORD.exec(code)?.[0] ?? "";
}

/** The commands whose names begin so. Each letter after a quote is a word of the name. */
function named(typed: string, commands: CommandInfo[]): CommandInfo[] {
  const name = typed.replace(/"(.*)/, (_, letters: string) => [...letters].join(" "));
  const beginning = (start: string): CommandInfo[] =>
    commands.filter(({ mnemonic }) => mnemonic.startsWith(start));
  // A control code may be typed in either case.
  return [...beginning(name), ...(/^\w+$/.test(typed) ? beginning(name.toUpperCase()) : [])];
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
