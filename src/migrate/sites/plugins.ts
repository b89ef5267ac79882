import type { Source } from "../syntax/source.js";
import type { Setting } from "./setting.js";

const ON_ELEMENTS = /^(?:exists?|empty|contains?|includes?|match|length(?:Of)?|members)$/;
const ON_VALUES = /^(?:eq|equals?|eqls?|empty|contains?|includes?|keys?|property)$/;

/** Plugins that give chai's own words a new meaning, as `exist` has on an empty jQuery selection. */
const PLUGINS: [plugin: RegExp, words: RegExp][] = [
  [/^chai-(?:jquery|dom|enzyme)$|^Cypress$|^cy$/, ON_ELEMENTS],
  [/^chai-immutable$|hardhat-(?:chai-matchers|toolbox|waffle)$|^ethereum-waffle$/, ON_VALUES],
];

/** Tells whether a plugin of the project or of the file may have redefined a word of chai's. */
export function redefinedByPlugin(source: Source, setting: Setting): (word: string) => boolean {
  const { nodes, scopes } = source;
  const names = [
    ...(setting.packages ?? []),
    ...nodes.flatMap((node) =>
      node.type === "StringLiteral" && node.value.includes("-") ? node.value : [],
    ),
    ...scopes.variables.filter((id) => !scopes.bindingOf(id)).map(({ name }) => name),
  ];
  const used = PLUGINS.filter(([plugin]) => names.some((name) => plugin.test(name)));
  return (word) => used.some(([, words]) => words.test(word));
}
