import { printers } from "../src/index.js";
import { manualAddress } from "../src/ui/links.js";
import { explain } from "../src/ui/words.js";
import { Connection } from "./features/connect/connection.js";
import { offerExports } from "./features/exporting.js";
import { Keeper } from "./features/keeper.js";
import { acceptFiles, offerExamples } from "./features/opening.js";
import { printAtTrueSize } from "./features/true-size.js";
import { find, notify, onClick } from "./page/dom.js";
import { setUpTabs } from "./page/tabs.js";
import { Workbench } from "./workbench.js";

async function start(): Promise<void> {
  const models = await printers();
  const workbench = new Workbench(models);
  await new Keeper(workbench).start();
  // Until now, the draft would have replaced whatever was typed.
  document.querySelector("main")?.removeAttribute("inert");
  new Connection(workbench);
  acceptFiles(workbench);
  offerExamples(workbench, models);
  offerExports(workbench);
  printAtTrueSize(() => workbench.printer);
}

const manual = manualAddress();
Object.assign(find("manual", HTMLAnchorElement), { href: manual ?? "", hidden: !manual });
onClick("dismiss", () => notify());
setUpTabs();
start().catch((error) => notify(`${explain(error)} Reload the page to try again.`));
