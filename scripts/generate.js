// `npm run generate`: rewrites the generated files that are kept in the repository.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { asianFonts } from "./generate/fonts/asian.js";
import { codePageSource } from "./generate/fonts/code-pages.js";
import { thermalFonts } from "./generate/fonts/thermal.js";
import { notices } from "./generate/notices.js";
import { main, ROOT, run } from "./setup/shell.js";

const ENGINE = join(ROOT, "crates/tearbar");

await main(async () => {
  writeFileSync(join(ENGINE, "src/shapes/charset/code_pages.rs"), codePageSource());
  for (const [name, contents] of Object.entries({ ...thermalFonts(), ...asianFonts() })) {
    writeFileSync(join(ENGINE, "fonts", name), contents);
  }
  writeFileSync(join(ROOT, "NOTICES.md"), notices());
  const env = { TEARBAR_WRITE_TYPES: "1" };
  await run("cargo", ["test", "--quiet", "-p", "tearbar", "--lib", "typescript"], { env });
});
