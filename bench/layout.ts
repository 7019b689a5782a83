// `layered` beside the embedded `dot`, dagre and ELK: the time of a picture and
// its quality, on real graphs; and how `layered` alone grows with a graph.
//
//   deno run -A bench/layout.ts [scale | FILE…]
//   deno run -A bench/layout.ts warm|cold [FILE…]
//
// A peer runs once, in a process of its own, for at most CAP seconds (default 120).
// `warm` compares with `nop2` alone, and `cold` the command with the last release.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import dagre from "@dagrejs/dagre";
import { type GraphLayout, toBytes, toLayout, toSvg } from "../adapter/mod.ts";
import { elk } from "../examples/elk_layout.ts";
import { layered, type LayoutEngine } from "../layout/mod.ts";
import { measure } from "../tools/layout_quality.ts";
import { coldStart } from "./cold_start.ts";
import { imports } from "./graphs.ts";
import { race, report, runtime } from "./measure.ts";

const viaDagre: LayoutEngine = ({ nodes, edges }) => {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({});
  for (const { id, width, height } of nodes) {
    graph.setNode(id, { width, height });
  }
  edges.forEach(({ tail, head }, i) => graph.setEdge(tail, head, {}, `${i}`));
  dagre.layout(graph);
  return {
    nodes: nodes.map(({ id }) => ({ id, center: graph.node(id) })),
    edges: edges.map(({ tail, head }, i) => graph.edge(tail, head, `${i}`)),
  };
};
const PEERS = { dot: "dot", dagre: viaDagre, ELK: elk } as const;
type Peer = keyof typeof PEERS;

const CAP = Number(process.env.CAP ?? 120);
const quiet = { suppressWarnings: true };
const [first, ...rest] = process.argv.slice(2);
if (first === "--peer") {
  const layout = PEERS[rest[0] as Peer];
  await toLayout("digraph { a -> b }", { layout });
  const start = performance.now();
  const drawn = await toLayout(readFileSync(rest[1]), { layout, ...quiet });
  answer({ ms: performance.now() - start, drawn });
} else if (first === "--edges") {
  const [small, large] = [10_000, Number(rest[0])].map((edges) => ({
    nodes: Array.from({ length: edges / 4 + 1 }, (_, i) => ({
      id: `${i}`,
      width: 60 + i * 37 % 140,
      height: 36,
    })),
    edges: imports(edges).map(([a, b]) => ({ tail: `${a}`, head: `${b}` })),
  }));
  layered(small);
  layered(large);
  // Later rounds would add the garbage of those before them.
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const { ms } = await race({ ms: () => layered(large) }, {
    rounds: 3,
    warmup: 0,
  });
  answer({ ms, megabytes });
} else {
  const folder = fileURLToPath(new URL("../../shared/graphs", import.meta.url));
  const isMode = /^(scale|warm|cold)$/.test(first);
  const named = isMode ? rest : process.argv.slice(2);
  const files = named.length > 0 || !existsSync(folder)
    ? named
    : readdirSync(folder).sort().map((name) => join(folder, name));
  if (first === "scale") scale();
  else if (files.length === 0) {
    console.log("Name DOT files, to compare the layouts.");
  } else if (first === "warm") await warm(files);
  else if (first === "cold") await coldStart(files);
  else await compare(files);
  if (!first) scale();
}

/** The time of a whole picture, and of Graphviz's drawing of its finished layout. */
async function againstNop2(
  source: Uint8Array,
): Promise<{ whole: number; limit: number }> {
  const ours = { layout: "layered", ...quiet } as const;
  const placed = await toBytes(source, { ...ours, format: "dot" });
  return race({
    whole: () => toSvg(source, ours),
    limit: () => toSvg(placed, { layout: "nop2", ...quiet }),
  }, { rounds: 7, warmup: 1 });
}

