import {
  type $keywords,
  attribute as _,
  digraph,
  toFile,
} from "@dotloom/graphviz/ts-graphviz";

declare module "@dotloom/graphviz/ts-graphviz" {
  export namespace GraphAttributeKey {
    export interface $values extends $keywords<"site"> {}
  }
  export namespace NodeAttributeKey {
    export interface $values extends $keywords<"pressure"> {}
  }
  export namespace Attribute {
    export interface $keys extends $keywords<"site" | "pressure"> {}
    export interface $types {
      site: string;
      pressure: number;
    }
  }
  export namespace Layout {
    export interface $values extends $keywords<"piping"> {}
  }
  export namespace Format {
    export interface $values extends $keywords<"dxf"> {}
  }
}

const plant = digraph((g) => {
  g.set(_.site, "north");
  g.node("pump", { [_.pressure]: 3 });
  // @ts-expect-error: not its type
  g.node("pump", { pressure: "high" });
  // @ts-expect-error: added for nodes only
  g.edge(["pump", "tank"], { pressure: 3 });
});

export function draw(): Promise<void>[] {
  return [
    toFile(plant, "plant.dxf", { layout: "piping", format: "dxf" }),
    // @ts-expect-error: never added
    toFile(plant, "plant.dwg", { format: "dwg" }),
  ];
}
