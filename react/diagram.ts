import {
  type Context,
  createElement,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
} from "react";
import type { RenderOptions } from "../adapter/options.ts";
import type { RootGraphModel } from "../model/graph/types.ts";
import type { ClickedEdge } from "./diagram/svg_dom.ts";
import type { ExploreOptions } from "../viewer/options.ts";
import { type DomElement, findPart, type Part } from "./diagram/svg_dom.ts";
import { useDrawing } from "./diagram/use_drawing.ts";
import { useJsxSource } from "./diagram/use_jsx_source.ts";
import { usePicture } from "./diagram/use_picture.ts";

/** The props of `<Diagram>`. Those not listed go to its `<div>`. */
export interface DiagramProps extends
  Omit<
    HTMLAttributes<HTMLDivElement>,
    "children" | "dangerouslySetInnerHTML" | "onError"
  > {
  /** The graph, as DOT or as a model. */
  source?: string | Uint8Array | RootGraphModel | undefined;
  /** The graph, as one `<Digraph>` or `<Graph>`, in place of `source`. */
  children?: ReactNode;
  /** The page's contexts that `children` read. They have a root of their own. */
  // deno-lint-ignore no-explicit-any
  contexts?: readonly Context<any>[] | undefined;
  /** How to draw, as for `toSvg`. */
  options?:
    | Omit<RenderOptions, "format" | "engine" | "dotCommand" | "signal">
    | undefined;
  /**
   * Lets the picture be panned, zoomed and searched, and its edges followed.
   * An object holds the options of `explore`.
   */
  interactive?: boolean | ExploreOptions | undefined;
  /** Shown until there is a picture. Later, the last picture stays meanwhile. */
  fallback?: ReactNode;
  /** What to show for an error. Default: its message, as an alert. */
  renderError?: ((error: Error) => ReactNode) | undefined;
  /** Called when the graph cannot be rendered or drawn. */
  onError?: ((error: Error) => void) | undefined;
  /** Called when a node is clicked, or chosen with Enter or Space. */
  onNodeClick?: ((id: string, event: DiagramEvent) => void) | undefined;
  /** Called when an edge is clicked, or chosen with Enter or Space. */
  onEdgeClick?: ((edge: ClickedEdge, event: DiagramEvent) => void) | undefined;
}

/** @ignore */
type DiagramEvent = MouseEvent<HTMLDivElement> | KeyboardEvent<HTMLDivElement>;

/**
 * Shows a graph as SVG in a React DOM page, and draws it again when it changes.
 * The engine loads with the first drawing.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Diagram } from "@dotloom/graphviz/react";
 *
 * const page = (
 *   <Diagram
 *     source="digraph { seed -> sprout -> tree }"
 *     fallback="Drawing…"
 *     onNodeClick={(id) => console.log(id)}
 *   />
 * ); // "Drawing…", and then three ovals that log their ids when clicked
 * ```
 */
export function Diagram(props: DiagramProps): ReactElement {
  const {
    source,
    children,
    contexts = [],
    options,
    interactive,
    fallback,
    renderError = showMessage,
    onError,
    onNodeClick,
    onEdgeClick,
    ...div
  } = props;
  const hasSource = source !== undefined && source !== null;
  if (hasSource && children) {
    throw new TypeError("<Diagram> takes a source or children, not both");
  }
  const jsx = useJsxSource(hasSource ? undefined : children, contexts);
  // A model may have been edited in place, which only its text shows.
  const dot = (source as RootGraphModel | undefined)?.toDot?.() ??
    source as string | Uint8Array | undefined ?? jsx.dot;
  const drawn = useDrawing(dot, options);
  const clickable: Part["kind"][] = [];
  if (onNodeClick) clickable.push("node");
  if (onEdgeClick) clickable.push("edge");
  const shown = usePicture(
    jsx.error ?? drawn.error ? undefined : drawn.picture,
    clickable,
    interactive,
  );
  const { picture, frame } = shown;
  const error = jsx.error ?? drawn.error ?? shown.error;
  useEffect(() => void (error && onError?.(error)), [error]);

  function choose(event: DiagramEvent): void {
    const part = findPart(event.target);
    if (!part || !picture) return;
    const handler = part.kind === "node" ? onNodeClick : onEdgeClick;
    if (!handler) return;
    // Space would scroll the page.
    if (event.type === "keydown") event.preventDefault();
    if (part.kind === "node") onNodeClick!(part.node, event);
    else onEdgeClick!(part.edge, event);
  }

  const busy = jsx.busy || drawn.busy || shown.busy;
  let content = busy ? fallback : null;
  if (error) content = renderError(error);
  else if (picture) {
    content = createElement("div", {
      key: shown.key,
      ref: frame,
      style: { display: "contents" },
      onClick: choose,
      onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
        // A link in a node has a use of its own for Enter.
        const target = event.target as unknown as DomElement;
        const isButton = target.matches("[role=button]");
        if (isButton && ["Enter", " "].includes(event.key)) choose(event);
      },
      // Chromium draws a focus ring in SVG even after a click.
      onMouseDown(event: MouseEvent<HTMLDivElement>): void {
        const target = event.target as unknown as DomElement;
        if (target.closest("g[role=button]")) event.preventDefault();
      },
    });
  }
  return createElement("div", { "aria-busy": busy, ...div }, content);
}

function showMessage({ message }: Error): ReactElement {
  const style = { whiteSpace: "pre-wrap" };
  return createElement("pre", { role: "alert", style }, message);
}
