import { readWrittenId } from "../../drawing/identity.ts";
import { tagsOf } from "../../drawing/tags.ts";
import { resolveDot } from "../../model/resolve/resolve_syntax.ts";
import { nodeAttributes } from "../../model/resolve/resolver.ts";
import type { Facts } from "../../viewer/picture/facts.ts";

/** What the viewer is told of each part of a picture, by the graph itself. */
export function factsOf(svg: string, dot: string): Facts {
  const graph = resolveDot(dot);
  const facts: Facts = { nodes: [], edges: [], directed: graph.directed };
  for (const { attributes: group } of tagsOf(svg, "g")) {
    if ("data-tail" in group) {
      facts.edges.push([
        readWrittenId(group["data-tail"]),
        readWrittenId(group["data-head"]),
      ]);
    } else if (/^node( |$)/.test(group.class)) {
      const id = readWrittenId(group["data-id"]), node = graph.numbers.get(id);
      const attributes = node === undefined ? [] : nodeAttributes(graph, node);
      // Graphviz writes `\N` as the label of every node that has none.
      const listed = Array.from(
        attributes,
        ([key, { value }]) => [key, shorten(value.value)],
      )
        .filter(([key, value]) => key !== "label" || value !== "\\N");
      facts.nodes.push([id, Object.fromEntries(listed)]);
    }
  }
  return facts;
}

/** The picture holds each image already. */
function shorten(value: string): string {
  return value.replace(/(\bdata:image\/[^,]*,[^"'<>]{20})[^"'<>]+/gi, "$1…");
}
