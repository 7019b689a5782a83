import type { PictureNode } from "./picture.ts";

const folded = /* @__PURE__ */ new WeakMap<PictureNode, string[]>();

/** The nodes whose id or label matches a query, the best first. */
export function match(
  nodes: Iterable<PictureNode>,
  query: string,
): PictureNode[] {
  const wanted = fold(query);
  if (!wanted) return [...nodes];
  const words = wanted.split(" ");
  const found: { node: PictureNode; rank: number; length: number }[] = [];
  for (const node of nodes) {
    let texts = folded.get(node);
    if (!texts) folded.set(node, texts = [node.id, node.label].map(fold));
    const ranks = texts.map((text) => rankOf(text, wanted, words));
    const best = Math.min(...ranks);
    if (best === Infinity) continue;
    // Of two that differ only in case, the one that was typed comes first.
    const typed = query.trim();
    const isAsTyped = node.id.includes(typed) || node.label.includes(typed);
    const rank = node.id === query ? -1 : best + (isAsTyped ? 0 : 0.5);
    found.push({ node, rank, length: texts[ranks.indexOf(best)].length });
  }
  const sound = found.filter(({ rank }) => rank < SCATTERED);
  return (sound.length > 0 ? sound : found)
    .sort((a, b) => a.rank - b.rank || a.length - b.length)
    .map(({ node }) => node);
}

/** The rank of a text that only has the query's letters in order. */
const SCATTERED = 8;

function rankOf(text: string, wanted: string, words: string[]): number {
  if (text === wanted) return 0;
  if (text.includes(wanted)) {
    // Ids are often paths, of which people type the file's name.
    const file = text.slice(text.lastIndexOf("/") + 1);
    if (text.endsWith(`/${wanted}`)) return 1;
    if (file.replace(/\.\w+$/, "") === wanted) return 2;
    if (file.startsWith(wanted) || text.startsWith(wanted)) return 3;
    let best = 6;
    for (let at = -1; (at = text.indexOf(wanted, at + 1)) >= 0;) {
      if (isLetter(text[at - 1])) continue;
      best = Math.min(best, isLetter(text[at + wanted.length]) ? 5 : 4);
    }
    return best;
  }
  if (words.every((word) => text.includes(word))) return 7;
  let at = -1;
  for (const letter of words.join("")) {
    if ((at = text.indexOf(letter, at + 1)) < 0) return Infinity;
  }
  return text.length > 100 ? Infinity : SCATTERED;
}

function isLetter(character = ""): boolean {
  return /[\p{L}\p{N}]/u.test(character);
}

/** Drops case, accents and runs of spaces. */
function fold(text: string): string {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase()
    .replace(/\s+/g, " ").trim();
}
