import { createElement } from "react";
import { HtmlLabel } from "../../model/labels/label.ts";
import { isPlainContent, isPrefixed, LABEL } from "./elements.ts";

/**
 * React refuses an object among children that it has to reconcile, so a label
 * from `html` that stands beside elements gets an element of its own.
 */
export function admitLabels(type: unknown, props: object): object {
  if (typeof type !== "string" || !isPrefixed(type)) return props;
  const { children } = props as { children?: unknown };
  if (!holdsLabel(children) || isPlainContent(children)) return props;
  return { ...props, children: wrap(children, 0) };
}

function holdsLabel(child: unknown): boolean {
  return Array.isArray(child)
    ? child.some(holdsLabel)
    : child instanceof HtmlLabel;
}

function wrap(child: unknown, index: number): unknown {
  if (Array.isArray(child)) return child.map(wrap);
  return child instanceof HtmlLabel
    ? createElement(LABEL, { key: `${LABEL}${index}` }, child as never)
    : child;
}
