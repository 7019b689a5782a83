// One cycle of a group that `cycles` gives, for a message.
import type { Network } from "./network.ts";

/** The ids on a shortest cycle through the group's first node, from there. */
export function shortestCycle(network: Network, group: string[]): string[] {
  const { ids, directed, out: { starts, others, edges } } = network;
  const members = new Set(network.numbersOf(group));
  const first = network.numberOf(group[0]);
  /** How each node was reached, and by which of the first node's edges. */
  const found = new Map([[first, { from: -1, branch: -1 }]]);
  const wayTo = (node: number): string[] => {
    const way: string[] = [];
    for (; node >= 0; node = found.get(node)!.from) way.push(ids[node]);
    return way.reverse();
  };
  for (const [node, { branch }] of found) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = others[at];
      const known = found.get(other);
      const own = branch < 0 ? edges[at] : branch;
      if (!known) {
        if (members.has(other)) found.set(other, { from: node, branch: own });
      } else if (
        directed
          ? other === first
          : known.branch !== own && edges[at] !== branch
      ) return [...wayTo(node), ...wayTo(other).slice(1).reverse()];
    }
  }
  return group;
}

/** `a -> b -> a`, less the middle of a long one. */
export function showCycle(cycle: string[], directed: boolean): string {
  const shown = cycle.length <= 30 ? cycle : [
    ...cycle.slice(0, 20),
    `(${cycle.length - 25} more)`,
    ...cycle.slice(-5),
  ];
  return [...shown, cycle[0]].join(directed ? " -> " : " -- ");
}
