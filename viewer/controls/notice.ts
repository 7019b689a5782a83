import { element, textButton } from "../dom.ts";

/** A line over the picture, for what the reader must know to go on. */
export class Notice {
  readonly element = element("div", "notice", { role: "status" });

  show(text: string, choice?: [label: string, action: () => void]): void {
    this.element.replaceChildren(element("span", "", {}, text));
    if (choice) this.element.append(textButton("action", ...choice));
  }

  hide(): void {
    this.element.replaceChildren();
  }
}
