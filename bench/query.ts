// Queries: how their time grows, and how it compares with graph libraries and `tred`.
//
//   deno run -A bench/query.ts [growth] [overview] [peers] [tred] [FILE.gv…]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { alg, Graph as Graphlib } from "@dagrejs/graphlib";
import { MultiDirectedGraph } from "graphology";
import * as parts from "graphology-components";
import { topologicalSort } from "graphology-dag";
import { bidirectional } from "graphology-shortest-path";
import { toSvg } from "../adapter/mod.ts";
import { fromDot } from "../mod.ts";
import * as query from "../query/mod.ts";
import { race, report } from "./measure.ts";

const words = process.argv.slice(2);
const files = words.filter((word) => word.endsWith(".gv"));
const wants = (part: string): boolean =>
  words.length === files.length || words.includes(part);

/** A DAG like a program's imports: four edges a node, most of them to near nodes. */
function imports(edges: number, near = 50): [string, string][] {
  const size = edges / 4;
  const ids = Array.from({ length: size }, (_, at) => `d${at >> 6}/f${at}`);
  return Array.from({ length: edges }, (_, edge) => {
    const tail = Math.min(edge >> 2, size - 2);
    const room = Math.min(size - 1 - tail, edge % 4 < 3 ? near : size);
    const step = (Math.imul(edge, 0x9e3779b1) >>> 8) % room;
    return [ids[tail], ids[tail + 1 + step]];
  });
}

/** Adding and removing a node makes a graph forget what earlier queries found. */
function edited(graph: ReturnType<typeof fromDot>): ReturnType<typeof fromDot> {
  graph.removeEdge(graph.edge(["new", "newer"]));
  return graph;
}

function jobsFor(edges: number): Record<string, () => unknown> {
  const rows = imports(edges);
  const graph = query.fromEdges(rows);
  const [first, middle, last] = [
    rows[0][0],
    rows[edges / 2][0],
    rows.at(-1)![1],
  ];
  const folder = (id: string): string => id.slice(0, id.indexOf("/"));
  return {
    // Linear work too slows down when it outgrows the processor's caches.
    "a `Set` of the ids, for scale": () => {
      const ids = new Set<string>();
      for (const row of rows) ids.add(row[0]).add(row[1]);
    },
    fromEdges: () => query.fromEdges(rows),
    edgesOf: () => query.edgesOf(graph),
    cycles: () => query.cycles(edited(graph)),
    components: () => query.components(edited(graph)),
    topologicalOrder: () => query.topologicalOrder(edited(graph)),
    shortestPath: () => query.shortestPath(edited(graph), first, last),
    filter: () => query.filter(graph, (id) => !id.endsWith("7")),
    focus: () => query.focus(graph, middle, { direction: "out" }),
    between: () => query.between(graph, first, middle),
    clusterBy: () => query.clusterBy(graph, folder),
    collapse: () => query.collapse(graph, folder),
    merge: () => query.merge(graph, graph),
    diff: () => query.diff(graph, graph),
  };
}

/** The least of three times, in milliseconds of CPU, which other programs do not add to. */
function cpuTime(job: () => unknown, repeats: number): number {
  const times = [0, 1, 2].map(() => {
    const before = process.cpuUsage();
    for (let count = 0; count < repeats; count++) job();
    const { user, system } = process.cpuUsage();
    return (user + system - before.user - before.system) / 1000 / repeats;
  });
  return Math.min(...times);
}

if (wants("growth")) {
  const [small, large] = [100_000, 1_000_000].map(jobsFor);
  report("Milliseconds of CPU, by the count of edges", [
    ["query", "100,000", "1,000,000", "times as long"],
    ...Object.keys(small).map((name) => {
      // Ten small runs make as much garbage as a large one, and so pay for it too.
      const times = [cpuTime(small[name], 10), cpuTime(large[name], 1)];
      return [name, ...times, times[1] / times[0]];
    }),
  ]);
}

