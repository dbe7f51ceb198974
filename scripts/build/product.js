// Builds the product: the library in dist/, and the page in site/.

import { buildSite } from "../../www/site/build.js";
import { run, together } from "../setup/shell.js";
import { buildLibrary, installBuildTools } from "./library.js";

export async function buildProduct() {
  await installBuildTools();
  // Much of the library's build can use only one core.
  await together(buildLibrary(), run("cargo", ["build", "--locked", "--quiet"]));
  await buildSite();
}
