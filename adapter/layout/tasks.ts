// The steps of a layout by an engine that can run in a worker. Each takes the
// DOT, and what it can of the step before, and gives plain data.
import { layered } from "../../layout/layered/layered.ts";
import type { Placement, SizedGraph } from "../../layout/types.ts";
import { valueOf } from "./resolve.ts";
import { complete } from "../../layout/complete.ts";
import { type FlatGraph, flatten } from "./flatten.ts";
import { isQuickForDot } from "./is_quick_for_dot.ts";
import { makeProbe, type Probe } from "./probe.ts";
import { type Measures, sizeGraph } from "./sized_graph.ts";
import { writePlaced, type Writing } from "./write_placed.ts";

/** A graph, and if it stays on one thread, what has been read of it. */
export interface Source {
  dot: string;
  read?: { flat: FlatGraph; probe: Probe };
}

export interface Probing extends Pick<Probe, "dot" | "prefix" | "owners"> {
  read?: Source["read"];
}

export interface Placing extends Source, Measures, Writing {
  /** What an engine gave, checked. Without it, `layered` is the engine. */
  placement?: Required<Placement>;
  /** The shape for a graph that asks for none. */
  aspect?: number;
}

/** The graph's probe; or with `unlessQuick`, nothing if `dot` should draw it. */
export function probe(
  { dot, maxMemory, keep, unlessQuick }: {
    dot: string;
    maxMemory: number;
    keep: boolean;
    unlessQuick: boolean;
  },
): Probing | undefined {
  const flat = flatten(dot, maxMemory);
  const asksForShape = !!valueOf(flat.root, "aspect");
  if (unlessQuick && !asksForShape && isQuickForDot(flat)) return undefined;
  const probe = makeProbe(flat), { prefix, owners } = probe;
  const read = keep ? { flat, probe } : undefined;
  return { dot: probe.dot, prefix, owners, read };
}

/** The graph for an engine that is a function. */
export function size(input: Source & Measures): SizedGraph {
  const { flat, probe } = reread(input);
  return sizeGraph(flat, probe, input).graph;
}

/** The DOT with everything in its place. */
export function place(input: Placing): { dot: string; warnings: string[] } {
  const { flat, probe } = reread(input);
  const sized = sizeGraph(flat, probe, input), { graph } = sized;
  const warnings: string[] = [];
  let { placement } = input;
  const isOurs = !!input.aspect && !graph.attributes!.aspect;
  if (isOurs) graph.attributes!.aspect = String(input.aspect);
  function warn(message: string): void {
    if (!isOurs || !message.includes("aspect=")) warnings.push(message);
  }
  if (placement) complete(graph, placement, warn);
  else placement = layered(graph, { warn });
  return { dot: writePlaced(flat, sized, placement, input), warnings };
}

/** The names of the clusters that hold a node and have no `bb`. */
export function unboxed(
  { dot, maxMemory }: { dot: string; maxMemory: number },
): string[] {
  return Array.from(flatten(dot, maxMemory).clusters)
    .filter(([scope]) => scope.members.size > 0 && !valueOf(scope, "bb"))
    .map(([, { id }]) => id);
}

function reread({ dot, read }: Source): { flat: FlatGraph; probe: Probe } {
  if (read) return read;
  const flat = flatten(dot);
  return { flat, probe: makeProbe(flat) };
}
