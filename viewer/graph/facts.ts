import type { RankGroup } from "../../layout/types.ts";
import type { PlainGraph } from "../../query/overview/types.ts";

/**
 * The graph behind a picture, as plain data. It tells what the SVG does not, or
 * not reliably, such as an edge that was merged with another.
 */
export interface Facts extends PlainGraph {
  /** The text of each node whose text is not its id. */
  labels: Record<number, string>;
  edgeLabels: Record<number, string>;
  /** The `dir` of each edge whose arrows are not the usual ones. */
  dirs: Record<number, string>;
  /** The edges that have `directed=false`. */
  twoWay?: number[];
  attributes?: Record<string, string>[];
  /** What the author said of the layout, for when the whole is laid out anew. */
  steering?: {
    graph: Record<string, string>;
    edges: Record<number, Record<string, string>>;
    ranks: RankGroup[];
  } | undefined;
  /** The SVG of the whole graph, where the picture at hand is only a first view. */
  drawing?: string;
  /**
   * Says that `drawing` is not laid out, and holds one edge of each look. For
   * each edge, the number of the one in `drawing` that looks like it.
   */
  samples?: number[];
}
