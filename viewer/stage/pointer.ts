// What the pointer does on the stage, besides the gestures of the camera.
import { element } from "../dom.ts";
import {
  boxOf,
  distanceTo,
  edgeNear,
  nodeNear,
  type Point,
} from "../picture/geometry.ts";
import {
  hrefOf,
  nameOf,
  type PictureEdge,
  type PictureNode,
} from "../picture/picture.ts";
import type { Stage } from "./stage.ts";

/** What the pointer can ask for. */
export interface PointerActions {
  selected(): PictureNode | undefined;
  /** Selects a node where it is, or nothing. */
  pick(node: PictureNode | undefined): void;
  /** Selects a node, and brings it into view. */
  goTo(node: PictureNode): void;
}

/** Makes hovering and clicking work. Gives what forgets the hovered part. */
export function usePointer(stage: Stage, actions: PointerActions): () => void {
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
   * A linked node is a link by its text, and is selected by the rest of it, or
   * a graph that has a link on every node could not be explored.
   */
  function followsLink(event: MouseEvent): boolean {
    const link = (event.target as Element).closest("a");
    if (!link || !hrefOf(link) || !stage.sheet.contains(link)) return false;
    if (event.ctrlKey || event.metaKey || event.shiftKey) return true;
    const node = stage.picture.partAt(link);
    if (!node || !("id" in node) || node === actions.selected()) return true;
    if (event.type === "click" && event.detail === 0) return true;
    if (stage.isTiny(node)) return false;
    const { x, y } = stage.pointOf(event);
    const texts = [...link.querySelectorAll<SVGTextElement>("text")].map(boxOf);
    return texts.length === 0 ||
      texts.some((box) =>
        x > box.x - 3 && x < box.x + box.width + 3 &&
        y > box.y - 3 && y < box.y + box.height + 3
      );
  }

  function hover(part?: PictureNode | PictureEdge): void {
    tag.hidden = true;
    if (part === hovered) return;
    hovered = part;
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
    const part = partAt(event);
    hover(part);
    const link = (event.target as Element).closest("a");
    const text = followsLink(event)
      ? `\u2197 ${hrefOf(link!)}`
      : !part
      ? ""
      : "id" in part
      ? stage.isTiny(part) && nameOf(part)
      : `Go to ${nameOf(farEnd(part, event))}`;
    if (!text) return;
    tag.textContent = text;
    tag.hidden = false;
    const left = Math.min(x + 12, stage.element.clientWidth - tag.offsetWidth);
    tag.style.translate = `${left}px ${Math.max(0, y - 34)}px`;
  });
  on("pointerleave", () => hover());
  on("wheel", () => tag.hidden = true, { capture: true, passive: true });
  on("click", (event) => {
    if (followsLink(event)) return;
    event.preventDefault();
    // The first click may have moved the picture from under the second.
    if (event.detail > 1) return;
    const part = partAt(event);
    hover();
    if (!part || "id" in part) actions.pick(part);
    else actions.goTo(farEnd(part, event));
  });
  on("dblclick", (event) => {
    const node = actions.selected();
    if (node) actions.goTo(node);
    else stage.camera.zoomBy(2, true, stage.placeOf(event));
  });
  return () => hover();
}
