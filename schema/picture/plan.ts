import type { Links } from "../dependencies.ts";
import type { TypeScope } from "../types.ts";

/** What to draw, and how. */
export interface Plan {
  readonly scope: TypeScope;
  readonly children: Links;
  /** The types to draw. */
  readonly names: ReadonlySet<string>;
  /** The types of the top row. With none, the diagram runs left to right. */
  readonly tops: readonly string[];
  readonly focus?: string;
  /** Whether an edge is beside the point, and should stay in the background. */
  readonly isAside?: (from: string, to: string) => boolean;
  /** What a type is called in the picture. */
  readonly labelOf: (name: string) => string;
  readonly expand: boolean;
  /** The most rows in a table other than the focus. */
  readonly maxFields: number;
}
