import { type LegacyEncoding, legacyEncoding } from "../../ast/charset.ts";
import { stringify } from "../../ast/stringify.ts";
import { entriesOf } from "../../model/elements/attributes.ts";
import { Node } from "../../model/elements/node.ts";
import { attributeNode } from "../../model/write/syntax.ts";
import type { RenderOptions } from "../options.ts";

/** The options that are attributes, as DOT statements. */
export interface Overrides {
  attributes: string;
  /** Only for a graph that names a layout, which Graphviz lets beat `-K`. */
  layout: string;
  /** The look and the layout that the options name. */
  named: { look?: string; layout?: string };
  /** The `charset`, if it is one that the source is to be decoded by. */
  encoding?: LegacyEncoding;
}

/** Spells the options as statements, which unlike labels can go to a worker. */
export function overridesOf(options: RenderOptions): Overrides {
  const { attributes, noop, scale } = options;
  const graph: Record<string, unknown> = { ...attributes?.graph };
  // Graphviz gets UTF-8, and would decode it again.
  const encoding = legacyEncoding(String(graph.charset));
  if (encoding) delete graph.charset;
  if (scale !== undefined) graph.inputscale = scale;
  const layout = noop ? `nop${noop}` : options.layout;
  const isNamed = typeof layout === "string";
  if (isNamed && graph.layout) graph.layout = layout;
  return {
    attributes: Object.entries({ ...attributes, graph })
      .map(([kind, values]) => statement(kind, values ?? {})).join(""),
    layout: isNamed ? statement("graph", { layout }) : "",
    named: {
      look: options.look ?? graph.look?.toString(),
      layout: isNamed ? layout : layout ? "" : graph.layout?.toString(),
    },
    encoding,
  };
}

function statement(kind: string, values: object): string {
  if (Object.keys(values).length === 0) return "";
  // By way of a model, so that values are checked and spelled as anywhere else.
  const items = entriesOf(new Node("", values).attributes)
    .map((pair) => stringify(attributeNode(...pair)));
  return items.length === 0 ? "" : ` ${kind} [${items.join(" ")}]; `;
}
