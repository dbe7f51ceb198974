// The errors of the Web Serial specification, in plain words.

export const UNPLUGGED = "The port was unplugged. Plug it in and connect again.";
export const STILL_IN_USE =
  "The port stays in use until the other end takes the rest, or it is unplugged.";

/** After each of these the port has a new stream. */
export const PASSING_READ_ERRORS: Record<string, string> = {
  BreakError: "The line was held low, as when the other end is switched off.",
  BufferOverrunError: "Bytes were lost, because they came too fast. Turn flow control on.",
  FramingError: "A byte was garbled. Check that both ends have the same baud rate and stop bits.",
  ParityError: "A byte was garbled. Check that both ends have the same parity.",
  UnknownError: "The system reported an error while reading, so bytes may have been lost.",
};

export function errorName(error: unknown): string {
  return error instanceof Error ? error.name : "";
}

/** A `SecurityError` has two causes, which only the lack of a click tells apart. */
export function whyNotChosen(error: unknown, wasClicked: boolean): string {
  if (errorName(error) === "NotFoundError") return "No port was chosen.";
  if (errorName(error) !== "SecurityError") return "The browser could not list the serial ports.";
  return wasClicked
    ? 'The browser refused this page access to serial ports. Check the site\'s permissions; a frame needs allow="serial".'
    : "The browser lists serial ports only right after a click. Click again.";
}

export function whyNotOpened(error: unknown): string {
  if (errorName(error) === "TypeError") return "The port cannot have these settings.";
  return errorName(error) === "InvalidStateError"
    ? "This page still has the port open, or has given up its permission for it."
    : "The port did not open. Another program or tab may have it, it may be unplugged or lack these settings, or your account may not be allowed to use it.";
}

export function whyNotRead(error: unknown): string {
  return errorName(error) === "NetworkError"
    ? UNPLUGGED
    : "The port cannot be read. Unplug it, plug it in and connect again.";
}

export function whyNotWritten(error: unknown): string {
  return errorName(error) === "NetworkError"
    ? UNPLUGGED
    : "The port failed while sending, so bytes may have been lost.";
}

/** The browser does not say how many of the bytes that it took have gone out: hence `doubtful`. */
export function describeLoss(unsent: number, doubtful: number): string {
  const bytes = (count: number): string =>
    `${count.toLocaleString("en")} byte${count === 1 ? "" : "s"}`;
  const parts = [
    unsent > 0 && `${bytes(unsent)} not sent`,
    doubtful > 0 && `up to ${bytes(doubtful)} left in the port's buffers`,
  ].filter(Boolean);
  return parts.length > 0 ? `The link closed with ${parts.join(", and ")}.` : "";
}
