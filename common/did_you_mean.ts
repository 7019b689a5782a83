import { editDistance } from "./edit_distance.ts";

/** `; did you mean "…"?` for the known word nearest to `word`, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  if (word.length > 64) return "";
  const typed = word.toLowerCase();
  let best: string | undefined;
  // Any short word is near some other, so shorter words get less leeway.
  let least = Math.min(3, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const edits = editDistance(typed, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best ? `; did you mean ${JSON.stringify(best)}?` : "";
}
