import type { GraphLayout } from "../drawing/graph_layout.ts";
import { FORMAT_VERSION } from "../drawing/identity.ts";
import { tagsOf } from "../drawing/tags.ts";
import { checkPrevious } from "../layout/check_previous.ts";
import type { Placement } from "../layout/types.ts";

/** A drawing to stay close to, as plain data: SVG, or else places. */
export type Previous = string | Placement;

/** The option `previous` for a job. Throws a `TypeError` if it is no drawing. */
export function checkedPrevious(
  previous: string | GraphLayout | Placement,
): Previous {
  if (typeof previous === "string") {
    checkSvg(previous);
    return previous;
  }
  checkPrevious(previous as Placement);
  const { nodes, edges = [], clusters = [] } = previous as Placement;
  const copy = ({ x, y }: { x: number; y: number }) => ({ x, y });
  return {
    nodes: nodes.map(({ id, center }) => ({ id, center: copy(center) })),
    edges: edges.map(({ tail, head, curve, points }) => ({
      tail,
      head,
      ...curve?.length && { curve: curve.map(copy) },
      ...points?.length && { points: points.map(copy) },
    })),
    clusters: clusters.filter(({ id }) => id !== undefined).map((
      { id, box: { x, y, width, height } },
    ) => ({ id, box: { x, y, width, height } })),
  };
}

function checkSvg(svg: string): void {
  // With layers, the graph's group is inside that of the first.
  const [root, first, second] = tagsOf(svg, "svg|g");
  const group = [first, second].find((tag) =>
    /^graph\b/.test(tag?.attributes.class)
  );
  const version = root?.attributes["data-dotloom"];
  if (version !== undefined && version !== String(FORMAT_VERSION)) {
    throw new TypeError(
      `previous is an SVG in format ${JSON.stringify(version)}, and this ` +
        `version of dotloom reads format ${FORMAT_VERSION}: update dotloom`,
    );
  }
  const reason = root?.name !== "svg"
    ? "its text is not SVG"
    : !group
    ? "it is an SVG that neither dotloom nor Graphviz drew"
    : !svg.includes("</svg>", group.end) && "its SVG is cut short";
  if (reason) throw new TypeError(`previous is no drawing: ${reason}`);
}
