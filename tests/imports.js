// Reads which source files use which others. Each file is `{ path, code, uses }`.

import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../scripts/setup/shell.js";
import { filesIn } from "../www/site/pages/files.js";

/** `a::{b, c::d}` as `[["a", "b"], ["a", "c", "d"]]`. */
function flatten(tree) {
  const [paths, open] = [[], [[]]];
  let path = [];
  for (const token of [...tree.replace(/ as \w+/g, "").match(/\w+|[{},*]/g), ","]) {
    if (token === "{") open.push([...open.at(-1), ...path]);
    else if (!",}".includes(token)) path.push(token);
    else if (path.length > 0) paths.push([...open.at(-1), ...path]);
    if (token === "}") open.pop();
    if ("{},".includes(token)) path = [];
  }
  return paths;
}

const moduleOf = (path) =>
  path
    .replace(/\/?(mod|lib)?\.rs$/, "")
    .split("/")
    .filter(Boolean);

/** A path as a module writes it, from the crate's root. */
function absolute([first, ...rest], module) {
  if (first === "crate") return rest;
  if (first === "super") return absolute(["self", ...rest], module.slice(0, -1));
  if (first !== "self") return [...module, first, ...rest];
  return rest[0] === "super" ? absolute(rest, module) : [...module, ...rest];
}

/** The code is without comments and tests. A name that a module passes on counts where it is from. */
export function engineFiles() {
  const folder = join(ROOT, "crates/tearbar/src");
  const files = filesIn(folder).map((path) => {
    const text = readFileSync(join(folder, path), "utf8");
    const code = text.split("#[cfg(test)]\nmod tests {")[0].replace(/^\s*\/\/.*/gm, "");
    const paths = (pattern) =>
      [...code.matchAll(pattern)].flatMap(([, tree]) =>
        flatten(tree).map((used) => absolute(used, moduleOf(path))),
      );
    const written = /(?:\buse (?=(?:crate|super|self)::))([^;]+);/g;
    const inline = /(?<!use )\b((?:crate|super)(?:::\w+)+)/g;
    const passedOn = paths(/^pub\S* use ([^;]+);/gm);
    return { path, code, passedOn, named: [...paths(written), ...paths(inline)] };
  });
  const byModule = new Map(files.map((file) => [moduleOf(file.path).join("/"), file]));
  const resolve = (names) => {
    const depth =
      names.findLastIndex((_, at) => byModule.has(names.slice(0, at + 1).join("/"))) + 1;
    const { path, passedOn } = byModule.get(names.slice(0, depth).join("/"));
    const source = depth > 0 && passedOn.find((passed) => passed.at(-1) === names[depth]);
    return source && source.length > depth + 1 ? resolve(source) : path;
  };
  return files.map(({ path, code, named }) => ({
    path,
    code,
    uses: [...new Set(named.map(resolve))],
  }));
}

export function scriptFiles() {
  const paths = ["www", "scripts", "bench/measure"]
    .flatMap((folder) => filesIn(join(ROOT, folder)).map((path) => `${folder}/${path}`))
    .filter((path) => /\.[jt]s$/.test(path) && !/\/(wasm|\.temp)\//.test(path));
  return paths.map((path) => {
    const code = readFileSync(join(ROOT, path), "utf8");
    const uses = [...code.matchAll(/(?:from |import |import\()"(\.[^"]+)"/g)].map(([, address]) => {
      const used = posix.join(posix.dirname(path), address);
      return existsSync(join(ROOT, used)) ? used : used.replace(/js$/, "ts");
    });
    return { path, code, uses };
  });
}

/** Each circle of files. A Rust module may use the one that it is a part of. */
export function circles(files) {
  const isPartOf = (path, whole) =>
    whole.endsWith(".rs") && moduleOf(whole).every((name, at) => moduleOf(path)[at] === name);
  const usesOf = new Map(files.map(({ path, uses }) => [path, uses]));
  const [found, done] = [[], new Set()];
  const visit = (path, trail) => {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    if (trail.includes(path) || done.has(path)) return;
    for (const used of usesOf.get(path) ?? []) {
      if (!isPartOf(path, used)) visit(used, [...trail, path]);
    }
    done.add(path);
  };
  for (const { path } of files) visit(path, []);
  return found;
}
