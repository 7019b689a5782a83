import { Digraph } from "../../mod.ts";
import type {
  EdgeAttributesObject,
  NodeAttributesObject,
} from "../../model/attributes/mod.ts";
import { drawable } from "../../model/labels/drawable.ts";
import { text } from "../../model/labels/mod.ts";
import type { Links } from "../dependencies.ts";
import type { Reference } from "../shapes.ts";
import type { TypeScope } from "../types.ts";
import { freeName } from "../values.ts";
import { backwardEdges } from "./backward_edges.ts";
import { familyOf, type Relation, type Row, rowsOf } from "./rows.ts";
import { HEAD_PORT, rowPort, tableOf } from "./table.ts";
import {
  EDGE_STYLES,
  FONT,
  INK,
  MUTED,
  type Palette,
  PALETTES,
} from "./theme.ts";
import { oneLine, tooltipOf } from "./words.ts";

/** What to draw, and how. */
export interface Plan {
  readonly scope: TypeScope;
  readonly children: Links;
  /** The types to draw. */
  readonly names: ReadonlySet<string>;
  /** The types of the top row. With none, the diagram runs left to right. */
  readonly tops: readonly string[];
  readonly focus?: string;
  readonly expand: boolean;
  /** The most rows in a table other than the focus. */
  readonly maxFields: number;
}

