// Graphs for the property tests, and what Graphviz's programs make of them.
import assert from "node:assert/strict";
import { fromDot } from "../../mod.ts";
import { edgesOf } from "../../query/mod.ts";
import { run } from "../support/graphviz.ts";
import { seeded } from "../support/random.ts";

export const idsOf = (graph) => graph.allNodes().map(({ id }) => id);
export const arrowsOf = (graph) =>
  edgesOf(graph).map(({ tail, head }) => `${tail}>${head}`);
/** DOT on one line, without the quotes and semicolons that the printer adds. */
export const brief = (graph) =>
  graph.toDot().replace(/"(\w+)"/g, "$1").replace(/;(?=\s)/g, "")
    .replace(/\s+/g, " ").replace(/\[ /g, "[").replace(/ \]/g, "]")
    .replaceAll(" = ", "=").trim();

/** Graphs of plain edges, with loops and parallel ones. */
export function plainGraphs(count, { acyclic = false, kind = "digraph" } = {}) {
  return Array.from({ length: count }, (_, seed) => {
    const { int, times } = seeded(seed);
    const size = int(1, 14);
    const edges = times(0, 2 * size, () => [int(0, size), int(0, size)])
      .filter(([a, b]) => !acyclic || a !== b)
      .map((ends) =>
        acyclic ? ends.sort((a, b) => a * 7 % 17 - b * 7 % 17) : ends
      )
      .map(([a, b]) => `n${a} ${kind === "graph" ? "--" : "->"} n${b}`);
    return `${kind} g${seed} { n0; ${edges.join("; ")} }`;
  });
}

/** Graphs whose defaults, subgraphs, chains, fans, ports and keys are in any order. */
export function tangledGraphs(count) {
  return Array.from({ length: count }, (_, seed) => {
    const { chance, int, pick, times } = seeded(seed);
    const directed = chance(0.75);
    const strict = chance(0.2);
    const id = () => pick([..."abcdefgh"]);
    const pairs = () =>
      times(
        1,
        2,
        () => `${pick(["color", "label", "p"])}=${pick(["u", "v", "w"])}`,
      );
    const list = () => chance(0.4) ? `[${pairs()}]` : "";
    const ported = () => id() + (chance(0.15) ? pick([":p", ":q:n"]) : "");
    const subgraph = (path) => {
      const name = chance(0.7) &&
        `${pick(["cluster", "s"])}_${path}${int(0, 1)}`;
      const inner = name ? name.replace("_", "") : `${path}x${int(0, 1e6)}`;
      return `${name ? `subgraph ${name}` : ""} { ${body(inner, 3)} }`;
    };
    const end = (path) =>
      path.length < 12 && !strict && chance(0.1)
        ? subgraph(path)
        : chance(0.15)
        ? `{ ${times(1, 3, id).join(" ")} }`
        : times(1, chance(0.1) ? 3 : 1, ported).join(", ");
    const edge = (path) =>
      times(2, chance(0.3) ? 4 : 2, () => end(path))
        .join(directed ? " -> " : " -- ") +
      list() + (!strict && chance(0.15) ? "[key=k]" : "");
    const body = (path, most) =>
      times(1, most, () =>
        pick([
          () => id() + list(),
          () => `${pick(["node", "edge", "graph"])} [${pairs()}]`,
          () => path.length < 12 ? subgraph(path) : id(),
          () => edge(path),
          () => edge(path),
        ])()).join(";\n");
    const kind = `${strict ? "strict " : ""}${directed ? "di" : ""}graph`;
    return `${kind} g${seed} {\n${body("", 10)}\n}`;
  });
}

const DUMP = String.raw`
BEGIN {
  string s, a; graph_t queue[int], part; int at, size; node_t n;
  string attributes(graph_t top, obj_t o, string kd) {
    s = "";
    for (a = fstAttr(top, kd); a != ""; a = nxtAttr(top, kd, a))
      if (aget(o, a) != "") s = s + "\t" + a + "=" + aget(o, a);
    return s;
  }
}
BEG_G {
  printf("graph\t%s\n", attributes($G, $G, "G"));
  queue[0] = $G; size = 1;
  for (at = 0; at < size; at++)
    for (part = fstsubg(queue[at]); part; part = nxtsubg(part)) {
      queue[size++] = part;
      printf("subgraph\t%s", part.name);
      for (n = fstnode(part); n; n = nxtnode_sg(part, n)) printf(" %s", n.name);
      printf("%s\n", attributes($G, part, "G"));
    }
}
N { printf("node\t%s%s\n", $.name, attributes($G, $, "N")); }
E { printf("edge\t%s %s%s\n", $.tail.name, $.head.name, attributes($G, $, "E")); }
`;

/** For each graph, what `gvpr` finds: `{ kind, names, attributes }` for each thing. */
export function factsOf(graphs) {
  const found = [];
  for (const line of program("gvpr", ["-q", DUMP], graphs).trim().split("\n")) {
    const [kind, names = "", ...pairs] = line.split("\t");
    if (kind === "graph") found.push([]);
    found.at(-1).push({
      kind,
      names: names.replace(/^%\d+/, "{}").split(" "),
      attributes: pairs.filter((pair) => pair && !pair.startsWith("key="))
        .sort().join(" "),
    });
  }
  assert.equal(found.length, graphs.length);
  return found;
}

/** Facts as sorted lines. */
export const linesOf = (facts) =>
  facts.map(({ kind, names, attributes }) =>
    `${kind} ${names.join(" ")} [${attributes}]`
  ).sort();

/** What one of Graphviz's programs prints for all the graphs. */
export function program(name, args, graphs) {
  const { stdout, stderr, error } = run(name, args, graphs.join("\n"));
  assert.ifError(error);
  assert.doesNotMatch(stderr, /error/i);
  return stdout;
}

/** For each id, the ids that a way of one edge or more leads to. */
export function closure(graph) {
  const reach = new Map(idsOf(graph).map((id) => [id, new Set()]));
  for (const { tail, head } of edgesOf(graph)) {
    reach.get(tail).add(head);
    if (!graph.directed) reach.get(head).add(tail);
  }
  for (const found of reach.values()) {
    for (const id of found) reach.get(id).forEach((next) => found.add(next));
  }
  return reach;
}

export const read = (sources) => sources.map((source) => fromDot(source));
