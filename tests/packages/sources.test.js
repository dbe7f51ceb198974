// Each way of installing Tearbar from its source.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { copyCheckout, IN_NODE, npm, project, run } from "../projects.js";

const repository = copyCheckout();
run(repository, "git", "init");
run(repository, "git", "add", ".");
run(
  repository,
  "git",
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.com",
  "-c",
  "commit.gpgsign=false",
  "commit",
  "-m",
  "Copy",
);

test("npm builds the library from a git URL", () => {
  const folder = project("git", { "main.js": IN_NODE });
  npm(folder, "install", `git+${pathToFileURL(repository)}`);
  assert.equal(run(folder, process.execPath, "main.js"), "Hi中文\n undefined\n");
});

test("cargo installs the command from a git URL", () => {
  const folder = project("cargo", { "job.txt": '"Hi中文" LF' });
  run(
    folder,
    "cargo",
    "install",
    "--debug",
    "--locked",
    "--root=.",
    `--git=${pathToFileURL(repository)}`,
    "tearbar-cli",
  );
  assert.equal(run(folder, join(folder, "bin/tearbar"), "render", "job.txt"), "Hi中文\n");
});

test("the crate packages, and its example runs", () => {
  run(repository, "cargo", "package", "--locked", "--offline", "-p", "tearbar");
  const printed = run(
    repository,
    "cargo",
    "run",
    "--locked",
    "--offline",
    "-p",
    "tearbar",
    "--example",
    "receipt",
  );
  assert.match(printed, /^cut-before-feed .*\n.* replies \[7E\]/);
  assert.ok(existsSync(join(repository, "receipt.png")));
});
