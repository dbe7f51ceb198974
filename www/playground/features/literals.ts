// A job's bytes as text to paste into a program.

import { hex, toBase64 } from "../../src/core/bytes.js";

const BYTES_IN_A_LINE = 16;

function lines(bytes: Uint8Array, spell: (part: Uint8Array) => string): string {
  const count = Math.ceil(bytes.length / BYTES_IN_A_LINE);
  const part = (line: number): Uint8Array =>
    bytes.subarray(line * BYTES_IN_A_LINE, (line + 1) * BYTES_IN_A_LINE);
  return Array.from({ length: count }, (_, line) => `${spell(part(line))}\n`).join("");
}

function list(bytes: Uint8Array): string {
  return lines(bytes, (part) => `    ${hex(part).replace(/\w\w/g, "0x$&,")}`);
}

function pythonBytes(bytes: Uint8Array): string {
  const escaped = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `    b"${String.fromCharCode(...bytes).replace(/[^ -~]|["\\]/g, escaped)}"`;
}

export const LITERALS: Record<string, (bytes: Uint8Array) => string> = {
  Hex: (bytes) => lines(bytes, hex),
  Base64: toBase64,
  Python: (bytes) => `job = (\n${lines(bytes, pythonBytes) || '    b""\n'})\n`,
  JavaScript: (bytes) => `const job = new Uint8Array([\n${list(bytes)}]);\n`,
  "C#": (bytes) => `byte[] job = {\n${list(bytes)}};\n`,
  C: (bytes) => `static const unsigned char job[] = {\n${list(bytes)}};\n`,
};
