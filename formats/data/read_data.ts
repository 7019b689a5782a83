// Tells by its shape which tool's graph a document holds.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { ListOptions } from "../build/columns.ts";
import { readDependencyCruiser, readNpmTree } from "./dependencies.ts";
import { type Document, failAt, isData } from "./document.ts";
import { readColumns, readEdgeRows, readSuccessors } from "./edge_lists.ts";
import { readNodeLink } from "./node_link.ts";

/** Each gives nothing for a document of another shape. */
const READERS = [
  readNodeLink,
  readDependencyCruiser,
  readNpmTree,
  readColumns,
  readEdgeRows,
  readSuccessors,
];

export function readData(document: Document, options: ListOptions): RootGraph {
  const { value } = document;
  if (isData(value) && "lockfileVersion" in value) {
    const reason =
      'A lock file is not read: give the output of "npm ls --all --json"';
    failAt(document, reason, ["lockfileVersion"]);
  }
  for (const read of READERS) {
    const graph = read(document, options);
    if (graph) return graph;
  }
  return failAt(
    document,
    'This holds no graph. Expected a list of edges, { id: [ids] }, "nodes" with ' +
      '"links" or "edges", or the output of Cytoscape, dependency-cruiser or npm ls',
    [],
  );
}
