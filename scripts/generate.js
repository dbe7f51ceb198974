// `npm run generate`: rewrites the generated files that are kept in the repository. Names such as
// `-- notices` choose parts.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildProduct } from "./build/product.js";
import { notices } from "./generate/notices.js";
import { installNpmPackages } from "./setup/npm.js";
import { Failure, main, ROOT, run } from "./setup/shell.js";

const ENGINE = join(ROOT, "crates/tearbar");

/** In this order, since each is built into the next. */
const PARTS = {
  async fonts() {
    await installNpmPackages();
    const { codePageSource } = await import("./generate/fonts/code-pages.js");
    const { thermalFonts } = await import("./generate/fonts/thermal.js");
    const { asianFonts } = await import("./generate/fonts/asian.js");
    writeFileSync(join(ENGINE, "src/shapes/charset/code_pages.rs"), codePageSource());
    for (const [name, contents] of Object.entries({ ...thermalFonts(), ...asianFonts() })) {
      writeFileSync(join(ENGINE, "fonts", name), contents);
    }
  },
  types() {
    const env = { TEARBAR_WRITE_TYPES: "1" };
    return run("cargo", ["test", "--quiet", "-p", "tearbar", "--lib", "typescript"], { env });
  },
  async notices() {
    await buildProduct();
    writeFileSync(join(ROOT, "NOTICES.md"), notices());
  },
};

await main(async () => {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !(name in PARTS));
  if (unknown) throw new Failure(`no part is called ${unknown}: ${Object.keys(PARTS).join(", ")}`);
  for (const [name, generate] of Object.entries(PARTS)) {
    if (chosen.length === 0 || chosen.includes(name)) await generate();
  }
});
