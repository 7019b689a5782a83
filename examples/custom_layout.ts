// Draws with a layout engine of our own, which reads an attribute of our own.
// The engine is custom_layout_engine.ts. It starts through its `#!` line, so
// this needs a Unix-like system with `deno` on the PATH.
//
//   deno run -A examples/custom_layout.ts [timeline.svg]
import { fileURLToPath } from "node:url";
import { type $keywords, attribute as _, digraph } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";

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

const years = { C: 1972, "C++": 1985, Python: 1991, Java: 1995, Ruby: 1995 };
const languages = digraph((g) => {
  g.node({ shape: "box", style: "rounded" });
  for (const [name, year] of Object.entries(years)) {
    g.node(name, { [_.year]: year, label: `${name}\n${year}` });
  }
  g.edge(["C", "C++", "Java"]);
  g.edge(["C", "Python", "Ruby"]);
});

const file = Deno.args[0] ?? "timeline.svg";
await toFile(languages, file, {
  layout: "timeline",
  dotCommand: fileURLToPath(import.meta.resolve("./custom_layout_engine.ts")),
});
console.log(`Wrote ${file}`);
