import type { AttributeKey } from "../../mod.ts";
import { AttributeList as MainAttributeList } from "../../model/elements/attribute_list.ts";
import { Attributes as MainAttributes } from "../../model/elements/attributes.ts";
import type {
  AttributeListKind,
  AttributesGroupModel,
  AttributesObject,
} from "./attribute_types.ts";
import { withStringLabels } from "./string_labels.ts";

/** A graph's defaults for its subgraphs, nodes or edges. */
export type AttributeListModel<
  Kind extends AttributeListKind = AttributeListKind,
  Key extends AttributeKey = AttributeKey,
> =
  & { readonly $$kind: Kind }
  & AttributesGroupModel<Key>
  & MainAttributeList<object>;

const /** @internal */ GroupBase: new <Key extends AttributeKey>(
  attributes?: AttributesObject<Key>,
) => AttributesGroupModel<Key> = /* @__PURE__ */ withStringLabels(
  MainAttributes,
) as never;

const /** @internal */ ListBase: new <
  Kind extends AttributeListKind,
  Key extends AttributeKey,
>(
  kind: Kind,
  scope: object,
) => AttributeListModel<Kind, Key> = /* @__PURE__ */ withStringLabels(
  MainAttributeList,
) as never;

/** The attributes of a node or an edge. */
export class AttributesGroup<Key extends AttributeKey = AttributeKey>
  extends GroupBase<Key> {}

/** Defaults for subgraphs, nodes or edges. */
export class AttributeList<
  Kind extends AttributeListKind,
  Key extends AttributeKey = AttributeKey,
> extends ListBase<Kind, Key> {
  /** Makes a list. Only a graph, making its own, gives a `scope`. */
  constructor(
    kind: Kind,
    attributes?: AttributesObject<Key>,
    scope: object = { overrideDefault() {} },
  ) {
    super(kind, scope);
    if (attributes) this.apply(attributes);
  }
}
