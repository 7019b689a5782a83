import {
  type Attribute,
  attribute as _,
  digraph,
  type EdgeAttributesObject,
  type GraphAttributesObject,
  html,
  type NodeAttributesObject,
  record,
  type Shape,
  type SubgraphAttributesObject,
  text,
} from "@dotloom/graphviz";

declare const anyString: string;

export const nodes: NodeAttributesObject[] = [
  { shape: "Mrecord", label: record`a|b`, xlabel: html`<b>x</b>` },
  { label: text(anyString), color: anyString, fillcolor: "red:blue" },
  { colorscheme: "blues9", color: 3, label: 7, tooltip: undefined },
  { width: 0.5, height: "0.5", fontsize: `${12 + 2}`, margin: "0.1,0.2" },
  { fixedsize: true, regular: "true", pos: "1,2!" },
  { style: "filled" },
  { style: "filled, rounded" },
  { style: "filled,rounded,dashed,bold" },
  { [_.color]: "red", [_.shape]: "box" },
  // @ts-expect-error: no such attribute
  { colour: "red" },
  // @ts-expect-error: an attribute of edges
  { arrowhead: "dot" },
  // @ts-expect-error: no such shape
  { shape: "boxx" },
  // @ts-expect-error: no such style
  { style: "filled,roundd" },
  // @ts-expect-error: not a number
  { width: "wide" },
  // @ts-expect-error: not a truth value
  { regular: "maybe" },
  // @ts-expect-error: an object is no label
  { label: {} },
  // @ts-expect-error: only labels take labels
  { color: html`red` },
];

export const edges: EdgeAttributesObject[] = [
  { arrowhead: "olbox", arrowtail: "invodot", dir: "both", key: "second" },
  { arrowhead: "lteeoldiamondnonevee", arrowtail: "empty" },
  { headport: "ne", tailport: "out:s", constraint: false, minlen: "2" },
  // @ts-expect-error: no such arrow
  { arrowhead: "normall" },
  // @ts-expect-error: no such direction
  { dir: "up" },
  // @ts-expect-error: an attribute of nodes
  { shape: "box" },
];

export const graphs: GraphAttributesObject[] = [
  { rankdir: "LR", splines: "ortho", ranksep: "1.2 equally", size: "7,7!" },
  { splines: false, overlap: "prism100", layout: "neato", dpi: "300" },
  // @ts-expect-error: Graphviz reads only capitals
  { rankdir: "lr" },
  // @ts-expect-error: an attribute of subgraphs
  { rank: "same" },
];

export const subgraphs: SubgraphAttributesObject[] = [
  { rank: "same" },
  { cluster: true, label: "API", pencolor: "gray40", style: "rounded" },
  { rankdir: "LR" },
  // @ts-expect-error: an attribute of the root graph
  { ranksep: 1 },
];

export const color: "color" = _.color;
export const shape: Attribute<"shape"> = "box" satisfies Shape;
// @ts-expect-error: no such attribute
_.colour;

digraph((g) => {
  g.set(_.rankdir, "LR");
  g.node("a").attributes.set("shape", "box");
  // @ts-expect-error: no such direction
  g.set(_.rankdir, "sideways");
  // @ts-expect-error: an attribute of nodes
  g.set("shape", "box");
  // @ts-expect-error: no such attribute
  g.node("a", { lable: "A" });
  // @ts-expect-error: an attribute of nodes
  g.edge(["a", "b"], { shape: "box" });
});

// @ts-expect-error: an object has no text
html`${{}}`;
// @ts-expect-error: the two kinds of label do not mix
record`${html`x`}`;
