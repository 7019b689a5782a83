import { show } from "../common/describe.ts";
import { Explorer } from "./explorer.ts";
import type { ExploreOptions, Viewer } from "./types.ts";

const TYPES: Record<keyof ExploreOptions, string[]> = {
  label: ["string"],
  attributes: ["function"],
  address: ["boolean", "string"],
  wholePage: ["boolean"],
  theme: ["string"],
  onSelect: ["function"],
};

/**
 * Puts a Graphviz picture that is in the page into a frame, in which it can be
 * panned, zoomed and searched, and its edges followed. The frame is as wide as
 * its parent, and as high if the parent has a height.
 *
 * ```ts ignore
 * import { toSvg } from "@dotloom/graphviz/adapter";
 * import { explore } from "@dotloom/graphviz/viewer";
 *
 * document.body.innerHTML = await toSvg("digraph { sow -> grow -> reap }");
 * const viewer = explore(document.querySelector("svg")!);
 * viewer.search("ow"); // ["sow", "grow"]
 * viewer.select("grow");
 * viewer.selected; // "grow"
 * ```
 */
export function explore(
  svg: SVGSVGElement,
  options: ExploreOptions = {},
): Viewer {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(TYPES, name)) {
      const known = Object.keys(TYPES).join(", ");
      throw new TypeError(`Unknown option "${name}". The options: ${known}`);
    }
    const types = TYPES[name as keyof ExploreOptions];
    if (value !== undefined && !types.includes(typeof value)) {
      throw new TypeError(
        `Option "${name}" must be a ${types.join(" or a ")}, not ${
          show(value)
        }`,
      );
    }
  }
  if (!/^(light|dark|auto)$/.test(options.theme ?? "auto")) {
    throw new TypeError(
      `Option "theme" must be "light", "dark" or "auto", not ${
        show(options.theme)
      }`,
    );
  }
  return new Explorer(svg, options);
}
