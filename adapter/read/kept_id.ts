import type { RootGraphModel } from "../../model/graph/types.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { ID_KEY } from "./keep_ids.ts";

/** The id that a node of Graphviz's output had in the DOT of `keepIds`. */
export function keptId(output: RootGraphModel, id: string): string {
  if (!id.startsWith("%")) return id;
  const attributes: Record<string, unknown> = output.effectiveAttributes(
    output.getNode(id)!,
  );
  const kept = attributes[ID_KEY];
  return kept instanceof HtmlLabel ? kept.markup : String(kept);
}
