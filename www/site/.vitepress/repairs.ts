// Two faults of accessibility in the default theme, mended as it is compiled.

import type { Plugin } from "vitepress";

const REPAIRS: Record<string, Array<[string | RegExp, string]>> = {
  // A group's heading is a button already, and had another inside it.
  "VPSidebarItem.vue": [
    [/role="button"\s+aria-label="toggle section".*?tabindex="0"/s, ""],
    [':role="itemRole"', '$& :aria-expanded="collapsible ? !collapsed : undefined"'],
  ],
  // The shortcut's letter was visible text that the button's name lacked.
  "VPNavBarSearchButton.vue": [['Key">K</kbd>', 'Key letter"></kbd>']],
};

export const repairTheme: Plugin = {
  name: "repair-theme",
  enforce: "pre",
  transform(code, id) {
    return REPAIRS[id.slice(id.lastIndexOf("/") + 1)]?.reduce((text, [fault, cure]) => {
      const mended = text.replace(fault, cure);
      if (mended === text) throw new Error(`${id} no longer has ${fault}`);
      return mended;
    }, code);
  },
};
