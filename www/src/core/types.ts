// The engine's types. `npm run generate` writes this file.

/**
 * What a job printed, what the printer answered, and what went wrong.
 */
export type Report = {
/**
 * The printer's id.
 */
printer: string,
/**
 * The printable width, in dots.
 */
width: number,
/**
 * The rows that were printed or fed.
 */
height: number,
/**
 * The lines that hold text, from the top.
 */
lines: Array<Line>,
/**
 * The cuts, in order.
 */
cuts: Array<Cut>,
/**
 * What the printer did that leaves no mark on paper.
 */
events: Array<PrinterEvent>,
/**
 * Every byte that the printer sent, in hex.
 */
replies: string,
/**
 * The same replies one by one, in words.
 */
answers: Array<Answer>,
/**
 * The printer's condition at the end.
 */
status: Status,
/**
 * Every byte of the job, as commands and runs of text.
 */
commands: Array<ListedCommand>,
/**
 * What did not go as its sender probably meant, in the order of the job.
 */
diagnostics: Array<Diagnostic>, };

/**
 * A line of text on the paper.
 */
export type Line = {
/**
 * From left to right, with spaces for gaps and overprinted passes merged.
 */
text: string,
/**
 * Its top row.
 */
y: number, };

/**
 * A cut across the paper.
 */
export type Cut = {
/**
 * How far across it goes.
 */
kind: CutKind,
/**
 * The row where the blade fell. That is behind the head, so it can be negative.
 */
y: number, };

/**
 * How far across the paper a cut goes.
 */
export type CutKind = "partial" | "full";

/**
 * Something that the printer did besides printing.
 */
export type PrinterEvent = { "type": "pulse",
/**
 * The connector's pin, 2 or 5.
 */
pin: number,
/**
 * For how long.
 */
onMs: number,
/**
 * The rest that followed.
 */
offMs: number, } | { "type": "beep" } | { "type": "wait",
/**
 * For how long.
 */
ms: number, };

/**
 * One reply, and what it means.
 */
export type Answer = {
/**
 * Where the command that caused it starts in the job.
 */
offset: number,
/**
 * That command, such as `DLE EOT 4`, or `unasked`.
 */
request: string,
/**
 * The reply, in hex.
 */
bytes: string,
/**
 * The reply, in words.
 */
meaning: string, };

/**
 * A reply of the simulator and of a real printer to the same request.
 */
export type Comparison = {
/**
 * What the simulator sent, if anything.
 */
simulated: Answer | null,
/**
 * What the real printer sent, if anything.
 */
real: Answer | null,
/**
 * Whether the bytes differ.
 */
differs: boolean, };

/**
 * The printer's condition.
 */
export type Status = {
/**
 * The states that it is in.
 */
states: Array<State>,
/**
 * Offline, it keeps what it receives and carries out only real-time commands.
 */
online: boolean,
/**
 * Whether it asks the host to stop sending.
 */
busy: boolean,
/**
 * The bytes that are held up in its receive buffer. Beyond its size, Tearbar still keeps them.
 */
buffered: number,
/**
 * Whether FEED feeds the paper; `ESC c 5` decides.
 */
buttonsEnabled: boolean,
/**
 * Whether a macro or the self-test is waiting for FEED to be pressed.
 */
waitingForFeed: boolean,
/**
 * The parallel port's paper-end line, from the sensors that `ESC c 3` chose.
 */
paperEndSignal: boolean,
/**
 * Whether an impact head prints in one direction only; `ESC U` decides.
 */
unidirectional: boolean,
/**
 * The panel's lights that are on or flashing.
 */
lights: Array<Light>, };

/**
 * A light on the panel that is not dark. The power light, which never is, is left out.
 */
export type Light = {
/**
 * `error` or `paper`.
 */
name: string,
/**
 * How many times it flashes between pauses. With 0 it stays on.
 */
flashes: number,
/**
 * What that tells, in a few words.
 */
meaning: string, };

/**
 * A command, or a run of text, in the job.
 */
export type ListedCommand = {
/**
 * Where it starts.
 */
offset: number,
/**
 * Its length in bytes.
 */
length: number,
/**
 * Its name, such as `ESC @`, or `text`.
 */
mnemonic: string,
/**
 * What it does.
 */
summary: string, };

/**
 * Bytes of the job that did not do what their sender probably meant.
 */
export type Diagnostic = {
/**
 * The kind of problem.
 */
code: Code,
/**
 * How much it matters.
 */
severity: Severity,
/**
 * Where the bytes start.
 */
offset: number,
/**
 * How many there are.
 */
length: number,
/**
 * What happened and what to send instead. The wording may change between releases.
 */
message: string,
/**
 * How many times it happened: 1 or more.
 */
count: number,
/**
 * The later places, in order. At most 1000 are listed.
 */
repeats: Array<Span>,
/**
 * The cure, if it is certain.
 */
fix: Fix | null, };

/**
 * Some bytes of the job.
 */
export type Span = {
/**
 * Where they start.
 */
offset: number,
/**
 * How many there are.
 */
length: number, };

/**
 * A change to the job that cures a diagnostic, at its repeats too.
 */
export type Fix = {
/**
 * What it does, as an order: `Add a line feed`.
 */
label: string,
/**
 * In order, and apart. Offsets count in the job as it is, so apply the last one first.
 */
edits: Array<Edit>, };

/**
 * Replaces some bytes of the job.
 */
export type Edit = {
/**
 * Where they start.
 */
offset: number,
/**
 * How many go. With none, it is an insertion.
 */
length: number,
/**
 * What takes their place, in hex: `1B 40`.
 */
bytes: string, };

