// A viewer draws views of its own, such as the overview. Some of their boxes and
// lines stand for groups, and are no nodes or edges of the graph.
import {
  type DomElement,
  findPart,
  makeClickable,
  type Part,
  selectorOf,
} from "./svg_dom.ts";

/** The parts of the graph in the views that a viewer shows of one picture. */
export class Views {
  readonly #nodes = new Set<string>();
  /** The ids of the edges between each two nodes. */
  readonly #edges = new Map<string, string[]>();
  readonly #observer: { disconnect(): void } | undefined;

  /** Makes the parts of each view in `frame` clickable, as those of `whole` are. */
  constructor(frame: DomElement, whole: DomElement, clickable: Part["kind"][]) {
    if (clickable.length === 0) return;
    for (const kind of ["node", "edge"] as const) {
      for (const group of whole.querySelectorAll(selectorOf(kind))) {
        const part = findPart(group)!;
        if (part.kind === "node") this.#nodes.add(part.node);
        else {
          const { from, to, id } = part.edge, key = keyOf(from, to);
          if (!this.#edges.get(key)?.push(id)) this.#edges.set(key, [id]);
        }
      }
    }
    const sheet = frame.querySelector(".dotloom-sheet")!;
    const prepare = (): void => {
      for (const kind of clickable) {
        const fresh = `:scope > svg ${selectorOf(kind)}:not([role])`;
        for (const group of sheet.querySelectorAll(fresh)) {
          if (this.partAt(group)) makeClickable(group, kind);
        }
      }
    };
    const observer = new frame.ownerDocument.defaultView.MutationObserver(
      prepare,
    );
    observer.observe(sheet, { childList: true });
    this.#observer = observer;
    prepare();
  }

  /** The node or edge that `target` is in. A line for several edges gives the first. */
  partAt(target: unknown): Part | undefined {
    const part = findPart(target);
    if (part?.kind !== "edge") {
      return part && this.#nodes.has(part.node) ? part : undefined;
    }
    const { from, to, id } = part.edge;
    if (!this.#nodes.has(from) || !this.#nodes.has(to)) return undefined;
    // A view may turn an edge that has no direction.
    const ways = [[from, to], [to, from]];
    const edges = (part.title.includes("->") ? ways.slice(0, 1) : ways)
      .flatMap(([from, to]) =>
        this.#edges.get(keyOf(from, to))?.map((id) => ({ from, to, id })) ?? []
      );
    const edge = edges.find((it) => it.id === id) ?? edges[0] ?? part.edge;
    return { ...part, edge };
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}

function keyOf(from: string, to: string): string {
  return `${from}\0${to}`;
}
