// The layout engines that users bring.
import type { MeasuredGraph } from "../../drawing/types.ts";
import type {
  LayoutEngine,
  Placement,
  SizedGraph,
} from "../../layout/types.ts";
import { unlessAborted } from "../host/deadline.ts";
import { type Steps, wait } from "../host/steps.ts";
import type { Job } from "../job.ts";
import { RenderError } from "../render_error.ts";
import { checkPlacement } from "./check_placement.ts";

type Naming = Pick<Job, "layout" | "options">;

/** The user's engine, if the layout is one. */
export function engineOf(
  { layout, options }: Naming,
): LayoutEngine | undefined {
  if (typeof options.layout === "function") return options.layout;
  const layouts: Record<string, LayoutEngine | undefined> = options.layouts ??
    {};
  return layout !== undefined && Object.hasOwn(layouts, layout)
    ? layouts[layout]
    : undefined;
}

/** Whether the layout is placed outside Graphviz, or may be. */
export function isOwnLayout(request: Naming): boolean {
  const { layout } = request;
  return layout === "layered" || layout === "auto" || !!engineOf(request);
}

/** What an engine makes of a graph, checked. */
export function* runEngine(
  engine: LayoutEngine,
  graph: MeasuredGraph,
  { layout, options, signal, warn }: Job,
  previous?: Placement,
): Steps<Required<Placement>> {
  const given = typeof options.layout === "function" ? engine.name : layout;
  const name = `The layout engine${given ? ` "${given}"` : ""}`;
  let placement: Placement;
  try {
    const work = engine(sizesOf(graph), {
      signal,
      warn,
      ...previous && { previous },
    });
    placement = yield* wait(
      signal || "then" in Object(work)
        ? unlessAborted(Promise.resolve(work), signal)
        : work,
    );
  } catch (cause) {
    signal?.throwIfAborted();
    const reason = String((cause as Error | undefined)?.message ?? cause);
    throw new RenderError(`${name} failed: ${reason}`, { cause });
  }
  return checkPlacement(placement, graph, name);
}

/** A copy, which the engine may change, without what only drawing needs. */
function sizesOf(graph: MeasuredGraph): SizedGraph {
  const bare = <Thing extends object>(thing: Thing): Thing =>
    Object.fromEntries(
      Object.entries(thing).filter(([key]) =>
        !/^(pieces|group|contour)$/.test(key)
      ),
    ) as Thing;
  const { directed, attributes, nodes, edges, clusters, ranks } = graph;
  return structuredClone({
    directed,
    attributes,
    nodes: nodes.map(bare),
    edges: edges.map(bare),
    clusters: clusters.map(bare),
    ranks,
  });
}
