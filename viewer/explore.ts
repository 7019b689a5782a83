import { Explorer } from "./explorer.ts";
import { checkOptions, type ExploreOptions } from "./options.ts";
import { checkPicture } from "./picture/picture.ts";
import { readFacts } from "./picture/read_facts.ts";
import type { Viewer } from "./viewer.ts";

/**
 * Puts a Graphviz picture that is in the page into a frame, in which it can be
 * panned, zoomed and searched, and its edges followed. The frame is as wide as
 * its parent, and as high if the parent has a height. A picture that dotloom drew
 * is also drawn anew: as an overview, around a node, between two, or by its cycles.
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
  checkOptions(options);
  checkPicture(svg);
  if (!svg.parentNode) {
    throw new TypeError("Put the <svg> into the page before exploring it");
  }
  return new Explorer(svg, options, readFacts);
}
