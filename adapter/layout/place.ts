import { finishLayout } from "../../drawing/finish_layout.ts";
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";
import { complete } from "../../layout/complete.ts";
import { layeredWith } from "../../layout/layered/layered.ts";
import type { LayoutContext, Placement } from "../../layout/types.ts";
import { roomFor, wishesFor, withoutRow } from "./wishes.ts";

export interface Placing {
  measured: MeasuredGraph;
  /** What the user's engine gave, checked. Without it, `layered` is the engine. */
  placement?: Required<Placement>;
  previous?: Placement;
  isAuto: boolean;
  isEmbedded: boolean;
}

const SETTLED_EDGES = 200;
const MOST_ROUNDS = 4;

/** Gives everything its place. */
export function place(
  { measured, placement, previous, isAuto, isEmbedded }: Placing,
): { layout: GraphLayout; warnings: string[] } {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  if (placement) {
    complete(measured, placement, warn);
    return { layout: finishLayout(measured, placement, isEmbedded), warnings };
  }
  if (isAuto) measured = withoutRow(measured, warn);
  const wishes = isAuto ? wishesFor(measured, previous) : {};
  const layOut = (context: Partial<LayoutContext>): GraphLayout =>
    finishLayout(
      measured,
      layeredWith(wishes, measured, context),
      isEmbedded,
    );
  let layout = layOut({ warn, previous });
  const ids = new Set(previous?.nodes.map(({ id }) => id));
  const isFresh = !measured.nodes.some(({ id }) => ids.has(id));
  const room = isAuto && isFresh && roomFor(measured, wishes, layout);
  if (room) {
    Object.assign(wishes, room);
    layout = layOut({});
  }

  // Places are rounded, so a drawing may differ by a hair from the one that it
  // stays close to. A small one is laid out until it does not: drawn again from
  // its own picture, it then gives the same file.
  const isSettling = previous && measured.edges.length <= SETTLED_EDGES &&
    (ids.size === 0 || !isFresh);
  for (let round = 0; isSettling && round < MOST_ROUNDS; round++) {
    const before = layout;
    layout = layOut({ previous: before as Placement });
    if (JSON.stringify(layout) === JSON.stringify(before)) break;
  }
  return { layout, warnings };
}
