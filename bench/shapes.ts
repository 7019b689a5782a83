// Shapes of input and of editing that could be quadratic, at two sizes. Linear
// work takes about four times as long at the larger, quadratic work sixteen.
import { fromDot, type RootGraph } from "../mod.ts";
import { DotParseStream, format, parse, stringify } from "../model/ast.ts";
import { source } from "./graphs.ts";
import { race, report } from "./measure.ts";

const many = (n: number, make: (at: number) => string, gap = " "): string =>
  Array.from({ length: n }, (_, at) => make(at)).join(gap);
const chain = (n: number): string => many(n, (at) => `n${at}`, " -> ");

async function everything(body: string): Promise<void> {
  const text = `digraph { ${body} }`;
  stringify(parse(text));
  fromDot(text).toDot();
  format(text);
  await ReadableStream.from(text.match(/[^]{1,4096}/g)!)
    .pipeThrough(new DotParseStream()).pipeTo(new WritableStream());
}

function forEachNode(
  text: string,
  act: (g: RootGraph, id: string) => unknown,
): string {
  const graph = fromDot(text);
  for (const { id } of graph.allNodes()) act(graph, id);
  return graph.toDot();
}

const shapes: Record<string, (n: number) => unknown> = {
  "one long line": (n) => everything(many(n, (at) => `a${at}->b${at};`)),
  "a chain": (n) => everything(chain(n)),
  "subgraphs": (n) => everything(many(n, (at) => `subgraph s${at} {n${at}}`)),
  "one subgraph, reopened": (n) =>
    everything(many(n, (at) => `subgraph s {n${at}}`)),
  "attributes of a node": (n) =>
    everything(`a [${many(n, (at) => `k${at}=1`)}]`),
  "defaults": (n) => everything(many(n, (at) => `node [k${at}=1] n${at}`)),
  "lists of a node, at any line width": (n) =>
    format(`graph { a${"[x=1]".repeat(n)} }`, { lineWidth: Infinity }),
  "a stream of one chunk": (n) =>
    new Blob([source(n)]).stream().pipeThrough(new DotParseStream())
      .pipeTo(new WritableStream()),
  "comments": (n) => everything(many(n, (at) => `// ${at}\n`)),
  "a string of 100 × n": (n) =>
    everything(`a [x="${"ab\\\\\n".repeat(20 * n)}"]`),
  "removing each node": (n) =>
    forEachNode(source(n), (g, id) => g.removeNode(id)),
  "pruning a chain": (n) =>
    forEachNode(`digraph { ${chain(n)} }`, (g, id) => {
      if (g.successors(id).length > 0) g.removeNode(id);
    }),
  "emptying a group": (n) =>
    forEachNode(
      `digraph { hub -> {${many(n, (at) => `n${at}`)}} }`,
      (g, id) => {
        if (id !== "hub") g.removeNode(id);
      },
    ),
  "asking for each edge of a fan": (n) =>
    forEachNode(
      `digraph { hub -> {${many(n, (at) => `n${at}`)}} }`,
      (g, id) => g.existEdge("hub", id),
    ),
  "removing each edge of a hub": (n) =>
    forEachNode(`digraph { ${many(n, (at) => `hub -> n${at}`)} }`, (g, id) => {
      if (id !== "hub") g.removeEdge("hub", id);
    }),
  "styling each edge of many fans": (n) =>
    forEachNode(
      `digraph { ${many(n / 2, (at) => `a${at} -> {b c}`)} }`,
      (g, id) => g.getEdge(id, "b")?.attributes.set("color", "red"),
    ),
  "removing each subgraph": (n) =>
    forEachNode(
      `digraph { ${many(n, (at) => `subgraph n${at} {n${at}}`)} }`,
      (g, id) => g.removeSubgraph(id),
    ),
  "restyling by effective attributes": (n) =>
    forEachNode(source(n), (g, id) => {
      g.node(id, { fillcolor: g.effectiveAttributes(id).color });
    }),
  "rerouting an edge of each fan": (n) =>
    forEachNode(
      `digraph { ${many(n / 2, (at) => `a${at} -> {b c}`)} }`,
      (g, id) => {
        if (!g.existEdge(id, "b")) return;
        const style = g.effectiveAttributes(g.getEdge(id, "b")!);
        g.removeEdge(id, "b");
        g.edge([id, g.node(`via ${id}`), "b"], style);
      },
    ),
  "giving each node a twin": (n) =>
    forEachNode(source(n), (g, id) => {
      g.edge([id, g.node(`${id}'`, g.effectiveAttributes(id))]);
    }),
  "adding edges that are missing": (n) => {
    const graph = fromDot("digraph { a -> { rank=same; b c } }");
    for (let at = 0; at < n; at++) {
      const ends = [`n${at % 5000}`, `n${at}`] as const;
      if (!graph.existEdge(...ends)) graph.subgraph(`s${at % 100}`).edge(ends);
    }
  },
};

const rows: (string | number)[][] = [
  ["shape", "n = 25,000, ms", "n = 100,000, ms", "ratio"],
];
for (const [name, run] of Object.entries(shapes)) {
  const ms = await race(
    { small: () => run(25_000), large: () => run(100_000) },
    { rounds: 3, warmup: 0 },
  );
  rows.push([name, ms.small, ms.large, ms.large / ms.small]);
}
report("Awkward shapes", rows);
