// deno-fmt-ignore
const INSERTS = [
  ..."{}[]=;,:+-<>\"\\/*#.0aé \n\f'(%", "->", "--", "/*", "*/", "//", "node ",
  "edge ", "graph ", "subgraph ", "strict ", "digraph ", " x = ", "\ufeff",
];

/** A text with one to three small random changes. */
export function mutate(text, random) {
  const characters = [...text];
  random.times(1, 3, () => {
    const at = random.int(0, characters.length);
    const inserted = random.pick([
      [],
      [random.pick(INSERTS)],
      characters.slice(Math.max(0, at - random.int(1, 8)), at),
    ]);
    characters.splice(at, random.pick([0, 0, 1, 1, 5]), ...inserted);
  });
  return characters.join("");
}
