import type { AttributeValue } from "../../model/attributes/types.ts";
import { AttributeList } from "../../model/elements/attribute_list.ts";
import {
  type Attributes,
  entriesOf,
  store,
} from "../../model/elements/attributes.ts";
import type {
  EdgeModel,
  NodeModel,
  RootGraphModel,
  SubgraphModel,
} from "../../model/graph/types.ts";
import { type Instance, labelOf } from "./host_tree.ts";
import type { Setting } from "./settings.ts";

export type Model = RootGraphModel | SubgraphModel | NodeModel | EdgeModel;

/** The props of a `MODEL` element. Its JSX labels are its first children. */
export type ModelProps = {
  binding: Binding;
  /** Its own attributes, then a graph's `graph`, `edge` and `node` defaults. */
  lists: Setting[][];
  comment: string | undefined;
  strict: boolean | undefined;
};

type Entry = [key: string, value: AttributeValue];

/**
 * A model, and what has been written to it from props. Only what differs from
 * the last props is written, so that what was set through a ref stays.
 */
export class Binding<M extends Model = Model> {
  readonly model: M;
  /** Of a node: the others of its id, whose attributes it carries for them. */
  shadows: NodeModel[] | undefined;
  /** Undoes putting it into a graph. */
  takeOut: (() => void) | undefined;
  #instance: Instance | undefined;
  #written: Entry[][] = [];
  #comment: string | undefined;
  #strict = false;
  #inherits = false;

  constructor(model: M) {
    this.model = model;
  }

  /** Brings the model up to date. Returns whether it may have changed. */
  write(instance: Instance | undefined = this.#instance): boolean {
    const { shadows } = this;
    if (!instance) return false;
    if (instance === this.#instance && !shadows && !this.#inherits) {
      return false;
    }
    this.#instance = instance;
    this.#inherits = !!shadows;
    const model: Model = this.model;
    const props = instance.props as ModelProps;
    const lists = props.lists.map((settings) =>
      settings.map((setting): Entry =>
        Array.isArray(setting[1])
          ? [setting[0], labelOf(instance.children[setting[1][0]])]
          : setting as Entry
      )
    );
    let { comment, strict = false } = props;
    if (shadows) {
      const inherited = shadows.flatMap((node) => entriesOf(node.attributes));
      lists[0] = [...new Map([...inherited, ...lists[0]])];
      comment ??= shadows.findLast((node) => node.comment)?.comment;
    }
    holdersOf(model).forEach((holder, at) =>
      update(holder, this.#written[at] ?? [], lists[at])
    );
    this.#written = lists;
    if (comment !== this.#comment) model.comment = this.#comment = comment;
    if (strict !== this.#strict && model.$$type === "Graph") {
      model.strict = this.#strict = strict;
    }
    return true;
  }
}

function holdersOf(model: Model): Attributes[] {
  if (model.$$type === "Node" || model.$$type === "Edge") {
    return [model.attributes] as Attributes[];
  }
  const { graph, edge, node } = model.attributes;
  return [model, graph, edge, node] as Attributes[];
}

function update(holder: Attributes, before: Entry[], after: Entry[]): void {
  const sameKeys = before.length === after.length &&
    before.every(([key], at) => key === after[at][0]);
  if (sameKeys) {
    after.forEach(([key, value], at) => {
      if (!isSame(value, before[at][1])) put(holder, key, value);
    });
    return;
  }
  // All are set again, so that their order is that of a first render.
  if (before.length > 0) {
    const [old, current] = [new Map(before), new Map(entriesOf(holder))];
    after = after.map(([key, value]) => [
      key,
      isSame(value, old.get(key)) ? current.get(key) ?? value : value,
    ]);
    for (const [key] of before) put(holder, key, undefined);
  }
  for (const [key, value] of after) put(holder, key, value);
}

function isSame(a: AttributeValue, b: AttributeValue | undefined): boolean {
  return a === b || typeof a === "object" && a.constructor === b?.constructor &&
      String(a) === String(b);
}

/** A graph's own `set` and `delete` would reach into its `graph` prop too. */
function put(
  holder: Attributes,
  key: string,
  value: AttributeValue | undefined,
): void {
  if (!(holder instanceof AttributeList)) store(holder, key, value);
  else if (value === undefined) holder.delete(key);
  else holder.set(key, value);
}
