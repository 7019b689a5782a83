import { middleOf } from "../../layout/geometry/boxes.ts";
import { element, shape } from "../dom.ts";
import { boxOf, rectangle } from "../picture/geometry.ts";
import type { PictureNode } from "../picture/picture.ts";
import type { Stage } from "../stage/stage.ts";

/** The map's largest size, and its least, to which a thin picture is stretched. */
const [WIDTH, HEIGHT, LEAST] = [180, 130, 56];

/** A small map of the whole picture, with a frame around what is in sight. */
export class Minimap {
  readonly #map = shape("svg", "", { preserveAspectRatio: "none" });
  readonly #sight = element("div", "sight");
  readonly #pin = element("div", "pin", { hidden: "" });
  readonly #inner = element(
    "div",
    "map",
    {},
    this.#map,
    this.#sight,
    this.#pin,
  );
  readonly element = element("div", "minimap", {
    role: "img",
    "aria-label": "Map of the picture",
  }, this.#inner);
  readonly #stage: Stage;

  constructor(stage: Stage) {
    this.#stage = stage;
    const aim = (event: PointerEvent) => {
      if (event.buttons !== 1) return;
      this.element.setPointerCapture(event.pointerId);
      const { left, top, width, height } = this.#inner.getBoundingClientRect();
      const { camera, plane } = stage;
      const from = middleOf(camera.sight);
      const share = (value: number) => Math.max(0, Math.min(1, value));
      const x = share((event.clientX - left) / width) * plane.width;
      const y = share((event.clientY - top) / height) * plane.height;
      const { scale } = camera;
      camera.panBy((from.x - x) * scale, (from.y - y) * scale, false);
    };
    this.element.addEventListener("pointerdown", aim);
    this.element.addEventListener("pointermove", (event) => {
      if (this.element.hasPointerCapture(event.pointerId)) aim(event);
    });
  }

  /** Draws the clusters and nodes as boxes, and the edges of a small graph. */
  draw(): void {
    const { picture: { nodes, edges, clusters }, plane, isHeavy } = this.#stage;
    const scale = Math.min(WIDTH / plane.width, HEIGHT / plane.height);
    const [width, height] = [plane.width, plane.height]
      .map((side) => Math.max(LEAST, Math.round(side * scale)));
    this.#inner.style.setProperty("--dotloom-width", `${width}px`);
    this.#inner.style.aspectRatio = `${width}/${height}`;
    this.#map.setAttribute("viewBox", `0 0 ${plane.width} ${plane.height}`);
    const boxAt = (group: SVGGElement) => plane.place(boxOf(group));
    const boxes = (parts: Map<string, PictureNode>) =>
      Array.from(parts.values(), ({ group }) => rectangle(boxAt(group))).join(
        "",
      );
    const lines = isHeavy ? [] : edges.map(({ tail, head }) => {
      const [a, b] = [tail, head].map(({ group }) => middleOf(boxAt(group)));
      return `M${a.x},${a.y}L${b.x},${b.y}`;
    });
    this.#map.replaceChildren(
      shape("path", "lines", {
        d: boxes(clusters) + lines.join(""),
      }),
      shape("path", "boxes", { d: boxes(nodes) }),
    );
  }

  /** Moves the frame to what is in sight. */
  follow(): void {
    const { camera: { sight }, plane } = this.#stage;
    const slack = 2 / this.#stage.camera.scale;
    const isAllInSight = Math.max(sight.x, sight.y) < slack &&
      sight.x + sight.width + slack > plane.width &&
      sight.y + sight.height + slack > plane.height;
    this.element.hidden = isAllInSight && !this.#stage.isHeavy;
    const inset = (gap: number, side: number) =>
      `clamp(0%, ${100 * gap / side}% - 2px, 100% - 4px)`;
    this.#sight.style.inset = [
      inset(sight.y, plane.height),
      inset(plane.width - sight.x - sight.width, plane.width),
      inset(plane.height - sight.y - sight.height, plane.height),
      inset(sight.x, plane.width),
    ].join(" ");
  }

  /** Marks the selected node. */
  pin(node: PictureNode | undefined): void {
    this.#pin.hidden = !node;
    if (!node) return;
    const { plane } = this.#stage;
    const { x, y } = middleOf(plane.place(boxOf(node.group)));
    this.#pin.style.left = `${100 * x / plane.width}%`;
    this.#pin.style.top = `${100 * y / plane.height}%`;
  }
}
