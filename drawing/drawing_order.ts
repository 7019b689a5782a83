import type { SizedGraph } from "../layout/types.ts";

/**
 * The order in which Graphviz draws and lists things: a node's number, or the
 * complement of an edge's. Unless `outputorder` parts them, each edge comes as
 * soon as both its nodes have, from one tail after another.
 */
export function drawingOrder(
  { nodes, edges }: SizedGraph,
  outputOrder?: string,
): number[] {
  const numbers = new Map(nodes.map(({ id }, node) => [id, node]));
  const heads = edges.map(({ head }) => numbers.get(head)!);
  const leaving = nodes.map((): number[] => []);
  edges.forEach(({ tail }, edge) => leaving[numbers.get(tail)!].push(edge));
  const order: number[] = [], isDone = new Uint8Array(nodes.length);
  const add = (node: number): void => {
    if (!isDone[node]) order.push(node);
    isDone[node] = 1;
  };
  leaving.forEach((list, tail) => {
    add(tail);
    for (const edge of list.sort((a, b) => heads[a] - heads[b])) {
      add(heads[edge]);
      order.push(~edge);
    }
  });
  if (!/^(nodes|edges)first$/.test(outputOrder!)) return order;
  const parts = [[...nodes.keys()], order.filter((item) => item < 0)];
  return (outputOrder === "nodesfirst" ? parts : parts.reverse()).flat();
}
