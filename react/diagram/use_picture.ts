import {
  type RefObject,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { ExploreOptions } from "../../viewer/options.ts";
import type { Picture } from "./draw.ts";
import type * as Interactive from "./interactive.ts";
import { type DomElement, type Part, showSvg } from "./svg_dom.ts";

/** What `<Diagram>` is to render for a picture. */
interface Shown {
  /** Nothing while the viewer loads, or if it cannot. */
  picture?: Picture | undefined;
  busy: boolean;
  error?: Error | undefined;
  /** For the element that holds the picture. */
  frame: RefObject<DomElement | null>;
  key: string;
}

/** Keeps a picture in its frame, and in a viewer if it is `interactive`. */
export function usePicture(
  drawn: Picture | undefined,
  clickable: Part["kind"][],
  interactive: boolean | ExploreOptions | undefined,
): Shown {
  const frame = useRef<DomElement>(null);
  const prefix = useId();
  const { viewer, error } = useViewer(!!interactive);
  const options = typeof interactive === "object" ? interactive : {};
  viewer?.checkOptions(options);
  const picture = interactive && !viewer ? undefined : drawn;
  const explorer = useRef<Interactive.Explorer>(undefined);
  const latest = useRef(options);
  useLayoutEffect(() => void (latest.current = options));
  // Its functions may be new at each render, and do not call for a new viewer.
  const settings = JSON.stringify(options);

  useLayoutEffect(() => () => {
    explorer.current?.destroy();
    explorer.current = undefined;
  }, [viewer, settings, !picture]);
  useLayoutEffect(() => {
    if (!picture) return;
    const holder = explorer.current
      ? frame.current!.ownerDocument.createElement("div")
      : frame.current!;
    showSvg(holder, picture.svg, prefix, clickable);
    if (!viewer) return;
    const svg = holder.querySelector("svg");
    const facts = viewer.factsOf(picture.dot);
    if (explorer.current) return explorer.current.update(svg, facts);
    explorer.current = new viewer.Explorer(svg, {
      ...options,
      attributes: (id) => latest.current.attributes?.(id),
      onSelect: (id) => latest.current.onSelect?.(id),
    }, facts);
    // The panel lists attributes that do not show in the SVG.
  }, [
    viewer ? picture : picture?.svg,
    prefix,
    clickable.join(),
    viewer,
    settings,
  ]);

  const busy = !!interactive && !viewer && !error;
  return { picture, busy, error, frame, key: prefix };
}

function useViewer(
  isWanted: boolean,
): { viewer?: typeof Interactive; error?: Error } {
  const [loaded, setLoaded] = useState<ReturnType<typeof useViewer>>({});
  useEffect(() => {
    if (!isWanted) return;
    import("./interactive.ts").then(
      (viewer) => setLoaded({ viewer }),
      (error) => setLoaded({ error }),
    );
  }, [isWanted]);
  return isWanted ? loaded : {};
}
