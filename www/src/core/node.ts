// Node's modules, where there are any. To import them would trouble bundlers.

/** Also under a simulated DOM, and in runtimes that stand in for Node. */
export const isNode: boolean = Boolean(globalThis.process?.getBuiltinModule);

export const fromNode: NodeJS.Process["getBuiltinModule"] = (id: string) =>
  globalThis.process.getBuiltinModule(id);
