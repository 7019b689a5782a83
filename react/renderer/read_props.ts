// What components and hooks alike make of their props.
import type { ReactElement } from "react";
import { checkText } from "../../model/elements/attributes.ts";
import type { EdgeTargetLikeTuple } from "../../model/graph/graph_base.ts";
import { legacyEnd } from "../../model/legacy_strings.ts";
import type { Binding, Model, ModelProps } from "./binding.ts";
import type { Place } from "./context.ts";
import { readSettings } from "./settings.ts";

/** Checks a model's attributes and comment, and adds its JSX labels to `labels`. */
export function readProps(
  name: string,
  binding: Binding,
  place: Place,
  attributes: { own: object } & Record<string, object | undefined>,
  comment: string | undefined,
  labels: ReactElement[],
): ModelProps {
  try {
    if ((attributes.own as { children?: unknown }).children !== undefined) {
      throw new TypeError("It cannot have children: pass a label prop");
    }
    comment ??= undefined;
    if (comment !== undefined) checkText(comment, "A comment");
    const lists = Object.entries(attributes).map(([list, values]) =>
      readSettings(list, values, labels, place.tsGraphviz)
    );
    return { binding, lists, comment, strict: undefined };
  } catch (cause) {
    const tag = tagOf(name, binding.model);
    throw new TypeError(`${tag}: ${(cause as Error).message}`, { cause });
  }
}

/** Reads `"a:p"` among ends as a port. */
export function withPorts(targets: EdgeTargetLikeTuple): EdgeTargetLikeTuple {
  const read = (end: unknown): unknown => {
    if (Array.isArray(end)) return end.map(read);
    return typeof end === "string" ? legacyEnd(end) : end;
  };
  return read(targets) as EdgeTargetLikeTuple;
}

/** An element as an error message shows it. */
function tagOf(name: string, model: Model): string {
  if (model.$$type === "Edge") {
    const ids = model.targets.flat().map(({ id }) => id);
    return `<Edge targets={${JSON.stringify(ids)}}>`;
  }
  const id = model.id === undefined ? "" : ` id=${JSON.stringify(model.id)}`;
  return `<${name}${id}>`;
}
