import type { Size } from "../layout/types.ts";
import type { GroupTree } from "../query/overview/group_tree.ts";
import type { Exhibit, Gallery } from "./gallery.ts";
import { isNode } from "./plans/plan.ts";
import type { Arrangement } from "./views/lay_out.ts";
import { keyOf, type Place, placeOf, type View } from "./views/place.ts";
import type { Scene } from "./views/scene.ts";

/** The place that can be shown for one that was asked for. */
export interface Settled {
  place: Place;
  exhibit: Exhibit;
  /** What it names that the graph does not have. */
  missing?: { kind: "node" | "group" | "link"; id: string } | undefined;
}

/** What a place is settled in. */
export interface Setting {
  gallery: Gallery;
  /** The view to fall back on. */
  start: View["kind"];
  roomFor(hasPanel: boolean): Size;
  /** What is on the stage now. The same view with other groups open stays close to it. */
  last?: Exhibit | undefined;
}

/**
 * Finds the picture for a place, which may come from an address or from before an
 * edit. A node that its view does not show is shown among its neighbours.
 */
export function settle(wanted: Place, setting: Setting): Settled {
  const { gallery, gallery: { finder, graph }, start, roomFor, last } = setting;
  let { view, selection } = wanted, missing: Settled["missing"];
  const known = (text: string): string | undefined => {
    const id = finder.idOf(text);
    if (id === undefined) missing ??= { kind: "node", id: text };
    return id;
  };
  if (selection?.kind === "node") {
    const id = known(selection.id);
    selection = id === undefined ? undefined : { kind: "node", id };
  }
  const ends = view.ends.flatMap((id) => {
    const isGroup = view.kind === "between" && gallery.canRedraw &&
      finder.idOf(id) === undefined &&
      gallery.atlas.endOf(id, roomFor(false));
    return isGroup ? id : known(id) ?? [];
  });
  view = !gallery.canRedraw
    ? placeOf("whole").view
    : ends.length < view.ends.length
    ? placeOf(start).view
    : { ...view, ends };

  if (view.kind === "whole") {
    const { clusters = [] } = graph.facts;
    view = {
      ...view,
      toggled: view.toggled.filter((id) => clusters.some((it) => it.id === id)),
    };
  }

  const base = (view: View) => keyOf({ ...view, toggled: [] });
  const before: Arrangement | undefined =
    last && base(last.scene.view) === base(view)
      ? last.sketch?.arrangement
      : undefined;
  const hasPanel = view.kind !== "whole" && view.kind !== "overview";
  const exhibit = gallery.exhibitOf(view, roomFor(hasPanel), before);
  const unknown = view.kind === "overview" &&
    view.toggled.find((id) => !gallery.atlas.treeFor(roomFor(false)).find(id));
  if (unknown) missing ??= { kind: "group", id: unknown };
  if (!selection || exhibit.scene.has(selection)) {
    return { place: { view, selection }, exhibit, missing };
  }
  if (selection.kind === "node" && graph.numberOf(selection.id) !== undefined) {
    return settle(placeOf("around", selection.id), setting);
  }
  const alike = view.kind === "overview" &&
    mostAlike({ view, selection }, gallery.atlas.treeFor(roomFor(false)));
  if (alike) {
    const found = gallery.exhibitOf(
      alike.view,
      roomFor(false),
      exhibit.sketch?.arrangement,
    );
    if (found.scene.has(alike.selection!)) {
      return { place: alike, exhibit: found, missing };
    }
  }
  return { place: { view }, exhibit, missing: missing ?? selection };
}

/** Where a reader may well go next, of the views that take longest to draw. */
export function likelyAfter(
  { view, selection }: Place,
  scene: Scene,
): Place | undefined {
  if (view.kind === "whole") return undefined;
  if (selection?.kind === "group" && scene.box(selection.id)) {
    return scene.toggle(selection.id);
  }
  if (view.kind === "between") return { view: { ...view, all: true } };
  // The cycles of a huge graph would hold the page up for too long.
  return view.kind === "overview" && scene.graph.tails.length < 20_000 &&
      scene.graph.directed
    ? placeOf("cycles")
    : undefined;
}

/** An address may come from a window of another size, whose overview has other groups. */
function mostAlike(
  { view, selection }: Place,
  tree: GroupTree,
): Place | undefined {
  const { kind, id, head = id } = selection!;
  const [from, to] = [tree.find(id), tree.find(head)];
  if (!from?.parent || !to?.parent) return undefined;
  const around = [from.parent, to.parent].filter(({ parent }) => parent).map((
    { id },
  ) => id);
  return {
    view: { ...view, toggled: [...new Set([...view.toggled, ...around])] },
    selection: kind === "link"
      ? { kind, id: from.id, head: to.id }
      : { kind: isNode(from) ? "node" : "group", id: from.id },
  };
}
