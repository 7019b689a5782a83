import { readWrittenId } from "../../drawing/identity.ts";
import { tagAt, tagsOf } from "../../drawing/tags.ts";

/** A node, an edge or a cluster as it was drawn. */
export interface Drawn {
  /** Those of its group, as they are written. */
  attributes: Record<string, string>;
  /** The markup in its group. */
  body: string;
}

/** Where a group starts in the text, and where its closing tag does. */
type Span = [start: number, end: number];

/** A finished SVG of ours, as the text from which a view's pieces are cut. */
export class Drawing {
  readonly svg: string;
  /** The style sheets and definitions that any part may use. */
  readonly shared: string = "";
  /** What the graph itself drew: its background and its label. */
  readonly ground: string;
  readonly #nodes = new Map<string, Span>();
  readonly #clusters = new Map<string, Span>();
  readonly #edges: Span[] = [];
  readonly #between = new Map<string, Span[]>();

  constructor(svg: string) {
    this.svg = svg;
    let first = svg.length, depth = 0, opened = 0;
    let span: Span | undefined;
    for (const tag of tagsOf(svg, "g|defs|style")) {
      const { name, kind, attributes, start } = tag;
      if (span) {
        if (name !== "g" || kind === "empty") continue;
        depth += kind === "open" ? 1 : -1;
        if (depth === 0) [span[1], span] = [start, undefined];
      } else if (name !== "g") {
        if (kind === "open") opened = start;
        else if (kind === "close") this.shared += svg.slice(opened, tag.end);
      } else if (kind === "open" && (span = this.#list(attributes, start))) {
        [depth, first] = [1, Math.min(first, start)];
      }
    }
    this.ground = svg.slice(0, first);
  }

  node(id: string): Drawn | undefined {
    return this.#cut(this.#nodes.get(id));
  }

  cluster(id: string): Drawn | undefined {
    return this.#cut(this.#clusters.get(id));
  }

  /** The edge with this number, in the order of drawing. */
  edge(number: number): Drawn | undefined {
    return this.#cut(this.#edges[number]);
  }

  /** One of the edges from a node to another, or the last if there are fewer. */
  edgeBetween(tail: string, head: string, nth: number): Drawn | undefined {
    const spans = this.#between.get(`${tail}\0${head}`);
    return this.#cut(spans?.[nth] ?? spans?.at(-1));
  }

  #list(attributes: Record<string, string>, start: number): Span | undefined {
    const { "data-id": id, "data-tail": tail, "data-head": head } = attributes;
    const span: Span = [start, start];
    if (tail !== undefined) {
      const key = `${readWrittenId(tail)}\0${readWrittenId(head)}`;
      this.#edges.push(span);
      if (!this.#between.get(key)?.push(span)) this.#between.set(key, [span]);
    } else if (id === undefined) return undefined;
    else {
      const isNode = attributes.class.startsWith("node");
      (isNode ? this.#nodes : this.#clusters).set(readWrittenId(id), span);
    }
    return span;
  }

  #cut(span: Span | undefined): Drawn | undefined {
    if (!span) return undefined;
    const { attributes, end } = tagAt(this.svg, span[0])!;
    const body = this.svg.slice(end, span[1])
      .replace(/^\s*<title>[^<]*<\/title>|^\s*<title\/>/, "");
    return { attributes, body };
  }
}
