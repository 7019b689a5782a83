// Graphviz writes places with five digits, which on a wide drawing is less than
// a point. A layout engine's places go through it in attributes of our own.

/** What the name of a place's copy starts with. */
export const EXACT = "_dotloom_";

/** The attributes, with each place that has a copy taken from that. */
export function withExactPlaces<Attributes extends object>(
  attributes: Attributes,
): Attributes {
  const all = attributes as Record<string, unknown>;
  for (const name of ["pos", "lp", "xlp", "tail_lp", "head_lp", "bb"]) {
    if (all[EXACT + name]) all[name] = all[EXACT + name];
  }
  return attributes;
}