if (wants("overview")) {
  const shared = ["graphs/", "networks/"]
    .map((name) =>
      fileURLToPath(new URL(`../../shared/${name}`, import.meta.url))
    )
    .filter(existsSync)
    .flatMap((dir) => readdirSync(dir).map((name) => dir + name))
    .filter((file) => file.endsWith(".gv"));
  const table: (string | number)[][] = [];
  for (const file of files.length > 0 ? files : shared) {
    const bytes = readFileSync(file);
    const graph = fromDot(bytes);
    const { graph: boxes, members } = query.overview(graph);
    const svg = await toSvg(boxes, { layout: "auto" });
    const [, width, height] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg)!;
    const sizes = [...svg.matchAll(/font-size="([\d.]+)"/g)].map((it) =>
      +it[1]
    );
    table.push([
      basename(file),
      String(members.size),
      String(query.edgesOf(boxes).length),
      Math.min(...sizes) * Math.min(1280 / +width, 800 / +height),
      cpuTime(() => query.overview(graph), 1),
      cpuTime(() => fromDot(bytes), 1),
    ]);
  }
  report("Overviews in a window of 1280 by 800, and milliseconds of CPU", [
    ["graph", "boxes", "edges", "least text, px", "overview", "fromDot"],
    ...table,
  ]);

  // Without folders, all groups must be found from the edges.
  const [small, large] = [100_000, 1_000_000].map((edges) =>
    query.fromEdges(
      imports(edges).map(([tail, head], at): [string, string] => {
        const ends = at % 50 ? [tail, head] : [head, tail];
        return [ends[0].replace("/", ""), ends[1].replace("/", "")];
      }),
    )
  );
  report("Milliseconds of CPU, without folders and with cycles", [
    ["query", "100,000", "1,000,000", "times as long"],
    ...[query.overview, query.feedbackEdges].map((job) => {
      const times = [
        cpuTime(() => job(small), 3),
        cpuTime(() => job(large), 1),
      ];
      return [job.name, ...times, times[1] / times[0]];
    }),
  ]);
}

if (wants("peers")) {
  // With near edges, paths are so long that the peers' recursion overflows.
  const rows = imports(100_000, Infinity);
  const [first, last] = [rows[0][0], rows.at(-1)![1]];
  const graph = query.fromEdges(rows);
  const graphology = new MultiDirectedGraph();
  const graphlib = new Graphlib();
  for (const [tail, head] of rows) {
    graphology.mergeEdge(tail, head);
    graphlib.setEdge(tail, head);
  }
  const contests: [
    string,
    (it: typeof graph) => unknown,
    ...(() => unknown)[],
  ][] = [
    [
      "cycles",
      query.cycles,
      () => parts.stronglyConnectedComponents(graphology),
      () => alg.findCycles(graphlib),
    ],
    [
      "components",
      query.components,
      () => parts.connectedComponents(graphology),
      () => alg.components(graphlib),
    ],
    [
      "topologicalOrder",
      query.topologicalOrder,
      () => topologicalSort(graphology),
      () => alg.topsort(graphlib),
    ],
    [
      "shortestPath",
      (graph) => query.shortestPath(graph, first, last),
      () => bidirectional(graphology, first, last),
      () => alg.dijkstra(graphlib, first),
    ],
  ];
  const table: (string | number)[][] = [];
  for (const [name, ours, ...peers] of contests) {
    const able = peers.map(survives);
    const times = await race({
      first: () => ours(edited(graph)),
      again: () => ours(graph),
      graphology: () => able[0] && peers[0](),
      graphlib: () => able[1] && peers[1](),
    }, { rounds: 7, warmup: 2 });
    const theirs = [times.graphology, times.graphlib]
      .map((time, at) =>
        able[at] ? time.toFixed(time < 1 ? 2 : 1) : "stack overflow"
      );
    table.push([name, times.first, times.again.toFixed(2), ...theirs]);
  }
  report("Milliseconds, for 25,000 nodes and 100,000 edges", [
    ["query", "first call", "later calls", "graphology", "graphlib"],
    ...table,
  ]);
}

/** Whether a peer's recursion fits the stack. */
function survives(job: () => unknown): boolean {
  try {
    job();
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

const gnome = fileURLToPath(
  new URL("../../shared/graphs/apt-gnome.gv", import.meta.url),
);
for (const file of !wants("tred") ? [] : files.length > 0 ? files : [gnome]) {
  if (!existsSync(file) || spawnSync("tred", ["-?"]).error) {
    console.log(`\nThe reduction needs ${basename(file)} and Graphviz's tred.`);
    continue;
  }
  const graph = fromDot(readFileSync(file));
  const times = await race({
    alone: () => query.transitiveReduction(graph),
    whole: () => query.transitiveReduction(fromDot(readFileSync(file))).toDot(),
    tred: () => spawnSync("tred", [file], { stdio: "ignore" }),
  }, { rounds: 5, warmup: 2 });
  report(`Milliseconds to reduce ${basename(file)}`, [
    ["transitiveReduction", "with reading and writing", "tred"],
    Object.values(times),
  ]);
}
