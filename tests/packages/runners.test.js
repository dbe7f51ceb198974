// Test runners and simulated DOMs, with no configuration.

import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { projectWith, run, writeFiles } from "../projects.js";
import { IMPORTS, REQUIRES, TRY_ALL, WATCH_NETWORK, WITH_DOM, WITHOUT_DOM } from "./app.js";

const SAVE = `${TRY_ALL}
  async function save() {
    ${WATCH_NETWORK}
    const result = JSON.stringify({ found: await tryAll(), requests });
    process.getBuiltinModule("node:fs").writeFileSync("result.json", result);
  }`;

function assertPrintsOffline(folder, command, found) {
  const result = join(folder, "result.json");
  rmSync(result, { force: true });
  run(folder, process.execPath, ...command);
  assert.deepEqual(JSON.parse(readFileSync(result, "utf8")), { found, requests: [] });
}

describe("Jest 30", () => {
  const JEST = "node_modules/jest/bin/jest.js";
  let folder;
  before(() => {
    folder = projectWith(["jest@30", "jest-environment-jsdom@30"], "jest", {
      "package.json": "{}",
      "required.test.js": `${REQUIRES} ${SAVE} test("prints", save, 60_000);`,
      "imported.test.mjs": `${IMPORTS} ${SAVE} test("prints", save, 60_000);`,
    });
  });

  for (const [environment, found] of Object.entries({ node: WITHOUT_DOM, jsdom: WITH_DOM })) {
    const jest = [JEST, `--env=${environment}`];
    test(`prints in CommonJS, in its ${environment} environment`, () => {
      assertPrintsOffline(folder, [...jest, "required"], found);
    });
    test(`prints in ES modules, in its ${environment} environment`, () => {
      assertPrintsOffline(folder, ["--experimental-vm-modules", ...jest, "imported"], found);
    });
  }
});

describe("Vitest 4", () => {
  const VITEST = ["node_modules/vitest/vitest.mjs", "run"];
  const TEST = 'import { test } from "vitest";';
  let folder;
  before(() => {
    folder = projectWith(["vitest@4", "jsdom@27", "happy-dom@21"], "vitest", {
      "plain.test.js": `${TEST} ${IMPORTS} ${SAVE} test("prints", save, 60_000);`,
      "option.test.js": `${TEST} ${IMPORTS} ${SAVE}
        import wasm from "tearbar/engine.wasm?url";
        PARTS.listed = async () => (await Printer.create({ wasm })) instanceof Printer;
        test("prints", save, 60_000);`,
      "inline.config.js": 'export default { test: { server: { deps: { inline: ["tearbar"] } } } };',
    });
  });

  for (const environment of ["jsdom", "happy-dom"]) {
    const vitest = [...VITEST, `--environment=${environment}`];
    test(`prints with ${environment}`, () => {
      assertPrintsOffline(folder, [...vitest, "plain"], WITH_DOM);
    });
    test(`prints with ${environment} when Vite rewrites the library's URLs`, () => {
      assertPrintsOffline(folder, [...vitest, "--config=inline.config.js", "plain"], WITH_DOM);
    });
    test(`prints with ${environment} when the app gives a page's address as wasm`, () => {
      assertPrintsOffline(folder, [...vitest, "option"], WITH_DOM);
    });
  }
});

describe("happy-dom's global registrator", () => {
  const REGISTER = `import { GlobalRegistrator } from "@happy-dom/global-registrator";
    GlobalRegistrator.register({ url: "http://localhost/" });`;
  const FINISH = `${SAVE} await save(); await happyDOM.close();`;
  let folder;
  before(() => {
    folder = projectWith(["@happy-dom/global-registrator@21"], "happy-dom", {
      "register.js": REGISTER,
    });
  });

  test("prints when it is registered before the library is imported", () => {
    writeFiles(folder, { "main.js": `import "./register.js"; ${IMPORTS} ${FINISH}` });
    assertPrintsOffline(folder, ["main.js"], WITH_DOM);
  });

  test("prints when it is registered afterwards, too late for the element", () => {
    writeFiles(folder, { "main.js": `${IMPORTS} ${REGISTER} ${FINISH}` });
    assertPrintsOffline(folder, ["main.js"], WITHOUT_DOM);
  });
});
