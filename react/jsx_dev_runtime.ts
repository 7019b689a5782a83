/**
 * The JSX runtime that compilers choose for development builds.
 *
 * @module
 */
import type { ElementType, Key, ReactElement } from "react";
import * as runtime from "react/jsx-dev-runtime";
import { jsx } from "./jsx_runtime.ts";
import { admitLabels } from "./renderer/admit_labels.ts";

export { Fragment, type JSX } from "./jsx_runtime.ts";

/**
 * What a compiler calls for an element in a development build.
 *
 * ```ts
 * import { jsxDEV } from "@dotloom/graphviz/react/jsx-dev-runtime";
 *
 * const element = jsxDEV("b", { children: "hot" }, undefined, false);
 * console.log(element.props); // { children: "hot" }
 * ```
 */
export function jsxDEV(
  type: ElementType,
  props: object,
  key: Key | undefined,
  isStatic: boolean,
  source?: object,
  self?: unknown,
): ReactElement {
  // React's production build has none.
  if (!runtime.jsxDEV) return jsx(type, props, key);
  const admitted = admitLabels(type, props);
  return runtime.jsxDEV(type, admitted, key, isStatic, source, self);
}
