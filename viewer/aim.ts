// Where the camera goes, given the controls that cover the stage.
import { isInside, middleOf } from "../layout/geometry/boxes.ts";
import type { Box, Point } from "../layout/types.ts";
import { freeAreas } from "./controls/free_areas.ts";
import { boxOf } from "./picture/geometry.ts";
import type { PictureNode } from "./picture/picture.ts";
import type { Stage } from "./stage/stage.ts";

/** The most pixels to a point when fitting the author's picture, and a view of ours. */
const [LARGEST_WHOLE, LARGEST_VIEW] = [3, 1.4];

/** Aims a stage. While that is hidden nothing has a size, so the last aim waits. */
export class Aim {
  /** Whether the picture is of the whole graph. */
  isWhole = true;
  readonly #stage: Stage;
  readonly #controls: HTMLElement[];
  readonly #minimap: HTMLElement;
  #waiting: (() => void) | undefined = () => this.fit(false);
  /** The size of the stage when it was last displayed. */
  #size = "";

  constructor(stage: Stage, controls: HTMLElement[], minimap: HTMLElement) {
    [this.#stage, this.#controls, this.#minimap] = [stage, controls, minimap];
  }

  /** The largest part of the stage that no control covers. */
  get area(): Box {
    return freeAreas(this.#stage.element, this.#controls)[0];
  }

  fit(animate: boolean): void {
    const stage = this.#stage;
    if (!stage.isShown) return void (this.#waiting = () => this.fit(false));
    const controls = [
      ...this.#controls,
      ...stage.isHeavy ? [this.#minimap] : [],
    ];
    const largest = this.isWhole ? LARGEST_WHOLE : LARGEST_VIEW;
    stage.fit(freeAreas(stage.element, controls), largest, animate);
  }

  /** Brings a part to the middle, at a readable size. `find` gives it when it is time. */
  goTo(find: () => PictureNode | undefined, animate: boolean): void {
    if (!this.#stage.isShown) {
      return void (this.#waiting = () => this.goTo(find, false));
    }
    const part = find();
    if (part) this.#stage.goTo(part, this.area, animate);
  }

  /** Keeps a view of ours clear of the controls, and else just the part in it. */
  makeRoom(part: PictureNode | undefined): void {
    const stage = this.#stage;
    if (!stage.isShown) return;
    if (
      !this.isWhole && stage.camera.isFitted &&
      (!part || this.#isLegibleIfFitted(part))
    ) {
      this.fit(true);
    } else if (part) stage.uncover(part.group, this.area);
  }

  /** Shows a new picture: all of it, unless the part that matters could not be read. */
  open(part: PictureNode | undefined): void {
    this.fit(false);
    if (part && this.#stage.isShown) this.#stage.approach(part, this.area);
  }

  /** Where a part's middle is on the stage, if it is in sight. */
  spotOf(part: PictureNode | undefined): Point | undefined {
    const { clientWidth: width, clientHeight: height } = this.#stage.element;
    const spot = part && width > 0
      ? middleOf(this.#stage.onStage(part.group))
      : undefined;
    return spot && isInside(spot, { x: 0, y: 0, width, height })
      ? spot
      : undefined;
  }

  /**
   * Notes what the reader is looking at: `chief` if that is in sight, or else the
   * nodes nearest the middle. Gives what shows the same in the next picture.
   */
  hold(chief: PictureNode | undefined): () => void {
    const stage = this.#stage, { camera, camera: { isFitted, scale } } = stage;
    if (isFitted) return () => this.fit(false);
    if (!stage.isShown) return () => {};
    const middle = middleOf(this.area), corner = camera.project({ x: 0, y: 0 });
    const spots = Array.from(stage.picture.nodes.values(), (part) => {
      const spot = middleOf(stage.onStage(part.group));
      const isChief = part === chief && this.spotOf(part);
      return {
        id: part.id,
        spot,
        gap: isChief ? -1 : Math.hypot(spot.x - middle.x, spot.y - middle.y),
      };
    }).sort((a, b) => a.gap - b.gap);
    return () => {
      const anchor = spots.find(({ id }) => stage.picture.nodes.has(id));
      const part = anchor && stage.picture.nodes.get(anchor.id)!;
      const point = part
        ? middleOf(stage.plane.place(boxOf(part.group)))
        : { x: 0, y: 0 };
      camera.moveTo(point, anchor?.spot ?? corner, scale, false);
    };
  }

  /** Gives what brings the camera back to where it is, in the same picture. */
  remember(): () => void {
    const { camera, camera: { isFitted, scale }, picture } = this.#stage;
    const corner = camera.project({ x: 0, y: 0 });
    return () => {
      if (isFitted || picture !== this.#stage.picture) return;
      camera.moveTo({ x: 0, y: 0 }, corner, scale, false);
    };
  }

  /** Follows the stage's size, and takes the aim that has waited. */
  resize(): void {
    const stage = this.#stage,
      { camera, camera: { sight, scale, isFitted } } = stage;
    const { clientWidth: width, clientHeight: height } = stage.element;
    const [waiting, last] = [this.#waiting, this.#size];
    [this.#waiting, this.#size] = [undefined, `${width} ${height}`];
    if (!waiting && last === this.#size) return;
    stage.measure();
    if (waiting || isFitted) this.fit(false);
    else {camera.moveTo(
        middleOf(sight),
        { x: width / 2, y: height / 2 },
        scale,
        false,
      );}
    waiting?.();
  }

  #isLegibleIfFitted(part: PictureNode): boolean {
    const { plane } = this.#stage, { width, height } = this.area;
    return this.#stage.textSize(part) *
        Math.min(width / plane.width, height / plane.height) >= 8;
  }
}
