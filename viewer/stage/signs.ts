// Names that stay legible when the picture's own text does not, as on a map. The
// weightiest come first, and one that would cover another is left out.
import { middleOf, overlap } from "../../layout/geometry/boxes.ts";
import type { Box } from "../../layout/types.ts";
import { element } from "../dom.ts";
import type { Plane } from "./plane.ts";

/** Something to name. */
export interface Sign {
  name: string;
  kind: "group" | "node";
  /** Where it lies on the plane. */
  box: Box;
  /** The height on the plane of its own name, or 0 if the picture has none. */
  textSize: number;
  choose(): void;
}

const STYLES = {
  group: { most: 24, letter: 8.6, height: 24 },
  node: { most: 36, letter: 6.8, height: 20 },
};
/** The least room between two signs, and the least size of a group that has one. */
const [GAP, LEAST_GROUP] = [10, 24];

/** The layer of names over a picture. It moves with the picture. */
export class Signs {
  readonly element = element("div", "signs", { "aria-hidden": "true" });
  #list: () => Sign[] = () => [];
  #signs: Sign[] | undefined;
  #least = 0;

  /**
   * Takes what lists the signs, the weightiest first, and asks it once. Text that
   * is lower than `least` pixels gets a sign.
   */
  cover(list: () => Sign[], least: number): void {
    [this.#list, this.#signs, this.#least] = [list, undefined, least];
    this.clear();
  }

  clear(): void {
    this.element.replaceChildren();
  }

  /** Chooses the signs for the part of the plane that is in sight. */
  show(plane: Plane, sight: Box, scale: number): void {
    this.clear();
    const taken: Box[] = [];
    const counts = { group: 0, node: 0 };
    for (const sign of this.#signs ??= this.#list()) {
      const { name, kind, box, textSize } = sign;
      const { most, letter, height } = STYLES[kind];
      if (counts[kind] >= most || textSize * scale >= this.#least) continue;
      if (!overlap(box, sight)) continue;
      let { x, y } = middleOf(box);
      if (kind === "group") {
        if (Math.max(box.width, box.height) * scale < LEAST_GROUP) continue;
        const middle = (at: "x" | "y", side: "width" | "height") =>
          (Math.max(box[at], sight[at]) +
            Math.min(box[at] + box[side], sight[at] + sight[side])) / 2;
        x = middle("x", "width");
        // Where the picture has its own name, which is mostly at the top.
        y = textSize && box.y > sight.y ? box.y : middle("y", "height");
      }
      const width = (name.length * letter + 12) / scale;
      const keep = (at: number, from: number, room: number, size: number) =>
        Math.max(from + size / 2, Math.min(from + room - size / 2, at));
      x = keep(x, sight.x, sight.width, width);
      const room = {
        x: x - (width + GAP / scale) / 2,
        y: y - (height + GAP / 2) / scale / 2,
        width: width + GAP / scale,
        height: (height + GAP / 2) / scale,
      };
      if (taken.some((other) => overlap(other, room))) continue;
      taken.push(room);
      counts[kind]++;
      const made = element("div", "sign", { "data-kind": kind }, name);
      made.style.left = `${100 * x / plane.width}%`;
      made.style.top = `${100 * y / plane.height}%`;
      made.addEventListener("click", (event) => {
        event.stopPropagation();
        sign.choose();
      });
      this.element.append(made);
    }
  }
}
