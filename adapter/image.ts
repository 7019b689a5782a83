/** An image that the graph names and the user allows. */
export interface Image {
  /** The name in the DOT, which Graphviz repeats in SVG. */
  name: string;
  /** What messages call it, if that name stands for a `data:` URI. */
  title?: string;
  /** Where Graphviz looks for it, given the graph's `imagepath`. */
  path: string;
  /** The same for the embedded Graphviz, which reads `imagepath` as Unix does. */
  embeddedPath: string;
  bytes: Uint8Array;
  /** Whether the `images` folder holds it just so. */
  isOnDisk?: boolean;
}
