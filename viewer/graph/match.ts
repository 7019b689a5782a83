/** Something that can be searched for. */
export interface Named {
  id: string;
  label: string;
}

/** What a search found, the best first. */
export interface Matches<Item> {
  items: Item[];
  /** Whether nothing matched, and these only have the query's letters in order. */
  areGuesses: boolean;
}

const folded = /* @__PURE__ */ new WeakMap<Named, string[]>();

/** The items whose id or label matches a query. */
export function match<Item extends Named>(
  items: Item[],
  query: string,
): Matches<Item> {
  const typed = query.trim();
  // A path as an import, a shell or Windows spells it.
  const path = typed.replaceAll("\\", "/").replace(/^(\.{0,2}\/)+(?=.)/, "");
  const matches = matchAsTyped(items, query);
  const isMissed = matches.areGuesses || matches.items.length === 0;
  return isMissed && path !== typed ? matchAsTyped(items, path) : matches;
}

function matchAsTyped<Item extends Named>(
  items: Item[],
  query: string,
): Matches<Item> {
  const wanted = fold(query), typed = query.trim();
  if (!wanted) return { items, areGuesses: false };
  const words = wanted.split(" ");
  const found: { item: Item; rank: number; length: number }[] = [];
  for (const item of items) {
    let texts = folded.get(item);
    if (!texts) {
      folded.set(item, texts = [...new Set([item.id, item.label])].map(fold));
    }
    const ranks = texts.map((text) => rankOf(text, wanted, words));
    const best = Math.min(...ranks);
    if (best === Infinity) continue;
    // Of two that differ only in case, the one that was typed comes first.
    const isAsTyped = item.id.includes(typed) || item.label.includes(typed);
    const rank = item.id === query ? -1 : best + (isAsTyped ? 0 : 0.5);
    found.push({ item, rank, length: texts[ranks.indexOf(best)].length });
  }
  const sound = found.filter(({ rank }) => rank < SCATTERED);
  const areGuesses = sound.length === 0 && found.length > 0;
  const best = (areGuesses ? found : sound)
    .sort((a, b) => a.rank - b.rank || a.length - b.length);
  return { items: best.map(({ item }) => item), areGuesses };
}

/** The rank of a text that only has the query's letters in order. */
const SCATTERED = 8;

function rankOf(text: string, wanted: string, words: string[]): number {
  if (text === wanted) return 0;
  // The path was copied from a place that starts further up.
  if (text.includes("/") && wanted.endsWith(`/${text}`)) return 1;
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
