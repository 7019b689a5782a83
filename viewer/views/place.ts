// Where a reader is: which view of the graph, and what is selected in it.

/** A way to show the graph. */
export interface View {
  kind: "whole" | "overview" | "around" | "between" | "cycles";
  /** The id of the node that it is around, or of the two that it is between. */
  ends: string[];
  /** Whether it shows all ways between its ends, and not only the shortest. */
  all?: boolean;
  /** The groups that were opened, in that order. In the whole, those closed. */
  toggled: string[];
}

/** A node, a group, or the edges from one box to another. */
export interface Selection {
  kind: "node" | "group" | "link";
  id: string;
  /** The box that a link leads to. */
  head?: string;
}

export interface Place {
  view: View;
  selection?: Selection | undefined;
}

/** A view as it first shows. The one around a node has that node selected. */
export function placeOf(kind: View["kind"], ...ends: string[]): Place {
  const view = { kind, ends, toggled: [] };
  return kind === "around"
    ? { view, selection: { kind: "node", id: ends[0] } }
    : { view };
}

/** A text that two views share if they are the same. */
export function keyOf({ kind, ends, all, toggled }: View): string {
  return JSON.stringify([kind, ends, !!all, toggled.toSorted()]);
}

export function isSameSelection(a?: Selection, b?: Selection): boolean {
  return a?.kind === b?.kind && a?.id === b?.id && a?.head === b?.head;
}

/** Whether the view is the picture as its author drew it. */
export function isAsDrawn({ kind, toggled }: View): boolean {
  return kind === "whole" && toggled.length === 0;
}
