import type { Size } from "../layout/types.ts";
import { element } from "./dom.ts";
import type { Picture } from "./picture/picture.ts";
import { paperOf } from "./stage/paper.ts";
import { adoptStyles } from "./styles.ts";
import { SCREEN } from "./views/atlas.ts";

/** Below these widths, the style sheet stacks the controls, and puts the panel below. */
const [NARROW, PHONE] = [900, 560];

/** The element around a viewer, and what it takes from the page. */
export class Frame {
  readonly element = element("div", "viewer", { role: "group" });
  readonly #isWholePage: boolean;

  constructor(isWholePage: boolean) {
    const frame = this.element;
    this.#isWholePage = isWholePage;
    frame.toggleAttribute("data-whole", isWholePage);
    for (const type of ["pointerdown", "keydown", "focusin"]) {
      frame.addEventListener(type, (event) => {
        if ((event as KeyboardEvent).key !== "Escape") {
          frame.removeAttribute("data-released");
        }
      }, { capture: true });
    }
  }

  /** Takes the place of a picture in the page, at that picture's size. */
  mount(svg: SVGSVGElement, parts: HTMLElement[]): void {
    const frame = this.element;
    const { width, height } = svg.getBoundingClientRect();
    frame.style.setProperty("--dotloom-width", `${width}px`);
    frame.style.setProperty("--dotloom-height", `${height}px`);
    frame.append(element("div", "parts", {}, ...parts));
    svg.replaceWith(frame);
    adoptStyles(frame);
  }

  /** Whether the wheel and a single finger are for the picture, not the page. */
  get isEngaged(): boolean {
    return this.#isWholePage ||
      this.element.matches(":focus-within:not([data-released])");
  }

  /** Gives them back to the page. The focus stays, so that Tab goes on from here. */
  release(): void {
    this.element.setAttribute("data-released", "");
  }

  get isPhone(): boolean {
    const width = this.element.clientWidth;
    return width > 0 && width < PHONE;
  }

  /** About how much the controls leave to a picture, in pixels. */
  roomFor(hasPanel: boolean): Size {
    const { clientWidth, clientHeight } = this.element;
    const [width, height] = clientWidth * clientHeight > 0
      ? [clientWidth, clientHeight]
      : [SCREEN.width + 24, SCREEN.height + 74];
    const panel = hasPanel && !this.isPhone ? width < NARROW ? 272 : 332 : 0;
    const bars = this.isPhone
      ? hasPanel ? 270 : 170
      : width < NARROW
      ? 120
      : 74;
    return {
      width: Math.max(200, width - 24 - panel),
      height: Math.max(150, height - bars),
    };
  }

  /** Suits the frame, and the controls unless they have a `theme`, to a picture. */
  match(picture: Picture, theme = "auto"): void {
    const frame = this.element;
    const { color, isDark } = paperOf(picture, frame);
    const scheme = theme === "auto" ? isDark ? "dark" : "light" : theme;
    frame.style.setProperty("--dotloom-ground", color);
    if (frame.dataset.scheme !== scheme) frame.dataset.scheme = scheme;
  }
}
