import { finishLayout } from "../../drawing/finish_layout.ts";
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";
import { complete } from "../../layout/complete.ts";
import { layeredWith } from "../../layout/layered/layered.ts";
import type { Placement } from "../../layout/types.ts";
import type { Choice } from "./auto.ts";

export interface Placing {
  measured: MeasuredGraph;
  /** What the user's engine gave, checked. Without it, `layered` is the engine. */
  placement?: Required<Placement>;
  previous?: Placement;
  choice: Choice;
  isEmbedded: boolean;
}

/** Gives everything its place. */
export function place(
  { measured, placement, previous, choice, isEmbedded }: Placing,
): { layout: GraphLayout; warnings: string[] } {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  if (placement) complete(measured, placement, warn);
  else {placement = layeredWith(choice.attributes ?? {}, measured, {
      warn,
      previous,
    });}
  return { layout: finishLayout(measured, placement, isEmbedded), warnings };
}
