// What the pointer does on the stage, besides the gestures of the camera.
import { isInside } from "../../layout/geometry/boxes.ts";
import type { Point } from "../../layout/types.ts";
import { element } from "../dom.ts";
import { boxOf, distanceTo, edgeNear, nodeNear } from "../picture/geometry.ts";
import {
  hrefOf,
  type PictureEdge,
  type PictureNode,
} from "../picture/picture.ts";
import type { Stage } from "./stage.ts";

/** What the pointer can ask for. */
export interface PointerActions {
  selected(): PictureNode | undefined;
  /** Selects a node, a group or a cluster where it is, or nothing. */
  pick(part: PictureNode | undefined): void;
  /** Goes along an edge to one of its ends, or selects what it stands for. */
  follow(edge: PictureEdge, end: PictureNode): void;
  /** Looks closer at what is selected, and says whether anything is. */
  enter(): boolean;
  /** What to say of a part beside the pointer. An edge comes with its far end. */
  hint(part: PictureNode | PictureEdge, end?: PictureNode): string;
}

/** Makes hovering and clicking work. Gives what forgets the hovered part. */
export function usePointer(
  stage: Stage,
  frame: HTMLElement,
  actions: PointerActions,
): () => void {
  const tag = element("div", "tag", { hidden: "", "aria-hidden": "true" });
  // In a drag it takes the pointer, which spares the search for what is under it.
  const shield = element("div", "shield", { hidden: "" });
  stage.element.append(tag, shield);
  const on = stage.element.addEventListener.bind(
    stage.element,
  ) as HTMLElement["addEventListener"];
  let hovered: PictureNode | PictureEdge | undefined;
  let pressed: Point | undefined;

  /** A thin line or a tiny node is hit from a few pixels away. */
  function partAt(event: MouseEvent): PictureNode | PictureEdge | undefined {
    const { picture } = stage;
    const hit = picture.partAt(event.target as Element);
    if (hit && "id" in hit) return hit;
    const point = stage.pointOf(event);
    const isTouch = (event as PointerEvent).pointerType === "touch";
    const reach = point.pixel * (isTouch ? 14 : 5);
    const node = nodeNear(picture, point, reach);
    if (node && stage.isTiny(node)) return node;
    const cluster = !hit && [...picture.clusters.values()]
      .findLast(({ group }) => isOnText(group, point, reach));
    if (cluster) return cluster;
    const { outgoing = [], incoming = [] } = actions.selected() ?? {};
    return edgeNear([...outgoing, ...incoming], point, reach) ?? hit ??
      edgeNear(picture.edges, point, reach);
  }

  /** The end that is not selected, or else the head unless that is near. */
  function farEnd({ tail, head }: PictureEdge, event: MouseEvent): PictureNode {
    const selected = actions.selected();
    if (selected === tail || selected === head) {
      return selected === tail ? head : tail;
    }
    const point = stage.pointOf(event);
    const bias = stage.picture.directed ? 1.5 : 1;
    return bias * distanceTo(point, head) < distanceTo(point, tail)
      ? tail
      : head;
  }

  /**
   * A link is followed by its text. The rest of a node selects it, and the rest of
   * an edge, a cluster or the graph is for exploring too.
   */
  function followsLink(event: MouseEvent): boolean {
    const link = (event.target as Element).closest("a");
    if (!link || !hrefOf(link) || !stage.sheet.contains(link)) return false;
    if (event.ctrlKey || event.metaKey || event.shiftKey) return true;
    if (event.type === "click" && event.detail === 0) return true;
    const node = stage.picture.partAt(link);
    if (node && "id" in node) {
      if (node === actions.selected()) return true;
      if (stage.isTiny(node)) return false;
      if (!link.querySelector("text")) return true;
    }
    return isOnText(link, stage.pointOf(event), 3);
  }

  function hover(part?: PictureNode | PictureEdge): void {
    tag.hidden = true;
    if (part === hovered) return;
    hovered = part;
    stage.handles.reveal("hovered", part);
    if (part) stage.glance.hover(part);
    else stage.glance.clear();
  }

  on("pointerdown", (event) => pressed = stage.placeOf(event));
  on("pointermove", (event) => {
    if (event.pointerType === "touch") return;
    const { x, y } = stage.placeOf(event);
    const isDrag = event.buttons === 1 && !!pressed &&
      Math.hypot(x - pressed.x, y - pressed.y) > 4;
    if (isDrag && shield.hidden) {
      shield.hidden = false;
      hover();
      addEventListener("pointerup", () => shield.hidden = true, { once: true });
    }
    if (event.buttons) return;
    shield.hidden = true;
    if (isOnButton(event)) return void (tag.hidden = true);
    const part = partAt(event);
    hover(part);
    const link = (event.target as Element).closest("a");
    const text = followsLink(event)
      ? `\u2197 ${hrefOf(link!)}`
      : !part
      ? ""
      : actions.hint(part, "id" in part ? undefined : farEnd(part, event));
    if (!text) return;
    tag.textContent = text;
    tag.hidden = false;
    const left = Math.min(x + 12, stage.element.clientWidth - tag.offsetWidth);
    tag.style.translate = `${left}px ${Math.max(0, y - 34)}px`;
  });
  on("pointerleave", () => hover());
  on("wheel", () => tag.hidden = true, { capture: true, passive: true });
  /** The picture that the first of two clicks was in. */
  let clicked: unknown;
  on("click", (event) => {
    if (event.detail < 2) clicked = !isOnButton(event) && stage.picture;
    if (isOnButton(event) || followsLink(event)) return;
    event.preventDefault();
    // The first click may have moved the picture from under the second.
    if (event.detail > 1) return;
    const part = partAt(event);
    hover();
    if (!part || "id" in part) actions.pick(part);
    else actions.follow(part, farEnd(part, event));
  });
  // The first click may have put the panel under the second.
  for (const type of ["click", "dblclick"] as const) {
    frame.addEventListener(type, (event) => {
      const isOnStage = stage.element.contains(event.target as Node);
      if (event.detail < 2 && !isOnStage) clicked = undefined;
      if (event.detail < 2 || clicked !== stage.picture) return;
      if (!isOnStage) {
        event.preventDefault();
        event.stopPropagation();
      }
      if (type === "dblclick" && !actions.enter()) {
        stage.camera.zoomBy(2, true, stage.placeOf(event));
      }
    }, { capture: true });
  }
  return () => hover();
}

function isOnButton(event: Event): boolean {
  return !!(event.target as Element).closest("button, .dotloom-sign");
}

function isOnText(group: Element, point: Point, margin: number): boolean {
  return [...group.querySelectorAll("text")].some((text) => {
    const { x, y, width, height } = boxOf(text);
    return isInside(point, {
      x: x - margin,
      y: y - margin,
      width: width + 2 * margin,
      height: height + 2 * margin,
    });
  });
}
