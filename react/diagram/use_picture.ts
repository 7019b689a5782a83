import { type RefObject, useId, useLayoutEffect, useRef } from "react";
import type { ExploreOptions } from "../../viewer/options.ts";
import type { Picture } from "./draw.ts";
import type * as Interactive from "./interactive.ts";
import { type DomElement, findPart, type Part, showSvg } from "./svg_dom.ts";
import { useModule } from "./use_module.ts";
import { Views } from "./views.ts";

/** What `<Diagram>` is to render for a picture. */
interface Shown {
  /** Nothing while the viewer loads, or if it cannot. */
  picture?: Picture | undefined;
  busy: boolean;
  error?: Error | undefined;
  /** For the element that holds the picture. */
  frame: RefObject<DomElement | null>;
  key: string;
  /** The node or edge of the graph that an element is in. */
  partAt(target: unknown): Part | undefined;
}

/** How a picture is shown. */
interface Manner {
  clickable: Part["kind"][];
  /** The options of its viewer, if it is to have one. */
  exploring: ExploreOptions | undefined;
  steady: boolean;
  /** Whether a viewer keeps its last picture for want of a new one. */
  holds: boolean;
}

/** Keeps a picture in its frame, and in a viewer if it is to be explored. */
export function usePicture(
  drawn: Picture | undefined,
  { clickable, exploring, steady, holds }: Manner,
): Shown {
  const frame = useRef<DomElement>(null);
  const prefix = useId();
  const { module: viewer, error } = useModule(
    !!exploring,
    () => import("./interactive.ts"),
  );
  const { module: glide } = useModule(steady, () => import("./steady.ts"));
  viewer?.checkOptions(exploring!);
  const explored = useRef<Picture>(undefined);
  const picture = !exploring
    ? drawn
    : viewer && (drawn ?? (holds ? explored.current : undefined));
  const explorer = useRef<Interactive.Explorer>(undefined);
  const views = useRef<Views>(undefined);
  const latest = useRef<ExploreOptions>({});
  const selected = useRef<string>(undefined);
  useLayoutEffect(() => {
    explored.current = picture;
    if (exploring) latest.current = exploring;
  });
  const onSelect = (id: string | undefined): void => {
    if (id === selected.current) return;
    selected.current = id;
    latest.current.onSelect?.(id);
  };
  // Its functions may be new at each render, and call for no change.
  const options: ExploreOptions = {
    ...exploring,
    attributes: (id) => latest.current.attributes?.(id),
    onSelect,
  };
  // A viewer takes any other option as it runs.
  const fixed = JSON.stringify([options.address, options.wholePage]);

  useLayoutEffect(() => () => {
    views.current?.stop();
    explorer.current?.destroy();
    explorer.current = views.current = undefined;
  }, [viewer, fixed, !picture]);
  useLayoutEffect(
    () => explorer.current?.configure(options),
    [JSON.stringify(options)],
  );
  useLayoutEffect(() => {
    if (!picture) return;
    const holder = explorer.current
      ? frame.current!.ownerDocument.createElement("div")
      : frame.current!;
    const before = !viewer && holder.querySelector("svg");
    const glideTo = before && glide?.glideFrom(before);
    showSvg(holder, picture.svg, prefix, clickable);
    const svg = holder.querySelector("svg")!;
    if (glideTo) glideTo(svg);
    if (!viewer) return;
    const facts = viewer.factsOf(picture.dot);
    if (explorer.current) explorer.current.update(svg, facts, steady);
    else explorer.current = new viewer.Explorer(svg, options, () => facts);
    views.current?.stop();
    views.current = new Views(frame.current!, svg, clickable);
    // The panel lists attributes that do not show in the SVG.
  }, [
    viewer ? picture : picture?.svg,
    prefix,
    clickable.join(),
    viewer,
    fixed,
  ]);
  // A viewer that is gone has taken its selection along.
  useLayoutEffect(() => onSelect(explorer.current?.selected));

  const busy = !!exploring && !viewer && !error;
  const partAt = (target: unknown) =>
    views.current ? views.current.partAt(target) : findPart(target);
  return { picture, busy, error, frame, key: prefix, partAt };
}
