/** How `explore` behaves. */
export interface ExploreOptions {
  /** What a screen reader calls the picture. Default: the graph's id. */
  label?: string;
  /** The attributes that the panel lists for a node. An SVG holds none. */
  attributes?: (id: string) => Record<string, unknown> | undefined;
  /**
   * Keeps the selection in the page's address, as `#node=ID`. A string takes
   * the place of `node`, so that several pictures can. Default: `wholePage`.
   */
  address?: boolean | string;
  /**
   * Whether the picture is all that the page shows. It then takes the wheel,
   * touches and keys without having the focus. Default: `false`.
   */
  wholePage?: boolean;
  /**
   * The colours of the controls. Default: `"auto"`, which suits them to the
   * picture's background. The picture gets its theme where it is drawn.
   */
  theme?: "light" | "dark" | "auto";
  /** Called when the selection changes. */
  onSelect?: (id: string | undefined) => void;
}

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
