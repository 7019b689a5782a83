// Pan and zoom. The picture lies on a sheet, which the browser keeps as a layer
// of tiles. Panning only moves the layer, so nothing is painted again. Zooming
// stretches the layer, and when it rests, what is on the sheet takes that scale
// and turns sharp.
import { distance, middleOf } from "../../layout/geometry/boxes.ts";
import type { Box, Point } from "../../layout/types.ts";
import { useGestures } from "./gestures.ts";

/** Where on the stage the picture's origin is, and its scale. */
interface View extends Point {
  k: number;
}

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
  readonly #life = new AbortController();
  #view: View = { x: 0, y: 0, k: 1 };
  #scales = [0, Infinity];
  /** Where the animation under way ends. */
  #goal: View | undefined;
  #size = { width: 1, height: 1 };
  #stage = { width: 0, height: 0 };
  #isHeavy = false;
  #sheetScale = 0;
  #rest: ReturnType<typeof setTimeout> | undefined;
  #animation = 0;

  constructor(setting: CameraSetting) {
    const { stage, isEngaged } = this.#setting = setting;
    const move = (from: Point, to: Point, factor: number): void => {
      const view = this.#view;
      this.#stopAnimation();
      this.isFitted = false;
      this.#show(this.#viewWith(under(from, view), to, view.k * factor));
    };
    useGestures(stage, { isEngaged, move }, this.#life.signal);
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
  project(point: Point): Point {
    return projected(point, this.#view);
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
    this.#scales = [Math.min(whole, largest / 8) / 3, largest];
    this.#sheetScale = 0;
  }

  /** Puts a point of the picture at a place of the stage. */
  moveTo(point: Point, place: Point, scale: number, animate: boolean): void {
    const goal = this.#viewWith(point, place, scale), { k } = goal;
    this.#stopAnimation();
    this.isFitted = false;
    const from = this.#view;
    const { width, height } = this.#stage;
    const start = projected(point, from);
    const end = projected(point, goal);
    // On a long way, a heavy picture would be painted many times over.
    const isLong = Math.abs(Math.log2(k / from.k)) > 1 ||
      distance(start, end) > width + height;
    if (
      !animate || this.#isHeavy && isLong ||
      matchMedia("(prefers-reduced-motion: reduce)").matches
    ) {
      this.#show(goal);
      return this.#rescale();
    }
    this.#goal = goal;
    const began = performance.now();
    const step = (): void => {
      const time = Math.min(1, (performance.now() - began) / ANIMATION_MS);
      const share = 1 - (1 - time) ** 3;
      const now = from.k * (k / from.k) ** share;
      const [x, y] = (["x", "y"] as const).map((axis) =>
        start[axis] + (end[axis] - start[axis]) * share - point[axis] * now
      );
      this.#show({ x, y, k: now });
      if (time < 1) this.#animation = requestAnimationFrame(step);
      else this.#stopAnimation();
    };
    step();
  }

  /** Zooms about a place of the stage, by default its middle. */
  zoomBy(factor: number, animate: boolean, place?: Point): void {
    place ??= middleOf({ x: 0, y: 0, ...this.#stage });
    const view = this.#goal ?? this.#view;
    this.moveTo(under(place, view), place, view.k * factor, animate);
  }

  panBy(x: number, y: number, animate: boolean): void {
    const view = this.#goal ?? this.#view;
    const place = { x: view.x + x, y: view.y + y };
    this.moveTo({ x: 0, y: 0 }, place, view.k, animate);
  }

  destroy(): void {
    this.#stopAnimation();
    clearTimeout(this.#rest);
    this.#life.abort();
  }

  #stopAnimation(): void {
    cancelAnimationFrame(this.#animation);
    this.#goal = undefined;
  }

  #show(view: View): void {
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

  /** The view that has a point at a place, as nearly as the limits allow. */
  #viewWith(point: Point, place: Point, scale: number): View {
    const k = Math.max(this.#scales[0], Math.min(this.#scales[1], scale));
    const within = (at: number, side: "width" | "height") => {
      const length = this.#size[side] * k;
      const least = Math.min(IN_SIGHT, length);
      return Math.max(least - length, Math.min(this.#stage[side] - least, at));
    };
    return {
      x: within(place.x - point.x * k, "width"),
      y: within(place.y - point.y * k, "height"),
      k,
    };
  }
}

function projected(point: Point, { x, y, k }: View): Point {
  return { x: x + point.x * k, y: y + point.y * k };
}

/** The point of the picture that is at a place of the stage. */
function under(place: Point, { x, y, k }: View): Point {
  return { x: (place.x - x) / k, y: (place.y - y) / k };
}
