// Lays out a graph whose clusters have a `rankdir` of their own.
//
// Such a cluster is drawn alone, and is then one node of the graph around it. An
// edge that enters or leaves it is drawn in two parts. The inner one, a stub,
// runs within its node's rank to a stand-in outside the cluster. Where it meets
// the outline is the port at which the outer one ends.
import { splinesOf } from "../../attributes.ts";
import { isInside, middleOf } from "../../geometry/boxes.ts";
import { clipStart, lineTo } from "../../geometry/curves.ts";
import { move } from "../../move.ts";
import type {
  Box,
  Placement,
  Point,
  Port,
  SizedCluster,
  SizedGraph,
} from "../../types.ts";
import { Frame, readProblem } from "../problem.ts";
import { assignRanks } from "../rank/rank.ts";
import { addTo } from "../solve/lists.ts";
import { type Island, type Landing, splitIslands } from "./islands.ts";
import { type End, type LayOut, settle } from "./rewrite.ts";

/** An edge of an island, and the landings that it serves, which look the same. */
interface Stub {
  at: number;
  /** The end that it has at its stand-in. */
  outer: End;
  landings: Landing[];
}

/** A stand-in is so long that an arc to it is level at the outline. */
const STAND_IN = { width: 1000, height: 36 };

/** Each level takes a call, and a pass over all that is within it. */
const DEEPEST = 32;

export function withDirections(
  graph: SizedGraph,
  previous: Placement | undefined,
  layOut: LayOut,
  warn: (message: string) => void,
  depth = 0,
): Required<Placement> {
  const directionOf = (
    { attributes }: SizedGraph | SizedCluster,
  ): string | undefined => attributes?.rankdir?.match(/^(TB|LR|BT|RL)$/)?.[0];
  const rankdir = directionOf(graph) ?? "TB";
  const turned = new Map(
    graph.clusters?.filter((each) => (directionOf(each) ?? rankdir) !== rankdir)
      .map((each) => [each.id, directionOf(each)!]),
  );
  if (turned.size > 0 && depth === DEEPEST) {
    warn(
      `The layout "layered" honours rankdir in no more than ${DEEPEST} clusters within each other`,
    );
    turned.clear();
  }
  if (turned.size === 0) return layOut(graph, previous);

  const { sea, islands, nodes, edges, landings, outerId } = splitIslands(
    graph,
    turned,
  );
  const rank = ranksOf(sea), landingsOf = new Map<Island, Landing[]>();
  for (const each of landings) addTo(landingsOf, each.island, each);
  /** Whether the edge's other end lies up or to the left. */
  function comesFirst({ at, end }: Landing): boolean {
    const { tail, head } = sea.edges[at];
    return (end === "head") === rank.get(tail)! <= rank.get(head)! ===
      /TB|LR/.test(rankdir);
  }
  const inner = new Map<Landing, Point[]>();
  const middles = islands.map((island) => {
    const stubs = addStubs(island, landingsOf.get(island) ?? [], comesFirst);
    const drawn = island.drawn = withDirections(
      island,
      previous && previousOf(island, stubs, previous),
      layOut,
      warn,
      depth + 1,
    );
    const { box } = drawn.clusters.find(({ id }) => id === island.id)!;
    Object.assign(island.node, { width: box.width, height: box.height });
    for (const stub of stubs) {
      const port = cutStub(island, box, stub);
      for (const each of stub.landings) {
        sea.edges[each.at][`${each.end}Port`] = port;
        inner.set(each, drawn.edges[stub.at].curve!);
      }
    }
    return middleOf(box);
  });

  const before = new Map(previous?.clusters?.map(({ id, box }) => [id, box]));
  sea.drawn = layOut(
    sea,
    previous && {
      nodes: previous.nodes.filter(({ id }) => outerId(id) === id).concat(
        islands.flatMap(({ id, node }) =>
          before.has(id)
            ? { id: node.id, center: middleOf(before.get(id)!) }
            : []
        ),
      ),
      edges: previous.edges?.flatMap((edge) => {
        const [tail, head] = [edge.tail, edge.head].map((id) =>
          id && outerId(id)
        );
        return tail === head && tail !== edge.tail
          ? []
          : { ...edge, tail, head };
      }),
      clusters: previous.clusters,
    },
  );
  const centers = new Map(
    sea.drawn.nodes.map(({ id, center }) => [id, center]),
  );
  islands.forEach(({ node, drawn }, i) => {
    const { x, y } = centers.get(node.id)!;
    move(drawn!, x - middles[i].x, y - middles[i].y);
  });
  for (const [{ at, end }, [start, ...rest]] of inner) {
    const curve = sea.drawn.edges[at].curve!;
    lineTo(end === "tail" ? curve.reverse() : curve, start);
    for (const point of rest) curve.push({ ...point });
    if (end === "tail") curve.reverse();
  }
  return settle(graph, {
    nodes: nodes.map(({ part, at }) => part.drawn!.nodes[at]),
    edges: edges.map(({ part, at }) => part.drawn!.edges[at]),
    clusters: [sea, ...islands].flatMap(({ drawn }) => drawn!.clusters),
  });
}

