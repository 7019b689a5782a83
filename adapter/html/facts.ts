import type { Facts } from "../../viewer/picture/facts.ts";
import { decodeXml } from "../../drawing/xml.ts";
import type { Identifier } from "../finish/identify.ts";

const GROUP =
  /<g(?: id="([^"]*)")? class="(node|edge)(?: [^"]*)?">\s*<title>([^<]*)/g;

/** What the viewer is told of each part of a picture, by the graph itself. */
export function factsOf(svg: string, ids: Identifier): Facts {
  const { graph } = ids;
  const facts: Facts = { nodes: [], edges: [], directed: graph.directed };
  for (const [, id = "", kind, title] of svg.matchAll(GROUP)) {
    const part = { id: decodeXml(id), title: decodeXml(title) };
    if (kind === "edge") {
      const { from, to } = ids.edge(part);
      facts.edges.push([from, to]);
    } else {
      const node = ids.node(part);
      const attributes = graph.existNode(node)
        ? Object.entries(graph.effectiveAttributes(node))
        : [];
      // Graphviz writes `\N` as the label of every node that has none.
      const listed = attributes.map((
        [key, value],
      ) => [key, shorten(String(value))])
        .filter(([key, value]) => key !== "label" || value !== "\\N");
      facts.nodes.push([node, Object.fromEntries(listed)]);
    }
  }
  return facts;
}

/** The picture holds each image already. */
function shorten(value: string): string {
  return value.replace(/(\bdata:image\/[^,]*,[^"'<>]{20})[^"'<>]+/gi, "$1…");
}
