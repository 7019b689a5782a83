// Lays out a graph whose clusters have a `rankdir` of their own.
//
// Such a cluster is drawn alone, and is then one node of the graph around it. An
// edge that enters or leaves it is drawn in two parts. The inner one runs within
// its node's rank, to a stand-in outside the cluster, and where it meets the
// outline is the port at which the outer one ends.
import { hasLabelBelow, splinesOf } from "../../attributes.ts";
import { isInside } from "../../geometry/boxes.ts";
import { clipStart, lineTo } from "../../geometry/curves.ts";
import { move } from "../../move.ts";
import type {
  Box,
  Placement,
  Point,
  SizedCluster,
  SizedEdge,
  SizedGraph,
} from "../../types.ts";
import { Frame } from "../problem.ts";
import { type End, type LayOut, Nesting, settle } from "./rewrite.ts";

/** A cluster with a direction of its own, and all that is in it. */
interface Island extends Required<Omit<SizedGraph, "directed">> {
  id: string;
  /** The inner parts of edges. Edges that look the same share one. */
  stubs: Map<string, Stub>;
  drawn?: Required<Placement>;
  box?: Box;
}

interface Stub {
  edge: number;
  /** The end that the inner edge has at the stand-in. */
  outer: End;
  /** From the outline inward. */
  curve?: Point[];
}

/** A stand-in is so wide, so that an arc to it is level at the outline. */
const FAR = 1000;

const directionOf = (
  { attributes }: SizedGraph | SizedCluster,
): string | undefined => attributes?.rankdir?.match(/^(TB|LR|BT|RL)$/)?.[0];

