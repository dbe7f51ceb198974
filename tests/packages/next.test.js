// Next.js bundles the library three times: for a route, for the browser, and to render on the server.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { env, projectWith, run } from "../projects.js";
import { IMPORTS, TRY_ALL, WITH_DOM, WITHOUT_DOM } from "./app.js";
import { visit } from "./pages.js";

const NEXT = "node_modules/next/dist/bin/next";

const folder = projectWith(["next@16", "react@19", "react-dom@19"], "next", {
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.js": `"use client";
    import { useEffect } from "react";
    ${IMPORTS} ${TRY_ALL}
    export default function Page() {
      useEffect(() => void tryAll().then((found) => { globalThis.found = found; }), []);
      return null;
    }`,
  "app/api/route.js": `${IMPORTS} ${TRY_ALL}
    export const GET = async () => Response.json(await tryAll());`,
});

/** Starts a server that lasts as long as the test, and gives its address. */
function start(t, ...command) {
  const args = [NEXT, ...command, "--hostname=127.0.0.1", "--port=0"];
  const server = spawn(process.execPath, args, { cwd: folder, env });
  const ended = once(server, "exit");
  t.after(() => server.kill() && ended);
  let said = "";
  return new Promise((resolve, reject) => {
    ended.then(() => reject(new Error(said)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (words) => {
        said += words;
        if (said.includes("Ready")) resolve(/http:\/\/127[\d.:]+/.exec(said)[0]);
      });
    }
  });
}

async function assertPrints(address) {
  const [page, route] = [await visit(address), await (await fetch(`${address}/api`)).json()];
  assert.deepEqual({ page: page.found, route }, { page: WITH_DOM, route: WITHOUT_DOM });
  return page;
}

for (const bundler of ["webpack", "turbopack"]) {
  test(`Next.js 16 with ${bundler} prints in a page and a route, in development`, async (t) => {
    await assertPrints(await start(t, "dev", `--${bundler}`));
  });

  test(`Next.js 16 with ${bundler} prints in a page and a route, once built`, async (t) => {
    run(folder, process.execPath, NEXT, "build", `--${bundler}`);
    // A deployment may take only what the bundler has written.
    const [installed, away] = [join(folder, "node_modules/tearbar"), join(folder, "away")];
    renameSync(installed, away);
    t.after(() => renameSync(away, installed));
    const { paths } = await assertPrints(await start(t, "start"));
    assert.equal(paths.filter((path) => path.endsWith(".wasm")).length, 1);
  });
}
