import type { PictureNode } from "./picture.ts";

/** The nodes that have to do with one node. Neither set holds that node. */
export interface Reach {
  node: PictureNode;
  /** What it reaches. In an undirected graph, all that it is connected to. */
  downstream: Set<PictureNode>;
  /** What reaches it. */
  upstream: Set<PictureNode>;
}

/** Follows the edges from a node, forward and backward. */
export function reachOf(node: PictureNode, directed: boolean): Reach {
  function follow(forward: boolean, backward: boolean): Set<PictureNode> {
    const found = new Set([node]);
    for (const { outgoing, incoming } of found) {
      if (forward) { for (const { head } of outgoing) found.add(head); }
      if (backward) { for (const { tail } of incoming) found.add(tail); }
    }
    found.delete(node);
    return found;
  }
  return {
    node,
    downstream: follow(true, !directed),
    upstream: follow(false, directed),
  };
}
