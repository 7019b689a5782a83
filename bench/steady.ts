// How still `layered` holds a drawing under small edits, and what that costs,
// beside a fresh layout and ELK's interactive mode.
//
//   deno run -A bench/steady.ts [FILE…]
//
// Each seed gives other edits. A large graph gets fewer seeds, unless SEEDS says.
// ELK knows nothing of clusters or labels here, and gets only graphs of up to
// ELK_EDGES edges (default 800), since it takes long.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import ELK from "elkjs/lib/elk.bundled.js";
import { type GraphLayout, toLayout } from "../adapter/mod.ts";
import { layered, type Placement, type SizedGraph } from "../layout/mod.ts";
import { type Movement, movement } from "../tools/layout_movement.ts";
import { measure } from "../tools/layout_quality.ts";
import { asLayout, edit, EDITS } from "./edits.ts";
import { race, report } from "./measure.ts";

const ELK_EDGES = Number(process.env.ELK_EDGES ?? 800);
const SINGLE_EDITS = 12;
const EDITS_IN_A_ROW = 50;

const folder = fileURLToPath(new URL("../../shared/graphs", import.meta.url));
const files = process.argv.length > 2 || !existsSync(folder)
  ? process.argv.slice(2)
  : readdirSync(folder).sort().map((name) => join(folder, name));
if (files.length === 0) console.log("Name DOT files, to edit them.");

let state = 0;
const rows: [name: string, ...figures: number[]][] = [];
for (const file of files) {
  rows.push([basename(file, ".gv"), ...await figuresOf(await sized(file))]);
}
const means = rows[0]?.slice(1).map((_, i) =>
  mean(rows.map((row) => Number(row[i + 1])).filter(Number.isFinite))
);
report(
  "layered with previous: movement in %, and costs against a fresh layout",
  [
    [
      "graph",
      "no edit: points moved",
      "one edit: swapped",
      "p90",
      "crossings",
      "time",
      `${EDITS_IN_A_ROW} edits: crossings`,
      "worst",
      "area",
      "worst",
      "swapped",
      "p90",
      "faults",
      "fresh: swapped",
      "p90",
      "ELK: swapped",
      "p90",
    ],
    ...[...rows, ["mean", ...means ?? []]].map(([name, ...figures]) => [
      name,
      ...figures.map((each) =>
        Number.isNaN(each) ? "" : Number(each).toFixed(2)
      ),
    ]),
  ],
);

