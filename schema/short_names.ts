/** Where a name's next part starts: after a `.`, `/`, `:` or `\`, at a letter. */
const PART = /(?<=[./:\\])[\p{L}_$]/gu;

/** The endings of a name that are whole parts, shortest first, and then the name. */
export function endingsOf(name: string): string[] {
  // What a generic type has in brackets belongs to its last part.
  const [stem] = name.split(/[<[(«`]/, 1);
  const starts = Array.from(stem.matchAll(PART), ({ index }) => index);
  return [0, ...starts].slice(-16).reverse().map((at) => name.slice(at));
}

/** For each name, its shortest ending that no other name has. */
export function shortNames(names: Iterable<string>): Map<string, string> {
  const endings = new Map([...names].map((name) => [name, endingsOf(name)]));
  const counts = new Map<string, number>();
  for (const ending of [...endings.values()].flat()) {
    counts.set(ending, (counts.get(ending) ?? 0) + 1);
  }
  return new Map(
    [...endings].map(([name, own]) => [
      name,
      own.find((ending) => counts.get(ending) === 1) ?? name,
    ]),
  );
}