/**
 * How much a diagnostic matters.
 */
export type Severity = "info" | "warning" | "error";

/**
 * The kind of a diagnostic.
 */
export type Code = "unknown-command" | "unsupported-command" | "out-of-range" | "truncated-command" | "swallowed-command" | "not-at-line-start" | "unprinted-text" | "line-wrapped" | "cut-before-feed" | "utf8-text" | "multibyte-mode" | "missing-glyph" | "image-gaps" | "image-clipped" | "undefined-image" | "realtime-in-data" | "barcode-invalid" | "barcode-too-wide" | "barcode-suspect" | "wrong-dialect" | "limit" | "wrong-length" | "wrong-code-page" | "unshaped-text" | "foreign-format" | "skipped-input" | "connection-lost";

/**
 * A condition of the printer that its status replies report.
 */
export type State = "cover-open" | "paper-near-end" | "paper-out" | "drawer-high" | "cutter-error" | "mechanical-error" | "head-hot" | "unrecoverable-error";

/**
 * How a job is written down.
 */
export type Form = "binary" | "text" | "hex" | "notation" | "decimal" | "code" | "escapes" | "base64" | "percent" | "dump" | "manual" | "caret";

/**
 * A printer that can be simulated. Lengths are in the grid of [`Paper`](crate::Paper).
 */
export type PrinterInfo = {
/**
 * The name that selects it, such as `stp-131`.
 */
id: string,
/**
 * The maker's name for it.
 */
name: string,
/**
 * What kind of printer it is, in a line.
 */
description: string,
/**
 * Its command language: `escpos`, `star`, `star-thermal` or `citizen`.
 */
dialect: string,
/**
 * How it prints.
 */
head: Head,
/**
 * The printable width.
 */
width: number,
/**
 * The width of the roll, margins included.
 */
paperWidth: number,
/**
 * The resolution across the paper.
 */
dotsPerInch: number,
/**
 * The resolution down the paper.
 */
rowsPerInch: number,
/**
 * How far behind the head the blade falls.
 */
headToCutter: number,
/**
 * The size of its receive buffer, in bytes.
 */
bufferSize: number,
/**
 * The states that it can report.
 */
states: Array<State>,
/**
 * Its switches.
 */
settings: Array<SettingInfo>,
/**
 * The real printer whose name was given, if this one only stands in for it.
 */
standsInFor: Label | null, };

/**
 * One of a printer's switches.
 */
export type SettingInfo = {
/**
 * The name that selects it, such as `paper`.
 */
key: string,
/**
 * What it decides, in a few words.
 */
label: string,
/**
 * Its positions, the default first.
 */
values: Array<string>,
/**
 * The position that it is in.
 */
value: string, };

/**
 * The name on a real printer's label, and the printer that stands in for it.
 */
export type Label = {
/**
 * Who makes it. Empty for a model that many brands sell.
 */
maker: string,
/**
 * The model, such as `XP-58`. It selects the stand-in, as an id does.
 */
name: string,
/**
 * The id of the stand-in.
 */
printer: string,
/**
 * What the stand-in is set to, unless the caller says otherwise: each a key and a value.
 */
settings: Array<[string, string]>,
/**
 * How the real printer is known to differ, in a sentence. It may be empty.
 */
note: string, };

/**
 * How a printer puts dots on paper.
 */
export type Head = "thermal" | "impact";

/**
 * The printer that a job points to.
 */
export type Choice = {
/**
 * Its id.
 */
printer: string,
/**
 * The settings that the job needs, each a key and a value.
 */
settings: Array<[string, string]>,
/**
 * Why, in a sentence.
 */
reason: string,
/**
 * The ids of the printers that fit as well.
 */
others: Array<string>, };

/**
 * A command in a printer's manual.
 */
export type CommandInfo = {
/**
 * Its name, such as `GS V`.
 */
mnemonic: string,
/**
 * The bytes that begin it, in hex.
 */
bytes: string,
/**
 * The names of the bytes that follow.
 */
parameters: string,
/**
 * What it does, in a line.
 */
summary: string,
/**
 * Whether it works with the present settings.
 */
active: boolean, };

/**
 * A command or a run of text, explained.
 */
export type Explanation = {
/**
 * Where it starts in the job.
 */
offset: number,
/**
 * Its length in bytes.
 */
length: number,
/**
 * Its first bytes, in hex.
 */
bytes: string,
/**
 * Its name, such as `ESC !`, or `text`.
 */
mnemonic: string,
/**
 * What it says, with its parameters in words. The wording may change between releases.
 */
meaning: string,
/**
 * Whether it is a command of this printer, with an entry in the reference.
 */
known: boolean,
/**
 * The replies that it caused, each in hex and in words.
 */
replies: Array<string>, };

/**
 * A rectangle in the grid of [`Paper`](crate::Paper).
 */
export type Area = {
/**
 * Its first column.
 */
x: number,
/**
 * Its first row.
 */
y: number,
/**
 * Its columns.
 */
width: number,
/**
 * Its rows.
 */
height: number, };

/**
 * What a printer holds between two commands.
 */
export type Snapshot = {
/**
 * The text in the line buffer, unless that is empty. An image alone is an empty text.
 */
waiting: string | null,
/**
 * Its modes. Their wording may change between releases.
 */
modes: Array<Mode>, };

/**
 * A setting that commands change.
 */
export type Mode = {
/**
 * What it decides, such as `Alignment`.
 */
name: string,
/**
 * Its value, in words.
 */
value: string,
/**
 * Whether a reset gives another value.
 */
changed: boolean, };
