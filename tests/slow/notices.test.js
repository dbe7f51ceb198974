import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { notices } from "../../scripts/generate/notices.js";

test("NOTICES.md has what Cargo and the bundlers have shipped, and nothing else", () => {
  const kept = readFileSync(new URL("../../NOTICES.md", import.meta.url), "utf8");
  const fresh = notices();
  const titles = (text) => text.match(/^### .*/gm);
  assert.deepEqual(titles(kept), titles(fresh), "run `npm run generate -- notices`");
  assert.ok(kept === fresh, "run `npm run generate -- notices`");
});
