// Seeded randomness for property tests.

/** Pieces that mean something to DOT, to labels, to records or to XML. */
// deno-fmt-ignore
export const AWKWARD = [
  "\\", "\\", '"', "'", " ", "  ", "\n", "<", ">", "&", "{", "}", "|", "[", "]",
  ";", ":", ",", "=", "+", "#", "//", "/*", "*/", "->", "--", "\\n", "\\l",
  "\\N", "\\G", "&amp;", "&#65;", "<b>", "</b>", "node", "__proto__", "a", "b",
  "Z", "0", "1.5", "-", "é", "日本", "🙂",
];

export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  /** An integer from `low` to `high`, both included. */
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  const times = (low, high, make) =>
    Array.from({ length: int(low, high) }, (_, index) => make(index));
  return {
    int,
    pick,
    times,
    chance: (probability) => next() < probability,
    string: (most = 8, pieces = AWKWARD) =>
      times(0, most, () => pick(pieces)).join(""),
  };
}
