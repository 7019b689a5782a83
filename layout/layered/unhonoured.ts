import { flagOr, splinesOf } from "../attributes.ts";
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
const FLAGS_OF_GRAPH = ["pack", "compact"];
const OF_EDGE = ["samehead", "sametail"];

/** One warning for each attribute that the graph sets, and that has no effect. */
export function unhonoured({ attributes = {}, edges }: SizedGraph): string[] {
  const isHarmless = (name: string): boolean =>
    name === "clusterrank" && attributes[name] === "local";
  const names = [
    ...OF_GRAPH.filter((name) => attributes[name] && !isHarmless(name)),
    ...FLAGS_OF_GRAPH.filter((name) => flagOr(attributes[name], false)),
    ...OF_EDGE.filter((name) => edges.some((edge) => edge.attributes?.[name])),
  ];
  if (!splinesOf(attributes)) names.push(`splines=${attributes.splines}`);
  if (attributes.aspect && !(Number(attributes.aspect) > 0)) {
    names.push(`aspect=${attributes.aspect}`);
  }
  return names.map((name) =>
    `The layout "layered" does not honour ${name}` +
    (name === "ratio" ? ": aspect gives a drawing its shape" : "")
  );
}
