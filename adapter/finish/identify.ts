// Graphviz's SVG names nodes and edges only in titles such as `a:p->b`, where an
// id's own colons, arrows and entities are not escaped. So titles are matched
// against the graph that was drawn.
import { NO_LIMITS } from "../../ast/limits.ts";
import { decodeXml } from "../../drawing/xml.ts";
import type { RootGraphModel } from "../../model/graph/types.ts";
import { fromDotAll } from "../../model/read/from_dot.ts";

/** A node's or an edge's group in the SVG. */
interface Part {
  title: string;
  id: string;
}

/** An edge that was clicked in a `<Diagram>`. */
export interface ClickedEdge {
  /** The id of the node at its tail. */
  from: string;
  /** The id of the node at its head. */
  to: string;
  /** Its `id` attribute, or else the id that Graphviz gave it, such as `edge3`. */
  id: string;
}

/** Graphviz gives a node whose id starts with `%` a number of its own. */
const RENAMED = /(node\d+)" class="node[^"]*">\s*<title>(%\d+)</g;

/** Finds the ids behind the parts of a picture. It reads the DOT on first use. */
export class Identifier {
  readonly #dot: string | Uint8Array;
  readonly #svg: string;
  #graph: RootGraphModel | undefined;
  /** The ids that each title may stand for, by their number in the SVG. */
  readonly #titles = new Map<string, Map<string, string>>();

  constructor(dot: string | Uint8Array, svg: string) {
    this.#svg = svg;
    this.#dot = dot;
  }

  /** The graph that was drawn. */
  get graph(): RootGraphModel {
    return this.#read();
  }

  node({ title, id }: Part): string {
    const candidates = this.#nodesTitled(title);
    return candidates.get(/node\d+$/.exec(id)?.[0] ?? "") ??
      [...candidates.values()][0] ?? title;
  }

  edge({ title, id }: Part): ClickedEdge {
    const graph = this.#read();
    const arrow = graph.directed ? "->" : "--";
    for (const at of positions(title, arrow)) {
      for (const from of this.#nodesAt(title.slice(0, at))) {
        for (const to of this.#nodesAt(title.slice(at + arrow.length))) {
          if (graph.existEdge(from, to)) return { from, to, id };
        }
      }
    }
    const [from, ...to] = title.split(arrow);
    return { from, to: to.join(arrow), id };
  }

  /** The nodes that one side of an edge's title may name, with a port or not. */
  #nodesAt(end: string): string[] {
    return [end.length, ...positions(end, ":").reverse()]
      .flatMap((at) => [...this.#nodesTitled(end.slice(0, at)).values()]);
  }

  #nodesTitled(title: string): Map<string, string> {
    this.#read();
    const candidates = this.#titles.get(normalizeTitle(title)) ?? new Map();
    if (candidates.size < 2) return candidates;
    const isExact = ([, id]: string[]) => Number(id === title);
    return new Map([...candidates].sort((a, b) => isExact(b) - isExact(a)));
  }

  #read(): RootGraphModel {
    if (this.#graph) return this.#graph;
    const [graph] = fromDotAll(this.#dot, NO_LIMITS);
    const renamed = new Map(
      Array.from(
        this.#svg.matchAll(RENAMED),
        ([, name, title]) => [name, title],
      ),
    );
    graph.allNodes().forEach(({ id }, at) => {
      const name = `node${at + 1}`;
      const title = id[0] === "%" && renamed.get(name) || normalizeTitle(id);
      const candidates = this.#titles.get(title) ?? new Map();
      this.#titles.set(title, candidates.set(name, id));
    });
    return this.#graph = graph;
  }
}

/** Drops what may differ between an id and its title. */
function normalizeTitle(text: string): string {
  const decoded = decodeXml(text);
  if (decoded !== text) return normalizeTitle(decoded);
  // deno-lint-ignore no-control-regex
  return text.replace(/[\s\0-\x1f\ufffd\\]+/g, "");
}

function positions(text: string, part: string): number[] {
  const found: number[] = [];
  for (let at = -1; (at = text.indexOf(part, at + 1)) >= 0;) found.push(at);
  return found;
}
