import { factsOf } from "./facts.ts";
import { Identifier } from "../finish/identify.ts";

/** A page's title, and its facts as JSON. This may run in a worker. */
export function describePage(
  { svg, dot }: { svg: string; dot: string },
): { title: string; facts: string } {
  const ids = new Identifier(dot, svg);
  const label = ids.graph.get("label");
  const isCaption = typeof label === "string" && /^[^\\]{1,80}$/.test(label);
  return {
    title: (isCaption ? label : ids.graph.id) || "Graph",
    facts: JSON.stringify(factsOf(svg, ids)).replaceAll("<", "\\u003c"),
  };
}
