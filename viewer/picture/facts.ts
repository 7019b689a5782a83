/**
 * What the SVG of a graph does not tell, or not reliably. Each list is in the
 * order of the SVG's groups.
 */
export interface Facts {
  nodes: [id: string, attributes: Record<string, string>][];
  edges: [tail: string, head: string][];
  directed: boolean;
}
