// `npm run build`: writes the library to dist/ and the page to site/.

import { buildProduct } from "./build/product.js";
import { main } from "./setup/shell.js";

await main(buildProduct);
