// Pan and zoom. The picture lies on a sheet, which the browser keeps as a layer
// of tiles. Panning only moves the layer, so nothing is painted again. Zooming
// stretches the layer, and when it rests, what is on the sheet takes that scale
// and turns sharp. d3-zoom turns the wheel, drags and pinches into transforms.
import { select } from "d3-selection";
import {
  type D3ZoomEvent,
  zoom,
  zoomIdentity,
  type ZoomTransform,
} from "d3-zoom";
import { middleOf } from "../../layout/geometry/boxes.ts";
import type { Box, Point } from "../../layout/types.ts";

/** What the camera needs of its surroundings. */
export interface CameraSetting {
  stage: HTMLElement;
  sheet: HTMLElement;
  /** Whether the wheel and a single finger are for the picture, not the page. */
  isEngaged(): boolean;
  /** The view has changed. */
  onMove(): void;
  /** What is on the sheet is to have so many pixels to a unit of the picture. */
  onScale(scale: number): void;
}

/** So much of the picture stays on the stage, in pixels. */
const IN_SIGHT = 48;
const REST_MS = 140;
const ANIMATION_MS = 280;

/** Maps the picture's `viewBox`, moved to the origin, onto the stage. */
export class Camera {
  /** Whether the view is still the one that `fit` chose. */
  isFitted = true;
  readonly #setting: CameraSetting;
  readonly #zoom = zoom<HTMLElement, unknown>();
  #view = zoomIdentity;
  /** Where the animation under way ends. */
  #goal: ZoomTransform | undefined;
  #size = { width: 1, height: 1 };
  #stage = { width: 0, height: 0 };
  #isHeavy = false;
  #sheetScale = 0;
  #rest: ReturnType<typeof setTimeout> | undefined;
  #animation = 0;

