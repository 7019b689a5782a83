// Lays a scene out, level by level. An open group is laid out by itself, and is one
// large box to the level around it. So that level keeps its links and its order,
// and only makes room.
import { finishLayout } from "../../drawing/finish_layout.ts";
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredEdge, MeasuredGraph } from "../../drawing/types.ts";
import { boxAround, distance, middleOf } from "../../layout/geometry/boxes.ts";
import { layeredCore } from "../../layout/layered/core.ts";
import { boundsOf } from "../../layout/move.ts";
import type { Placement, Point, Size } from "../../layout/types.ts";
import type { Plan } from "../plans/plan.ts";
import { placeCounts } from "./counts.ts";
import { fan, type FanForm } from "./fan.ts";
import type { Figures } from "./figures.ts";
import { makeRoom } from "./make_room.ts";
import type { Scene } from "./scene.ts";

/** Where the boxes of a level lay, and what it was laid out with. */
interface Laid<Places = Required<Placement>> {
  placement: Places;
  attributes: Record<string, string>;
}

/** A level with all its groups closed. */
interface Level extends Laid {
  figures: Figures;
  graph: MeasuredGraph;
  counts: number[];
}

/** The levels of a view, by the ids of their groups. The outermost has `""`. */
export type Arrangement = Map<string, Level | Laid<Placement>>;

/** A graph in its place. */
export interface Placed {
  graph: MeasuredGraph;
  layout: GraphLayout;
}

/** What the levels of one scene share. */
export interface Setting {
  scene: Scene;
  figures: Figures;
  /** The pixels that the picture will be fitted to. */
  room: Size;
  before: Arrangement | undefined;
  /** Is filled with the levels as they are laid out. */
  arrangement: Arrangement;
}

/** The room between a frame and what is in it. */
const PADDING = 14;
/** At this scale a level is large enough, and else another form must be so much larger. */
const [AMPLE, BETTER] = [0.84, 1.1];

/** `finish` gives a level its background and label, once its width is known. */
export function layOut(
  plan: Plan,
  key: string,
  setting: Setting,
  finish?: (graph: MeasuredGraph, width: number) => MeasuredGraph,
): Placed {
  const { scene, figures, arrangement } = setting;
  const level = levelOf(plan, key, setting), { graph: closed, counts } = level;
  arrangement.set(key, level);

  const depth = key ? scene.pathTo(key).length : 0;
  const inner = plan.boxes.map((box) =>
    box.inside &&
    {
      ...layOut(box.inside, box.group.id, setting),
      frame: figures.frameOf(box, depth + 1),
    }
  );
  const nodes = closed.nodes.map((node, at) => {
    if (!inner[at]) return node;
    const { layout: { box }, frame: { label } } = inner[at];
    const width = Math.max(box.width, label!.width + 16) + 2 * PADDING;
    return {
      id: node.id,
      cluster: node.cluster,
      width,
      height: box.height + label!.height + 2.5 * PADDING,
    };
  });
  // The edges around an open group step back.
  const edges = inner.some(Boolean) ? closed.edges.map(faded) : closed.edges;
  const opened = { ...closed, nodes, edges }, { attributes } = level;
  const placement = !inner.some(Boolean)
    ? level.placement
    : attributes.form
    ? fan(opened, attributes.form as FanForm)
    : makeRoom(closed, opened, level.placement);

  const graph = finish?.(opened, boundsOf(opened, placement).width) ?? opened;
  const layout = finishLayout(graph, placement, false);
  placeCounts(layout, counts);
  const whole = {
    graph: { ...graph, nodes: [...nodes], clusters: [...graph.clusters] },
    layout,
  };
  inner.forEach((placed, at) => {
    if (!placed) return;
    const { id, cluster } = nodes[at], { label } = placed.frame;
    const box = boxAround(layout.nodes[at].center, nodes[at]);
    whole.graph.clusters.push({ id, parent: cluster, ...placed.frame });
    layout.clusters.push({
      id,
      box,
      label: {
        x: box.x + PADDING + label!.width / 2,
        y: box.y + 8 + label!.height / 2,
      },
    });
    const x = box.x + (box.width - placed.layout.box.width) / 2;
    insert(whole, placed, id, { x, y: box.y + 1.5 * PADDING + label!.height });
  });
  return whole;
}

function faded(edge: MeasuredEdge): MeasuredEdge {
  return {
    ...edge,
    // With `opacity`, each would be painted on a sheet of its own first.
    pieces: [
      ["fixed", '<g stroke-opacity="0.5" fill-opacity="0.5">'],
      ...edge.pieces!,
      ["fixed", "</g>"],
    ],
  };
}

/** Adds the inside of a group, with its corner at `corner`. */
function insert(
  whole: Placed,
  { graph, layout }: Placed,
  id: string,
  corner: Point,
): void {
  const moved = <Part extends Point>(point: Part): Part => ({
    ...point,
    x: point.x + corner.x,
    y: point.y + corner.y,
  });
  const withPointsMoved = <Part extends object>(part: Part): Part =>
    Object.fromEntries(
      Object.entries(part).map(([name, value]) => [
        name,
        Array.isArray(value)
          ? value.map(moved)
          : typeof value === "object"
          ? moved(value)
          : value,
      ]),
    ) as Part;
  for (const node of graph.nodes) {
    whole.graph.nodes.push({ ...node, cluster: node.cluster ?? id });
  }
  for (const cluster of graph.clusters) {
    whole.graph.clusters.push({ ...cluster, parent: cluster.parent ?? id });
  }
  whole.graph.edges.push(...graph.edges);
  whole.layout.nodes.push(...layout.nodes.map(withPointsMoved));
  whole.layout.edges.push(...layout.edges.map(withPointsMoved));
  whole.layout.clusters.push(...layout.clusters.map(withPointsMoved));
}

