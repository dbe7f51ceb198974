// A job in a URL's fragment, which a browser never sends anywhere. `docs/formats.md` has the layout.

import { type Bytes, concatenate, toBase64 } from "../core/bytes.js";
import type { Form, State } from "../core/types.js";

const VERSION = 1;
/** Browsers refuse an address of about twice this length. */
const MAX_LINK_LENGTH = 1_000_000;
const MAX_UNPACKED_MIB = 16;

/** A job, and the printer that it is for. */
export interface Setup {
  /** Text, or a file's bytes. */
  input: string | Uint8Array;
  form?: Form;
  printer: string;
  settings: Record<string, string>;
  states?: State[];
}

/** The fragment, with its `#`. Rejects if the job is too large for a link. */
export async function toFragment({ input, ...rest }: Setup): Promise<string> {
  const isText = typeof input === "string";
  const header = `${JSON.stringify({ ...rest, isText })}\n`;
  const whole = new Blob([header, input as string | Bytes]);
  const tooLarge = new Error("this job is too large for a link. Save it as a file instead");
  if (whole.size > MAX_UNPACKED_MIB * 2 ** 20) throw tooLarge;
  const packed = await new Response(
    whole.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  if ((packed.byteLength * 4) / 3 > MAX_LINK_LENGTH) throw tooLarge;
  const digits = toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_");
  return `#job=${VERSION}.${digits.replaceAll("=", "")}`;
}

export function isSharedJob(fragment: string): boolean {
  return fragment.startsWith("#job=");
}

/** Rejects, with the reason, if the link is damaged, too large or from a later release. */
export async function fromFragment(fragment: string): Promise<Setup> {
  const [, version, digits = ""] = /^#job=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    throw new RangeError(`this link is in format ${version}, from a newer Tearbar`);
  try {
    const packed = atob(digits.replaceAll("-", "+").replaceAll("_", "/"));
    return parse(await unpack(Uint8Array.from(packed, (character) => character.charCodeAt(0))));
  } catch (cause) {
    if (cause instanceof RangeError) throw cause;
    throw new Error("this link is damaged, perhaps cut short as it was copied", { cause });
  }
}

/** It is fed in small pieces, since each can unpack to a thousand times its size. */
async function unpack(packed: Bytes): Promise<Bytes> {
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed >= packed.length) return controller.close();
      controller.enqueue(packed.subarray(fed, fed + 1024));
      fed += 1024;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: Uint8Array[] = [];
  for (let size = 0; size <= MAX_UNPACKED_MIB * 2 ** 20; ) {
    const { value } = await reader.read();
    if (!value) return concatenate(parts);
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new RangeError(`this link unpacks to more than the limit of ${MAX_UNPACKED_MIB} MiB`);
}

function parse(whole: Bytes): Setup {
  const [end, decoder] = [whole.indexOf(0x0a), new TextDecoder("utf-8", { ignoreBOM: true })];
  const header = JSON.parse(decoder.decode(whole.subarray(0, end)));
  const job = whole.subarray(end + 1);
  return checked({ ...header, input: header.isText ? decoder.decode(job) : job });
}

/** Throws unless something that was stored or sent has the shape of a setup. */
export function checked({ input, form, printer, settings, states = [] }: Setup): Setup {
  const names = [printer, form ?? "", ...Object.values(settings), ...states.map((state) => state)];
  const hasInput = typeof input === "string" || input instanceof Uint8Array;
  if (!hasInput || names.some((name) => typeof name !== "string"))
    throw new TypeError("this is not a job");
  return { input, form, printer, settings, states };
}
