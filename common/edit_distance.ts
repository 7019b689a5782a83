// The optimal string alignment distance: Levenshtein's, in which swapping two
// neighbours is one edit too.
//
// Needs: two short strings, as the time is the product of their lengths.
// Leaves: the count of edits, in UTF-16 code units.
// Method: the Wagner-Fischer table, of which the last three rows are kept.

/** The fewest edits that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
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