async function figuresOf(graph: SizedGraph): Promise<number[]> {
  const isSideways = /LR|RL/.test(graph.attributes?.rankdir ?? "");
  const drawn = (graph: SizedGraph, previous?: Placement): GraphLayout =>
    asLayout(graph, layered(graph, { previous }));
  const previous = layered(graph), before = asLayout(graph, previous);
  const [first, ...others] = drawn(graph, previous).nodes.map((
    { center },
    i,
  ) => ({
    x: center.x - before.nodes[i].center.x,
    y: center.y - before.nodes[i].center.y,
  }));
  const moved = others.reduce(
    (most, { x, y }) => Math.max(most, Math.hypot(x - first.x, y - first.y)),
    0,
  );

  const seeds = Number(
    process.env.SEEDS ?? Math.min(8, Math.ceil(4000 / graph.edges.length)),
  );
  state = 1;
  const edited = Array.from(
    { length: SINGLE_EDITS * seeds },
    (_, i) => edit(graph, EDITS[i % EDITS.length], random),
  );
  const steady = edited.map((each) => drawn(each, previous));
  const fresh = edited.slice(0, EDITS.length).map((each) => drawn(each));
  let faults = 0;
  function against(ours: GraphLayout, other: GraphLayout): number[] {
    const own = measure(ours), base = measure(other);
    faults += own.overlaps + own.through + own.straddles;
    return [(own.crossings + 1) / (base.crossings + 1), own.area / base.area];
  }
  const crossings = mean(fresh.map((each, i) => against(steady[i], each)[0]));
  // A few edits take far longer than the rest, which a median would hide.
  const times = { steady: 0, fresh: 0 };
  for (const each of edited.slice(0, 2 * SINGLE_EDITS)) {
    const { steady, fresh } = await race({
      steady: () => layered(each, { previous }),
      fresh: () => layered(each),
    }, { rounds: 1, warmup: 0 });
    times.steady += steady;
    times.fresh += fresh;
  }

  const steps: Movement[] = [];
  const ends = Array.from({ length: seeds }, (_, seed) => {
    state = Math.imul(seed + 1, 2654435761);
    let last = graph, placement = previous;
    for (let i = 0; i < EDITS_IN_A_ROW; i++) {
      const old = asLayout(last, placement);
      last = edit(last, EDITS[random(EDITS.length)], random);
      placement = layered(last, { previous: placement });
      steps.push(movement(old, asLayout(last, placement), isSideways));
    }
    return against(asLayout(last, placement), drawn(last));
  });
  const inARow = [0, 1].flatMap((cost) => {
    const ratios = ends.map((each) => each[cost]);
    return [mean(ratios), Math.max(...ratios)];
  });

  const byElk: Movement[] = [];
  if (graph.edges.length <= ELK_EDGES) {
    const old = await elk(graph, isSideways);
    for (const each of edited.slice(0, EDITS.length)) {
      byElk.push(movement(old, await elk(each, isSideways, old), isSideways));
    }
  }
  const from = (after: GraphLayout): Movement =>
    movement(before, after, isSideways);
  return [
    moved,
    ...percents(steady.map(from)),
    crossings,
    times.steady / times.fresh,
    ...inARow,
    ...percents(steps),
    faults,
    ...percents(fresh.map(from)),
    ...percents(byElk),
  ];
}

/** With `old`, in its interactive mode. A new node starts at a neighbour's place. */
async function elk(
  { nodes, edges }: SizedGraph,
  isSideways: boolean,
  old?: Pick<GraphLayout, "nodes">,
): Promise<Pick<GraphLayout, "nodes" | "box">> {
  const centers = new Map(old?.nodes.map(({ id, center }) => [id, center]));
  for (const { tail, head } of old ? edges : []) {
    centers.set(tail, centers.get(tail) ?? centers.get(head)!);
    centers.set(head, centers.get(head) ?? centers.get(tail)!);
  }
  const phases = old
    ? ["cycleBreaking", "layering", "crossingMinimization", "nodePlacement"]
    : [];
  const { children, width, height } = await new ELK.default().layout({
    id: "",
    width: 0,
    height: 0,
    layoutOptions: {
      "elk.algorithm": "layered",
      "elk.direction": isSideways ? "RIGHT" : "DOWN",
      ...Object.fromEntries(
        phases.map((phase) => [`elk.layered.${phase}.strategy`, "INTERACTIVE"]),
      ),
    },
    children: nodes.map(({ id, width, height }) => {
      const { x = 0, y = 0 } = centers.get(id) ?? {};
      return { id, width, height, x: x - width / 2, y: y - height / 2 };
    }),
    edges: edges.map(({ tail, head }, i) => ({
      id: `edge ${i}`,
      sources: [tail],
      targets: [head],
    })),
  });
  return {
    box: { x: 0, y: 0, width, height },
    nodes: children!.map(({ id, x, y, width, height }) => ({
      id,
      width,
      height,
      center: { x: x! + width / 2, y: y! + height / 2 },
    })),
  };
}

/** The graph as an engine gets it. */
async function sized(file: string): Promise<SizedGraph> {
  let found!: SizedGraph;
  await toLayout(readFileSync(file), {
    layout: (graph) => layered(found = graph),
    suppressWarnings: true,
  });
  return found;
}

function random(below: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor(state / 2 ** 32 * below);
}

function percents(movements: Movement[]): number[] {
  return (["swapped", "p90"] as const).map((key) =>
    100 * mean(movements.map((each) => each[key]))
  );
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
