// A flowchart in Graphviz's terms.
import { didYouMean } from "../../common/did_you_mean.ts";
import type { AttributeValue } from "../../model/attributes/types.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { Pair } from "../../model/internal.ts";
import { asGiven, asLabel } from "../../query/graph/data_text.ts";
import {
  buildGraph,
  checkNesting,
  clusterName,
  type Link,
  type Member,
} from "../build/build_graph.ts";
import type { Input } from "../input/input.ts";
import { standInsOf } from "./cluster_ends.ts";
import type { FlowLink, FlowNode, FlowSubgraph, Styled } from "./flowchart.ts";
import { parseFlowchart } from "./parse_flowchart.ts";
import { decodeEntities, readLabel } from "./read_label.ts";
import { type Appearance, combine, readStyles } from "./read_styles.ts";
import { allShapes } from "./shapes.ts";

type Attributes = Record<string, AttributeValue | undefined>;

const HEADS = { ">": undefined, o: "dot", x: "tee" };

export function readFlowchart(input: Input, directed = true): RootGraph {
  const chart = parseFlowchart(input);
  const { parents, subgraphs, direction } = chart;
  const classes = new Map(
    [...chart.classes].map(([name, all]) => [name, readStyles(all, input)]),
  );
  const linkDefaults = readStyles(chart.linkStyles, input);

  /** The attributes that styles and a label give. */
  function styled(
    { classes: names, styles, label, offset }: Styled,
    base: Appearance | undefined,
    id?: string,
  ): Appearance & { label?: AttributeValue } {
    const appearance = combine(
      [
        base,
        ...names.map((name) => classes.get(name)),
        readStyles(styles, input),
      ]
        .filter((it) => it !== undefined),
    );
    const tags = [appearance.isBold && "b", appearance.isItalic && "i"]
      .filter((tag) => typeof tag === "string");
    if (id && tags.length > 0) {
      label ??= { text: id, isMarkdown: false, offset };
    }
    return { ...appearance, label: label && readLabel(label, tags, input) };
  }

  function nodeOf(node: FlowNode): Member {
    const { id, href, target, tooltip } = node;
    const { label, attributes, isDashed, isRounded } = styled(
      node,
      classes.get("default"),
      id,
    );
    const shape = { ...shapeOf(node, input) };
    if (node.shape?.name.match(/^(fork|join)$/) && /LR|RL/.test(direction)) {
      [shape.width, shape.height] = [shape.height, shape.width];
    }
    if (isRounded && !shape.shape) shape.style = "rounded,filled";
    if (isDashed) shape.style = `${shape.style ?? "filled"},dashed`;
    const pairs = pairsOf({
      label: label === id && asLabel(id) === id ? undefined : label,
      ...shape,
      ...attributes,
      href: href && asGiven("href", decodeEntities(href)),
      target,
      tooltip: tooltip && asGiven("tooltip", decodeEntities(tooltip)),
    });
    return { id, parent: parents.get(id), attributes: pairs };
  }

  function groupOf(subgraph: FlowSubgraph): Member {
    const { id } = subgraph;
    const { label, attributes: { color, ...rest }, isDashed } = styled(
      withMentions(subgraph, chart.nodes.get(id)),
      undefined,
    );
    const attributes = pairsOf({
      label,
      rankdir: subgraph.direction,
      style: rest.fillcolor || isDashed
        ? `rounded${rest.fillcolor ? ",filled" : ""}${
          isDashed ? ",dashed" : ""
        }`
        : undefined,
      pencolor: color,
      ...rest,
    });
    return { id, parent: parents.get(id), attributes };
  }

  function edgeOf(link: FlowLink): Link {
    const { from, to, head, stroke, length } = link;
    const { label, attributes, isDashed } = styled(link, linkDefaults);
    const [tail, ltail] = standIn(from, to, "last");
    const [end, lhead] = standIn(to, from, "first");
    const mark = directed && head ? HEADS[head] : undefined;
    if (head === "x") {
      input.warn("A link's cross is drawn as a bar", link.offset);
    }
    if (from !== to && tail === end) {
      const message = "A link between a subgraph and its own node is a loop";
      input.warn(message, link.offset);
    }
    const pairs = pairsOf({
      label: label || undefined,
      dir: !directed
        ? undefined
        : link.isDouble
        ? "both"
        : head
        ? undefined
        : "none",
      directed: directed && (link.isDouble || !head) && stroke !== "invisible"
        ? "false"
        : undefined,
      arrowhead: mark,
      arrowtail: link.isDouble ? mark : undefined,
      style: stroke === "invisible"
        ? "invis"
        : isDashed ?? stroke === "dotted"
        ? "dashed"
        : undefined,
      penwidth: stroke === "thick" ? "2.5" : undefined,
      minlen: length > 1 ? String(length) : undefined,
      ...attributes,
      fillcolor: undefined,
      ltail: ltail ? clusterName(from) : undefined,
      lhead: lhead ? clusterName(to) : undefined,
    });
    return { tail, head: end, attributes: pairs };
  }

  // Graphviz draws no empty cluster, and Mermaid draws one as a node.
  const holders = new Set(parents.values());
  const groups = new Map<string, Member>();
  for (const [id, subgraph] of subgraphs) {
    if (holders.has(id)) groups.set(id, groupOf(subgraph));
    else chart.nodes.set(id, withMentions(subgraph, chart.nodes.get(id)));
  }
  checkNesting(groups, input, ({ id }) => subgraphs.get(id)!.offset);
  const nodes = [...chart.nodes.values()].filter(({ id }) => !groups.has(id));
  const standIn = standInsOf(nodes, chart);
  const hasTurn = [...groups.keys()]
    .some((id) => (subgraphs.get(id)!.direction ?? direction) !== direction);
  const { title, description } = chart;
  return buildGraph({
    directed,
    nodeDefaults: [["shape", "box"], ["style", "filled"]],
    nodes: nodes.map(nodeOf),
    groups,
    edges: chart.links.map(edgeOf),
    attributes: pairsOf({
      look: "clean",
      rankdir: direction === "TB" ? undefined : direction,
      // Graphviz's own layouts give a cluster no direction of its own.
      layout: hasTurn ? "auto" : undefined,
      compound: chart.links.some((it) =>
          groups.has(it.from) || groups.has(it.to)
        )
        ? "true"
        : undefined,
      label: title ? asLabel(title) : undefined,
      labelloc: title ? "t" : undefined,
      tooltip: description && asGiven("tooltip", description),
    }),
  });
}

function shapeOf({ shape }: FlowNode, input: Input): Record<string, string> {
  if (!shape) return {};
  const { name, offset } = shape;
  const found = allShapes().get(name);
  if (!found && !name.startsWith("bpmn-")) {
    const hint = didYouMean(name, allShapes().keys());
    input.fail(`Unknown shape ${JSON.stringify(name)}${hint}`, offset);
  }
  if (found?.isStandIn ?? true) {
    const drawn = found?.attributes.shape ?? "box";
    input.warn(
      `Graphviz has no shape "${name}": it is drawn as "${drawn}"`,
      offset,
    );
  }
  return found?.attributes ?? {};
}

/** `style` and `:::` take a subgraph's id for a node's. */
function withMentions(subgraph: FlowSubgraph, node?: FlowNode): FlowSubgraph {
  if (!node) return subgraph;
  const classes = [...subgraph.classes, ...node.classes];
  return { ...subgraph, classes, styles: node.styles };
}

function pairsOf(attributes: Attributes): Pair[] {
  return Object.entries(attributes)
    .filter((pair): pair is [string, AttributeValue] => pair[1] !== undefined);
}
