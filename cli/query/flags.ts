// The flags that cut a graph down, for each command that takes them.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import {
  edgesOnCycles,
  strongComponents,
} from "../../query/algorithms/strong_components.ts";
import { Network } from "../../query/graph/network.ts";
import { Resolved } from "../../query/graph/resolve.ts";
import { subset } from "../../query/graph/subset.ts";
import {
  between,
  filter,
  focus,
  type FocusOptions,
  overview,
  type OverviewOptions,
  transitiveReduction,
} from "../../query/mod.ts";
import type { Arguments, Options } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { FOLDER_OPTIONS, readFolders } from "./folders.ts";
import { matchNodes, noMatch } from "./match_ids.ts";
import { readDepth } from "./read_depth.ts";

export const QUERY_OPTIONS: Options = {
  include: { type: "string" },
  exclude: { type: "string" },
  between: { type: "string", pair: true },
  focus: { type: "string" },
  depth: { type: "string" },
  direction: { type: "string" },

  cycles: { type: "boolean" },
  reduce: { type: "boolean" },
  ...FOLDER_OPTIONS,
  overview: { type: "boolean" },
  "max-nodes": { type: "string" },
  open: { type: "string" },
};

/** Their part of a help page. */
export const QUERY_HELP =
  `Questions, which apply in this order however they are typed:
      --include NODES     Keep only these; may be repeated
      --exclude NODES     Leave these out; may be repeated
      --between FROM TO   Keep what lies on a way from one to the other
      --focus NODES       Keep these, what they reach and what reaches them; may
                          be repeated
        --depth N         How many edges to follow. Default: all
        --direction WAY   "out", "in" or "both". Default: both
      --collapse N        Make one node of each folder, to depth N, or "all"
      --cycles            Keep only the edges that lie on a cycle
      --reduce            Leave out the edges that others imply
      --cluster N         Draw a box around each folder, to depth N, or "all"
        --separator TEXT  What parts an id into folders. Default: / or \\
      --overview          Make the whole fit a screen, as boxes with counted edges
        --max-nodes N     At most so many boxes. Default: 40
        --open GROUP      Show a box from inside, by its name or id; may be repeated

NODES is an id, a glob such as "src/**" or "*.test.ts", a folder, or an id's ending.
Where no id fits, labels are tried.
`;

/** Makes the smaller graph. An error is about the graph, and names no file. */
export type Query = (
  graph: RootGraph,
  warn: (message: string) => void,
  /** Gets what `--cycles` has left, before an overview thins it. */
  onCycles?: (graph: RootGraph) => void,
) => RootGraph;

/** Checks the flags, before any input is read, and gives what applies them. */
export function readQuery(args: Arguments): Query {
  const [included, excluded, focused] = ["include", "exclude", "focus"]
    .map(args.all);
  const ends = readEnds(args);
  const near = readFocusOptions(args);
  const folders = readFolders(args);
  const summary = readOverviewOptions(args);
  return (graph, warn, onCycles) => {
    const whole = graph;
    const find = (flag: string, word: string): string[] =>
      findNodes(flag, word, graph, whole);
    if (included.length + excluded.length > 0) {
      graph = select(graph, included, excluded, warn);
    }
    if (ends) {
      const [from, to] = ends.map((word) => find("between", word));
      const ways = between(graph, from, to);
      if (idsOf(ways).length === 0) {
        const isTurned = idsOf(between(graph, to, from)).length > 0;
        warn(
          `No way leads from ${ends.map((it) => `"${it}"`).join(" to ")}` +
            (isTurned ? ", but one leads back" : ""),
        );
      }
      graph = ways;
    }
    if (focused.length > 0) {
      graph = focus(graph, focused.flatMap((it) => find("focus", it)), near);
    }
    graph = folders.collapse(graph, warn);
    if (args.has("cycles")) graph = onlyCycles(graph);
    if (args.has("reduce")) graph = transitiveReduction(graph);
    if (args.has("cycles")) onCycles?.(graph);
    graph = folders.cluster(graph, warn);
    return summary ? overview(graph, summary).graph : graph;
  };
}

function readOverviewOptions(args: Arguments): OverviewOptions | undefined {
  if (args.has("overview")) {
    return {
      maxNodes: readDepth(args, "max-nodes", 1),
      open: args.all("open"),
    };
  }
  for (const flag of ["max-nodes", "open"]) {
    if (args.has(flag)) throw new UsageError(`--${flag} needs --overview`);
  }
}

function readFocusOptions(args: Arguments): FocusOptions {
  for (const flag of ["depth", "direction"]) {
    if (args.has(flag) && !args.has("focus")) {
      throw new UsageError(`--${flag} needs --focus, to start from`);
    }
  }
  const direction = args.one("direction") ?? "both";
  if (direction !== "out" && direction !== "in" && direction !== "both") {
    throw new UsageError(
      `--direction must be out, in or both, not "${direction}"`,
    );
  }
  return { direction, depth: readDepth(args, "depth", 0) };
}

function readEnds(args: Arguments): string[] | undefined {
  const given = args.all("between");
  if (given.length === 0) return undefined;
  const ends = given.length === 1 ? given[0].split(",") : given;
  if (ends.length === 2 && !ends.includes("")) return ends;
  throw new UsageError("--between needs two nodes: --between FROM TO");
}

function idsOf(graph: RootGraph): readonly string[] {
  return Network.of(graph).ids;
}

function select(
  graph: RootGraph,
  included: string[],
  excluded: string[],
  warn: (message: string) => void,
): RootGraph {
  const ids = idsOf(graph);
  const kept = new Set(included.length > 0 ? [] : ids);
  for (const word of included) {
    const { found } = matchNodes(word, graph);
    if (found.length === 0) throw new Error(noMatch("include", word, graph));
    for (const id of found) kept.add(id);
  }
  for (const word of excluded) {
    const { found } = matchNodes(word, graph);
    if (found.length === 0) warn(noMatch("exclude", word, graph));
    for (const id of found) kept.delete(id);
  }
  return filter(graph, (id) => kept.has(id));
}

/** The nodes of `graph` that a word names. An ending must fit just one. */
function findNodes(
  flag: string,
  word: string,
  graph: RootGraph,
  whole: RootGraph,
): string[] {
  const left = new Set(idsOf(graph));
  const { found: all, isEnding, nameOf } = matchNodes(word, whole);
  if (all.length === 0) throw new Error(noMatch(flag, word, whole));
  const found = all.filter((id) => left.has(id));
  const start = `--${flag}: ${JSON.stringify(word)}`;
  if (found.length === 0) {
    throw new Error(
      `${start} is left out by --include, --exclude or --between`,
    );
  }
  if (found.length === 1 || !isEnding) return found;
  const shown = found.slice(0, 8).map(nameOf).concat(
    found.length > 8 ? ["…"] : [],
  );
  throw new Error(
    `${start} is the ending of ${found.length} ids; type more of one, or a ` +
      `glob for all:\n${shown.join("\n")}`,
  );
}

function onlyCycles(graph: RootGraph): RootGraph {
  const resolved = new Resolved(graph);
  const network = new Network(resolved);
  const edges = edgesOnCycles(network, strongComponents(network));
  const nodes = new Uint8Array(network.size);
  edges.forEach((is, edge) => {
    if (is) nodes[network.tails[edge]] = nodes[network.heads[edge]] = 1;
  });
  return subset(resolved, { nodes, edges });
}
