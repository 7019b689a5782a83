import { createElement, type ReactNode } from "react";
import type { HtmlLabel } from "../model/labels/label.ts";
import { ANY_LABEL } from "./renderer/elements.ts";
import { type Instance, labelOf } from "./renderer/host_tree.ts";
import { Renderer } from "./renderer/renderer.ts";

/**
 * Renders `dot:*` elements to a label for the plain model, or for `html` to
 * nest. Hooks work, but it cannot wait: what suspends gives its fallback. With
 * `<dot:port>` outside a cell, the label is a record's, which `html` cannot nest.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { renderHTMLLike } from "@dotloom/graphviz/react";
 *
 * const label = renderHTMLLike(<>CO<dot:sub>2</dot:sub></>);
 * console.log(label.markup); // CO<sub>2</sub>
 * ```
 */
export function renderHTMLLike(element?: ReactNode): HtmlLabel {
  const renderer = Renderer.shared.idle;
  const errors: unknown[] = [];
  let committed: Instance[] | undefined;
  const root = renderer.createRoot(
    { type: ANY_LABEL, commit: (children) => committed = children },
    (error) => errors.push(error),
  );
  renderer.renderNow(createElement(ANY_LABEL, null, element), root);
  const label = committed?.[0];
  renderer.clear(root);
  if (errors.length > 0) throw errors[0];
  if (label) return labelOf(label) as HtmlLabel;
  throw new Error(
    "renderHTMLLike cannot wait for a component that suspends: give it a " +
      "<Suspense> fallback, or pass the JSX as a label prop",
  );
}
