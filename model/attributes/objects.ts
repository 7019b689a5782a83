import type {
  AttributeKey,
  ClusterSubgraphAttributeKey,
  EdgeAttributeKey,
  GraphAttributeKey,
  NodeAttributeKey,
  SubgraphAttributeKey,
} from "./keys.ts";
import type { Attribute, AttributeValue } from "./types.ts";

// `Pick` carries each attribute's doc to the editor; mapping over `Key` alone
// would not.
/** Values for some of the attributes `Key`. `undefined` leaves one unset. */
export type AttributesObject<Key extends AttributeKey> = Pick<
  & { [K in keyof Attribute.$types]?: Attribute.$types[K] | undefined }
  & {
    [K in Exclude<AttributeKey, keyof Attribute.$types>]?:
      | AttributeValue
      | undefined;
  },
  Key
>;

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
