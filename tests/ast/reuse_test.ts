import assert from "node:assert/strict";
import { test } from "node:test";
import { parseForgivingly } from "../../ast/recover.ts";
import { seeded } from "../support/random.ts";
import { needs } from "../support/needs.ts";

const START = { text: "" };

// deno-fmt-ignore
const LINES = [
  "a", "b;", "a -> b", "-> c", "[color=red]", 'c [label="one\ntwo", x=1] // why',
  "// above", "/* a\nb */ d:p:n -> { e f } -> g, h /* in */ [w=2]", "x = y",
  "subgraph s {\n  node [shape=box] # note\n  i -> j\n} [k=l]", '"m" + "n"',
  "o /* inside */ -> p", "q [label=<<b>r</b>>]", "s, t [u=v]; w", "", "1b",
];
// deno-fmt-ignore
const KEYS = [
  "", "", "x", " ", "\n", ";", '"', "[", "]", "{", "}", "->", "--", "=", "/*",
  "*/", "//", "#f", "<", ",", ":", "\r\n", "}\ngraph {\n", "🙂",
];

function shown({ tree, errors, skipped, isMisnested, thrown }) {
  const messages = [thrown, ...errors].map((it) => it?.message);
  return JSON.stringify({ tree, messages, skipped, isMisnested });
}

test(
  "a text that is typed reads as it does afresh",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 150; seed++) {
      const { int, pick, times, chance } = seeded(seed);
      let text = `digraph {\n${
        times(3, 14, () => pick(LINES)).join("\n")
      }\n}\n`;
      if (chance(0.2)) text = text.replaceAll("\n", "\r\n");
      let parsed = parseForgivingly(text, {}, START);
      for (let before = text, step = 0; step < 12; step++) {
        const at = int(0, text.length);
        [before, text] = [
          text,
          chance(0.4) ? before : text.slice(0, at) + pick(KEYS) +
            text.slice(at + pick([0, 0, 1, 5])),
        ];
        parsed = parseForgivingly(text, {}, parsed);
        const fresh = parseForgivingly(text, {});
        assert.equal(shown(parsed), shown(fresh), `seed ${seed}:\n${text}`);
        assert.ok(parsed.hasSplitWords || !fresh.hasSplitWords);
      }
    }
  },
);

test("the statements around a change are not parsed again", () => {
  const first = parseForgivingly("graph {\na;\nb;\nc;\n}", {}, START);
  const [a, , c] = first.tree.children[0].children;
  const { tree } = parseForgivingly("graph {\na;\n\nb -- ;\nc;\n}", {}, first);
  assert.equal(tree.children[0].children[0], a);
  assert.equal(tree.children[0].children.at(-1), c);
  assert.deepEqual(c.location.start, { offset: 19, line: 5, column: 1 });
});
