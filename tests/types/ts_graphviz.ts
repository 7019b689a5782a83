import type { Readable } from "node:stream";
import * as main from "@dotloom/graphviz";
import { toSvg } from "@dotloom/graphviz/adapter";
import {
  type ASTNode,
  type Attribute,
  attribute as _,
  type AttributeKey,
  type AttributeListModel,
  type AttributesObject,
  createElement,
  Digraph,
  digraph,
  type DotASTNode,
  type DotObjectModel,
  Edge,
  type EdgeAttributesObject,
  type EdgeModel,
  type EdgeTargetLikeTuple,
  type EdgeTargetTuple,
  type Format,
  fromDot,
  fromModel,
  Graph,
  type GraphAttributesObject,
  type GraphBaseModel,
  isNodeModel,
  type ModelsContext,
  Node,
  type NodeAttributeKey,
  type NodeAttributesObject,
  type NodeModel,
  type Options,
  parse,
  type Rankdir,
  type RootGraphModel,
  strict,
  stringify,
  Subgraph,
  type SubgraphModel,
  toDot,
  toFile,
  toModel,
  toStream,
  withContext,
} from "@dotloom/graphviz/ts-graphviz";
import { AST, convert, parse as parseOld } from "@dotloom/graphviz/parser";
import { Digraph as NodeDigraph } from "@dotloom/graphviz/graphviz-node";

declare const anyText: string;
const rankdir: Rankdir = "LR";
const look: NodeAttributesObject = { shape: anyText, [_.color]: "#0a0" };
const flow: EdgeAttributesObject = { penwidth: 2, style: "dashed,bold" };
const page: GraphAttributesObject = { rankdir, splines: anyText };
const some: AttributesObject<"color" | "label"> = { label: "<<b>x</b>>" };

class Plant extends Digraph {
  constructor(readonly site: string) {
    super(site, true, page);
  }

  override createNode(id: string, attributes?: NodeAttributesObject) {
    return super.createNode(`${this.site}_${id}`, attributes);
  }
}
class Valve extends Node {
  constructor(id: string) {
    super(id, look);
  }
}
class Pipe extends Edge {
  constructor(targets: EdgeTargetTuple) {
    super(targets, flow);
  }
}
class Hall extends Subgraph {}
const models: Partial<ModelsContext> = { Node: Valve, Edge: Pipe };

function connect(graph: GraphBaseModel, ends: EdgeTargetLikeTuple): EdgeModel {
  graph.set("label", "piping");
  return graph.edge(ends, flow, (edge) => edge.attributes.set("weight", 2));
}

const plant = new Plant("north");
plant.with(models);
const hall: SubgraphModel = new Hall("cluster_hall", some);
plant.addSubgraph(hall);
const pump: NodeModel = plant.createNode("pump");
connect(plant, [pump.port({ compass: "e" }), ["a", "b:p"]]);
connect(hall, ["a", "b"]);
hall.node("a", look, (node) => node.attributes.set("shape", anyText));
hall.subgraph({ rank: "same" }, (inner) => inner.node("b", look));
plant.attributes.node.set(_.shape, anyText);
plant.attributes.graph.apply({ fontname: "Arial" });
plant.comment = "generated";

const built: RootGraphModel = digraph("g", page, (g) => {
  g.node(look);
  g.subgraph("s", (s) => s.graph({ color: "red" }));
  for (const node of g.nodes) node.attributes.apply(look);
  g.nodes.filter((node) => node.id).forEach((n) => n.attributes.apply(look));
});
strict.graph((g) => g.edge(["a", "b"]));
digraph({ rankdir }, (g) => g.node("a"));
withContext({ Digraph: Plant, ...models }).strict.digraph((g) => g.node("a"));

export const read: [string?, number?, boolean?, string?] = [
  pump.attributes.get("label"),
  pump.attributes.get("width"),
  built.get("compound"),
  built.get("label"),
];
export function copy<K extends NodeAttributeKey>(key: K, value: Attribute<K>) {
  pump.attributes.set(key, value);
}
export const keys: AttributeKey[] = pump.attributes.values.map(([key]) => key);
export const defaults: AttributeListModel = built.attributes.node;
const all: DotObjectModel[] = [built, new Graph(true), hall, pump];
export const ids: string[] = all.filter(isNodeModel).map(({ id }) => id);
all.map((model) => toDot(model, { convert: { commentKind: "Block" } }));

const tree: DotASTNode = parse("graph {}", { maxInputSize: 100 });
const literal = createElement("Literal", { value: "a", quoted: true }, []);
const made: ASTNode = createElement("Node", { id: literal }, []);
stringify(made, { indentStyle: "tab", endOfLine: "crlf" });
stringify(fromModel(toModel(tree)));
fromDot("digraph {}").edge(["a", "b"]);
fromDot("a", { parse: { startRule: "Node" } }).port("p");

export async function draw(format: Format, options: Options<"neato">) {
  await toFile(toDot(built), "out", { format, attributes: { node: look } });
  const stream: Readable = await toStream("graph {}", options);
  return [stream, await toSvg(built), await toSvg(new NodeDigraph())];
}

// The main entry takes these models.
export const asMain: main.RootGraphModel = plant;
main.toDot(built);
main.digraph().addNode(pump);
main.digraph().addSubgraph(hall);

const old: AST.Node = AST.parse("a", { rule: AST.Types.Node });
export const kind: AST.Comment.Kind = AST.Comment.Kind.Block;
export const fromOld: NodeModel[] = [
  convert(old),
  parseOld("a", { rule: "node" }),
];

// @ts-expect-error: no such attribute
plant.node("a", { colour: "red" });
// @ts-expect-error: not a direction
plant.set("rankdir", "up");
// @ts-expect-error: an edge needs two ends
plant.edge(["a"]);
// @ts-expect-error: not for nodes
pump.attributes.set("arrowhead", "dot");
// @ts-expect-error: a node has no edges
fromDot("a", { parse: { startRule: "Node" } }).edges;