async function warm(files: string[]): Promise<void> {
  const rows: [string, number, number, number][] = [];
  for (const file of files) {
    const { whole, limit } = await againstNop2(readFileSync(file));
    rows.push([basename(file, ".gv"), whole, limit, whole / limit]);
  }
  const mean = rows.reduce((sum, row) => sum + row[3], 0) / rows.length;
  report("Milliseconds to a picture", [
    ["graph", "layered", "nop2", "layered / nop2"],
    ...rows,
    ["mean", "", "", mean.toFixed(2)],
  ]);
}

async function compare(files: string[]): Promise<void> {
  const times = [], qualities = [], speedups: number[] = [];
  const ratios = { crossings: [], length: [], area: [] } as Record<
    "crossings" | "length" | "area",
    number[]
  >;
  for (const file of files) {
    const source = readFileSync(file), name = basename(file, ".gv");
    const ours = { layout: "layered", ...quiet } as const;
    const { whole, limit } = await againstNop2(source);
    const peers = Object.keys(PEERS).map((peer) =>
      ask<{ ms: number; drawn: GraphLayout }>("--peer", peer, file)
    );
    const [dot] = peers, drawn = await toLayout(source, ours);
    if (dot && dot.ms > 3000) speedups.push(dot.ms / whole);
    times.push([
      name,
      `${drawn.nodes.length}, ${drawn.edges.length}`,
      whole,
      ...peers.map((peer) => peer?.ms ?? "none"),
      whole / limit,
    ]);

    const own = measure(drawn, dot?.drawn), base = dot && measure(dot.drawn);
    const { overlaps, through, loose, straddles, misplaced = 0 } = own;
    qualities.push([
      name,
      `${overlaps + through + loose + straddles + misplaced}`,
      ...(["crossings", "length", "area"] as const).map((cost) => {
        if (!base?.[cost]) return "";
        ratios[cost].push(own[cost] / base[cost]);
        return (own[cost] / base[cost]).toFixed(2);
      }),
      `${own.overlaid} and ${base?.overlaid ?? "?"}`,
    ]);
  }
  const mean = (values: number[]): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  report(`Milliseconds to a picture ("none": failed, or over ${CAP} s)`, [
    [
      "graph",
      "nodes, edges",
      "layered",
      ...Object.keys(PEERS),
      "layered / nop2",
    ],
    ...times,
  ]);
  const speedup = Math.exp(mean(speedups.map(Math.log))).toFixed(1);
  if (speedups.length > 0) {
    console.log(`\nWhere dot takes over 3 s: ${speedup} times as fast.`);
  }
  report("layered against dot", [
    ["graph", "faults", ...Object.keys(ratios), "overlaid, ours and dot's"],
    ...qualities,
    [
      "mean",
      "",
      ...Object.values(ratios).map((all) => mean(all).toFixed(2)),
      "",
    ],
  ]);
}

function scale(): void {
  const runs = ["10000", "100000"].map((edges) => ({
    edges,
    ...ask<{ ms: number; megabytes: number }>("--edges", edges)!,
  }));
  report("layered alone, on made-up imports", [
    ["edges", "milliseconds", "times the first", "peak MB"],
    ...runs.map((
      { edges, ms, megabytes },
    ) => [edges, ms, ms / runs[0].ms, megabytes]),
  ]);
}

/** Runs this file in a new process, and gives its answer if it has one in time. */
function ask<Answer>(...args: string[]): Answer | undefined {
  const flags = runtime.startsWith("Deno") ? ["run", "-A"] : process.execArgv;
  const { status, stdout } = spawnSync(
    process.execPath,
    [...flags, fileURLToPath(import.meta.url), ...args],
    { timeout: CAP * 1000, killSignal: "SIGKILL", maxBuffer: 2 ** 30 },
  );
  return status === 0 ? JSON.parse(String(stdout)) : undefined;
}

function answer(value: object): void {
  console.log(JSON.stringify(value));
}
