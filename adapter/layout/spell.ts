// Spells the parts of a resolved graph as DOT for Graphviz.
import { isBare, quote, quoteHtml } from "../../ast/quote.ts";
import type { AttributeASTNode, LiteralASTNode } from "../../ast/types.ts";
import { addTo } from "../../layout/layered/solve/lists.ts";
import { preorder } from "../../model/resolve/region.ts";
import type {
  DotRegion,
  DotSettings,
  ResolvedDot,
} from "../../model/resolve/resolve_syntax.ts";

/** Whether an attribute is to be written. */
export type Filter = (name: string) => boolean;

/** What an earlier layout left. */
export const OF_PLACES = /^(pos|lp|xlp|head_lp|tail_lp|bb)$/;

/** What would make `nop2` move things. */
export const OF_LAYOUTS =
  /^(layout|ratio|overlap|pack(mode)?|normalize|(input)?scale|concentrate|notranslate|splines)$/;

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
  settings: Iterable<readonly [string, AttributeASTNode]>,
  wanted: Filter,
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
  before: DotSettings | undefined,
  after: DotSettings,
  wanted: Filter,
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
  { directed, strict, root: { id } }: Pick<
    ResolvedDot,
    "directed" | "strict" | "root"
  >,
): string {
  return `${strict ? "strict " : ""}${directed ? "digraph" : "graph"} ` +
    `${id === undefined ? "" : spellId(id)} {\n`;
}

/** The subgraphs that do more than group, by their parents, and the last one first. */
export function writtenSubgraphs(
  root: DotRegion,
): Map<DotRegion | undefined, DotRegion[]> {
  const inside = new Map<DotRegion | undefined, DotRegion[]>();
  for (const region of preorder(root).reverse()) {
    const says = region.id !== undefined || region.stated.Graph.size > 0 ||
      region.isCluster;
    if (says || inside.has(region)) addTo(inside, region.parent, region);
  }
  return inside;
}

/** Those subgraphs, each with the name and the body given. */
export function spellSubgraphs(
  root: DotRegion,
  wanted: Filter,
  contentOf: (region: DotRegion) => [name: string | undefined, body: string],
): string {
  const inside = writtenSubgraphs(root);
  const stack: (DotRegion | string)[] = inside.get(root) ?? [];
  let text = "";
  for (let region; (region = stack.pop());) {
    if (typeof region === "string") {
      text += region;
      continue;
    }
    const [name, body] = contentOf(region);
    text += `subgraph ${name === undefined ? "" : spellId(name)} {\n` +
      `${
        spellDefaults(
          "graph",
          region.parent!.attributes,
          region.attributes,
          wanted,
        )
      }${body}\n`;
    stack.push("}\n");
    for (const inner of inside.get(region) ?? []) stack.push(inner);
  }
  return text;
}
