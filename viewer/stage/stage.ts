import { middleOf } from "../../layout/geometry/boxes.ts";
import type { Box, Point } from "../../layout/types.ts";
import { element } from "../dom.ts";
import { boxOf } from "../picture/geometry.ts";
import type { Picture, PictureNode } from "../picture/picture.ts";
import { setStyle } from "../picture/save.ts";
import { Camera } from "./camera.ts";
import { glideFrom } from "./glide.ts";
import { Handles } from "./handles.ts";
import { Plane } from "./plane.ts";
import { Signs } from "./signs.ts";
import { Spotlight } from "./spotlight.ts";
import { endGlide, GLIDE_MS } from "./tween.ts";

/** With more parts, a picture takes longer than a frame to paint. */
const HEAVY = 800;
/** The height of readable text, in pixels. */
const READABLE = 16;
/**
 * The same in a heavy picture. Default lines are then just under a pixel wide,
 * and Chromium paints those as hairlines, without working out their outlines.
 */
const READABLE_IF_HEAVY = 13.9;
/** With fewer pixels to a point, lines fade away. */
const FAINT = 0.2;
/** The most pixels to a point. */
const LARGEST = 12;
/** The height of the smallest text that can be read, in pixels. */
const LEGIBLE = 10;
/** The signs are chosen anew when the view has rested so long, in milliseconds. */
const REST_MS = 120;

/** The window on a picture, and the ways to aim it. */
export class Stage {
  /** The lights of the selection, and of what the pointer or a search finds. */
  readonly selection = new Spotlight();
  readonly glance = new Spotlight();
  /** Stands in for the lines of a picture that is so far away that they vanish. */
  readonly #tracing = new Spotlight();
  readonly #lights = [this.#tracing, this.selection, this.glance];
  readonly signs = new Signs();
  readonly handles = new Handles();
  readonly sheet = element(
    "div",
    "sheet",
    {},
    ...this.#lights.map((light) => light.element),
    this.signs.element,
    this.handles.element,
  );
  readonly element = element("div", "stage", { tabindex: 0 }, this.sheet);
  readonly camera: Camera;
  picture!: Picture;
  plane!: Plane;
  /** The `style` that the picture came with. */
  style = "";
  #rest: ReturnType<typeof setTimeout> | undefined;

