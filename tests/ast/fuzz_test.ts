// FUZZ_RUNS=20000 makes this a long run.
import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import { DotSyntaxError, fromDotAll } from "../../mod.ts";
import { format, parse } from "../../model/ast.ts";
import { run } from "../support/graphviz.ts";
import { mutate } from "../support/mutate.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";

const runs = Number(process.env.FUZZ_RUNS ?? 400);

function* mutants(count) {
  for (let seed = 0; seed < count; seed++) {
    const random = seeded(seed);
    yield mutate(randomDot(random), random);
  }
}

function refusal(source) {
  try {
    parse(source);
  } catch (error) {
    assert.ok(error instanceof DotSyntaxError, error.stack);
    return error;
  }
}

test(
  "parse returns or throws DotSyntaxError, and what it accepts can be written",
  needs("one runtime"),
  () => {
    for (const source of mutants(5 * runs)) {
      if (refusal(source)) continue;
      assert.equal(format(format(source)), format(source));
      for (const graph of fromDotAll(source)) parse(graph.toDot());
    }
  },
);

test(
  "parse accepts exactly what Graphviz accepts",
  needs("dot", "one runtime"),
  () => {
    const verdicts = { true: 0, false: 0 };
    for (const source of mutants(runs)) {
      const error = refusal(source);
      // The differences that docs/reading.md lists.
      if (source.startsWith("\ufeff")) continue;
      const afterLastGraph = error && !refusal(source.slice(0, error.offset));
      if (afterLastGraph && /never closed/.test(error.reason)) continue;
      const { stderr } = run("nop", ["-p"], source);
      assert.equal(
        !error,
        !/^Error/m.test(stderr),
        `${source}\n${error ?? stderr}`,
      );
      verdicts[!error]++;
    }
    assert.ok(verdicts.true > runs / 10 && verdicts.false > runs / 10);
  },
);
