/**
 * Makes a drawn SVG explorable in a page: pan, zoom, search, and follow edges.
 *
 * ```ts ignore
 * import { explore } from "@dotloom/graphviz/viewer";
 *
 * const viewer = explore(document.querySelector("svg")!);
 * viewer.select("main");
 * ```
 *
 * @module
 */
export { explore } from "./explore.ts";
export type { ExploreOptions } from "./options.ts";
export type { Viewer } from "./viewer.ts";
