/** `; did you mean "…"?` for the known word nearest to `word`, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  if (word.length > 64) return "";
  const typed = word.toLowerCase();
  let best: string | undefined;
  // Any short word is near some other, so shorter words get less leeway.
  let least = Math.min(3, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best ? `; did you mean ${JSON.stringify(best)}?` : "";
}

/** The edits between two words. Swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2] + 1 : Infinity,
      );
    }
    [older, above] = [above, row];
  }
  return above[b.length];
}
