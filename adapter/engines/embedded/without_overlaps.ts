// The embedded Graphviz is built without `prism`, its usual way to remove
// overlaps. Its other ways take minutes on a thousand nodes, or draw a thin
// strip. So where `prism` would run, the graph is laid out with overlaps, the
// nodes are spread here, and Graphviz routes and draws them where they are.
import { scan } from "../../../ast/scan.ts";
import { isClusterName } from "../../../model/attributes/is_cluster_name.ts";
import {
  type Body,
  type Link,
  spreadNodes,
} from "../../../layout/overlap/spread_nodes.ts";

/** DOT, and the layout to run on it. */
export interface Run {
  dot: string;
  layout: string;
}

/** What the DOT says. */
interface Summary {
  /** The root graph's attributes. */
  settings: Map<string, string>;
  /** The nodes' ids as the DOT spells them, in Graphviz's order. */
  ids: string[];
  hasClusters: boolean;
  /** Where the closing brace is. */
  brace: number;
}

/** What Graphviz's `json0` says of a laid-out graph. */
interface Json {
  _subgraph_cnt: number;
  objects?: { pos: string; width: string; height: string }[];
  edges?: { tail: unknown; head: unknown }[];
}

/**
 * The run that draws what `run` would if there were `prism`. `layOut` gives the
 * `json0` of a run, or nothing if it fails.
 */
export function withoutOverlaps(
  run: Run,
  layOut: (run: Run) => string | undefined,
): Run {
  const { dot } = run;
  const { settings, ids, hasClusters, brace } = summarize(dot);
  const layout = settings.get("layout") || run.layout;
  const overlap = settings.get("overlap")?.toLowerCase() ?? "";
  const wantsPrism = overlap.startsWith("prism") ||
    layout === "sfdp" && /^(|false|no|0)$/.test(overlap);
  if (!wantsPrism || !/^(s?fdp|neato|twopi|circo)$/.test(layout)) return run;

  const amend = (statements: string) =>
    `${dot.slice(0, brace)} ${statements} ${dot.slice(brace)}`;
  // Nodes that moved freely would leave the clusters that these layouts draw.
  if (layout === "fdp" || layout === "neato" && hasClusters) {
    return { ...run, dot: amend("overlap=voronoi") };
  }
  // The parts are packed anew below, and Graphviz's own way takes minutes for thousands.
  const packing = layout === "neato" ? "" : "packmode=array";
  const text = layOut({
    ...run,
    dot: amend(`overlap=true splines=none ratio="" ${packing}`),
  });
  if (text === undefined) return run;
  // Graphviz writes control characters into JSON as they are.
  const json: Json = JSON.parse(text.replace(/\p{Cc}/gu, " "));
  const bodies = bodiesIn(json, settings.get("sep"));
  const isSound = bodies.length === ids.length &&
    bodies.every((body) => Object.values(body).every(Number.isFinite));
  if (!isSound) return { ...run, dot: amend("overlap=voronoi") };

  const scaling = Number.parseFloat(settings.get("overlap_scaling") ?? "");
  spreadNodes(
    bodies,
    linksIn(json),
    Math.abs(scaling) < 1e4 ? scaling : undefined,
    {
      mayTurn: layout === "sfdp" && !!settings.get("aspect"),
      mayTighten: layout === "sfdp",
    },
  );
  const places = bodies.map(({ x, y }, at) =>
    `${ids[at]} [pos="${x.toFixed(2)},${y.toFixed(2)}"]`
  );
  // These have had their effect, and `nop` would apply them again.
  const spent = ["layout", "overlap", "scale", "normalize", "aspect"]
    .filter((key) => settings.has(key)).map((key) =>
      `${key}="${key === "layout" ? "nop" : ""}"`
    );
  return { dot: amend([...spent, ...places].join(" ")), layout: "nop" };
}

function summarize(dot: string): Summary {
  const settings = new Map<string, string>();
  const ids = new Map<string, string>();
  let hasClusters = false;
  const [graph] = scan(dot, {
    node({ value, location }): void {
      ids.set(value, dot.slice(location!.start.offset, location!.end.offset));
    },
    attribute({ key, value }, holder, depth): void {
      if (holder === "graph" && depth === 0) {
        settings.set(key.value, value.value);
      }
      hasClusters ||= key.value === "cluster";
    },
    statement(statement): void {
      hasClusters ||= statement.type === "Subgraph" &&
        isClusterName(statement.id?.value);
    },
  });
  const brace = graph.end.offset - 1;
  return { settings, ids: [...ids.values()], hasClusters, brace };
}

/** The nodes in points, with the room of `sep`: `+` adds, and else it scales. */
function bodiesIn(json: Json, sep = ""): Body[] {
  const [, plus, x, y = x] = /^\s*(\+?)([\d.]+)(?:,([\d.]+))?/.exec(sep) ??
    ["", "+", "4"];
  const padded = (inches: string, room: string) => {
    const size = Math.max(1, Number(inches) * 72);
    return size + (plus ? 2 : size) * Number(room);
  };
  return (json.objects ?? []).slice(json._subgraph_cnt).map((node) => {
    const [left, up] = String(node.pos).split(",").map(Number.parseFloat);
    const [width, height] = [padded(node.width, x), padded(node.height, y)];
    return { x: left, y: up, width, height };
  });
}

/** An attribute that is called `tail` or `head` hides that end of its edge. */
function linksIn({ edges = [], _subgraph_cnt: first }: Json): Link[] {
  return edges.flatMap(({ tail, head }): Link[] =>
    typeof tail === "number" && typeof head === "number"
      ? [[tail - first, head - first]]
      : []
  );
}
