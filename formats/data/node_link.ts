// A list of nodes and one of edges, as NetworkX, D3, graphology and Cytoscape write them.
import { describe } from "../../common/describe.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { endsAmong, type ListOptions } from "../build/columns.ts";
import { Network, withLabel } from "../build/network.ts";
import {
  type Data,
  type Document,
  failAt,
  fieldsOf,
  isData,
  type Path,
  textOf,
} from "./document.ts";

/** A node or an edge as it is written. */
interface Entry {
  value: unknown;
  path: Path;
}

interface Lists {
  /** What holds the lists, with what it says of the whole graph. */
  holder: Data;
  nodes: Entry[];
  edges: Entry[];
}

/** Where the tools keep an element's own data. */
const NESTS = ["data", "attributes", "metadata"];

export function readNodeLink(
  document: Document,
  options: ListOptions,
): RootGraph | undefined {
  const lists = listsOf(document.value);
  if (!lists) return undefined;
  const { holder } = lists;
  if (
    [holder.links, holder.edges].every((it) =>
      Array.isArray(it) && it.length > 0
    )
  ) {
    const { path } = lists.edges[0];
    const message = 'Of "links" and "edges", only this list is read';
    document.input.warn(message, document.offsetOf(path));
  }
  document.input.addFields(lists.nodes.length + lists.edges.length);
  const network = new Network(document.input, document.offsetOf);
  const { name, ...about } = [holder.graph, ...NESTS.map((it) => holder[it])]
    .find(isData) ?? {};
  network.id = typeof name === "string" && name ? name : undefined;
  network.fields = fieldsOf(about);
  network.directed = !/^false$/i.test(textOf(holder.directed)) &&
    Object(holder.options).type !== "undirected";

  const nodes = lists.nodes.map(({ value }) =>
    isData(value) ? flatten(value) : { id: value }
  );
  const key = ["id", "key"].find((it) => nodes.some((node) => it in node)) ??
    ["name", "label"].find((it) =>
      new Set(nodes.map((node) => node[it])).size === nodes.length &&
      nodes.every((node) => typeof node[it] === "string")
    );
  const ids = nodes.map((node, at) => {
    const { value, path } = lists.nodes[at];
    const id = key ? idOf(node[key], document, path) : String(at);
    const parent = isElement(value) ? node.parent ?? undefined : undefined;
    const fields = fieldsOf(
      node,
      (name) => name === key || name === "parent" && parent !== undefined,
    );
    network.addNode({
      id,
      parent: parent === undefined ? undefined : idOf(parent, document, path),
      fields: withLabel(id, fields),
      place: path,
    });
    return id;
  });

  let areNumbers = true;
  for (const { value, path } of lists.edges) {
    const [from, to, data] = endsOf(value, options) ??
      failAt(document, 'An edge needs "source" and "target"', path);
    const [tail, head] = [from, to].map((end) => {
      // D3 puts the nodes themselves in place of the ends.
      if (isData(end)) end = key ? end[key] : end.index;
      areNumbers &&= /^\d+$/.test(textOf(end));
      return idOf(end, document, path);
    });
    const directed = textOf(data.undirected) !== "true" &&
      (data.directed === undefined
        ? network.directed
        : textOf(data.directed) !== "false");
    const fields = fieldsOf(data, (name) => /^(un)?directed$/.test(name));
    network.edges.push({ tail, head, directed, fields, place: path });
  }
  const hasIds = key === "id" || key === "key";
  if (areNumbers && ids.length > 0) useIndices(network, ids, hasIds, document);
  return network.build(options.directed);
}

/** Takes the ends for places in the list of nodes, if they are not all ids. */
function useIndices(
  { nodes, edges }: Network<Path>,
  ids: string[],
  hasIds: boolean,
  document: Document,
): void {
  const stray = edges.find((it) => !nodes.has(it.tail) || !nodes.has(it.head));
  if (hasIds && !stray) return;
  const past = edges.find((it) => Math.max(+it.tail, +it.head) >= ids.length);
  const areIdsNumbers = ids.some((id) => /^\d+$/.test(id));
  if (past && (!stray || hasIds && areIdsNumbers)) return;
  if (past) {
    const reason =
      `An end of this edge is no id, and is past the ${ids.length} nodes`;
    failAt(document, reason, past.place);
  }
  if (hasIds && areIdsNumbers) {
    document.input.warn(
      "An end of this edge is no id, so all ends are taken for places in the list of nodes",
      document.offsetOf(stray!.place),
    );
  }
  for (const edge of edges) {
    [edge.tail, edge.head] = [ids[+edge.tail], ids[+edge.head]];
  }
}

