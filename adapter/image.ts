/** An image that the graph names and the user allows. */
export interface Image {
  /** The name in the DOT, which Graphviz repeats in SVG. */
  name: string;
  /** Where Graphviz looks for it, given the graph's `imagepath`. */
  path: string;
  bytes: Uint8Array;
  /** Whether the `images` folder holds it just so. */
  isOnDisk?: boolean;
}
