/**
 * React's JSX runtime, with the `dot:*` elements typed. Choose it with
 * `jsxImportSource` set to `@dotloom/graphviz/react`.
 *
 * @module
 */
import type { ElementType, JSX as ReactJSX, Key, ReactElement } from "react";
import * as runtime from "react/jsx-runtime";
import type { LabelElements } from "./label_elements.ts";
import { admitLabels } from "./renderer/admit_labels.ts";

export { Fragment } from "react/jsx-runtime";

/**
 * What a compiler calls for an element.
 *
 * ```ts
 * import { jsx } from "@dotloom/graphviz/react/jsx-runtime";
 *
 * // <b>hot</b>
 * console.log(jsx("b", { children: "hot" }).props); // { children: "hot" }
 * ```
 */
export function jsx(type: ElementType, props: object, key?: Key): ReactElement {
  return runtime.jsx(type, admitLabels(type, props), key);
}

/**
 * What a compiler calls for an element with several children.
 *
 * ```ts
 * import { jsxs } from "@dotloom/graphviz/react/jsx-runtime";
 *
 * // <b>{90} °C</b>
 * console.log(jsxs("b", { children: [90, " °C"] }).type); // b
 * ```
 */
export function jsxs(
  type: ElementType,
  props: object,
  key?: Key,
): ReactElement {
  return runtime.jsxs(type, admitLabels(type, props), key);
}

/** The types by which a compiler checks JSX. */
export declare namespace JSX {
  /** What may stand as a tag. */
  export type ElementType = ReactJSX.ElementType;
  /** The type of a JSX expression. */
  export type Element = ReactJSX.Element;
  /** An instance of a class component. */
  export type ElementClass = ReactJSX.ElementClass;
  /** Names the property that holds a class component's props. */
  export interface ElementAttributesProperty
    extends ReactJSX.ElementAttributesProperty {}
  /** Names the prop that holds children. */
  export interface ElementChildrenAttribute
    extends ReactJSX.ElementChildrenAttribute {}
  /** A component's props, less those that have defaults. */
  export type LibraryManagedAttributes<Component, Props> =
    ReactJSX.LibraryManagedAttributes<Component, Props>;
  /** What every component takes. */
  export type IntrinsicAttributes = ReactJSX.IntrinsicAttributes;
  /** What every class component takes. */
  export type IntrinsicClassAttributes<Instance> =
    ReactJSX.IntrinsicClassAttributes<Instance>;
  /** The elements of pages and of labels. */
  export interface IntrinsicElements
    extends ReactJSX.IntrinsicElements, LabelElements {}
}