  constructor(isEngaged: () => boolean, onMove: () => void) {
    this.camera = new Camera({
      stage: this.element,
      sheet: this.sheet,
      isEngaged,
      onMove: () => {
        clearTimeout(this.#rest);
        this.#rest = setTimeout(() => this.showSigns(), REST_MS);
        onMove();
      },
      onScale: (scale) => this.#rescale(scale),
    });
  }

  get isHeavy(): boolean {
    return this.picture.nodes.size + this.picture.edges.length > HEAVY;
  }

  /** Puts a picture on the sheet, in place of the last one. */
  show(picture: Picture): void {
    if (this.picture) this.release();
    this.picture = picture;
    this.style = picture.svg.style.cssText;
    this.plane = new Plane(picture);
    const { width, height } = this.plane;
    // Set on the element, so that no rule of the page for `svg` beats it.
    picture.svg.style.cssText += ";position:absolute;inset:0;margin:0;" +
      "transform-origin:0 0;padding:0;border:0;max-width:none;max-height:none;" +
      `overflow:visible;width:${width}px;height:${height}px`;
    this.sheet.prepend(picture.svg);
    this.sheet.toggleAttribute("data-heavy", this.isHeavy);
    for (const light of this.#lights) light.cover(picture, this.plane);
    this.signs.clear();
  }

  /** Takes the picture off the sheet, and leaves it as it came. */
  release(): void {
    const { svg } = this.picture;
    clearTimeout(this.#rest);
    if (svg.matches(":focus-within")) {
      this.element.focus({ preventScroll: true });
    }
    endGlide(svg);
    setStyle(svg, this.style);
    svg.remove();
  }

  /** Makes a change of picture and of aim, in which the parts glide. */
  glide(change: () => void): void {
    const glideTo = glideFrom(this.picture.svg);
    change();
    if (!glideTo(this.picture.svg)) return;
    // What lies over the picture is in its final place already.
    for (const { element } of [this.selection, this.glance, this.handles]) {
      element.animate(
        { opacity: [0, 0, 1], offset: [0, 0.7, 1] },
        GLIDE_MS * 1.2,
      );
    }
  }

  /** Names what is too small to read. */
  showSigns(): void {
    const { plane, camera: { sight, scale }, picture: { nodes } } = this;
    const [first] = nodes.values();
    const isFar = this.isShown && !!first && this.isTiny(first);
    if (isFar) this.signs.show(plane, sight, scale);
    else this.signs.clear();
    this.handles.element.hidden = isFar && this.isHeavy;
  }

  /** Whether the stage is displayed. If not, nothing on it has a size. */
  get isShown(): boolean {
    return this.element.clientWidth * this.element.clientHeight > 0;
  }

  /** Takes the size that the stage has now. */
  measure(): void {
    this.camera.measure(this.plane, LARGEST / this.plane.unit, this.isHeavy);
  }

  /**
   * Shows the whole picture, in whichever of `areas` it is largest, with at most
   * `largest` pixels to a point.
   */
  fit(areas: Box[], largest: number, animate: boolean): void {
    const { width, height, unit } = this.plane;
    const scaleIn = (area: Box) =>
      Math.min(area.width / width, area.height / height, largest / unit);
    const area = areas.reduce((a, b) => scaleIn(b) > scaleIn(a) ? b : a);
    const middle = { x: width / 2, y: height / 2 };
    this.camera.moveTo(middle, middleOf(area), scaleIn(area), animate);
    this.camera.isFitted = true;
  }

  /** Brings a node to the middle of an area, at a readable size. */
  goTo(node: PictureNode, area: Box, animate: boolean): void {
    const box = this.plane.place(boxOf(node.group));
    const readable = (this.isHeavy ? READABLE_IF_HEAVY : READABLE) /
      this.textSize(node);
    const whole = 0.9 *
      Math.min(area.width / box.width, area.height / box.height);
    const scale = Math.max(
      0.75 * readable,
      Math.min(whole, Math.max(readable, this.camera.scale)),
    );
    this.camera.moveTo(middleOf(box), middleOf(area), scale, animate);
  }

  /** If a part is too small to read, brings it close, with as much around it as fits. */
  approach(part: PictureNode, area: Box): void {
    const size = this.textSize(part);
    const isFrame = this.picture.clusters.get(part.id) === part;
    // Of one box, what it is tied to matters more than the size of its text.
    if (isFrame ? size * this.camera.scale >= LEGIBLE : !this.isTiny(part)) {
      return;
    }
    const box = this.plane.place(boxOf(part.group));
    const whole = Math.min(area.width / box.width, area.height / box.height);
    const scale = Math.max(
      LEGIBLE / size,
      Math.min(whole, 1.2 * LEGIBLE / size),
    );
    const center = middleOf(box);
    for (const [at, side] of [["x", "width"], ["y", "height"]] as const) {
      const half = Math.min(area[side] / scale, this.plane[side]) / 2;
      center[at] = Math.max(
        half,
        Math.min(this.plane[side] - half, center[at]),
      );
    }
    this.camera.moveTo(center, middleOf(area), scale, false);
  }

  /** Pans as little as brings a part into an area. */
  uncover(part: SVGGraphicsElement, area: Box): void {
    const box = this.onStage(part);
    const shift = (at: "x" | "y", side: "width" | "height") =>
      box[side] > area[side] ? 0 : Math.max(0, area[at] - box[at]) +
        Math.min(0, area[at] + area[side] - box[at] - box[side]);
    const [x, y] = [shift("x", "width"), shift("y", "height")];
    if (x || y) this.camera.panBy(x, y, true);
  }

  /** Where on the stage a part is. */
  onStage(part: SVGGraphicsElement): Box {
    const box = this.plane.place(boxOf(part));
    const { scale } = this.camera;
    const [width, height] = [box.width * scale, box.height * scale];
    return { ...this.camera.project(box), width, height };
  }

  /** Whether a node's label is too small to read. */
  isTiny(node: PictureNode): boolean {
    return this.textSize(node) * this.camera.scale < READABLE / 2;
  }

  /** The height of a part's text on the plane. */
  textSize({ group }: PictureNode): number {
    const size = group.querySelector("text")?.getAttribute("font-size");
    return (Number(size) || 14) * this.plane.unit;
  }

  /** Where on the stage the pointer is. */
  placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** The same in the parts' coordinates, with the length there of a pixel. */
  pointOf(event: MouseEvent): Point & { pixel: number } {
    const { sight, scale } = this.camera;
    const place = this.placeOf(event);
    const { x, y } = this.plane.unplace({
      x: sight.x + place.x / scale,
      y: sight.y + place.y / scale,
    });
    return { x, y, pixel: 1 / (scale * this.plane.unit) };
  }

  #rescale(scale: number): void {
    const { width, height, unit } = this.plane;
    // Without a size, Chromium would keep tiles of the unscaled picture.
    this.sheet.style.width = `${width * scale}px`;
    this.sheet.style.height = `${height * scale}px`;
    this.picture.svg.style.scale = String(scale);
    this.handles.element.style.setProperty("--dotloom-scale", `${scale}px`);
    const need = 1 - scale * unit / FAINT;
    this.#tracing.element.hidden = need <= 0;
    this.#tracing.element.style.opacity = String(need);
    if (need > 0 && !this.#tracing.isLit) this.#tracing.trace();
    for (const light of this.#lights) light.rescale(scale);
  }
}
