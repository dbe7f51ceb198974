// Reads the public names, each with its signature, from the Rust source and the built .d.ts files.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { ROOT } from "../../scripts/setup/shell.js";
import { filesIn } from "../../www/site/pages/files.js";

const read = (path) => readFileSync(path, "utf8");
const tidy = (code) =>
  code
    .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "")
    .replace(/\s+/g, " ")
    .replace(/([(<]) /g, "$1")
    .replace(/,? (\))/g, "$1")
    .replace(/[ ,;{]+$/, "")
    .trim();

/** The lines for one item at the top level of a file. rustfmt has put its members one indent in. */
function rustItem(attributes, head, body) {
  const [, kind, name] = /^pub (struct|enum|fn|const) (\w+)/.exec(head) ?? [];
  const members = body.replace(/^ *(\/\/|#\[(?!non_ex|doc\(hidden)).*\n/gm, "");
  if (kind === "fn" || kind === "const") return [[name, tidy(head).replace(/^pub | = .*/g, "")]];
  if (kind) {
    const traits = /^#\[derive\((.*)\)\]/m.exec(attributes)?.[1].split(", ") ?? [];
    const part = kind === "enum" ? /^ {4}([A-Z]\w*(?: \{.*?\})?),$/gms : /^ {4}pub (\w+: .*),$/gm;
    return [
      `${kind} ${name}${attributes.includes("non_exhaustive") ? " (may grow)" : ""}`,
      ...traits.map((trait) => `${name} is ${trait}`),
      ...[...members.matchAll(part)].map(([, member]) => `${name}::${tidy(member)}`),
    ].map((line) => [name, line]);
  }
  const [, trait, type] = /^impl(?:<.*?>)? (?:(?:\w+::)*(\S+) for )?(\w+)/.exec(head) ?? [];
  if (trait) return [[type, `${type} is ${trait}`]];
  const method = /(?<!doc\(hidden\)\]\n)^ {4}pub (?:const )?(?:fn (.*?) \{$|(\w+: .*?) =)/gms;
  return [...members.matchAll(method)].map(([, signature, constant]) => [
    type,
    `${type}::${tidy(signature ?? constant).replace(/(?<!&)\bmut (?=\w)/g, "")}`,
  ]);
}

export function rustNames() {
  const folder = join(ROOT, "crates/tearbar/src");
  const uses = [
    ...read(join(folder, "lib.rs")).matchAll(/(?<!doc\(hidden\)\]\n)^pub use (.*?);/gms),
  ];
  const exported = new Set(uses.flatMap(([, paths]) => paths.match(/\b\w+\b(?!::)/g)));
  const item = /((?:^#\[.*\n)*)^((?:pub |impl).*)\n((?:(?: {4}.*)?\n)*)/gm;
  const lines = filesIn(folder)
    .flatMap((file) => [...read(join(folder, file)).matchAll(item)])
    .flatMap(([, attributes, head, body]) => rustItem(attributes, head, body));
  return lines.flatMap(([name, line]) => (exported.has(name) ? [line] : [])).sort();
}

/** The lines for what a declaration file exports, as `[name, line]`. */
function declared(file) {
  const code = read(file);
  const text = ({ start, end }) => tidy(code.slice(start, end));
  return parseAst(code, { lang: "dts" }).body.flatMap((node) => {
    if (node.source && node.type.startsWith("Export")) {
      const all = declared(join(dirname(file), node.source.value.replace(/js$/, "d.ts")));
      const names = node.specifiers?.map(({ exported }) => exported.name);
      return all.filter(([name]) => names?.includes(name) ?? true);
    }
    const { declaration } = node;
    if (!declaration) return [];
    const { name } = declaration.id ?? declaration.declarations[0].id;
    const body = declaration.body ?? declaration.typeAnnotation;
    const parts = body?.body ?? body?.members ?? (body?.type === "TSUnionType" && body.types);
    if (!parts) return [[name, text(declaration).replace("declare ", "")]];
    const head = text({ start: declaration.start, end: body.start }).replace(/declare | =$/g, "");
    const members = parts.map(text).filter((member) => !/^(#|private )/.test(member));
    return [head, ...members.map((member) => `${name} has ${member}`)].map((line) => [name, line]);
  });
}

export function typeScriptNames() {
  const { exports } = JSON.parse(read(join(ROOT, "package.json")));
  return Object.entries(exports)
    .filter(([, { types }]) => types)
    .flatMap(([path, { types }]) =>
      declared(join(ROOT, types)).map(([, line]) => `${path.replace(".", "tearbar")}: ${line}`),
    )
    .sort();
}