/** Opening a group changes nothing in the closed levels, so those are used again. */
function levelOf(
  plan: Plan,
  key: string,
  { scene, figures, room, before }: Setting,
): Level {
  const known = before?.get(key), { kind } = scene.view;
  if (
    known && "figures" in known && known.figures === figures && kind !== "whole"
  ) return known;
  const { graph, counts } = figures.of(plan, scene);
  const level = { figures, graph, counts };
  if (kind === "around" && key === "") {
    return {
      ...level,
      ...best(
        fanForms(room),
        graph,
        room,
        ({ form }) => fan(graph, form as FanForm),
      ),
    };
  }
  if (!known) {
    return {
      ...level,
      ...fresh(plan, graph, kind === "whole", key ? shrunk(room) : room),
    };
  }
  const { attributes } = known, previous = seeded(known.placement, graph);
  return {
    ...level,
    attributes,
    placement: layeredCore({ ...graph, attributes }, { previous }),
  };
}

function fresh(
  plan: Plan,
  graph: MeasuredGraph,
  isWhole: boolean,
  room: Size,
): Laid {
  const aspect = (room.width / room.height).toFixed(2);
  const run = (attributes: Record<string, string>) =>
    layeredCore({ ...graph, attributes });
  if (isWhole) {
    return best(
      [{
        aspect,
        concentrate: String(graph.edges.length > 300),
        ...graph.attributes,
      }],
      graph,
      room,
      run,
    );
  }
  const first = room.width < room.height ? "TB" : plan.rankdir ?? "TB";
  const tried = plan.only ? [plan.only] : [first, first === "LR" ? "TB" : "LR"];
  const forms = tried.map((rankdir) => ({
    rankdir,
    aspect,
    newrank: "true",
    nodesep: rankdir === "LR" ? "0.16" : "0.2",
    ranksep: rankdir === "LR" ? "0.62" : "0.5",
  }));
  const laid = best(forms, graph, room, run);
  // Where the layers set the scale, the room beside them gives the edges more air.
  const { width, height } = boundsOf(graph, laid.placement);
  const shares = [width / room.width, height / room.height];
  const [across, along] = laid.attributes.rankdir === "LR"
    ? shares.reverse()
    : shares;
  const spare = Math.max(along, 0.9) / across;
  if (spare < 1.25 || graph.edges.length < 20) return laid;
  const airy = {
    ...laid.attributes,
    nodesep: Math.min(0.6, 0.2 + 0.7 * (spare - 1)).toFixed(2),
  };
  const wider = { attributes: airy, placement: run(airy) };
  return scaleOf(graph, wider, room) >
      0.97 * Math.min(1, scaleOf(graph, laid, room))
    ? wider
    : laid;
}

/** The first form that is large enough, or else the one that is clearly the largest. */
function best(
  forms: Record<string, string>[],
  graph: MeasuredGraph,
  room: Size,
  run: (attributes: Record<string, string>) => Required<Placement>,
): Laid {
  let chosen: Laid | undefined, scale = 0;
  for (const attributes of forms) {
    if (scale >= AMPLE) break;
    const laid = { attributes, placement: run(attributes) };
    const own = scaleOf(graph, laid, room);
    if (!chosen || own > BETTER * scale) [chosen, scale] = [laid, own];
  }
  return chosen!;
}

function fanForms({ width, height }: Size): Record<string, string>[] {
  const forms = width < height ? ["list", "columns"] : ["columns", "double"];
  return forms.map((form) => ({ form }));
}

function scaleOf(
  graph: MeasuredGraph,
  { placement }: Laid,
  room: Size,
): number {
  const { width, height } = boundsOf(graph, placement);
  // A caption is still to come.
  return Math.min(room.width / (width + 20), room.height / (height + 55));
}

/** An open group shares the screen with some of what is around it. */
function shrunk({ width, height }: Size): Size {
  return { width: 0.7 * width, height: 0.75 * height };
}

/** The boxes of a cluster that opens start from its box, and one that closes from its middlemost. */
function seeded(
  previous: Placement,
  { nodes, clusters }: MeasuredGraph,
): Placement {
  const centers = new Map(previous.nodes.map(({ id, center }) => [id, center]));
  const frames = new Map(previous.clusters?.map(({ id, box }) => [id, box]));
  const parents = new Map(clusters.map(({ id, parent }) => [id, parent]));
  const nearest = (to: Point): Point =>
    previous.nodes.map(({ center }) => center).reduce((a, b) =>
      distance(b, to) < distance(a, to) ? b : a
    );
  const added = nodes.filter(({ id }) => !centers.has(id)).flatMap(
    ({ id, cluster }) => {
      while (cluster !== undefined && !centers.has(cluster)) {
        cluster = parents.get(cluster);
      }
      const frame = frames.get(id);
      const center = frame ? nearest(middleOf(frame)) : centers.get(cluster!);
      return center ? { id, center } : [];
    },
  );
  return { ...previous, nodes: [...previous.nodes, ...added] };
}
