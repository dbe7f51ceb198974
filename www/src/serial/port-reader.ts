import { errorName, PASSING_READ_ERRORS, UNPLUGGED, whyNotRead } from "./port-errors.js";
import { POLL_MS, sleep } from "./waiting.js";

/** Errors are in a row if no byte comes between them, and no more time than this. */
const ROW_MS = 2000;
/** A broken driver fails every new stream at once. */
const MAX_SYSTEM_ERRORS_IN_A_ROW = 5;

export interface ReadOptions {
  signal: AbortSignal;
  onBytes: (bytes: Uint8Array) => void;
  onNotice: (notice: string) => void;
}

/** Reads a port until `signal` aborts, or else until it cannot, and then says why. */
export async function readPort(port: SerialPort, options: ReadOptions): Promise<string> {
  const { signal, onNotice } = options;
  let row = { name: "", length: 0, at: 0 };
  const onBytes = (bytes: Uint8Array): void => {
    row.length = 0;
    options.onBytes(bytes);
  };
  while (!signal.aborted) {
    try {
      if (port.readable) await readStream(port.readable, signal, onBytes);
      return signal.aborted ? "" : UNPLUGGED;
    } catch (error) {
      const [name, at] = [errorName(error), performance.now()];
      const isRepeat = at - row.at < ROW_MS && row.length > 0;
      const isSame = isRepeat && name === row.name;
      row = { name, length: isSame ? row.length + 1 : 1, at };
      const notice = PASSING_READ_ERRORS[name];
      if (!notice || (name === "UnknownError" && row.length >= MAX_SYSTEM_ERRORS_IN_A_ROW)) {
        return whyNotRead(error);
      }
      if (!isSame) onNotice(notice);
      // A line that stays low must not keep the page busy.
      if (isRepeat) await sleep(POLL_MS);
    }
  }
  return "";
}

async function readStream(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal,
  onBytes: ReadOptions["onBytes"],
): Promise<void> {
  const reader = stream.getReader();
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal.addEventListener("abort", cancel);
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      onBytes(chunk.value);
    }
  } finally {
    signal.removeEventListener("abort", cancel);
    reader.releaseLock();
  }
}
