import type { AttributeValue } from "../../model/attributes/types.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { SingleEdge } from "../types.ts";

/** What something was and is. */
export interface Change<Value> {
  /** In the old graph. */
  before: Value;
  /** In the new graph. */
  after: Value;
}

/** The attributes whose values in force differ. `undefined` is unset. */
export type AttributeChanges = Record<
  string,
  Change<AttributeValue | undefined>
>;

/** The differences in one kind of thing. */
export interface Changes<Thing, Changed> {
  /** What only the new graph has. */
  added: Thing[];
  /** What only the old graph has. */
  removed: Thing[];
  /** What both have, but not alike. */
  changed: Changed[];
}

/** A node or a cluster that both graphs have. */
export interface ChangedMember {
  /** The node's id, or the cluster's name. */
  id: string;
  /** Its attributes that differ. */
  attributes: AttributeChanges;
  /** If it moved, the names of the innermost clusters around it: mostly one or none. */
  clusters?: Change<string[]>;
  /** If it is a group of `collapse` that grew or shrank, how many nodes it has. */
  count?: Change<number>;
}

/** An edge that both graphs have. */
export interface ChangedEdge {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Its attributes that differ, ports among them. */
  attributes: AttributeChanges;
  /** If it is a bundle of `collapse` that grew or shrank, how many edges it has. */
  count?: Change<number>;
}

/** Nodes that a subgraph's `rank` keeps together. */
export interface RankGroup {
  /** `same`, `min` and so on. */
  rank: string;
  /** Their ids, sorted. */
  nodes: string[];
}

/** All that differs between two graphs. */
export interface Diff {
  /** Whether nothing does. */
  same: boolean;
  /** What differs in the first line: the name, `digraph` or `graph`, and `strict`. */
  header: {
    id?: Change<string | undefined>;
    directed?: Change<boolean>;
    strict?: Change<boolean>;
  };
  /** The attributes of the graph itself. */
  attributes: AttributeChanges;
  /** Nodes, by their ids. */
  nodes: Changes<string, ChangedMember>;
  /** Single edges, as `edgesOf` counts them. */
  edges: Changes<SingleEdge, ChangedEdge>;
  /** Clusters, by their names. */
  clusters: Changes<string, ChangedMember>;
  /** Rank groups. One that gains or loses a node is removed and added. */
  ranks: { added: RankGroup[]; removed: RankGroup[] };
  /** If any of those ids was made up by a program, the name in its node's label. */
  names?: Record<string, string>;
  /** Both versions in one graph, with the differences marked. */
  graph: RootGraph;
}