/** The references from one type, or one row of its table, to another type. */
interface Use {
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

/** Draws the types of a plan. A node's id is the name of its type. */
export function draw(plan: Plan): Digraph {
  const { scope, names, tops, expand } = plan;
  const graph = emptyGraph(plan);
  const idOf = nodeIds(scope);
  const isDrawn = ({ kind, name }: Reference): boolean =>
    kind === "unresolved" || names.has(name);

  const uses = [...names].flatMap((name) => {
    const { shape, description } = scope.types.get(name)!;
    const isFocus = name === plan.focus;
    const palette = PALETTES[isFocus ? "focus" : familyOf(shape)];
    const all = rowsOf(shape);
    const rows = expand && !isFocus
      ? fewRows(all, plan.maxFields, isDrawn)
      : all;
    graph.node(idOf({ kind: "reference", name }), {
      ...(expand
        ? { label: tableOf(name, rows, all.length - rows.length, palette) }
        : box(name, palette)),
      ...(isFocus && !expand ? { penwidth: 2, fontsize: 14 } : {}),
      tooltip: tooltipOf(description ?? name),
    });
    return usesOf(name, rows, expand).filter(({ to }) => isDrawn(to));
  });

  const reasons = new Map(scope.unresolved.map((one) => [one.ref, one.reason]));
  for (const { to } of uses) {
    if (to.kind !== "unresolved" || graph.getNode(idOf(to))) continue;
    graph.node(idOf(to), {
      ...box(to.name, PALETTES.unresolved),
      label: text(`${oneLine(to.name)}\n(unresolved)`),
      shape: "box",
      style: "rounded,filled,dashed",
      margin: "0.15,0.06",
      tooltip: tooltipOf(reasons.get(to.name) ?? to.name),
    });
  }

  if (tops.length) {
    const top = graph.subgraph({ rank: "source" });
    for (const name of tops) top.node(idOf({ kind: "reference", name }));
  }

  const isBackward = backwardEdges(names, plan.children, tops);
  for (const { from, to, relation, fields, ports } of uses) {
    const isBack = to.kind === "reference" && isBackward(from, to.name);
    const tail = idOf({ kind: "reference", name: from });
    const head = idOf(to);
    const listed = [...fields];
    const owner = listed.length ? `${from}.${listed.join(", ")}` : from;
    const attributes: EdgeAttributesObject = {
      ...EDGE_STYLES[relation],
      ...(isBack ? { constraint: false } : {}),
      ...(!expand && listed.length && uses.length <= MAX_LABELS
        ? { label: text(edgeLabel(listed)) }
        : {}),
      tooltip: tooltipOf(`${owner} → ${to.name}`),
    };
    if (!ports) {
      graph.edge([tail, head], attributes);
      continue;
    }
    const side = isBack && !tops.length ? "w" : "e";
    const isAcross = !tops.length || tail === head;
    graph.edge([
      { id: tail, port: ports[side], compass: side },
      to.kind === "reference" && (isAcross || isBack)
        ? {
          id: head,
          port: HEAD_PORT,
          compass: isBack || tail === head ? "e" : "w",
        }
        : head,
    ], attributes);
  }
  return graph;
}

function emptyGraph({ scope, names, tops, expand }: Plan): Digraph {
  const graph = new Digraph(scope.title && drawable(oneLine(scope.title)), {
    rankdir: tops.length ? "TB" : "LR",
    nodesep: tops.length && expand ? 0.6 : 0.3,
    ranksep: expand ? 0.8 : 0.45,
    pad: 0.2,
    fontname: FONT,
    ...(names.size ? {} : { label: "No named types", fontcolor: MUTED }),
  });
  graph.node({
    fontname: FONT,
    fontsize: 11,
    fontcolor: INK,
    ...(expand ? { shape: "plain" } : {
      shape: "box",
      style: "rounded,filled",
      height: 0.36,
      margin: "0.15,0.06",
    }),
  });
  graph.edge({
    fontname: FONT,
    fontsize: 9,
    fontcolor: MUTED,
    color: MUTED,
    arrowsize: 0.7,
  });
  return graph;
}

function box(name: string, { line, fill, ink }: Palette): NodeAttributesObject {
  return {
    label: text(oneLine(name)),
    color: line,
    fillcolor: fill,
    ...(ink === INK ? {} : { fontcolor: ink }),
  };
}

/**
 * Gives each target an id: its name, unless that is another's, or holds what
 * would spoil an SVG.
 */
function nodeIds({ types }: TypeScope): (target: Reference) => string {
  const ids = new Map<string, string>();
  const taken = new Set(types.keys());
  return ({ kind, name }) => {
    const safe = drawable(name);
    if (kind === "reference" && safe === name) return name;
    let id = ids.get(kind + name);
    if (id === undefined) {
      ids.set(kind + name, id = freeName([safe], taken));
      taken.add(id);
    }
    return id;
  };
}

/** Keeps the rows that an edge leaves from, then the outer ones, up to `most`. */
function fewRows(
  rows: Row[],
  most: number,
  isDrawn: (reference: Reference) => boolean,
): Row[] {
  if (rows.length <= most) return rows;
  const kept = new Set<Row>();
  for (const row of rows) {
    if (!row.references.some(isDrawn)) continue;
    for (let up: Row | undefined = row; up; up = up.parent) kept.add(up);
  }
  for (const row of rows.toSorted((one, two) => one.indent - two.indent)) {
    if (kept.size < most) kept.add(row);
  }
  return rows.filter((row) => kept.has(row));
}

/** One use for each target and relation, and in a table for each row. */
function usesOf(from: string, rows: readonly Row[], expand: boolean): Use[] {
  const uses = new Map<string, Use>();
  for (const [index, row] of rows.entries()) {
    const { relation } = row;
    for (const to of row.references) {
      const key = `${expand ? index : relation} ${to.kind} ${to.name}`;
      let use = uses.get(key);
      if (!use) {
        const ports = expand
          ? { w: rowPort(rows, index, "w"), e: rowPort(rows, index, "e") }
          : undefined;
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

function edgeLabel(fields: readonly string[]): string {
  const shown = fields.slice(0, fields.length > 3 ? 2 : 3);
  const more = fields.length > 3 ? [`… ${fields.length - 2} more`] : [];
  // The spaces keep the words off the line.
  return [...shown, ...more].map((line) => ` ${oneLine(line, 32)} `).join("\n");
}
