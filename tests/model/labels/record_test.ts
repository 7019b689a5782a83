import assert from "node:assert/strict";
import { test } from "node:test";
import { html, record } from "../../../model/labels/mod.ts";
import { needs } from "../../support/needs.ts";
import { AWKWARD, seeded } from "../../support/random.ts";
import { assertDraws, onBothEngines, plainLines, quoted } from "./engines.ts";

const node = (label) => `shape=record label=${quoted(label)}`;

test("record draws random strings as given, at any depth", needs("dot"), () => {
  const random = seeded(2);
  const data = () => {
    const string = random.string();
    return plainLines(string).length ? string : "x";
  };
  return assertDraws(random.times(400, 400, () => {
    const [a, b, c, d, e] = random.times(5, 5, data);
    const inner = record`{${[c, d]}}`;
    return [
      node(record`${a}|{<p> ${b} | ${inner}}|${e}`),
      [a, b, c, d, e].flatMap(plainLines),
    ];
  }));
});

test("record keeps runs of spaces in data", needs("dot"), () =>
  assertDraws([
    [node(record`${"  a   b  "}|${" "}`), ["  a   b  ", " "]],
    [node(record`x ${" y "} z`), ["x  y  z"]],
  ]));

test("record names ports that edges can reach", needs("dot"), async () => {
  const random = seeded(3);
  const pieces = AWKWARD.filter((piece) => !/[\\:]|[^ -~]/.test(piece));
  const statements = random.times(300, 300, (at) => {
    const port = random.string(5, pieces) || "p";
    return `n${at} [${node(record`<${port}> a|b`)}] n${at}:${
      quoted(port)
    } -> m${at}`;
  });
  const source = `digraph { ${statements.join("\n")} }`;
  for (const { engine, messages } of await onBothEngines(source)) {
    assert.equal(messages, "", engine);
  }
});

test(
  "record encodes what Graphviz cannot hold in a port",
  needs("dot"),
  async () => {
    const label = record`<${"é:a\\b\n"}> x|y`;
    assert.equal(`${label}`, "<%C3%A9%3Aa%5Cb%0A> x|y");
    const random = seeded(7);
    await assertDraws(
      random.times(
        200,
        200,
        () => [node(record`<${random.string()}> x|y`), ["x", "y"]],
      ),
    );
  },
);

test(
  "record draws a field whose first line is empty",
  needs("dot"),
  () =>
    assertDraws(
      Array(50).fill([node(record`${""}\la|{<p> ${""}\nb}`), [
        " ",
        "a",
        " ",
        "b",
      ]]),
    ),
);

test("record makes fields of a list, unless its items separate themselves", () => {
  const each = (make) => ["a", "b"].map(make);
  assert.equal(`${record`{${["a", ["", 1]]}}`}`, "{a||1}");
  assert.equal(`${record`${each((x) => record`<${x}> ${x}`)}`}`, "<a> a|<b> b");
  assert.equal(`${record`t${each((x) => record`|${x}`)}`}`, "t|a|b");
  assert.equal(`${record`${each((x) => record`${x}\l`)}`}`, "a\\lb\\l");
  assert.equal(`${record`${["a|", "\\l", "c"]}`}`, "a\\||\\\\l|c");
});

test("record reads Graphviz's escapes with one backslash or two", () => {
  assert.equal(`${record`a\l\{\n\u00e9`}`, "a\\l\\{\\né");
  assert.equal(`${record`a\\l`}`, "a\\l");
  assert.equal(`${record`C:\\${"N"}`}`, "C:\\\\N");
});

test(
  "record draws empty data and templates of several lines",
  needs("dot"),
  () => {
    const label = record`{
    a |
    ${""} | {${[]}} | ${null}
  }`;
    return assertDraws([[node(label), ["a", " ", " ", " "]]]);
  },
);

test("record refuses an HTML-like label, and a call without a template", () => {
  assert.throws(() => record`${html`x`}`, /an HTML-like label/);
  assert.throws(() => record("a|b"), /template tag/);
});
