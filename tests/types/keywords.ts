import { type $keywords, attribute as _, digraph } from "@dotloom/graphviz";

declare module "@dotloom/graphviz" {
  export namespace GraphAttributeKey {
    export interface $values extends $keywords<"revision"> {}
  }
  export namespace NodeAttributeKey {
    export interface $values extends $keywords<"owner" | "untyped"> {}
  }
  export namespace EdgeAttributeKey {
    export interface $values extends $keywords<"latency"> {}
  }
  export namespace SubgraphAttributeKey {
    export interface $values extends $keywords<"stage"> {}
  }
  export namespace ClusterSubgraphAttributeKey {
    export interface $values extends $keywords<"region"> {}
  }
  export namespace Shape {
    export interface $values extends $keywords<"sdl_task"> {}
  }
  export namespace Attribute {
    export interface $keys extends $keywords<"revision" | "owner"> {}
    export interface $types {
      revision: string;
      owner: "web" | "data";
      latency: number;
      stage: number;
      region: string;
    }
  }
}

digraph((g) => {
  g.set(_.revision, "4f2a");
  g.node("a", { [_.owner]: "web", untyped: true, shape: "sdl_task" });
  g.edge(["a", "b"], { [_.latency]: 20 });
  g.subgraph("cluster_eu", { stage: 1, region: "eu" });

  // @ts-expect-error: not one of its values
  g.node("a", { owner: "sales" });
  // @ts-expect-error: not its type
  g.set(_.revision, 4);
  // @ts-expect-error: added for edges only
  g.node("a", { latency: 20 });
  // @ts-expect-error: added for nodes only
  g.set(_.owner, "web");
  // @ts-expect-error: never added
  g.set("version", "1");
});