function listsOf(root: unknown): Lists | undefined {
  // The JSON Graph Format wraps it all, and Cytoscape the lists.
  const isWrapped = isData(root) && isData(root.graph) && "nodes" in root.graph;
  const holder = (isWrapped ? root.graph : root) as Data;
  const isInElements = isData(holder) && typeof holder.elements === "object";
  const inner = isInElements ? holder.elements : holder;
  const base = [isWrapped && "graph", isInElements && "elements"]
    .filter((it) => typeof it === "string");
  const entries = (list: unknown, ...steps: Path): Entry[] =>
    Array.isArray(list)
      ? list.map((value, at) => ({ value, path: [...base, ...steps, at] }))
      : [];
  if (Array.isArray(inner)) {
    if (inner.length === 0 ? !isInElements : !inner.every(isElement)) {
      return undefined;
    }
    const isEdge = ({ value }: Entry) =>
      "source" in Object((value as Data).data) &&
      "target" in Object((value as Data).data);
    const all = entries(inner);
    return {
      holder: isInElements ? holder : {},
      nodes: all.filter((entry) => !isEdge(entry)),
      edges: all.filter(isEdge),
    };
  }
  if (!isData(inner)) return undefined;
  const name =
    ["links", "edges", "adjacency"].find((it) => Array.isArray(inner[it])) ??
      "links";
  const nodes = isData(inner.nodes)
    ? Object.entries(inner.nodes).map(([id, data]) => ({
      value: { ...isData(data) && data, id },
      path: [...base, "nodes", id],
    }))
    : entries(inner.nodes, "nodes");
  let edges = entries(inner[name], name);
  const isObject = ({ value }: Entry) => typeof value === "object";
  // Otherwise these are the successors of ids that happen to have such names.
  const isGraph = edges.length > 0
    ? edges.some(isObject)
    : nodes.some(isObject) && (name in inner || isInElements) ||
      "nodes" in inner && name in inner && Object.keys(inner).length === 2 ||
      "multigraph" in inner || isData(inner.options) && "nodes" in inner;
  if (!isGraph) {
    return isInElements && Object.keys(inner).length === 0
      ? { holder, nodes, edges }
      : undefined;
  }
  if (name === "adjacency") edges = fromAdjacency(edges, nodes, holder);
  return { holder, nodes, edges };
}

/** NetworkX's `adjacency_data`, which has an undirected edge at both its ends. */
function fromAdjacency(lists: Entry[], nodes: Entry[], holder: Data): Entry[] {
  const done = new Set<string>();
  return lists.flatMap(({ value: list, path }, at) => {
    const source = Object(nodes[at]?.value).id;
    const edges = [list].flat().map((edge) => Object(edge) as Data)
      .filter(({ id }) => !done.has(textOf(id)))
      .map(({ id, ...data }) => ({
        value: { ...data, source, target: id },
        path,
      }));
    if (textOf(holder.directed) === "false") done.add(textOf(source));
    return edges;
  });
}

/** Whether it is one of Cytoscape's, whose other fields are the state of a view. */
function isElement(value: unknown): value is { data: Data; classes?: unknown } {
  return isData(value) && isData(value.data) && !("id" in value) &&
    ("id" in value.data || "source" in value.data) &&
    endsAmong(Object.keys(value)).length === 0;
}

function flatten(item: Data): Data {
  if (isElement(item)) {
    return item.classes ? { ...item.data, classes: item.classes } : item.data;
  }
  const nest = NESTS.find((name) => isData(item[name]));
  if (!nest) return item;
  const { [nest]: inner, ...outer } = item;
  const { id, ...rest } = inner as Data;
  return { ...rest, ...id !== undefined && { data_id: id }, ...outer };
}

function endsOf(
  edge: unknown,
  { columns }: ListOptions,
): [from: unknown, to: unknown, Data] | undefined {
  if (Array.isArray(edge)) {
    const [from, to, third] = edge;
    const data = isData(third) ? third : { weight: third ?? null };
    return edge.length === 2 || edge.length === 3
      ? [from, to, data]
      : undefined;
  }
  if (!isData(edge)) return undefined;
  const data = flatten(edge);
  const names = Object.keys(data);
  const ends = endsAmong(names, columns).at(-1)?.map((at) => names[at]);
  if (!ends) return undefined;
  const { [ends[0]]: from, [ends[1]]: to, ...rest } = data;
  return [from, to, rest];
}

/** NetworkX's nodes may be tuples. */
function idOf(id: unknown, document: Document, path: Path): string {
  if (id === undefined || id === null || isData(id)) {
    failAt(
      document,
      `An id is a string or a number, not ${describe(id)}`,
      path,
    );
  }
  return textOf(id);
}