function ranksOf(graph: SizedGraph): Map<string, number> {
  const rank = assignRanks(
    readProblem(graph, new Frame(graph.attributes?.rankdir)).problem,
  );
  return new Map(graph.nodes.map(({ id }, node) => [id, rank[node]]));
}

/** Each rank has one stand-in on either side. Within a rank, edges point right or down. */
function addStubs(
  island: Island,
  landings: Landing[],
  comesFirst: (landing: Landing) => boolean,
): Stub[] {
  // Islands within it would change the ranks. Then each node has its own stand-ins.
  const isPlain = landings.length > 1 &&
    island.clusters.every(({ id, attributes }) =>
      id === island.id || !attributes?.rankdir
    );
  const rank = isPlain ? ranksOf(island) : new Map<string, number>();
  const stubs = new Map<string, Stub>();
  const size = new Frame(island.attributes.rankdir).size(STAND_IN);
  for (const landing of landings) {
    const { given, end } = landing, { attributes = {} } = given;
    const node = given[end], port = given[`${end}Port`];
    const [outer, inner] = comesFirst(landing)
      ? ["tail", "head"] as const
      : ["head", "tail"] as const;
    const key = JSON.stringify([end, outer, node, port, attributes]);
    if (stubs.get(key)?.landings.push(landing)) continue;
    const id = `${island.node.id} ${outer} ${rank.get(node) ?? node}`;
    if (!rank.has(id)) rank.set(id, island.nodes.push({ id, ...size }));
    island.ranks.push({ rank: "same", nodes: [node, id] });
    stubs.set(key, { at: island.edges.length, outer, landings: [landing] });
    island.edges.push({
      tail: id,
      head: id,
      [inner]: node,
      [`${inner}Port`]: port,
      // Its own `class` keeps it from sharing a line with the others.
      attributes: {
        class: key,
        [`l${inner}`]: attributes[`l${end}`],
        [`${inner}clip`]: attributes[`${end}clip`],
      },
    });
  }
  return [...stubs.values()];
}

/** Leaves a stub from the outline inward, and gives the port at its start. */
function cutStub(
  { drawn, attributes }: Island,
  box: Box,
  { at, outer }: Stub,
): Port {
  const placed = drawn!.edges[at];
  if (outer === "head") placed.curve!.reverse();
  const [start, next] = placed.curve = clipStart(
    placed.curve!,
    (point) => !isInside(point, box),
  );
  const { isSideways } = new Frame(attributes.rankdir),
    along = isSideways ? "x" : "y";
  if (splinesOf(attributes) === "spline") next[along] = start[along];
  const { x, y } = middleOf(box);
  const compass = isSideways
    ? start.y < y ? "n" : "s"
    : start.x < x
    ? "w"
    : "e";
  return { x: start.x - x, y: start.y - y, compass };
}

/** What an earlier drawing has of an island, with the stand-ins far beside it. */
function previousOf(
  { nodes, edges, attributes }: Island,
  stubs: Stub[],
  previous: Placement,
): Placement {
  const centers = new Map(previous.nodes.map(({ id, center }) => [id, center]));
  const across = new Frame(attributes.rankdir).isSideways ? "y" : "x";
  const added = stubs.map(({ at, outer }) => {
    const { tail, head } = edges[at],
      center = centers.get(outer === "tail" ? head : tail);
    const far = outer === "tail" ? -1e5 : 1e5;
    if (center) {
      centers.set(edges[at][outer], {
        ...center,
        [across]: center[across] + far,
      });
    }
    return { tail, head };
  });
  const ids = new Set<string | undefined>(nodes.map(({ id }) => id));
  return {
    nodes: nodes.flatMap(({ id }) =>
      centers.has(id) ? { id, center: centers.get(id)! } : []
    ),
    edges: previous.edges?.filter(({ tail, head }) =>
      ids.has(tail) && ids.has(head)
    ).concat(added),
    clusters: previous.clusters,
  };
}
