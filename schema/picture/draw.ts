import type { NodeAttributesObject } from "../../model/attributes/mod.ts";
import { Digraph } from "../../model/graph/root_graph.ts";
import { drawable } from "../../model/labels/drawable.ts";
import { text } from "../../model/labels/mod.ts";
import type { Reference } from "../shapes.ts";
import type { TypeScope } from "../types.ts";
import { freeName } from "../values.ts";
import { addEdges, usesOf } from "./edges.ts";
import { flowOf } from "./flow.ts";
import type { Plan } from "./plan.ts";
import { familyOf, fewRows, rowsOf } from "./rows.ts";
import { tableOf, widthOf } from "./table.ts";
import { FONT, INK, MUTED, type Palette, PALETTES } from "./theme.ts";
import { oneLine, tooltipOf } from "./words.ts";

const BOX: NodeAttributesObject = {
  shape: "box",
  style: "rounded,filled",
  height: 0.36,
  margin: "0.15,0.06",
};

/** How many types with no edge may stand beside the others. */
const MAX_LOOSE = 3;

/** Draws the types of a plan. A node's id is the name of its type. */
export function draw(plan: Plan): Digraph {
  const { scope, names, tops, expand, labelOf } = plan;
  const graph = emptyGraph(plan);
  const flow = flowOf(names, plan.children, tops);
  const idOf = nodeIds(scope);
  const isDrawn = ({ kind, name }: Reference): boolean =>
    kind === "unresolved" || names.has(name);

  let loopRoom = 0;
  const uses = flow.order.flatMap((name) => {
    const { shape, description } = scope.types.get(name)!;
    const isFocus = name === plan.focus;
    const palette = PALETTES[isFocus ? "focus" : familyOf(shape)];
    const all = rowsOf(shape);
    const isCut = expand && !isFocus;
    const rows = isCut ? fewRows(all, plan.maxFields, isDrawn) : all;
    graph.node(idOf({ kind: "reference", name }), {
      ...(expand
        ? {
          label: tableOf(
            name,
            rows,
            all.length - rows.length,
            palette,
            labelOf,
          ),
        }
        : box(oneLine(labelOf(name)), palette)),
      ...(isFocus && !expand ? { penwidth: 2, fontsize: 14 } : {}),
      tooltip: tooltipOf(
        labelOf(name) === name || !description
          ? description ?? name
          : `${name}\n${description}`,
      ),
    });
    // From left to right, a loop swings out by a third of its table's width,
    // and Graphviz leaves no room for it.
    if (expand && !tops.length && plan.children.get(name)!.has(name)) {
      loopRoom = Math.max(loopRoom, widthOf(name, rows, labelOf) / 3);
    }
    return usesOf(name, rows, expand).filter(({ to }) => isDrawn(to));
  });

  const reasons = new Map(scope.unresolved.map((one) => [one.ref, one.reason]));
  for (const { to } of uses) {
    if (to.kind !== "unresolved") continue;
    graph.node(idOf(to), {
      ...(expand ? BOX : {}),
      ...box(`${oneLine(to.name)}\n(unresolved)`, PALETTES.unresolved),
      style: "rounded,filled,dashed",
      tooltip: tooltipOf(reasons.get(to.name) ?? to.name),
    });
  }
  if (tops.length) {
    const top = graph.subgraph({ rank: "source" });
    for (const name of tops) top.node(idOf({ kind: "reference", name }));
  }

  // The more edges, the more room they need to fan out between the ranks.
  const edgeRoom = (expand ? 0.75 : 0.5) + Math.min(2, uses.length / 64);
  graph.set("ranksep", Math.ceil(10 * Math.max(edgeRoom, loopRoom)) / 10);
  // Types that nothing joins would otherwise stand in one long column.
  const joined = new Set(uses.flatMap(({ from, to }) => [from, to.name]));
  const loose = flow.order.filter((name) => !joined.has(name));
  if (!tops.length && loose.length > MAX_LOOSE) {
    graph.apply({ pack: 16, packmode: uses.length ? "graph" : "array_t" });
  }
  addEdges(graph, uses, plan, flow, idOf);
  return graph;
}

function emptyGraph({ scope, names, tops, expand }: Plan): Digraph {
  const graph = new Digraph(scope.title && drawable(oneLine(scope.title)), {
    rankdir: tops.length ? "TB" : "LR",
    nodesep: tops.length && expand ? 0.6 : 0.3,
    pad: 0.2,
    // An edge that strays over a table must not strike out its words.
    outputorder: "edgesfirst",
    fontname: FONT,
    ...(names.size ? {} : { label: "No named types", fontcolor: MUTED }),
  });
  graph.node({
    fontname: FONT,
    fontsize: 11,
    fontcolor: INK,
    ...(expand ? { shape: "plain" } : BOX),
  });
  graph.edge({
    fontname: FONT,
    fontsize: 9,
    fontcolor: MUTED,
    color: MUTED,
    arrowsize: 0.7,
  });
  return graph;
}

function box(
  words: string,
  { line, fill, ink }: Palette,
): NodeAttributesObject {
  return {
    label: text(words),
    color: line,
    fillcolor: fill,
    ...(ink === INK ? {} : { fontcolor: ink }),
  };
}

/**
 * Gives each target an id: its name, unless that is another's, or holds what
 * would spoil an SVG.
 */
function nodeIds({ types }: TypeScope): (target: Reference) => string {
  const ids = new Map<string, string>();
  const taken = new Set(types.keys());
  return ({ kind, name }) => {
    const safe = drawable(name);
    if (kind === "reference" && safe === name) return name;
    let id = ids.get(kind + name);
    if (id === undefined) {
      ids.set(kind + name, id = freeName([safe], taken));
      taken.add(id);
    }
    return id;
  };
}
