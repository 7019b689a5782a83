import { preview } from "../../ast/quote.ts";
import { isTrue } from "../attributes/is_true.ts";
import { warning } from "./finding.ts";
import type { Report } from "./report.ts";
import {
  type GraphThing,
  isCluster,
  setting,
  type Things,
  valueOf,
} from "./things.ts";

/** Checks for what is sound DOT, but which the `dot` layout does not honour. */
export function checkDotLayout(graph: Things, report: Report): void {
  if (!/^(?:dot)?$/.test(valueOf(graph.root, "layout"))) return;
  checkRanks(graph, report);
  checkOrtho(graph, report);
  checkDirections(graph, report);
}

function checkDirections({ root, scopes }: Things, report: Report): void {
  for (const cluster of scopes.filter(isCluster)) {
    const rankdir = cluster.own.has("rankdir") && setting(cluster, "rankdir");
    if (
      !rankdir || rankdir.value.value === (valueOf(root, "rankdir") || "TB")
    ) continue;
    const problem = warning(
      "misplaced-attribute",
      "Under dot, rankdir has no effect here; it applies to the root graph. " +
        "Set layout=layered, under which a cluster may have its own",
    );
    report.add([problem], rankdir, cluster);
  }
}

/** `dot` ranks each cluster alone, so a rank from outside takes its nodes. */
function checkRanks({ root, scopes }: Things, report: Report): void {
  if (
    isTrue(valueOf(root, "newrank")) ||
    /^(?:global|none)$/.test(valueOf(root, "clusterrank"))
  ) return;
  // A scope comes after those around it, so the innermost cluster stays.
  const clusterOf = new Map<string, GraphThing>();
  for (const cluster of scopes.filter(isCluster)) {
    for (const id of cluster.members) clusterOf.set(id, cluster);
  }
  for (const scope of scopes) {
    const rank = setting(scope, "rank");
    if (!rank || isCluster(scope)) continue;
    if (!/^(?:same|min|max|source|sink)$/.test(rank.value.value)) continue;
    const taken = [...scope.members].filter((id) =>
      clusterOf.has(id) && !isWithin(scope, clusterOf.get(id)!)
    );
    if (taken.length === 0) continue;
    const cluster = preview(clusterOf.get(taken[0])!.name ?? "");
    const more = taken.length > 1 ? `, and ${taken.length - 1} more` : "";
    const problem = warning(
      "rank-leaves-cluster",
      `Under dot, rank=${rank.value.value} takes ${preview(taken[0])} out of ` +
        `the cluster ${cluster}${more}; set newrank=true or layout=layered`,
    );
    report.add([problem], rank, scope);
  }
}

/** One finding for the graph, at `splines`, since that is what has to change. */
function checkOrtho({ root, edges }: Things, report: Report): void {
  const splines = setting(root, "splines");
  if (splines?.value.value.toLowerCase() !== "ortho") return;
  const ports = edges.flatMap((edge) =>
    edge.ends.flatMap((ends, link) =>
      ends.flatMap(({ id, port: named }) => {
        const port = named?.value.split(":")[0] ||
          link < edge.ends.length - 1 && valueOf(edge, "tailport") ||
          link > 0 && valueOf(edge, "headport");
        return port && !/^(?:_|c|center)$/.test(port) ? [{ id, port }] : [];
      })
    )
  );
  if (ports.length === 0) return;
  const [{ id, port }] = ports;
  const more = ports.length > 1 ? `, and ${ports.length - 1} more` : "";
  const problem = warning(
    "ortho-ignores-port",
    `Under dot, splines=ortho ignores the port ${preview(port)} of node ` +
      `${preview(id)}${more}; set splines=polyline or layout=layered`,
  );
  report.add([problem], splines, root);
}

function isWithin(
  scope: GraphThing | undefined,
  cluster: GraphThing,
): boolean {
  while (scope && scope !== cluster) scope = scope.parent;
  return scope !== undefined;
}
