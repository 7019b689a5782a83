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
import type { DomElement, Part } from "./diagram/svg_dom.ts";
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
  /**
   * Keeps each drawing close to the one before, and glides to it unless the reader
   * prefers less motion. The layout is then `"layered"`, or an engine of your own.
   */
  steady?: boolean | undefined;
  /** Shown until there is a picture. Later, the last picture stays meanwhile. */
  fallback?: ReactNode;
  /**
   * What to show for an error, in place of the picture or over an `interactive`
   * one. Default: its message, as an alert.
   */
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
    steady = false,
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
  const drawn = useDrawing(dot, options, steady);
  const clickable: Part["kind"][] = [];
  if (onNodeClick) clickable.push("node");
  if (onEdgeClick) clickable.push("edge");
  const fault = jsx.error ?? drawn.error;
  const exploring = interactive
    ? { start: options?.start, ...interactive === true ? {} : interactive }
    : undefined;
  const shown = usePicture(fault ? undefined : drawn.picture, {
    clickable,
    exploring,
    steady,
    holds: !!fault || jsx.busy || drawn.busy,
  });
  const { picture, frame } = shown;
  const error = fault ?? shown.error;
  useEffect(() => void (error && onError?.(error)), [error]);

  function choose(event: DiagramEvent): void {
    const part = shown.partAt(event.target);
    if (!part || !picture) return;
    const handler = part.kind === "node" ? onNodeClick : onEdgeClick;
    if (!handler) return;
    // Space would scroll the page.
    if (event.type === "keydown") event.preventDefault();
    if (part.kind === "node") onNodeClick!(part.node, event);
    else onEdgeClick!(part.edge, event);
  }

  function press(event: KeyboardEvent<HTMLDivElement>): void {
    // A link in a node has a use of its own for Enter.
    const target = event.target as unknown as DomElement;
    const isButton = target.matches("[role=button]");
    if (isButton && ["Enter", " "].includes(event.key)) choose(event);
  }

  /** React loses an event whose target the viewer takes out of the page. */
  function rescue<Event extends DiagramEvent>(
    handler: (event: Event) => void,
  ): (event: Event) => void {
    return (event) =>
      frame.current!.addEventListener(event.type, (native) => {
        const { isConnected } = event.target as unknown as DomElement;
        if (native === event.nativeEvent && !isConnected) handler(event);
      }, { once: true });
  }

  const busy = jsx.busy || drawn.busy || shown.busy;
  const message = error && renderError(error);
  let content = error ? message : busy ? fallback : null;
  if (picture) {
    content = createElement("div", {
      key: shown.key,
      ref: frame,
      style: { display: "contents" },
      onClick: choose,
      onClickCapture: exploring && rescue(choose),
      onKeyDown: press,
      onKeyDownCapture: exploring && rescue(press),
      // Chromium draws a focus ring in SVG even after a click.
      onMouseDown(event: MouseEvent<HTMLDivElement>): void {
        const target = event.target as unknown as DomElement;
        if (target.closest("g[role=button]")) event.preventDefault();
      },
    });
  }
  if (picture && exploring) {
    const over = message && createElement("div", { style: OVER }, message);
    content = createElement("div", { style: AROUND }, content, over);
  }
  return createElement("div", { "aria-busy": busy, ...div }, content);
}

/** An error lies over a viewer, to the right of its panel and below its bars. */
const AROUND = { position: "relative", width: "100%", height: "100%" } as const;
const OVER = {
  position: "absolute",
  top: 108,
  right: 12,
  boxSizing: "border-box",
  maxWidth: "max(50% - 12px, 100% - 356px)",
  maxHeight: "calc(100% - 120px)",
  overflow: "auto",
  padding: "0 14px",
  color: "CanvasText",
  background: "Canvas",
  border: "1px solid #e5484d",
  borderRadius: 10,
} as const;

function showMessage({ message }: Error): ReactElement {
  const style = { whiteSpace: "pre-wrap" };
  return createElement("pre", { role: "alert", style }, message);
}
