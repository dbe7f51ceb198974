// What the engine knows of each command, gathered over every printer and switch.

import { afterPrinting, library, listCommands, loadAnchor } from "./library.js";

/** @import { PrinterInfo } from "../../src/index.js" */
/** @import { ListedCommand } from "./library.js" */
/** @import { Setup } from "./examples.js" */

/**
 * @typedef {object} Support
 * @property {PrinterInfo} model
 * @property {string} [needs] The setting without which it lacks the command.
 *
 * @typedef {{ settings: Record<string, string>, active: ListedCommand[] }} List
 *
 * @typedef {ListedCommand & { address: string, setup: Setup, models: Support[] }} Command
 *
 * @typedef {object} Dialect
 * @property {string} id
 * @property {string} name
 * @property {PrinterInfo[]} models
 * @property {Command[]} commands In the order of their bytes.
 */

/** @type {Record<string, string>} */
const NAMES = {
  escpos: "ESC/POS",
  star: "Star impact",
  "star-thermal": "Star thermal",
  citizen: "Citizen",
};

/** @type {Record<string, Partial<Setup>>} */
const SPECIAL_EXAMPLES = {
  // They show text being dropped.
  "escpos ESC =": { fails: "unprinted-text" },
  "star DC3": { fails: "unprinted-text" },
  // They act only on Asian text.
  "escpos FS C": { settings: { multibyte: "shift-jis" } },
  "star ESC s": { settings: { multibyte: "gbk" } },
  // With red at hand, the styles that stand in for red never show.
  "star ESC GS 4": { settings: { ribbon: "black" } },
  // A switch decides what they do.
  "star-thermal CR": { settings: { cr: "feeds" } },
  "star-thermal ESC * r t": { printer: "tsp100", settings: { "back-feed": "on" } },
  // They act only on a unit for Japan, or for any country that reads pairs.
  "star-thermal ESC q": { settings: { multibyte: "shift-jis" } },
  "star-thermal ESC $": { settings: { multibyte: "shift-jis" } },
  "star-thermal ESC s": { settings: { multibyte: "gbk" } },
  "star-thermal ESC t": { settings: { multibyte: "gbk" } },
  "star-thermal ESC g": { settings: { multibyte: "gbk" } },
  "star-thermal ESC RS R": { settings: { multibyte: "gbk" } },
};

/**
 * The model's commands with its defaults, and then with each other position of each switch.
 * @param {PrinterInfo} model
 * @returns {List[]}
 */
function listsOf({ id, settings }) {
  const moved = settings.flatMap(({ key, values }) => values.slice(1).map((v) => ({ [key]: v })));
  return [{}, ...moved].map((settings) => ({
    settings,
    active: listCommands(id, settings).filter(({ active }) => active),
  }));
}

/**
 * The setting that a command needs: `cbm=2`, or just `multibyte` where several positions will do.
 * @param {PrinterInfo} model
 * @param {List[]} lists
 * @param {string} mnemonic
 * @returns {string | undefined}
 */
function needsOf(model, lists, mnemonic) {
  const has = (/** @type {List | undefined} */ list) =>
    list?.active.some((command) => command.mnemonic === mnemonic);
  for (const { key, values } of model.settings) {
    const listAt = (/** @type {string} */ value) =>
      lists.find(({ settings }) => settings[key] === value) ?? lists[0];
    const good = values.filter((value) => has(listAt(value)));
    if (good.length > 0 && good.length < values.length) {
      return good.length > 1 ? key : `${key}=${good[0]}`;
    }
  }
  return undefined;
}

/**
 * Whether a printer carries out a command that its manual does not list.
 * @param {PrinterInfo} model
 * @param {Command} command
 * @returns {Promise<boolean>}
 */
function takesUnlisted({ id }, { example, mnemonic }) {
  return afterPrinting({ printer: id }, example.replace(/\w\w/g, "0x$&"), (printer) => {
    const { commands, diagnostics } = printer.report();
    return diagnostics.length === 0 && commands.some((found) => found.mnemonic === mnemonic);
  });
}

/**
 * @param {string} id
 * @param {PrinterInfo[]} models
 * @param {(mnemonic: string) => string} anchor
 * @returns {Promise<Dialect>}
 */
async function readDialect(id, models, anchor) {
  /** @type {Map<string, Command>} */
  const commands = new Map();
  for (const model of models) {
    const lists = listsOf(model);
    for (const { settings, active } of lists) {
      for (const info of active) {
        const { mnemonic } = info;
        const command = commands.get(mnemonic) ?? {
          ...info,
          address: `reference/${id}.md#${anchor(mnemonic)}`,
          setup: { printer: model.id, settings, ...SPECIAL_EXAMPLES[`${id} ${mnemonic}`] },
          models: /** @type {Support[]} */ ([]),
        };
        commands.set(mnemonic, command);
        if (command.models.every((support) => support.model !== model)) {
          command.models.push({ model, needs: needsOf(model, lists, mnemonic) });
        }
      }
    }
  }

  for (const command of commands.values()) {
    for (const model of models) {
      const isListed = command.models.some((support) => support.model === model);
      if (!isListed && (await takesUnlisted(model, command))) {
        command.models.push({ model });
      }
    }
    command.models.sort((a, b) => models.indexOf(a.model) - models.indexOf(b.model));
  }
  const sorted = [...commands.values()].sort((a, b) => a.bytes.localeCompare(b.bytes, "en"));
  return { id, name: NAMES[id] ?? id, models, commands: sorted };
}

/** @returns {Promise<Dialect[]>} */
export async function readCatalogue() {
  const [models, anchor] = [await (await library()).printers(), await loadAnchor()];
  const ids = [...new Set(models.map(({ dialect }) => dialect))];
  const modelsOf = (/** @type {string} */ id) => models.filter(({ dialect }) => dialect === id);
  return Promise.all(ids.map((id) => readDialect(id, modelsOf(id), anchor)));
}
