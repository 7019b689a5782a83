import type { EdgeAttributesObject } from "../../model/attributes/mod.ts";
import type { Digraph } from "../../model/graph/root_graph.ts";
import { text } from "../../model/labels/mod.ts";
import type { Reference } from "../shapes.ts";
import type { Flow } from "./flow.ts";
import type { Plan } from "./plan.ts";
import type { Relation, Row } from "./rows.ts";
import { HEAD_PORT, portsOf } from "./table.ts";
import { EDGE_STYLES, FAINT } from "./theme.ts";
import { oneLine, tooltipOf } from "./words.ts";

/** The references from one type, or one row of its table, to another type. */
export interface Use {
  readonly from: string;
  readonly to: Reference;
  readonly relation: Relation;
  /** The fields that make the references. */
  readonly fields: Set<string>;
  /** The port at each end of the row, in a table. */
  readonly ports?: Record<"w" | "e", string>;
}

/** Past this many edges their labels are clutter, and slow the layout down. */
const MAX_LABELS = 60;

/** Adds an edge for each use. */
export function addEdges(
  graph: Digraph,
  uses: readonly Use[],
  { tops, isAside }: Plan,
  flow: Flow,
  idOf: (target: Reference) => string,
): void {
  const onTop = new Set(tops);
  const isRanked = tops.length > 0;
  for (const { from, to, relation, fields, ports } of uses) {
    const tail = idOf({ kind: "reference", name: from });
    const head = idOf(to);
    const isType = to.kind === "reference";
    const isBack = isType && flow.isBackward(from, to.name);
    const isFaint = isType ? isAside?.(from, to.name) : false;
    const listed = [...fields];
    const owner = listed.length ? `${from}.${listed.join(", ")}` : from;
    const attributes: EdgeAttributesObject = {
      ...EDGE_STYLES[relation],
      ...(isFaint ? { color: FAINT } : {}),
      tooltip: tooltipOf(`${owner} → ${to.name}`),
    };
    // Graphviz garbles an edge between the ports of two nodes in one rank.
    const isFlat = isBack && onTop.has(from);
    if (!ports || isFlat) {
      const hasLabel = listed.length && !isFaint && !isFlat &&
        uses.length <= MAX_LABELS;
      const label = hasLabel ? { label: text(labelOf(listed)) } : {};
      graph.edge([tail, head], { ...attributes, ...label });
      continue;
    }
    const side = isBack && !isRanked ? "w" : "e";
    const entry = isBack || tail === head ? "e" : isRanked ? "n" : "w";
    // From left to right, a loop swings halfway to the next rank's middle. Any
    // label makes Graphviz put a rank between, which halves the swing.
    const spacer = tail === head && !isRanked ? { label: " " } : {};
    graph.edge([
      { id: tail, port: ports[side], compass: side },
      isType ? { id: head, port: HEAD_PORT, compass: entry } : head,
    ], { ...attributes, ...spacer });
  }
}

/** One use for each target and relation, and in a table for each row. */
export function usesOf(
  from: string,
  rows: readonly Row[],
  expand: boolean,
): Use[] {
  const uses = new Map<string, Use>();
  for (const [index, row] of rows.entries()) {
    const { relation } = row;
    for (const to of row.references) {
      const key = `${expand ? index : relation} ${to.kind} ${to.name}`;
      let use = uses.get(key);
      if (!use) {
        const ports = expand ? portsOf(row, index) : undefined;
        uses.set(key, use = { from, to, relation, fields: new Set(), ports });
      }
      if (row.role === "field") use.fields.add(pathOf(row));
    }
  }
  return [...uses.values()];
}

function pathOf({ name, parent }: Row): string {
  return parent?.role === "field" ? `${pathOf(parent)}.${name}` : name;
}

function labelOf(fields: readonly string[]): string {
  const shown = fields.length > 3
    ? [...fields.slice(0, 2), `… ${fields.length - 2} more`]
    : fields;
  // The spaces keep the words off the line.
  return shown.map((line) => ` ${oneLine(line, 32)} `).join("\n");
}
