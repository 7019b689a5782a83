// Spells a flattened graph's parts as DOT.
import { isBare, quote, quoteHtml } from "../../ast/quote.ts";
import type { LiteralASTNode } from "../../ast/types.ts";
import type { Settings } from "./resolve.ts";
import type { FlatGraph } from "./flatten.ts";

/** An id, or the name of an attribute. */
export function spellId(id: string): string {
  return isBare(id) ? id : quote(id, true);
}

export function spellValue(
  { value, quoted }: Pick<LiteralASTNode, "value" | "quoted">,
): string {
  return quoted === "html" ? quoteHtml(value) : quote(value, false);
}

/** Those of `settings` that are `wanted`, each followed by a space. */
export function spellAttributes(
  settings: Settings,
  wanted: (name: string) => boolean,
): string {
  let text = "";
  for (const [name, { value }] of settings) {
    if (wanted(name)) text += `${spellId(name)}=${spellValue(value)} `;
  }
  return text;
}

/** The statement that turns the defaults `before` into `after`, if any must. */
export function spellDefaults(
  kind: "graph" | "node" | "edge",
  before: Settings | undefined,
  after: Settings,
  wanted: (name: string) => boolean,
): string {
  if (before === after) return "";
  let text = spellAttributes(
    after,
    (name) => wanted(name) && before?.get(name) !== after.get(name),
  );
  for (const name of before?.keys() ?? []) {
    if (after.has(name) || !wanted(name)) continue;
    const unset = kind === "node" && name === "label" ? "\\N" : "";
    text += `${spellId(name)}="${unset}" `;
  }
  return text && `${kind} [${text}]\n`;
}

/** The graph's first line, with its opening brace. */
export function spellHeader(
  { directed, strict, root: { name } }: FlatGraph,
): string {
  return `${strict ? "strict " : ""}${directed ? "digraph" : "graph"} ` +
    `${name === undefined ? "" : spellId(name)} {\n`;
}
