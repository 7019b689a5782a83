// Valid DOT that mixes every construct of the language.

// deno-fmt-ignore
const IDS = [
  "a", "b", "c", "d", "e", '"a"', "_f1", "1", "-2.5", ".5", "é日本", "🙂",
  '"node"', '""', '"x y"', '"q\\"r"', '"s\\\\"', '"two\nlines"', '"a" + "b"',
  "ab", '"con\\\ntinued"', '"std::vector"', "__proto__", "<h>",
];
const KEYS = ["color", "label", "shape", "weight", '"my key"', "__proto__"];
// deno-fmt-ignore
const VALUES = [
  "red", "blue", "3", '"1e-7"', '""', '"\\N\\l"', '"p" + "q"', "<<b>x</b>>",
  '<say "hi<br/>>', '"<i>y</i> z"', '"/* no */"', '"x\\\\\\"y"', '"m\nn"',
];
const NAMES = ["s", "t", "cluster_0", '"cluster 1"', '""'];
const COMMENTS = [
  " /* block */ ",
  " /** two\n * lines */",
  " // slash\n",
  "\n// own line\n// and another\n",
  " # hash\n",
  "\n\n",
  " \ufeff ",
  "\r\n",
];

export function randomDot(random) {
  const { chance, pick, times } = random;
  const directed = chance(0.7);
  const join = (...tokens) =>
    tokens.flat(Infinity).filter(Boolean)
      .map((token) => token + (chance(0.04) ? pick(COMMENTS) : " ")).join("");
  const word = (keyword) => chance(0.2) ? keyword.toUpperCase() : keyword;
  const pair = () => [pick(KEYS), "=", pick(VALUES)];
  const list = (extra = []) => [
    "[",
    times(0, 3, () => [pair(), pick([",", ";", ""])]),
    extra,
    "]",
  ];
  const node = () => [
    pick(IDS),
    chance(0.15) && [":", pick(["p", '"p q"', "ne"])],
  ];
  const ported = () =>
    chance(0.1) ? [pick(IDS), ":", "p", ":", pick(["sw", "_", "x"])] : node();
  const nodes =
    () => [ported(), chance(0.15) && times(1, 2, () => [",", node()])];
  const subgraph = (depth) => [
    pick([[], [word("subgraph")], [word("subgraph"), pick(NAMES)]]),
    "{",
    chance(0.3) ? times(0, 3, node) : statements(depth + 1, 4),
    "}",
  ];
  const end = (depth) => depth < 3 && chance(0.2) ? subgraph(depth) : nodes();
  const statement = (depth) =>
    pick([
      () => [nodes(), times(0, 2, () => list())],
      () => [nodes(), list()],
      () => [word(pick(["node", "edge", "graph"])), times(1, 2, () => list())],
      pair,
      () => depth < 3 ? [subgraph(depth), chance(0.1) && list()] : pair(),
      ...Array(3).fill(() => [
        end(depth),
        times(1, 3, () => [directed ? "->" : "--", end(depth)]),
        chance(0.5) && list(chance(0.3) ? ["key", "=", pick(["k", "j"])] : []),
      ]),
    ])();
  const statements = (depth, most) =>
    times(0, most, () => [statement(depth), pick([";", ";\n", "\n", ""])]);
  return (chance(0.2) ? "// heading\n" : "") + join(
    chance(0.25) && word("strict"),
    word(directed ? "digraph" : "graph"),
    chance(0.5) && pick(IDS),
    "{\n",
    statements(0, 12),
    "}",
  );
}
