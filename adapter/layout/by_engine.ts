// Draws with a layout engine: Graphviz measures, the engine places, and Graphviz
// draws at those places.
import type {
  LayoutEngine,
  Placement,
  SizedGraph,
} from "../../layout/types.ts";
import type { Engine, Job } from "../job.ts";
import { embeddedEngine } from "../draw/embedded/engine.ts";
import {
  binaryOf,
  bytesOf,
  fromBinary,
  type Output,
  textOf,
} from "../host/bytes.ts";
import { unlessAborted } from "../host/deadline.ts";
import { RenderError } from "../render_error.ts";
import { perform } from "../workers/perform.ts";
import { checkPlacement } from "./check_placement.ts";
import type { Measures } from "./sized_graph.ts";
import type { Probing } from "./tasks.ts";

/** How to place a graph: by the user's engine, or else by `layered`. */
export interface Plan {
  custom?: LayoutEngine;
  aspect?: number;
  isExact: boolean;
}

/** The formats that repeat the graph's attributes. */
const SHOWS_ATTRIBUTES = /^(gv|x?dot[\d.]*|json0?|xdot_json)$/;

export async function drawByEngine(
  graphviz: Engine,
  job: Job,
  probing: Probing,
  { custom, aspect, isExact }: Plan,
): Promise<Output> {
  const { signal } = job, { place, size } = await import("./tasks.ts");
  const measures = await measure(graphviz, job, probing);
  const input = { dot: job.dot, read: probing.read, ...measures };
  const placement = custom &&
    await runEngine(custom, await perform({ size }, input, signal), job);
  const isEmbedded = graphviz === embeddedEngine;
  let mask = SHOWS_ATTRIBUTES.test(job.format) ? "masked_" : undefined;
  while (mask && job.dot.includes(mask)) mask += "_";
  const { dot, warnings } = await perform(
    { place },
    { ...input, placement, aspect, isExact, isEmbedded, mask },
    signal,
  );
  for (const message of warnings) job.warn(message);
  const output = await graphviz.draw(under("nop2", { ...job, dot }));
  if (!mask || !dot.includes(mask)) return output;
  return fromBinary(binaryOf(await bytesOf(output)).replaceAll(mask, ""));
}

/** The job for one of Graphviz's layouts. */
export function under(layout: "dot" | "nop2", job: Job): Job {
  return { ...job, layout, options: { ...job.options, layout } };
}

async function measure(
  graphviz: Engine,
  job: Job,
  { dot, prefix, owners }: Probing,
): Promise<Measures> {
  // The picture itself brings the same warnings.
  const warnings: string[] = [];
  try {
    const xdot = await textOf(
      await graphviz.draw(under("nop2", {
        ...job,
        dot,
        format: "xdot",
        options: { ...job.options, y: false },
        warn: (message) => void warnings.push(message),
        end(): void {},
      })),
    );
    return { xdot, warnings };
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    const label = new RegExp(`node ${prefix}(\\d+)$`, "gm");
    const named = (text: string): string =>
      text.replace(label, (_, number) => owners[number]);
    throw new RenderError(named(error.message), {
      ...error,
      messages: error.messages.map(named),
      ...error.cause ? { cause: error.cause } : {},
    });
  }
}

async function runEngine(
  engine: LayoutEngine,
  graph: SizedGraph,
  { layout, options, signal, warn }: Job,
): Promise<Required<Placement>> {
  const given = typeof options.layout === "function" ? engine.name : layout;
  const name = `The layout engine${given ? ` "${given}"` : ""}`;
  // The engine may change the graph that it gets.
  const asked = {
    nodes: graph.nodes.map((node) => ({ ...node })),
    edges: graph.edges.map((edge) => ({ ...edge })),
    clusters: graph.clusters?.map((cluster) => ({ ...cluster })),
  };
  let placement: Placement;
  try {
    const work = Promise.resolve(engine(graph, { signal, warn }));
    placement = await unlessAborted(work, signal);
  } catch (cause) {
    signal?.throwIfAborted();
    const reason = String((cause as Error | undefined)?.message ?? cause);
    throw new RenderError(`${name} failed: ${reason}`, { cause });
  }
  return checkPlacement(placement, asked, name);
}
