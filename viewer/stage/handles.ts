import { button, element } from "../dom.ts";
import { boxOf } from "../picture/geometry.ts";
import type { PictureNode } from "../picture/picture.ts";
import type { Plane } from "./plane.ts";

/** A group of the picture that can be opened or closed. */
export interface Handle {
  part: PictureNode;
  name: string;
  isOpen: boolean;
  toggle(): void;
}

/** The buttons at the corners of groups. They lie over the picture, and move with it. */
export class Handles {
  readonly element = element("div", "handles");
  readonly #buttons = new Map<PictureNode, HTMLElement>();

  cover(handles: Handle[], plane: Plane): void {
    this.element.replaceChildren();
    this.#buttons.clear();
    for (const { part, name, isOpen, toggle } of handles) {
      const made = isOpen
        ? button(`Close ${name}`, "M4 8h8", toggle)
        : button(`Open ${name}`, "M8 4v8M4 8h8", toggle);
      const { x, y, width, height } = plane.place(boxOf(part.group));
      made.dataset.open = String(isOpen);
      // The box itself takes the keyboard.
      if (!isOpen) made.tabIndex = -1;
      made.style.left = `${100 * (x + width) / plane.width}%`;
      made.style.top = `${100 * y / plane.height}%`;
      made.style.setProperty("--dotloom-side", String(Math.min(width, height)));
      this.#buttons.set(part, made);
      if (isOpen) this.element.append(made);
    }
  }

  /** A closed group's button shows only while it is hovered over or selected. */
  reveal(reason: "hovered" | "selected", part: unknown): void {
    for (const [own, made] of this.#buttons) {
      made.toggleAttribute(`data-${reason}`, own === part);
      // Only now, since a button takes long to style.
      if (own === part && !made.parentNode) this.element.append(made);
    }
  }
}
