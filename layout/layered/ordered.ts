import type { Blocks } from "./blocks.ts";
import type { Problem } from "./problem.ts";
import type { Layers } from "./rank/layers.ts";

/** A problem whose blocks have their layers and their order. */
export interface Ordered {
  problem: Problem;
  layers: Layers;
  blocks: Blocks;
  order: Int32Array;
}
