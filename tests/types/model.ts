// Programs that must compile against the model, and mistakes that must not.
import {
  Digraph,
  Edge,
  type EdgeTargetTuple,
  type GraphBaseModel,
  Node,
  Subgraph,
} from "@dotloom/graphviz";

function title(graph: GraphBaseModel): void {
  graph.set("label", `${graph.get("label")}!`);
}

class Dashed extends Edge {
  constructor(targets: EdgeTargetTuple) {
    super(targets, { style: "dashed" });
  }
}

const graph = new Digraph();
title(graph);
title(new Subgraph());
for (const ends of [["a", "b"]]) graph.edge(ends);
graph.createEdge(graph.allNodes());
graph.addEdge(new Dashed([new Node("a"), graph.node("b").port("p")]));
for (const item of [...graph.nodes, ...graph.edges]) {
  graph.effectiveAttributes(item);
}

// @ts-expect-error An edge needs two ends.
graph.createEdge(["a"]);
// @ts-expect-error An edge's ends cannot be changed.
graph.edges[0].targets.reverse();
