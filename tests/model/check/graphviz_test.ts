// `check` beside what the installed Graphviz says and draws.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../../ast/parse.ts";
import { stringify } from "../../../ast/stringify.ts";
import { walk } from "../../../ast/walk.ts";
import { check } from "../../../model/check/mod.ts";
import { run } from "../../support/graphviz.ts";
import { corpus, needs } from "../../support/needs.ts";
import { seeded } from "../../support/random.ts";

const draw = (source) => run("dot", ["-Tsvg"], source);
const hasError = (findings) =>
  findings.some(({ severity }) => severity === "error");
const IGNORED = ["unknown-attribute", "misplaced-attribute", "not-a-cluster"];

test(
  "check agrees with Graphviz on its own test graphs",
  needs("dot", "corpus"),
  () => {
    let errors = 0;
    let ignored = 0;
    for (const { name, bytes } of corpus()) {
      const findings = check(bytes);
      if (hasError(findings)) {
        assert.notEqual(draw(bytes).stderr, "", name);
        errors++;
      }
      // What is said to have no effect can go, and the picture stays.
      const offsets = new Set(
        findings.filter(({ rule }) => IGNORED.includes(rule)).map((
          { location },
        ) => location.start.offset),
      );
      if (!offsets.size || bytes.length > 20000) continue;
      const tree = parse(bytes);
      const before = draw(stringify(tree)).stdout;
      walk(tree, {
        Attribute({ key }) {
          if (offsets.has(key.location.start.offset)) key.value = "unread";
        },
      });
      assert.equal(draw(stringify(tree)).stdout, before, name);
      ignored++;
    }
    assert.ok(errors > 0 && ignored > 0);
  },
);

// deno-fmt-ignore
const VALUES = {
  shape: ["box", "record", "Mrecord", "plain", "point", "Box", "bax"],
  style: ["filled", "invis", "filled,dashed", "fillled", "bold ,dotted", ""],
  color: ["red", "Red2", "rde", "#ff00", "#ff0000", "3", "red:bleu", "/blues3/4"],
  fillcolor: ["red", "rde", "2"],
  fontcolor: ["red", "rde", "red:blue"],
  bgcolor: ["red", "rde"],
  pencolor: ["red", "rde"],
  colorscheme: ["blues3", "svg"],
  arrowhead: ["odot", "dto", "normall", "invempty"],
  arrowtail: ["vee", "ve"],
  dir: ["both", "none", "back"],
  label: ["x", "", "<p> x|y", "{a|b", "a>b", "{a}b", "<p><q>"],
  headport: ["p", "n", "q", "p:zz"],
  lhead: ["cluster_a", "cluster_z"],
};

function randomGraph(random) {
  const list = () =>
    `[${
      random.times(0, 2, () => {
        const key = random.pick(Object.keys(VALUES));
        return `${key}="${random.pick(VALUES[key])}"`;
      }).join(" ")
    }]`;
  return `digraph { compound=${random.chance(0.5)}
    node ${list()} edge ${list()} graph ${list()}
    subgraph cluster_a { graph ${list()} b ${list()} }
    a ${list()} a${random.pick(["", "", ":p", ":s"])} -> b ${list()} }`;
}

test(
  "check finds an error in a random graph only if Graphviz complains",
  needs("dot", "one runtime"),
  () => {
    const random = seeded(10);
    let errors = 0;
    for (let round = 0; round < 150; round++) {
      const source = randomGraph(random);
      const findings = check(source);
      if (!hasError(findings)) continue;
      assert.notEqual(draw(source).stderr, "", source);
      errors++;
    }
    assert.ok(errors > 30);
  },
);