export function withDirections(
  graph: SizedGraph,
  previous: Placement | undefined,
  layOut: LayOut,
): Required<Placement> {
  const { clusters = [], ranks = [] } = graph;
  const rankdir = directionOf(graph) ?? "TB";
  const turned = new Map(
    clusters.filter((each) => (directionOf(each) ?? rankdir) !== rankdir)
      .map((each) => [each.id, directionOf(each)!]),
  );
  if (turned.size === 0) return layOut(graph, previous);

  const nesting = new Nesting(graph), { prefix, homes, parents } = nesting;
  const islands = new Map<string, Island>();
  const found = new Map<string | undefined, Island | undefined>([[
    undefined,
    undefined,
  ]]);
  function islandOf(cluster: string | undefined): Island | undefined {
    const path: string[] = [];
    for (; !found.has(cluster); cluster = parents.get(cluster)) {
      path.push(cluster!);
    }
    let island = found.get(cluster);
    for (const id of path.reverse()) {
      if (!island && turned.has(id)) {
        const attributes = {
          ...graph.attributes,
          rankdir: turned.get(id)!,
          aspect: "0",
        };
        island = {
          id,
          attributes,
          nodes: [],
          edges: [],
          clusters: [],
          ranks: [],
          stubs: new Map(),
        };
        islands.set(id, island);
      }
      found.set(id, island);
    }
    return island;
  }
  const sea: Pick<Island, "nodes" | "edges" | "clusters" | "ranks" | "drawn"> =
    {
      nodes: [],
      edges: [],
      clusters: [],
      ranks: [],
    };
  const outerId = (node: string): string => {
    const island = islandOf(homes.get(node));
    return island ? prefix + island.id : node;
  };

  const nodes = graph.nodes.map((node) => {
    const island = islandOf(node.cluster), part = island ?? sea;
    if (island?.nodes.length === 0) {
      sea.nodes.push({
        id: prefix + island.id,
        width: 0,
        height: 0,
        cluster: parents.get(island.id),
      });
    }
    return { part, at: part.nodes.push(node) - 1 };
  });
  for (const cluster of clusters) {
    const island = islandOf(cluster.id);
    if (!island) sea.clusters.push(cluster);
    else island.clusters.push(inIsland(cluster, island, rankdir));
  }
  for (const group of ranks) {
    const home = islandOf(group.cluster);
    if (!home) sea.ranks.push({ ...group, nodes: group.nodes.map(outerId) });
    for (
      const island of new Set(group.nodes.map((id) => islandOf(homes.get(id))))
    ) {
      const nodes = group.nodes.filter((id) =>
        islandOf(homes.get(id)) === island
      );
      island?.ranks.push(
        island === home ? { ...group, nodes } : { rank: "same", nodes },
      );
    }
  }

  const edges = graph.edges.map((edge) => {
    const outlines = [
      nesting.outlineAt(edge, "tail"),
      nesting.outlineAt(edge, "head"),
    ];
    const [from, to] = [edge.tail, edge.head].map((id, i) =>
      islandOf(outlines[i] ?? homes.get(id))
    );
    const isLoop = from && outlines.every((id) => id === from.id);
    const part = from === to && !isLoop && from || sea;
    const stubs: Partial<Record<End, [Island, Stub]>> = {};
    if (part !== sea) return { part, at: part.edges.push(edge) - 1, stubs };
    const outer: SizedEdge = { ...edge, attributes: { ...edge.attributes } };
    (["tail", "head"] as const).forEach((end, i) => {
      const island = i ? to : from;
      outer[end] = outerId(edge[end]);
      if (outer[end] === edge[end]) return;
      outer[`${end}Port`] = outer[`${end}Label`] = undefined;
      if (!island) return;
      for (const name of [`l${end}`, `same${end}`, `${end}clip`]) {
        delete outer.attributes![name];
      }
      if (outlines[i] === island.id) return;
      // Within a rank, edges point to the right or down.
      const standsFirst = (end === "head") === /TB|LR/.test(rankdir);
      stubs[end] = [
        island,
        addStub(island, edge, end, standsFirst ? "tail" : "head", prefix),
      ];
    });
    return { part, at: sea.edges.push(outer) - 1, stubs };
  });

  const stands = new Map(sea.nodes.map((node, at) => [node.id, at]));
  const filled = [...islands.values()].filter(({ nodes }) => nodes.length > 0);
  for (const island of filled) {
    const inner = { ...island, directed: graph.directed };
    island.drawn = withDirections(
      inner,
      previous && previousOf(island, previous),
      layOut,
    );
    const box = island.box = island.drawn.clusters.find(({ id }) =>
      id === island.id
    )!.box;
    Object.assign(sea.nodes[stands.get(prefix + island.id)!], {
      width: box.width,
      height: box.height,
    });
  }
  for (const { at, stubs } of edges) {
    for (const end of ["tail", "head"] as const) {
      if (stubs[end]) sea.edges[at][`${end}Port`] = portOf(...stubs[end]);
    }
  }
  sea.drawn = layOut(
    { ...graph, ...sea },
    previous && {
      nodes: [
        ...previous.nodes.filter(({ id }) => outerId(id) === id),
        ...(previous.clusters ?? []).filter(({ id }) => islands.has(id))
          .map(({ id, box }) => ({ id: prefix + id, center: middleOf(box) })),
      ],
      edges: previous.edges?.map((edge) => ({
        ...edge,
        tail: edge.tail && outerId(edge.tail),
        head: edge.head && outerId(edge.head),
      })).filter(({ tail, head }) =>
        tail !== head || !tail?.startsWith(prefix)
      ),
      clusters: previous.clusters,
    },
  );
  for (const { id, drawn, box, stubs } of filled) {
    const { center } = sea.drawn.nodes[stands.get(prefix + id)!],
      { x, y } = middleOf(box!);
    for (const { edge, curve } of stubs.values()) {
      drawn!.edges[edge].curve = curve;
    }
    move(drawn!, center.x - x, center.y - y);
  }

  return settle(graph, {
    nodes: nodes.map(({ part, at }) => part.drawn!.nodes[at]),
    edges: edges.map(({ part, at, stubs }) => {
      const placed = part.drawn!.edges[at], curve = placed.curve!;
      for (const end of ["tail", "head"] as const) {
        const inner = stubs[end]?.[1].curve;
        curve.reverse();
        if (inner) lineTo(curve, inner[0]);
        for (const point of inner?.slice(1) ?? []) curve.push({ ...point });
      }
      return placed;
    }),
    clusters: [sea, ...filled].flatMap(({ drawn }) => drawn!.clusters),
  });
}

