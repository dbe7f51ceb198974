// The command as a server, on loopback ports and pseudo-terminals of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { COMMAND } from "./support.js";

/** The reason to skip a test, if there is one. In CI, that is a failure. */
export function skipUnless(condition, reason) {
  if (!condition && process.env.TEARBAR_SKIP_NOTHING) throw new Error(`cannot run: ${reason}`);
  return condition ? false : reason;
}

export const linux = {
  skip: skipUnless(process.platform === "linux", "it needs Linux's sockets and terminals"),
};

export const CUT = "\x1dVB\0";

/** Three rows that fill a line of so many columns. */
export const rows = (columns) =>
  `${"-".repeat(columns)}\nTea${" ".repeat(columns - 7)}2.50\n${"-".repeat(columns)}\n`;

export const STAR_JOB = "\x1b@\x1b\x1da\x01Star\n\x1bd\x03";

/** A loopback address for one test, on which it can name its ports. */
export const ownHost = (n) => `127.${(process.pid >> 8) & 255}.${process.pid & 255}.${n}`;

export async function until(find, what) {
  for (const end = Date.now() + 25_000; Date.now() < end; await sleep(10)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${what}`);
}

export class Server {
  output = "";
  folder = mkdtempSync(join(tmpdir(), "tearbar-"));

  /** `listen` saves into the server's own folder. */
  static async start(command, ...flags) {
    const server = new Server();
    const port = flags.some((flag) => /^--(pty|port)/.test(flag)) ? [] : ["--port=0"];
    const out = command === "listen" ? ["--out", server.folder] : [];
    const env = { ...process.env, TMPDIR: server.folder };
    server.process = spawn(COMMAND, [command, ...port, ...out, ...flags], { env });
    server.exit = once(server.process, "close").then(([code]) => code);
    for (const stream of [server.process.stdout, server.process.stderr]) {
      stream.on("data", (text) => {
        server.output += text;
      });
    }
    [, server.address] = await server.says(/(?:Listening on|Relaying) (\S+?)\.? /);
    if (flags.some((flag) => flag.startsWith("--http"))) {
      [server.page] = await server.says(/http:\S+\/(?=\n)/);
    }
    return server;
  }

  says(pattern) {
    return until(() => pattern.exec(this.output), `${pattern} in: ${this.output}`);
  }

  /** Types a line, and waits until it has been obeyed. */
  async type(line) {
    const before = this.output.length;
    this.process.stdin.write(`${line}\n`);
    await until(() => /States:|Type help/.test(this.output.slice(before)), line);
  }

  /** The first `count` receipts, each as a function from an extension to that file. */
  async receipts(count) {
    const reports = () =>
      readdirSync(this.folder)
        .filter((name) => name.endsWith(".json"))
        .sort();
    await until(() => reports().length >= count, `${count} receipts`);
    return reports().map(
      (name) => (kind) => readFileSync(join(this.folder, name.replace("json", kind))),
    );
  }

  async lines(count) {
    const reports = (await this.receipts(count)).map((file) => JSON.parse(file("json")));
    return reports.map(({ lines }) => lines.map(({ text }) => text));
  }

  /** The codes of the diagnostics of each receipt. */
  async faults(count) {
    const reports = (await this.receipts(count)).map((file) => JSON.parse(file("json")));
    return reports.map(({ diagnostics }) => diagnostics.map(({ code }) => code));
  }

  async statusAddress() {
    return (await this.says(/^Answering polls for status on (\S+)\.$/m))[1];
  }

  async connect(address = this.address) {
    const [host, port] = address.split(":");
    const socket = connect(Number(port), host);
    await once(socket, "connect");
    return socket;
  }

  /** Sends a whole job on a connection of its own, and gives the replies. */
  async send(job) {
    const socket = await this.connect();
    socket.end(Buffer.from(job, "latin1"));
    return Buffer.concat(await socket.toArray());
  }

  /** Until SIGCONT, only the system takes what clients send. */
  async freeze() {
    this.process.kill("SIGSTOP");
    const tasks = `/proc/${this.process.pid}/task`;
    const isStopped = (task) => / T /.test(readFileSync(join(tasks, task, "stat")));
    await until(() => readdirSync(tasks).every(isStopped), "it to stop");
  }

  /** Gives the exit code. */
  interrupt(signal = "SIGINT") {
    this.process.kill(signal);
    return this.exit;
  }

  async stop() {
    if (this.process.kill("SIGKILL")) await once(this.process, "exit");
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Starts `tearbar listen` for the length of a test. */
export async function listen(test, ...flags) {
  const server = await Server.start("listen", ...flags);
  test.after(() => server.stop());
  return server;
}
