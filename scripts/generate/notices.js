// The licence notices of the fonts and of every library that is compiled or bundled into the product.
// Cargo and the bundlers say which those are, so the product must have been built.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { shippedFolders } from "../build/shipped.js";
import { Failure, output, ROOT } from "../setup/shell.js";

const FONT_NOTICES = join(ROOT, "crates/tearbar/fonts/licenses");
const ICON_NOTICE = join(ROOT, "www/site/.vitepress/lucide-license.txt");

/** @typedef {{ name: string, version: string, license: string, manifest_path: string }} Crate */

/**
 * @param {string[]} args
 * @returns {string}
 */
function cargo(...args) {
  const printed = output("cargo", [...args, "--locked"]);
  if (printed === undefined) throw new Failure(`cargo ${args.join(" ")} failed`);
  return printed;
}

/** @returns {Crate[]} */
function shippedCrates() {
  const products = ["--package=tearbar-cli", "--package=tearbar-wasm"];
  const tree = cargo(
    "tree",
    ...products,
    "--edges=normal,no-proc-macro",
    "--target=all",
    "--prefix=none",
  );
  const shipped = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version=1"));
  return packages.filter(
    ({ name, version }) => shipped.has(`${name} v${version}`) && !name.startsWith("tearbar"),
  );
}

/** @returns {Crate[]} */
function shippedPackages() {
  const packages = shippedFolders().map((folder) => {
    const manifest_path = join(folder, "package.json");
    return { ...JSON.parse(readFileSync(manifest_path, "utf8")), manifest_path };
  });
  return packages.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/**
 * A crate's or a package's licence text. Where it offers a choice, we take the MIT licence.
 * @param {Crate} crate
 * @returns {string}
 */
function licenceOf({ manifest_path, license }) {
  const folder = dirname(manifest_path);
  const all = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|authors)/i.test(name));
  const mit = all.filter((name) => /mit/i.test(name));
  const files = mit.length > 0 && !license.includes(" AND ") ? mit : all;
  const texts = files.map((name) => readFileSync(join(folder, name), "utf8"));
  return texts.join("\n").replace(/\r/g, "").trim() || `Licensed as ${license}.`;
}

/**
 * @param {string} title
 * @param {string} text
 * @returns {string}
 */
function section(title, text) {
  return `### ${title}\n\n\`\`\`text\n${text.trim()}\n\`\`\`\n`;
}

/** @returns {string} */
export function notices() {
  const fonts = readdirSync(FONT_NOTICES)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => section(name, readFileSync(join(FONT_NOTICES, name), "utf8")));

  /** @type {Map<string, Set<string>>} */
  const cratesByText = new Map();
  for (const crate of [...shippedCrates(), ...shippedPackages()]) {
    const text = licenceOf(crate);
    cratesByText.set(text, (cratesByText.get(text) ?? new Set()).add(crate.name));
  }
  const libraries = [...cratesByText].map(([text, names]) => section([...names].join(", "), text));

  return [
    "# Notices\n\nTearbar ships the fonts and libraries below. `npm run generate` writes this file.\n",
    `## Fonts\n\n${readFileSync(join(FONT_NOTICES, "README.md"), "utf8")}`,
    ...fonts,
    "## Libraries\n",
    ...libraries,
    section("Lucide, the icons in VitePress", readFileSync(ICON_NOTICE, "utf8")),
  ].join("\n");
}
