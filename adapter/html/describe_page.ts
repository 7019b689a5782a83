import { factsOf } from "./facts.ts";
import { resolveDot } from "../../model/resolve/resolve_syntax.ts";

/** A page's title, and its facts as JSON. This may run in a worker. */
export function describePage(
  { svg, dot }: { svg: string; dot: string },
): { title: string; facts: string } {
  const { id, attributes } = resolveDot(dot).root;
  const { value: label = "", quoted } = attributes.get("label")?.value ?? {};
  const isCaption = quoted !== "html" && /^[^\\]{1,80}$/.test(label);
  return {
    title: (isCaption ? label : id) || "Graph",
    facts: JSON.stringify(factsOf(svg, dot)).replaceAll("<", "\\u003c"),
  };
}
