// Star's block of status, and the frame that its network cards put around a reply.

/** What comes before another reply in a frame: two characters for its cause, `:B`, and its size. */
const REPLY_HEADER_BYTES = 6;

/** A block's length and version skip bits 0, 4 and 7. */
function numberIn(byte: number): number {
  return ((byte >> 1) & 0x07) | ((byte >> 2) & 0x18);
}

/** The reply without any frame, and what is worth saying of its form. Throws if it is cut short. */
export function readStarReply(reply: Uint8Array): { bytes: Uint8Array; remark: string } {
  const [first = 0, second = 0] = reply;
  const length = numberIn(first);
  if ((first & 0x91) !== 0x01 || length < 2) return { bytes: reply, remark: "" };
  if (reply.length < length) {
    throw new Error(
      `the first byte begins a block of ${length} bytes, and this has ${reply.length}`,
    );
  }
  const block = `A block of ${length} bytes, in version ${numberIn(second)}`;
  if ((second & 0x80) === 0) return { bytes: reply, remark: `${block}.` };

  const [high = 0, low = 0] = reply.subarray(length);
  const rest = reply.subarray(length + 2, length + 2 + 256 * high + low);
  // A semicolon ends it.
  const inner = rest.subarray(REPLY_HEADER_BYTES, -1);
  if (inner.length > 0)
    return { bytes: inner, remark: "It came in a network's frame, after the status." };
  // The status port sends its frame twice, so what follows the first is left.
  const bytes = reply.slice(0, length);
  bytes[1] = second & 0x7f;
  return {
    bytes,
    remark: `${block}, framed by a network: bit 7 of byte 2 is set, and a length follows.`,
  };
}
