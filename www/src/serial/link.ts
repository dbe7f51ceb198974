import type { Bytes } from "../core/bytes.js";
import { DataEvent, Emitter } from "../core/events.js";
import type { Printer } from "../core/printer.js";

export interface LinkEventMap {
  data: DataEvent<Uint8Array>;
  /** A client of the relay has come, or its job has ended. */
  connect: Event;
  disconnect: Event;
  /** Something went wrong, and the link goes on. The data says what, in plain words. */
  notice: DataEvent<string>;
  /** The link has ended. The data says why, or what was not sent, and is empty if all is well. */
  close: DataEvent<string>;
}

/** A two-way connection that carries a printer's bytes. */
export abstract class Link extends Emitter<LinkEventMap> {
  /** Sends a reply at once. A failure becomes an event. */
  abstract reply(bytes: Bytes): void;

  /** Asks the other end to stop sending, or lets it go on, where the link has a way to. */
  setBusy(_busy: boolean): void {}

  abstract close(): Promise<void>;

  protected emit<Data>(type: keyof LinkEventMap, data?: Data): void {
    this.dispatchEvent(new DataEvent(type, data));
  }
}

/**
 * Makes a printer the far end of a link, until the link closes or the returned function is called.
 * Nothing here waits for a frame or a timer, so it works in a background tab.
 */
export function serve(printer: Printer, link: Link): () => void {
  const serving = new AbortController();
  const options = { signal: serving.signal };
  const signalBusy = (): void => link.setBusy(printer.status().busy);
  const endJob = (event: Event): void => {
    const how = "data" in event && event.data;
    if (how === "lost") printer.loseConnection();
    else if (how === "interrupted") printer.interrupt();
    else printer.disconnect();
  };

  link.addEventListener("data", ({ data }) => printer.write(data), options);
  link.addEventListener("connect", () => printer.connect(), options);
  link.addEventListener("disconnect", endJob, options);
  link.addEventListener(
    "close",
    () => {
      serving.abort();
      printer.disconnect();
    },
    options,
  );
  printer.addEventListener("reply", ({ data }) => link.reply(data), options);
  printer.addEventListener("change", signalBusy, options);
  signalBusy();
  return () => serving.abort();
}
