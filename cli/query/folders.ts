// The flags that make a node or a cluster of each folder.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { Network } from "../../query/graph/network.ts";
import { clusterBy, collapse } from "../../query/mod.ts";
import { nameOf } from "../../query/names.ts";
import { foldersOf } from "../../query/overview/folders.ts";
import type { Arguments, Options } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { namesIn } from "./names_in.ts";
import { readDepth } from "./read_depth.ts";

export const FOLDER_OPTIONS: Options = {
  collapse: { type: "string" },
  cluster: { type: "string" },
  separator: { type: "string" },
};

/** Without its flag, it gives the graph back. */
type Step = (graph: RootGraph, warn: (message: string) => void) => RootGraph;

/** Checks the flags, and gives what applies each. */
export function readFolders(
  args: Arguments,
): { collapse: Step; cluster: Step } {
  const collapsed = readDepth(args, "collapse", 1);
  const clustered = readDepth(args, "cluster", 1);
  const separator = args.one("separator");
  if (separator && !collapsed && !clustered) {
    throw new UsageError("--separator needs --cluster or --collapse");
  }
  const isPath = (path: string): boolean =>
    foldersOf(path, separator).length > 0;
  /** Paths are in the ids, or else in the labels. */
  const pathsIn = (
    graph: RootGraph,
    warn?: (message: string) => void,
  ): (id: string) => string => {
    const { ids } = Network.of(graph);
    if (
      ids.length === 0 || ids.some((id) => !id.startsWith("[") && isPath(id))
    ) {
      return String;
    }
    const names = namesIn(graph, nameOf);
    if ([...names.values()].some(isPath)) return (id) => names.get(id)!;
    if (!ids.some(isPath)) {
      warn?.(
        `No id has a "${separator ?? "/"}" to make folders of: see --separator`,
      );
    }
    return String;
  };
  return {
    collapse(graph, warn) {
      if (!collapsed) return graph;
      const pathOf = pathsIn(graph, warn);
      return collapse(graph, (id) => {
        const last = foldersOf(pathOf(id), separator).slice(0, collapsed).at(
          -1,
        );
        return last && pathOf(id).slice(0, last.end);
      });
    },
    cluster(graph, warn) {
      if (!clustered) return graph;
      const pathOf = pathsIn(graph, collapsed ? undefined : warn);
      return clusterBy(
        graph,
        (id) =>
          foldersOf(pathOf(id), separator).slice(0, clustered).map((it) =>
            it.name
          ),
      );
    },
  };
}
