/** Whether this name alone makes a subgraph a cluster. Graphviz ignores case. */
export function isClusterName(name: string | undefined): boolean {
  return /^cluster/i.test(name ?? "");
}
