/** @jsxImportSource @dotloom/graphviz/react */
import {
  digraph,
  type EdgeModel,
  type GraphBaseModel,
  html,
  type NodeModel,
  type RootGraphModel,
  subgraph,
  type SubgraphModel,
} from "@dotloom/graphviz";
import {
  createRoot,
  Diagram,
  Digraph,
  type DigraphProps,
  Edge,
  type EdgeProps,
  Graph,
  isEdgeModel,
  isNodeModel,
  isRootGraphModel,
  Node,
  type NodeProps,
  renderHTMLLike,
  Subgraph,
  useEdge,
  useNode,
  useSubgraph,
} from "@dotloom/graphviz/react";
import {
  type GraphBaseModel as DoorModel,
  isEdgeModel as isDoorEdge,
} from "@dotloom/graphviz/ts-graphviz";
import { createContext, createRef, type FC, memo } from "react";

const Box: FC<NodeProps> = memo((props) => <Node shape="box" {...props} />);
const Dotted = (props: EdgeProps) => <Edge style="dotted" {...props} />;
const Wide = (props: DigraphProps) => <Digraph rankdir="LR" {...props} />;

export const accepted = (
  <>
    <Wide
      strict
      ref={createRef<GraphBaseModel>()}
      node={{ label: <dot:i>x</dot:i> }}
    >
      <Box
        key="k"
        id="a"
        ref={createRef<NodeModel>()}
        xlabel={html`<b>x</b>`}
      />
      <Dotted
        targets={["a", ["b", { id: "c", port: "p" }]]}
        ref={createRef<EdgeModel>()}
        headlabel={<>x</>}
      />
      <Subgraph rank="same" ref={createRef<SubgraphModel>()} />
      <Subgraph
        ref={(model: SubgraphModel | null) => void model?.isSubgraphCluster()}
      />
    </Wide>
    <Graph ref={createRef<RootGraphModel>()} />
    <Graph ref={createRef<DoorModel>()} />
    <Graph ref={(model) => void model?.directed} />
    <dot:table border={0} cellborder="1">
      <dot:tr key="r">
        <dot:td colspan="2" align="LEFT">
          x{html`<b>y</b>`}
          <dot:br />
        </dot:td>
      </dot:tr>
    </dot:table>
    <dot:font point-size={9} color={undefined} />
    <section>
      <Diagram
        source={digraph()}
        className="wide"
        contexts={[createContext(1), createContext("")]}
        options={{ layout: "neato" }}
        onEdgeClick={({ from }, event) => [from.length, event.shiftKey]}
      />
    </section>
  </>
);

export const refused = (
  <>
    {/* @ts-expect-error: no such shape */}
    <Node id="a" shape="blob" />
    {/* @ts-expect-error: an edge's attribute */}
    <Node id="a" arrowhead="dot" />
    {/* @ts-expect-error: a node needs an id */}
    <Node />
    {/* @ts-expect-error: a tooltip is not a label */}
    <Node id="a" tooltip={<dot:b />} />
    {/* @ts-expect-error: one end */}
    <Edge targets={["a"]} />
    {/* @ts-expect-error: a ref to no graph */}
    <Graph ref={createRef<NodeModel>()} />
    {/* @ts-expect-error: a ref to another model */}
    <Edge targets={["a", "b"]} ref={createRef<NodeModel>()} />
    {/* @ts-expect-error: a cell's attribute */}
    <dot:table colspan={2} />
    {/* @ts-expect-error: no such alignment */}
    <dot:td align="up" />
    {/* @ts-expect-error: it holds nothing */}
    <dot:br>x</dot:br>
    {/* @ts-expect-error: no such element */}
    <dot:blink />
  </>
);

digraph((g) => g.node("a", { label: renderHTMLLike(<dot:b />) }));
createRoot({ container: subgraph() });
const root = createRoot({
  container: digraph(),
  onUncaughtError: (error, info) => [error.message, info.componentStack],
});
root.getTopLevelModels(isNodeModel)[0].attributes.set("shape", "box");
root.getTopLevelModels(isEdgeModel)[0].targets.length;
root.getTopLevelModels(isRootGraphModel)[0].directed;
root.getTopLevelModels<NodeModel>()[0].id;
// @ts-expect-error: without a guard it may be any model
root.getTopLevelModels()[0].targets;

for (const model of root.getTopLevelModels()) {
  if (isEdgeModel(model)) model.targets.map((t) => t.id).join(" -> ");
  if (isDoorEdge(model)) model.targets.map((t) => t.id).join(" -> ");
}

export function Hooked() {
  useSubgraph({ id: "s", rank: "same", node: { shape: "box" } });
  useEdge([useNode("a", { shape: "box" }), "b"], { comment: "c" });
  // @ts-expect-error: no attribute of nodes
  useNode("a", { rankdir: "LR" });
  return <Node id="r" label={<dot:port>p</dot:port>} />;
}
