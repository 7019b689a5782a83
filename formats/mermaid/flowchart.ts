// A flowchart as Mermaid understands it, before anything is put in Graphviz's terms.

/** Text as it is written, with its entities and tags. */
export interface Label {
  text: string;
  isMarkdown: boolean;
  offset: number;
}

/** A declaration of CSS. */
export interface Style {
  property: string;
  value: string;
  offset: number;
}

/** What nodes, links and subgraphs all have. */
export interface Styled {
  label?: Label;
  classes: string[];
  styles: Style[];
  offset: number;
}

export interface FlowNode extends Styled {
  id: string;
  /** A name that `@{ shape: … }` takes. */
  shape?: { name: string; offset: number };
  href?: string;
  target?: string;
  tooltip?: string;
}

export type LinkEnd = ">" | "o" | "x";

export interface FlowLink extends Styled {
  from: string;
  to: string;
  stroke: "normal" | "thick" | "dotted" | "invisible";
  head?: LinkEnd;
  /** Whether it has that head at both ends. */
  isDouble: boolean;
  /** How many ranks it spans at least. */
  length: number;
}

export interface FlowSubgraph extends Styled {
  id: string;
  direction?: string;
}

export interface Flowchart {
  direction: string;
  title?: string;
  /** For screen readers. */
  description?: string;
  /** In the order of their first mention. A subgraph that a link names is one. */
  nodes: Map<string, FlowNode>;
  links: FlowLink[];
  subgraphs: Map<string, FlowSubgraph>;
  /** The subgraph that holds each node or subgraph. */
  parents: Map<string, string>;
  classes: Map<string, Style[]>;
  /** From `linkStyle default`. */
  linkStyles: Style[];
}
