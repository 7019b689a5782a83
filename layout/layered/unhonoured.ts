import { flagOr, numberOr, splinesOf } from "../attributes.ts";
import type { SizedGraph } from "../types.ts";

/** The attributes by which `dot` lays a graph out, and `layered` does not. */
const OF_GRAPH = [
  "ratio",
  "packmode",
  "TBbalance",
  "clusterrank",
  "searchsize",
  "nslimit",
  "nslimit1",
  "mclimit",
  "phase",
];

/** One warning for each attribute that the graph sets, and that has no effect. */
export function unhonoured(
  { attributes = {}, clusters = [] }: SizedGraph,
): string[] {
  const isHarmless = (name: string): boolean =>
    name === "clusterrank" && attributes[name] === "local";
  const names = OF_GRAPH.filter((name) =>
    attributes[name] && !isHarmless(name)
  );
  // It is a margin, 0 too, or a word that starts like "true".
  if (/^(?:\s*\+?\d|t)/i.test(attributes.pack ?? "")) names.push("pack");
  if (
    [{ attributes }, ...clusters].some((each) =>
      flagOr(each.attributes?.compact, false)
    )
  ) {
    names.push("compact");
  }
  if (!splinesOf(attributes)) names.push(`splines=${attributes.splines}`);
  if (attributes.aspect && !numberOr(attributes.aspect, 0)) {
    names.push(`aspect=${attributes.aspect}`);
  }
  return names.map((name) =>
    `The layout "layered" does not honour ${name}` +
    (name === "ratio" ? ": aspect gives a drawing its shape" : "")
  );
}
