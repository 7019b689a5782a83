/**
 * Steers a picture that is being explored. The examples go on from that of
 * `explore`, whose graph is `sow -> grow -> reap`.
 */
export interface Viewer {
  /** The id of the selected node. */
  readonly selected: string | undefined;
  /**
   * Selects a node and brings it into view at a readable size. Without an id,
   * it clears the selection. A view that lacks the node gives way to its neighbours.
   *
   * ```ts ignore
   * viewer.select("grow");
   * viewer.selected; // "grow"
   * viewer.select();
   * viewer.selected; // undefined
   * ```
   *
   * @throws {RangeError} If the picture has no such node.
   */
  select(id?: string): void;
  /**
   * The ids of the nodes whose id or label matches, the best first.
   *
   * ```ts ignore
   * viewer.search("ow"); // ["sow", "grow"]
   * ```
   */
  search(query: string): string[];
  /**
   * Shows the whole picture.
   *
   * ```ts ignore
   * viewer.zoomBy(4);
   * viewer.fit(); // all nodes are in view again
   * ```
   */
  fit(): void;
  /**
   * Magnifies the picture, or below 1, shrinks it.
   *
   * ```ts ignore
   * viewer.zoomBy(2); // twice as large, about the middle of the frame
   * ```
   */
  zoomBy(factor: number): void;
  /**
   * Moves the picture to the right and down, in pixels.
   *
   * ```ts ignore
   * viewer.panBy(-100, 0); // shows 100 pixels more of the right side
   * ```
   */
  panBy(x: number, y: number): void;
  /**
   * Shows another drawing in its place, and keeps the view and selection.
   *
   * ```ts ignore
   * const holder = document.createElement("div");
   * holder.innerHTML = await toSvg("digraph { grow -> reap -> mill }");
   * viewer.select("grow");
   * viewer.update(holder.querySelector("svg")!);
   * viewer.selected; // "grow"
   * ```
   */
  update(svg: SVGSVGElement): void;
  /**
   * The present view and its selection as an SVG file, in the colours that they have now.
   *
   * ```ts ignore
   * viewer.toSvg(); // '<?xml version="1.0" encoding="UTF-8"?>\n<svg …'
   * ```
   */
  toSvg(): string;
  /**
   * Removes the controls, and leaves the picture in the page as it was.
   *
   * ```ts ignore
   * viewer.destroy();
   * document.querySelector(".dotloom-viewer"); // null
   * ```
   */
  destroy(): void;
}
