import { shorten } from "../../query/overview/naming.ts";
import { button, element, textButton } from "../dom.ts";
import { briefly } from "../plans/plan.ts";
import { type Place, placeOf, type View } from "../views/place.ts";
import type { Scene } from "../views/scene.ts";

/** What the trail asks of the viewer. */
export interface TrailActions {
  go(place: Place): void;
  back(): void;
}

const TABS = { overview: "Overview", whole: "Whole", cycles: "Cycles" };

/** The views of the whole graph, where the reader is, and the way back. */
export class Trail {
  readonly element = element("nav", "trail", {
    "aria-label": "Views",
    hidden: "",
  });
  readonly #actions: TrailActions;

  constructor(actions: TrailActions) {
    this.#actions = actions;
  }

  show(
    scene: Scene,
    { selection }: Place,
    tabs: (keyof typeof TABS)[],
    canGoBack: boolean,
  ): void {
    const { go, back } = this.#actions, { kind } = scene.view;
    const focused = this.element.querySelector(":focus")?.textContent;
    const link = (
      part: string,
      label: string,
      place: Place,
      isCurrent: boolean,
    ) =>
      textButton(part, label, () => go(place), {
        "aria-current": isCurrent ? "location" : undefined,
        dir: "auto",
      });
    const steps = stepsOf(scene);
    const node = selection?.kind === "node" ? selection : undefined;
    const parts = [
      ...canGoBack
        ? [button("Back", "M13 8H3M7.5 3.5L3 8l4.5 4.5", back, "Backspace")]
        : [],
      ...tabs.map((tab) => {
        // The whole has every node, so the selected one comes along.
        const place = {
          ...placeOf(tab),
          selection: tab === "whole" && kind !== tab ? node : undefined,
        };
        return link("tab", TABS[tab], place, tab === kind);
      }),
      ...steps.map(([label, place], at) =>
        link("step", label, place, at === steps.length - 1)
      ),
    ];
    this.element.replaceChildren(...parts);
    this.element.hidden = parts.length < 2;
    if (focused !== undefined) {
      (parts.find((it) => it.textContent === focused) ?? parts[0])?.focus({
        preventScroll: true,
      });
    }
    if (steps.length === 0) return;
    requestAnimationFrame(() =>
      this.element.scrollLeft = this.element.scrollWidth
    );
  }
}

/** From the view as it first shows, down to the group that was opened last. */
function stepsOf(scene: Scene): [label: string, place: Place][] {
  const { view, view: { kind, ends, toggled, all } } = scene;
  const names = scene.ends.map(({ name }) => briefly(name));
  const first: View = { ...view, toggled: [] };
  const steps: [string, Place][] = kind === "around"
    ? [[`Around ${names[0]}`, placeOf(kind, ...ends)]]
    : kind === "between"
    ? [[`${all ? "All ways from" : "From"} ${names[0]} to ${names[1]}`, {
      view: first,
    }]]
    : [];
  if (kind === "whole") {
    return toggled.length > 0 ? [[`${toggled.length} closed`, { view }]] : [];
  }
  const path = toggled.length > 0 ? scene.pathTo(toggled.at(-1)!) : [];
  path.forEach(({ name }, at) => {
    steps.push([
      shorten(name.replace(/, .*/, ", …"), 28),
      path[at + 1] ? scene.toggle(path[at + 1].id) : { view },
    ]);
  });
  return steps;
}
