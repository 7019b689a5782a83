// Turns the wheel, drags and pinches into steps of the camera.
import { distance } from "../../layout/geometry/boxes.ts";
import type { Point } from "../../layout/types.ts";

/** What gestures ask, and what they do. */
export interface GestureActions {
  /** Whether the wheel and a single finger are for the picture, not the page. */
  isEngaged(): boolean;
  /** What is at one place of the stage goes to another, and grows by `factor`. */
  move(from: Point, to: Point, factor: number): void;
}

/** A mouse that moves no farther while it is pressed still clicks, in pixels. */
const CLICK_DISTANCE = 4;

/** Follows the gestures that start on `stage`, until `signal` aborts. */
export function useGestures(
  stage: HTMLElement,
  { isEngaged, move }: GestureActions,
  signal: AbortSignal,
): void {
  const options = { signal, passive: false };
  const early = { signal, capture: true };
  /** Where the pressed pointers are, by their ids. */
  const pointers = new Map<number, Point>();
  /** Whether they are for the picture. */
  let isTaken = false;
  /** Where the mouse was pressed, and whether it has left that place. */
  let pressed: Point | undefined, isDrag = false;

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = stage.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** The middle of the first two pointers, and how far they are apart. */
  function grip(): [Point, number] {
    const [a, b = a] = pointers.values();
    return [{ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, distance(a, b) || 1];
  }

  stage.addEventListener("wheel", (event) => {
    const { deltaX, deltaY, deltaMode, ctrlKey } = event;
    if (!ctrlKey && !event.metaKey && !isEngaged()) return;
    event.preventDefault();
    event.stopPropagation();
    const at = placeOf(event);
    if (Math.abs(deltaX) > Math.abs(deltaY)) {
      return move(at, { x: at.x - deltaX, y: at.y }, 1);
    }
    // A touchpad's pinch comes as a wheel with Ctrl, in small steps.
    const steps = -deltaY * (deltaMode ? 0.1 : ctrlKey ? 0.02 : 0.003);
    if (steps) move(at, at, 2 ** Math.max(-0.5, Math.min(0.5, steps)));
  }, options);

  stage.addEventListener("pointerdown", (event) => {
    // The end of an earlier gesture may have gone unheard.
    if (event.isPrimary) pointers.clear();
    if (event.button || event.ctrlKey) return;
    const at = placeOf(event), isTouch = event.pointerType === "touch";
    pointers.set(event.pointerId, at);
    isTaken = !isTouch || pointers.size > 1 || isEngaged();
    pressed = isTouch ? undefined : at;
    isDrag = false;
  }, options);

  // A handler around the stage could keep the press from giving it the focus.
  stage.addEventListener("mousedown", (event) => {
    if (!event.button && !event.ctrlKey) event.stopPropagation();
  }, options);

  // A drag goes on outside the stage. To capture the pointer would take the
  // click from what is under it.
  addEventListener("pointermove", (event) => {
    if (pressed && !event.buttons) pointers.delete(event.pointerId);
    if (!pointers.has(event.pointerId)) return;
    const at = placeOf(event), [from, before] = grip();
    pointers.set(event.pointerId, at);
    const [to, after] = grip();
    if (pressed && distance(pressed, at) > CLICK_DISTANCE) isDrag = true;
    if (isTaken && (distance(from, to) || after !== before)) {
      move(from, to, after / before);
    }
  }, early);

  for (const type of ["pointerup", "pointercancel"] as const) {
    addEventListener(type, ({ pointerId }) => {
      // If a click follows, it does so at once.
      if (pointers.delete(pointerId)) setTimeout(() => isDrag = false);
    }, early);
  }

  addEventListener("click", (event) => {
    if (!isDrag) return;
    isDrag = false;
    event.preventDefault();
    event.stopImmediatePropagation();
  }, early);

  // The browser would scroll the page with two fingers, or drag a link away.
  for (const type of ["touchmove", "dragstart", "selectstart"]) {
    stage.addEventListener(type, (event) => {
      if (isTaken && pointers.size && event.cancelable) event.preventDefault();
    }, options);
  }
}
