import type { DotSource } from "../../ast/decode.ts";
import { whyNoGraph } from "../../ast/diagnose.ts";
import type { Limits } from "../../ast/limits.ts";
import { preview } from "../../ast/quote.ts";
import { type Parsed, parseForgivingly } from "../../ast/recover.ts";
import { strayByte } from "../../ast/stray_byte.ts";
import type { DotASTNode } from "../../ast/types.ts";
import { fromModel } from "../graph/from_model.ts";
import { RootGraph } from "../graph/root_graph.ts";
import { RecordLabel } from "../labels/label.ts";
import { checkAttributes } from "./attributes.ts";
import { checkDotLayout } from "./dot_layout.ts";
import { checkEdges } from "./edges.ts";
import { error, type Finding, warning } from "./finding.ts";
import { withoutFollowOns } from "./follow_ons.ts";
import { lookalikes, mayHaveLookalikes } from "./lookalikes.ts";
import { checkNodeIds } from "./node_ids.ts";
import { Report } from "./report.ts";
import { type Things, thingsOf } from "./things.ts";
import { splitWords } from "./split_words.ts";

/** The tree, what it means and the findings are all held at once. */
export const CHECK_BUDGET = { elementsPerMegabyte: 1000 };

/** Options of {@linkcode check}. */
export interface CheckOptions extends Limits {
  /** Names of attributes of your own, which are not checked. */
  attributes?: Iterable<string>;
}

/**
 * Finds what Graphviz would ignore or reject in DOT or in a graph: misspelt
 * names, bad values, missing ports and clusters, and broken labels. After a
 * syntax error it goes on with the rest.
 *
 * ```ts
 * import { check } from "@dotloom/graphviz";
 *
 * const [{ rule, message }] = check("graph { a [colour=red] }");
 * console.log(rule); // unknown-attribute
 * console.log(message);
 * // node "a": Unknown attribute "colour"; did you mean "color"?
 * ```
 */
export function check(
  source: DotSource | RootGraph,
  options: CheckOptions = {},
): Finding[] {
  if (typeof options.attributes === "string") {
    throw new TypeError("The attributes option takes a list of names");
  }
  const own = new Set(options.attributes);
  if (source instanceof RootGraph) {
    const graphs = graphsOf(fromModel(source));
    return [...checkGraphs(graphs, own), ...strayRecords(source)];
  }
  if ("$$type" in Object(source)) {
    throw new TypeError("check takes DOT or a whole graph, not a part of one");
  }
  const parsed = parseForgivingly(source, { ...options, ...CHECK_BUDGET });
  const graphs = graphsOf(parsed.tree);
  // The first error is told as every other reader of the file will tell it.
  const { thrown, errors: [, ...more] } = parsed;
  if (thrown) {
    parsed.errors = [
      thrown,
      ...more.filter((it) => it.offset !== thrown.offset),
    ];
  }
  return findingsIn(parsed, graphs, own, graphs[0] && strayBytes(source));
}

/** The things of each graph of a file. */
export function graphsOf({ children }: DotASTNode): Things[] {
  return children.filter((child) => child.type === "Graph").map(thingsOf);
}

/** The findings in a file that has been parsed and resolved, in source order. */
export function findingsIn(
  parsed: Parsed,
  graphs: Things[],
  own: ReadonlySet<string>,
  more: Finding[] = [],
): Finding[] {
  const { text, tree, errors } = parsed;
  const syntax = errors.map(({ reason, offset, line, column }): Finding => {
    const start = { offset, line, column };
    return { ...error("syntax", reason), location: { start, end: start } };
  });
  if (graphs.length === 0 && syntax.length === 0) {
    const start = { offset: 0, line: 1, column: 1 };
    const location = tree.location && { start, end: tree.location.end };
    return [{ ...error("syntax", whyNoGraph(text)), location }];
  }
  const found = [
    ...checkGraphs(graphs, own),
    ...mayHaveLookalikes(text) ? lookalikes(tree) : [],
    ...parsed.hasSplitWords ? splitWords(tree) : [],
    ...more,
  ];
  return [...syntax, ...withoutFollowOns(found, parsed)].sort((a, b) =>
    a.location!.start.offset - b.location!.start.offset
  );
}

function checkGraphs(graphs: Things[], own: ReadonlySet<string>): Finding[] {
  const report = new Report();
  for (const graph of graphs) {
    checkAttributes(graph, own, report);
    checkEdges(graph, report);
    checkDotLayout(graph, report);
    checkNodeIds(graph, report);
  }
  return report.findings;
}

function strayBytes(source: DotSource): Finding[] {
  const stray = strayByte(source);
  if (!stray) return [];
  const { message, position: start } = stray;
  const end = { ...start, offset: start.offset + 1, column: start.column + 1 };
  return [{ ...warning("encoding", message), location: { start, end } }];
}

/** Only a model knows that a label was made by `record`. */
function strayRecords(graph: RootGraph): Finding[] {
  return graph.allNodes().filter((node) => {
    const { label, shape } = graph.effectiveAttributes(node);
    return label instanceof RecordLabel && !/^M?record$/.test(shape ?? "");
  }).map(({ id }) =>
    warning(
      "not-a-record",
      `node ${preview(id)}: A record label needs shape "record" or "Mrecord"`,
    )
  );
}
