import { preview } from "../../ast/quote.ts";
import type { AttributeASTNode } from "../../ast/types.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import { SPECS } from "../attributes/table.ts";
import { type Problem, warning } from "./finding.ts";
import { isCluster, setting, type Thing } from "./things.ts";

const PLACES: Record<string, string> = {
  G: "the root graph",
  C: "clusters",
  S: "subgraphs",
  N: "nodes",
  E: "edges",
};

const LETTERS = { graph: "G", subgraph: "S", node: "N", edge: "E" };

/** Where Graphviz reads or writes more than its reference says. */
const ALSO: Record<string, string> = {
  bb: "C",
  clusterrank: "C",
  ordering: "S",
  overlap: "C",
  pack: "C",
  packmode: "C",
  sep: "C",
};

/** Names that only Graphviz's source has. */
const UNDOCUMENTED =
  /^(?:_\w*draw_|compact|coords|inset|labelaligned|phase|T0)$/;

/** A row of the table, cut up. */
type Spec = [places: string, kind: string, allPlaces: string];

let specs: Map<string, Spec> | undefined;

function specOf(key: string): Spec | undefined {
  specs ??= new Map(
    Object.entries(SPECS).map(([name, row]) => {
      const [, places, kind] = /(\S*) (.*)/.exec(row)!;
      return [name, [places, kind, places + (ALSO[name] ?? "")]];
    }),
  );
  return specs.get(key);
}

/** The values that the known attribute `key` takes, as the table has them. */
export function kindOf(key: string): string {
  return specOf(key)![1];
}

/** Whether the table has `key`. */
export function isKnown(key: string): boolean {
  return specOf(key) !== undefined;
}

/** Whether Graphviz reads the attribute `key` on `thing`. */
export function applies(key: string, thing: Thing): boolean {
  // An HTML-like table takes its border's colour from the thing that it labels.
  if (key === "pencolor" && setting(thing, "label")?.value.quoted === "html") {
    return true;
  }
  const where = specOf(key)?.[2] ?? "";
  return where.includes(LETTERS[thing.kind]) ||
    where.includes("C") && isCluster(thing);
}

/** What is wrong with where an attribute stands, if it reaches nothing. */
export function placementProblems(
  attribute: AttributeASTNode,
  thing: Thing,
): Problem[] {
  const key = attribute.key.value;
  if (!isKnown(key)) {
    if (UNDOCUMENTED.test(key)) return [];
    // The queries read it.
    if (key === "directed" && thing.kind === "edge") return [];
    const names = Object.keys(SPECS);
    const hint = didYouMean(
      key,
      names.filter((name) => applies(name, thing)),
    ) ||
      didYouMean(key, names);
    return [
      warning("unknown-attribute", `Unknown attribute ${preview(key)}${hint}`),
    ];
  }
  if (applies(key, thing) || attribute.value.value === "") return [];
  const where = placesOf(key);
  if (thing.kind === "subgraph" && where.includes("C")) {
    return [
      warning(
        "not-a-cluster",
        `${key} has no effect on a subgraph that is no cluster; start the subgraph's name with "cluster"`,
      ),
    ];
  }
  return [
    warning(
      "misplaced-attribute",
      `${key} has no effect here; it applies to ${placesNamed(key)}`,
    ),
  ];
}

/** Where the known attribute `key` applies, in words. */
export function placesNamed(key: string): string {
  return Array.from(placesOf(key), (letter) => PLACES[letter]).join(", ")
    .replace(/, (?=\w+$)/, " and ");
}

/** The same in the table's letters. */
export function placesOf(key: string): string {
  return specOf(key)![0];
}
