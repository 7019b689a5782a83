// ts-graphviz names a set of attributes by its keys, and is laxer about values.
import type {
  Attribute,
  AttributeKey,
  AttributesObject as StrictAttributes,
  ClusterSubgraphAttributeKey,
  EdgeAttributeKey,
  GraphAttributeKey,
  HtmlLabel,
  NodeAttributeKey,
  SubgraphAttributeKey,
} from "../../mod.ts";

/** Values for some of the attributes `Key`. `undefined` leaves one unset. */
export type AttributesObject<Key extends AttributeKey> = {
  // deno-fmt-ignore
  [K in keyof StrictAttributes<Key>]?:
    | StrictAttributes<Key>[K]
    | (K extends "gradientangle" | "height" | "z" ? "" : never)
    | (K extends
      | "diredgeconstraints"
      | "fixedsize"
      | "fontnames"
      | "imagepos"
      | "imagescale"
      | "labeljust"
      | "labelloc"
      | "mode"
      | "model"
      | "ordering"
      | "ratio"
      | "shape"
      | "splines" ? string & Record<never, never>
      : never);
};

/** The attributes of a root graph. */
export type GraphAttributesObject = AttributesObject<GraphAttributeKey>;

/** The attributes of a subgraph or cluster. */
export type SubgraphAttributesObject = AttributesObject<
  SubgraphAttributeKey | ClusterSubgraphAttributeKey
>;

/** The attributes of a node. */
export type NodeAttributesObject = AttributesObject<NodeAttributeKey>;

/** The attributes of an edge. */
export type EdgeAttributesObject = AttributesObject<EdgeAttributeKey>;

/** Attributes as `[key, value]` pairs. */
export type AttributesEntities<Key extends AttributeKey> = readonly [
  Key,
  Attribute<Key>,
][];

/** Something that can have a comment. */
export interface HasComment {
  /** A comment to write with it. */
  comment?: string | undefined;
}

/** Typed attributes, in the order in which they were first set. */
export interface Attributes<Key extends AttributeKey> {
  /** How many are set. */
  readonly size: number;
  /** A copy of them all. */
  readonly values: ReadonlyArray<[Key, Attribute<Key>]>;
  /** The value of one. An HTML-like label is a string in angle brackets. */
  get<K extends Key>(
    key: K,
  ):
    | (HtmlLabel extends Attribute<K> ? string
      : Attribute<K> extends number | `${number}` ? number
      : "yes" extends Attribute<K>
        ? Exclude<Attribute<K>, `${boolean | 0 | 1}` | "yes" | "no" | 0 | 1>
      : Attribute<K>)
    | undefined;
  /** Sets one. A value of `undefined` changes nothing. */
  set<K extends Key>(
    key: K,
    value: Attribute<K> | AttributesObject<K>[K],
  ): void;
  /** Sets several. */
  apply(attributes: AttributesObject<Key> | AttributesEntities<Key>): void;
  /** Unsets one. */
  delete(key: Key): void;
  /** Unsets them all. */
  clear(): void;
}

/** The attributes of a node or an edge. */
export interface AttributesGroupModel<Key extends AttributeKey>
  extends Attributes<Key>, HasComment {}

/** A node or an edge. */
export interface HasAttributes<Key extends AttributeKey> {
  /** Its own attributes. */
  readonly attributes: AttributesGroupModel<Key>;
}

/** What defaults can be for. */
export type AttributeListKind = "Graph" | "Node" | "Edge";