/** The cluster with its title on the side of the page that it has in the whole. */
function inIsland(
  cluster: SizedCluster,
  island: Island,
  outer: string,
): SizedCluster {
  const attributes = { ...cluster.attributes };
  const differs = (way: string): boolean =>
    (outer === way) !== (island.attributes.rankdir === way);
  if (differs("BT")) attributes.labelloc = hasLabelBelow(cluster) ? "t" : "b";
  if (differs("RL")) {
    attributes.labeljust = { l: "r", r: "l" }[attributes.labeljust?.[0]] ?? "";
  }
  return {
    ...cluster,
    attributes,
    parent: cluster.id === island.id ? undefined : cluster.parent,
  };
}

function addStub(
  island: Island,
  edge: SizedEdge,
  end: End,
  outer: End,
  prefix: string,
): Stub {
  const { attributes = {}, [end]: node, [`${end}Port` as const]: port } = edge;
  const key = JSON.stringify([end, node, port, attributes]);
  if (!island.stubs.has(key)) {
    const id = prefix + island.stubs.size,
      inner = outer === "tail" ? "head" : "tail";
    island.stubs.set(key, { edge: island.edges.length, outer });
    island.nodes.push({
      id,
      ...new Frame(island.attributes.rankdir).size({ width: FAR, height: 0 }),
    });
    island.ranks.push({ rank: "same", nodes: [node, id] });
    island.edges.push({
      tail: id,
      head: id,
      [inner]: node,
      [`${inner}Port`]: port,
      attributes: {
        [`l${inner}`]: attributes[`l${end}`],
        [`${inner}clip`]: attributes[`${end}clip`],
      },
    });
  }
  return island.stubs.get(key)!;
}

/** Cuts a stub at the outline, and gives the port that this makes. */
function portOf(
  { drawn, box, attributes }: Island,
  stub: Stub,
): SizedEdge["tailPort"] {
  const whole = drawn!.edges[stub.edge].curve!, isFirst = stub.outer === "tail";
  const [start, next] = stub.curve ??= clipStart(
    isFirst ? whole : whole.toReversed(),
    (point) => !isInside(point, box!),
  );
  const { isSideways } = new Frame(attributes.rankdir),
    along = isSideways ? "x" : "y";
  if (splinesOf(attributes) === "spline") next[along] = start[along];
  const { x, y } = middleOf(box!);
  const compass = isSideways
    ? start.y < y ? "n" : "s"
    : start.x < x
    ? "w"
    : "e";
  return { x: start.x - x, y: start.y - y, compass };
}

/** What an earlier drawing has of an island, with the stand-ins far beside it. */
function previousOf(
  { nodes, edges, stubs, attributes }: Island,
  previous: Placement,
): Placement {
  const centers = new Map(previous.nodes.map(({ id, center }) => [id, center]));
  const across = new Frame(attributes.rankdir).isSideways ? "y" : "x",
    drawn = [];
  for (const { edge, outer } of stubs.values()) {
    const { tail, head } = edges[edge], isFirst = outer === "tail";
    const center = centers.get(isFirst ? head : tail);
    const far = (isFirst ? -FAR : FAR) * 10 * (drawn.push({ tail, head }));
    if (center) {
      centers.set(edges[edge][outer], {
        ...center,
        [across]: center[across] + far,
      });
    }
  }
  const ids = new Set<string | undefined>(nodes.map(({ id }) => id));
  return {
    nodes: nodes.flatMap(({ id }) =>
      centers.has(id) ? { id, center: centers.get(id)! } : []
    ),
    edges: previous.edges?.filter(({ tail, head }) =>
      ids.has(tail) && ids.has(head)
    ).concat(drawn),
    clusters: previous.clusters,
  };
}

function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
