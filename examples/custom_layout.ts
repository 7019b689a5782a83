// Draws with a layout engine of our own, which reads an attribute of our own.
//
//   deno run -A examples/custom_layout.ts [timeline.svg]
import process from "node:process";
import { type $keywords, attribute as _, digraph } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";
import type { LayoutEngine } from "@dotloom/graphviz/layout";

declare module "@dotloom/graphviz" {
  export namespace NodeAttributeKey {
    export interface $values extends $keywords<"year"> {}
  }
  export namespace Attribute {
    export interface $keys extends $keywords<"year"> {}
    export interface $types {
      /** Where the node stands on the timeline. */
      year: number;
    }
  }
}

declare module "@dotloom/graphviz/adapter" {
  export namespace Layout {
    export interface $values extends $keywords<"timeline"> {}
  }
}

/** Puts each node at its year, in the first lane that has room for it. */
const timeline: LayoutEngine = ({ nodes }) => {
  const dated = nodes.map(({ id, width, attributes }) => {
    if (!attributes?.year) throw new Error(`${id} has no year`);
    return { id, width, x: Number(attributes.year) * 24 };
  });
  const ends: number[] = [];
  return {
    nodes: dated.sort((a, b) => a.x - b.x).map(({ id, width, x }) => {
      const free = ends.findIndex((end) => end + 36 < x - width / 2);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = x + width / 2;
      return { id, center: { x, y: lane * 64 } };
    }),
  };
};

const years = { C: 1972, "C++": 1985, Python: 1991, Java: 1995, Ruby: 1995 };
const languages = digraph((g) => {
  g.node({ shape: "box", style: "rounded" });
  for (const [name, year] of Object.entries(years)) {
    g.node(name, { [_.year]: year, label: `${name}\n${year}` });
  }
  g.edge(["C", "C++", "Java"]);
  g.edge(["C", "Python", "Ruby"]);
});

await toFile(languages, process.argv[2] ?? "timeline.svg", {
  layout: "timeline",
  layouts: { timeline },
});
