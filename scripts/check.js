// `npm run check`: the everyday check. It lints, and runs the tests that need no browser or docs.

import { main } from "./setup/shell.js";
import { check } from "./verify/suites.js";

await main(check);
