// What lies over a view's picture: the light of a selection, the buttons of its
// groups, and the names that show from afar.
import { middleOf } from "../layout/geometry/boxes.ts";
import type { Box, Size } from "../layout/types.ts";
import { counted, shorten } from "../query/overview/naming.ts";
import type { Group } from "../query/overview/types.ts";
import type { Exhibit, Gallery } from "./gallery.ts";
import { boxOf } from "./picture/geometry.ts";
import { hrefOf, type PictureNode } from "./picture/picture.ts";
import { briefly, isNode } from "./plans/plan.ts";
import type { Handle } from "./stage/handles.ts";
import type { Sign } from "./stage/signs.ts";
import type { Light } from "./stage/spotlight.ts";
import type { Stage } from "./stage/stage.ts";
import { type Place, placeOf, type Selection } from "./views/place.ts";

/** The part of the picture that shows a box or an open group. */
export function partOf(
  { picture, scene }: Exhibit,
  id: string,
  isGroup = false,
): PictureNode | undefined {
  const isFrame = !!scene.frame(id) && (isGroup || !scene.box(id));
  return (isFrame ? picture.clusters : picture.nodes).get(id);
}

/** The parts that some nodes are, or are in. */
export function partsOf(
  { picture, scene }: Exhibit,
  nodes: readonly number[],
): PictureNode[] {
  const boxes = new Set(nodes.map((node) => scene.boxOf(node)));
  return [...boxes].flatMap((group) =>
    group && picture.nodes.get(group.id) || []
  );
}

/** What a selection lights, if the picture shows it. */
export function lightOf(
  exhibit: Exhibit,
  { kind, id, head }: Selection,
): Light | undefined {
  const { scene, scene: { graph, view } } = exhibit;
  const self = partOf(exhibit, id, kind === "group");
  if (!self) return undefined;
  const { nodes } = scene.groupOf({ kind, id });
  const ties = kind === "link"
    ? [{
      group: scene.groupOf({ kind, id: head! }),
      out: scene.edgesOf(id, head!).length,
      in: 0,
    }]
    : scene.tiesOf(nodes);
  // That view is all about this node already.
  if (kind === "node" && view.kind === "around" && view.ends[0] === id) {
    return { self, inside: [], ties: [], dims: false };
  }
  const light: Light = {
    self,
    inside: [self, ...partsOf(exhibit, nodes)],
    ties: ties.flatMap((tie) => {
      const other = partOf(exhibit, tie.group.id);
      const isCounted = kind !== "node" || !isNode(tie.group);
      return other && other !== self ? { ...tie, other, isCounted } : [];
    }),
    dims: true,
  };
  if (kind !== "node" || view.kind !== "whole") return light;
  const [downstream, upstream] = Object.values(graph.reachOf(nodes[0]))
    .map((is) =>
      new Set(partsOf(exhibit, [...is.keys()].filter((node) => is[node])))
    );
  return { ...light, downstream, upstream };
}

/** The addresses that a selection links to, each with its target. */
export function linksOf(
  exhibit: Exhibit,
  { kind, id, head }: Selection,
): Map<string, string | undefined> {
  const self = partOf(exhibit, id, kind === "group");
  const parts = !self
    ? []
    : kind !== "link"
    ? [self]
    : [...self.outgoing, ...self.incoming]
      .filter((edge) =>
        (edge.tail === self ? edge.head : edge.tail).id === head
      );
  return new Map(
    parts.flatMap(({ group }) => [...group.querySelectorAll("a")])
      .filter(hrefOf)
      .map((link) => [hrefOf(link)!, link.getAttribute("target") ?? undefined]),
  );
}

/** The groups that can be opened or closed. */
export function handlesOf(
  exhibit: Exhibit,
  go: (place: Place) => void,
): Handle[] {
  const { scene } = exhibit;
  return [...scene.frames, ...scene.boxes].flatMap(({ group }) => {
    const part = group && !isNode(group) && partOf(exhibit, group.id, true);
    if (!part) return [];
    const toggle = () => go(scene.toggle(group.id));
    return { part, name: group.name, isOpen: !!scene.frame(group.id), toggle };
  });
}

/** Lets the keyboard and a screen reader reach the boxes of a view that we drew. */
export function makeReachable({ scene, picture }: Exhibit): void {
  for (const { group } of scene.boxes) {
    const part = picture.nodes.get(group.id)?.group;
    const name = isNode(group)
      ? group.name
      : `${group.name}, ${counted(group.nodes.length, "node")}`;
    part?.setAttribute("role", "button");
    part?.setAttribute("tabindex", "0");
    part?.setAttribute("aria-label", name);
  }
}

/** The names to show from afar. A whole without clusters gets those of its overview. */
export function signsOf(
  exhibit: Exhibit,
  stage: Stage,
  gallery: Gallery,
  room: Size,
  go: (place: Place) => void,
): Sign[] {
  const { scene, scene: { graph, view } } = exhibit;
  const boxAt = ({ group }: PictureNode) => stage.plane.place(boxOf(group));
  const signOf = (group: Group, kind: Sign["kind"]): Sign | [] => {
    const part = partOf(exhibit, group.id, !isNode(group));
    if (!part) return [];
    const selection = {
      kind: isNode(group) ? "node" : "group",
      id: group.id,
    } as const;
    return {
      name: briefly(isNode(group) ? graph.pathOf(group.nodes[0]) : group.name),
      kind,
      box: boxAt(part),
      textSize: stage.textSize(part),
      choose: () => go(scene.select(selection)),
    };
  };
  const bySize = (a: Group, b: Group) => b.nodes.length - a.nodes.length;
  const weightOf = ({ nodes }: Group) =>
    nodes.reduce((sum, node) => sum + graph.degreeOf(node), 0);
  const frames = scene.frames.flatMap(({ group }) => group ?? []).sort(bySize)
    .flatMap((group) => signOf(group, "group"));
  const tree = view.kind === "whole" && frames.length === 0 &&
    gallery.hasOverview &&
    gallery.atlas.treeFor(room);
  const areas = (tree ? tree.partsOf(tree.root) : []).filter(({ nodes }) =>
    nodes.length > 2
  ).sort(bySize)
    .map((group): Sign => ({
      name: shorten(group.name, 28),
      kind: "group",
      box: heartOf(partsOf(exhibit, group.nodes).map(boxAt)),
      textSize: 0,
      choose: () =>
        go({
          ...placeOf("overview"),
          selection: { kind: "group", id: group.id },
        }),
    }));
  const boxes = scene.boxes.map(({ group }) => ({
    group,
    weight: weightOf(group),
  }))
    .sort((a, b) => b.weight - a.weight).flatMap(({ group }) =>
      signOf(group, "node")
    );
  // The chief nodes keep their places against any group.
  return [...boxes.slice(0, 5), ...frames, ...areas, ...boxes.slice(5)];
}

/** The box around the third of some boxes that lie closest together. */
function heartOf(boxes: Box[]): Box {
  const step = Math.ceil(boxes.length / 60);
  const points = boxes.filter((_, at) => at % step === 0).map(middleOf);
  let heart = { x: 0, y: 0, width: 0, height: 0 }, least = Infinity;
  for (const { x, y } of points) {
    const radius = points.map((other) => Math.hypot(other.x - x, other.y - y))
      .sort((a, b) => a - b)[Math.ceil(points.length / 3)] ?? 0;
    if (radius >= least) continue;
    least = radius;
    heart = {
      x: x - radius,
      y: y - radius,
      width: 2 * radius,
      height: 2 * radius,
    };
  }
  return heart;
}