  constructor(setting: CameraSetting) {
    const { stage, isEngaged } = this.#setting = setting;
    const takes = (event: WheelEvent) =>
      event.ctrlKey || event.metaKey || isEngaged();
    const isSideways = ({ deltaX, deltaY }: WheelEvent) =>
      Math.abs(deltaX) > Math.abs(deltaY);
    stage.addEventListener("wheel", (event) => {
      if (!takes(event)) return;
      // At the end of its range, d3-zoom would leave the wheel to the page.
      event.preventDefault();
      if (isSideways(event)) this.panBy(-event.deltaX, 0, false);
    }, { passive: false });
    this.#zoom
      .extent(() => [[0, 0], [this.#stage.width, this.#stage.height]])
      .constrain((view: ZoomTransform) => this.#constrain(view))
      .clickDistance(4)
      .touchable(true)
      .filter((event: WheelEvent & TouchEvent) =>
        event.type === "wheel"
          ? takes(event) && !isSideways(event)
          : event.type === "touchstart"
          ? event.touches.length > 1 || isEngaged()
          : !event.button && !event.ctrlKey && event.type !== "dblclick"
      )
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) => {
        // A touchpad's pinch comes as a wheel with Ctrl, in small steps.
        const steps = -deltaY * (deltaMode ? 0.1 : ctrlKey ? 0.02 : 0.003);
        return Math.max(-0.5, Math.min(0.5, steps));
      })
      .on(
        "zoom",
        ({ transform, sourceEvent }: D3ZoomEvent<Element, unknown>) => {
          if (sourceEvent) {
            this.#stopAnimation();
            this.isFitted = false;
          }
          this.#show(transform);
        },
      );
    select(stage).call(this.#zoom);
  }

  /** How many pixels a unit of the picture has. */
  get scale(): number {
    return this.#view.k;
  }

  /** The part of the picture's plane that the stage shows. */
  get sight(): Box {
    const { x, y, k } = this.#view;
    const { width, height } = this.#stage;
    return { x: -x / k, y: -y / k, width: width / k, height: height / k };
  }

  /** Where on the stage a point of the picture is. */
  project({ x, y }: Point): Point {
    return { x: this.#view.applyX(x), y: this.#view.applyY(y) };
  }

  /** Takes the sizes of the picture and the stage, and the range of scales. */
  measure(
    size: { width: number; height: number },
    largest: number,
    isHeavy: boolean,
  ): void {
    const { clientWidth: width, clientHeight: height } = this.#setting.stage;
    [this.#size, this.#stage] = [size, { width, height }];
    this.#isHeavy = isHeavy;
    const whole = Math.min(width / size.width, height / size.height);
    this.#zoom.scaleExtent([Math.min(whole, largest / 8) / 3, largest]);
    this.#sheetScale = 0;
  }

  /** Puts a point of the picture at a place of the stage. */
  moveTo(point: Point, place: Point, scale: number, animate: boolean): void {
    const [least, most] = this.#zoom.scaleExtent();
    const k = Math.max(least, Math.min(most, scale));
    const goal = this.#constrain(
      zoomIdentity.translate(place.x - point.x * k, place.y - point.y * k)
        .scale(k),
    );
    this.#stopAnimation();
    this.isFitted = false;
    const from = this.#view;
    const { width, height } = this.#stage;
    const start = from.apply([point.x, point.y]);
    const end = goal.apply([point.x, point.y]);
    // On a long way, a heavy picture would be painted many times over.
    const isLong = Math.abs(Math.log2(k / from.k)) > 1 ||
      Math.hypot(end[0] - start[0], end[1] - start[1]) > width + height;
    if (
      !animate || this.#isHeavy && isLong ||
      matchMedia("(prefers-reduced-motion: reduce)").matches
    ) {
      this.#set(goal);
      return this.#rescale();
    }
    this.#goal = goal;
    const began = performance.now();
    const step = (): void => {
      const time = Math.min(1, (performance.now() - began) / ANIMATION_MS);
      const share = 1 - (1 - time) ** 3;
      const now = from.k * (k / from.k) ** share;
      const [x, y] = [point.x, point.y].map((value, axis) =>
        start[axis] + (end[axis] - start[axis]) * share - value * now
      );
      this.#set(zoomIdentity.translate(x, y).scale(now));
      if (time < 1) this.#animation = requestAnimationFrame(step);
      else this.#stopAnimation();
    };
    step();
  }

  /** Zooms about a place of the stage, by default its middle. */
  zoomBy(factor: number, animate: boolean, place?: Point): void {
    place ??= middleOf({ x: 0, y: 0, ...this.#stage });
    const view = this.#goal ?? this.#view;
    const [x, y] = view.invert([place.x, place.y]);
    this.moveTo({ x, y }, place, view.k * factor, animate);
  }

  panBy(x: number, y: number, animate: boolean): void {
    const view = this.#goal ?? this.#view;
    const place = { x: view.x + x, y: view.y + y };
    this.moveTo({ x: 0, y: 0 }, place, view.k, animate);
  }

  destroy(): void {
    this.#stopAnimation();
    clearTimeout(this.#rest);
    this.#zoom.on("zoom", null);
  }

  #set(view: ZoomTransform): void {
    select(this.#setting.stage).call(this.#zoom.transform, view);
  }

  #stopAnimation(): void {
    cancelAnimationFrame(this.#animation);
    this.#goal = undefined;
  }

  #show(view: ZoomTransform): void {
    this.#view = view;
    const stretch = view.k / this.#sheetScale;
    clearTimeout(this.#rest);
    // A layer that has shrunk much takes too many tiles to fill the stage.
    if (!this.#isHeavy || stretch < 0.4 || stretch > 4) this.#rescale();
    else {
      this.#place();
      if (stretch !== 1) {
        this.#rest = setTimeout(() => this.#rescale(), REST_MS);
      }
    }
    this.#setting.onMove();
  }

  #rescale(): void {
    const { k } = this.#view;
    if (k !== this.#sheetScale) {
      this.#sheetScale = k;
      this.#setting.onScale(k);
    }
    this.#place();
  }

  #place(): void {
    const { k } = this.#view;
    // Between two pixels, a layer is blurred.
    const [x, y] = [this.#view.x, this.#view.y].map((value) =>
      Math.round(value * devicePixelRatio) / devicePixelRatio
    );
    this.#setting.sheet.style.transform = `translate(${x}px,${y}px) scale(${
      k / this.#sheetScale
    })`;
  }

  #constrain(view: ZoomTransform): ZoomTransform {
    const within = (at: number, side: "width" | "height") => {
      const length = this.#size[side] * view.k;
      const least = Math.min(IN_SIGHT, length);
      return Math.max(least - length, Math.min(this.#stage[side] - least, at));
    };
    return zoomIdentity
      .translate(within(view.x, "width"), within(view.y, "height"))
      .scale(view.k);
  }
}
