import { decode, type DotSource } from "../../ast/decode.ts";
import { whyNoGraph } from "../../ast/diagnose.ts";
import type { Limits } from "../../ast/limits.ts";
import { parse } from "../../ast/parse.ts";
import { preview } from "../../ast/quote.ts";
import { strayByte } from "../../ast/stray_byte.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";
import type { DotASTNode } from "../../ast/types.ts";
import { fromModel } from "../graph/from_model.ts";
import { RootGraph } from "../graph/root_graph.ts";
import { RecordLabel } from "../labels/label.ts";
import { checkAttributes } from "./attributes.ts";
import { checkDotLayout } from "./dot_layout.ts";
import { checkEdges } from "./edges.ts";
import { type Finding, warning } from "./finding.ts";
import { lookalikes } from "./lookalikes.ts";
import { Report } from "./report.ts";
import { thingsOf } from "./things.ts";
import { splitWords } from "./split_words.ts";

/** Options of {@linkcode check}. */
export interface CheckOptions extends Limits {
  /** Names of attributes of your own, which are not checked. */
  attributes?: Iterable<string>;
}

/**
 * Finds what Graphviz would ignore or reject in DOT or in a graph: misspelt
 * names, bad values, missing ports and clusters, and broken labels.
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
    return [...checkTree(fromModel(source), own), ...strayRecords(source)];
  }
  if ("$$type" in Object(source)) {
    throw new TypeError("check takes DOT or a whole graph, not a part of one");
  }
  let tree;
  try {
    // The tree, what it means and the findings are all held at once.
    const budget = { ...options, elementsPerMegabyte: 1000 };
    tree = parse(source, budget);
  } catch (error) {
    if (!(error instanceof DotSyntaxError)) throw error;
    const { reason: message, offset, line, column } = error;
    const start = { offset, line, column };
    const location = { start, end: start };
    return [{ severity: "error", rule: "syntax", message, location }];
  }
  if (!tree.children.some((child) => child.type === "Graph")) {
    const { location } = tree;
    const message = whyNoGraph(decode(source));
    return [{ severity: "error", rule: "syntax", message, location }];
  }
  const slips = [
    ...lookalikes(tree),
    ...splitWords(tree),
    ...strayBytes(source),
  ];
  return [...checkTree(tree, own), ...slips].sort((a, b) =>
    a.location!.start.offset - b.location!.start.offset
  );
}

function checkTree(tree: DotASTNode, own: ReadonlySet<string>): Finding[] {
  const report = new Report();
  for (const child of tree.children) {
    if (child.type !== "Graph") continue;
    const graph = thingsOf(child);
    checkAttributes(graph, own, report);
    checkEdges(graph, report);
    checkDotLayout(graph, report);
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
