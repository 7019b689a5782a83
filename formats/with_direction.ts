import { decode, type DotSource } from "../ast/decode.ts";
import type { ReadOptions } from "../ast/limits.ts";
import { parse } from "../ast/parse.ts";
import { stringify } from "../ast/stringify.ts";

/** DOT whose graphs are all `directed`, or all not. Without a wish, it is as given. */
export function withDirection<Source extends DotSource>(
  source: Source,
  directed: boolean | undefined,
  options: ReadOptions,
): Source | string {
  if (directed === undefined) return source;
  const tree = parse(decode(source), options);
  const others = tree.children.filter((it) => it.type === "Graph")
    .filter((graph) => graph.directed !== directed);
  for (const graph of others) graph.directed = directed;
  return others.length > 0 ? stringify(tree) : source;
}
