// What a click or a key on a part of the picture means.
import { counted } from "../query/overview/naming.ts";
import type { Exhibit } from "./gallery.ts";
import { linksOf, partOf } from "./lighting.ts";
import type { PictureEdge, PictureNode } from "./picture/picture.ts";
import { isNode } from "./plans/plan.ts";
import type { PointerActions } from "./stage/pointer.ts";
import type { Stage } from "./stage/stage.ts";
import {
  isSameSelection,
  type Place,
  placeOf,
  type Selection,
} from "./views/place.ts";

/** What the hand asks of the viewer. */
export interface HandActions {
  choose(place: Place, isClose: boolean): void;
  enterPanel(): void;
}

/** Turns the parts that the reader points at into places. */
export class Hand implements PointerActions {
  readonly #stage: Stage;
  readonly #now: () => { exhibit: Exhibit; place: Place };
  readonly #actions: HandActions;

  constructor(
    stage: Stage,
    now: () => { exhibit: Exhibit; place: Place },
    actions: HandActions,
  ) {
    [this.#stage, this.#now, this.#actions] = [stage, now, actions];
    stage.sheet.addEventListener("keydown", (event) => {
      const target = event.target as Element,
        part = stage.picture.partAt(target);
      const isOnBox = part?.group === target && "id" in part &&
        !!now().exhibit.sketch;
      if (!isOnBox || event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.pick(part);
      actions.enterPanel();
    });
  }

  selected(): PictureNode | undefined {
    const { exhibit, place: { selection } } = this.#now();
    return selection &&
      partOf(exhibit, selection.id, selection.kind === "group");
  }

  /** Around a node, a click on another walks on. A second click on a closed group opens it. */
  pick(part: PictureNode | undefined): void {
    const { exhibit: { scene }, place } = this.#now();
    const selection = part && this.#selectionOf(part);
    const isAgain = selection?.kind === "group" && !scene.frame(selection.id) &&
      isSameSelection(selection, place.selection);
    this.#actions.choose(
      selection?.kind === "node"
        ? scene.placeOfNode(scene.groupOf(selection).nodes[0])
        : isAgain
        ? scene.toggle(selection.id)
        : scene.select(selection),
      false,
    );
  }

  follow(edge: PictureEdge, end: PictureNode): void {
    const { scene } = this.#now().exhibit, link = this.#linkOf(edge);
    const node = scene.graph.numberOf(end.id);
    if (link) this.#actions.choose(scene.select(link), false);
    else if (node !== undefined) {
      this.#actions.choose(scene.placeOfNode(node), true);
    }
  }

  enter(): boolean {
    const { exhibit: { scene }, place, place: { selection } } = this.#now();
    if (!selection) return false;
    const isInView = selection.kind === "node" && scene.view.kind !== "whole";
    this.#actions.choose(
      selection.kind === "group"
        ? scene.toggle(selection.id)
        : isInView
        ? placeOf("around", selection.id)
        : place,
      true,
    );
    return true;
  }

  hint(part: PictureNode | PictureEdge, end?: PictureNode): string {
    const { scene, scene: { graph, view } } = this.#now().exhibit;
    const nameOf = ({ id }: PictureNode) => {
      const node = graph.numberOf(id);
      return node === undefined
        ? (scene.box(id) ?? scene.frame(id))?.name ?? ""
        : graph.nameOf(node);
    };
    if ("id" in part) {
      const selection = this.#selectionOf(part);
      if (selection?.kind === "group") {
        return scene.frame(part.id) ? "" : "Double-click to open";
      }
      const isShortened = view.kind !== "whole" &&
        !part.group.lastElementChild?.textContent?.includes(nameOf(part));
      return selection && (isShortened || this.#stage.isTiny(part))
        ? nameOf(part)
        : "";
    }
    if (!this.#linkOf(part)) return `Go to ${nameOf(end!)}`;
    const { length } = scene.edgesOf(part.tail.id, part.head.id);
    return `${counted(length, "edge")}: ${nameOf(part.tail)} ${
      graph.directed ? "→" : "—"
    } ${nameOf(part.head)}`;
  }

  #selectionOf(part: PictureNode): Selection | undefined {
    const { scene, picture } = this.#now().exhibit, { id } = part;
    const group = picture.nodes.get(id) === part
      ? scene.box(id)
      : scene.frame(id);
    return group && { kind: isNode(group) ? "node" : "group", id };
  }

  /** An edge is selected, and not followed, if it stands for others or links somewhere. */
  #linkOf({ tail, head, group }: PictureEdge): Selection | undefined {
    const { exhibit, exhibit: { scene } } = this.#now();
    const link: Selection = { kind: "link", id: tail.id, head: head.id };
    const isOwn = [tail, head].every((end) =>
      this.#selectionOf(end)?.kind === "node"
    );
    const isCounted = scene.view.kind !== "whole" &&
      scene.edgesOf(tail.id, head.id).length > 1;
    const isLinked = !!group.querySelector("a") &&
      linksOf(exhibit, link).size > 0;
    return !isOwn || isCounted || isLinked ? link : undefined;
  }
}
