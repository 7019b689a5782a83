/** Steers a picture that is being explored. */
export interface Viewer {
  /** The id of the selected node. */
  readonly selected: string | undefined;
  /**
   * Selects a node and brings it into view at a readable size. Without an id,
   * it clears the selection.
   *
   * @throws {RangeError} If the picture has no such node.
   */
  select(id?: string): void;
  /** The ids of the nodes whose id or label matches, the best first. */
  search(query: string): string[];
  /** Shows the whole picture. */
  fit(): void;
  /** Magnifies the picture, or below 1, shrinks it. */
  zoomBy(factor: number): void;
  /** Moves the picture to the right and down, in pixels. */
  panBy(x: number, y: number): void;
  /** Shows another drawing in its place, and keeps the view and selection. */
  update(svg: SVGSVGElement): void;
  /** The whole picture as an SVG file, in the colours that it has now. */
  toSvg(): string;
  /** Removes the controls, and leaves the picture in the page as it was. */
  destroy(): void;
}
