/** @jsxImportSource react */
// The lines that docs/react.md gives for React's own JSX runtime.
import { type LabelElements, Node } from "@dotloom/graphviz/react";

declare module "react" {
  namespace JSX {
    interface IntrinsicElements extends LabelElements {}
  }
}

export const accepted = (
  <Node id="a" label={<dot:font face="Arial">a</dot:font>} />
);
// @ts-expect-error: a font has no port
export const refused = <dot:font port="p" />;
