import assert from "node:assert/strict";
import { test } from "node:test";
import { DotSyntaxError, fromDot, fromDotAll } from "../../mod.ts";
import { parse, toModel } from "../../model/ast.ts";

function failure(source, options) {
  try {
    fromDot(source, options);
  } catch (error) {
    assert.ok(error instanceof DotSyntaxError && error instanceof SyntaxError);
    return error;
  }
  assert.fail(`Accepted: ${source}`);
}

test("DotSyntaxError shows the place, what was expected and the line", () => {
  const error = failure("digraph {\n\ta -> ;\n}", { filename: "x.gv" });
  assert.deepEqual([error.line, error.column, error.offset], [2, 7, 16]);
  assert.equal(
    error.message,
    "Expected a node or a subgraph, but found ';' (x.gv, line 2, column 7)\n" +
      "2 | \ta -> ;\n" +
      "  | \t     ^",
  );
});

test("DotSyntaxError points at where an unclosed thing opened", () => {
  for (
    const [opening, what] of [
      ['"b\n}', "string"],
      ["<<b>\n}", "HTML string"],
      ["/* b\n}", "comment"],
      ["{ b\n c", "'{'"],
      ["[x=1\n", "'['"],
    ]
  ) {
    const { line, column, reason } = failure(`graph {\n  a ${opening}`);
    assert.deepEqual([line, column], [2, 5]);
    assert.ok(reason.startsWith(`This ${what} is never closed`), reason);
  }
  assert.equal(failure("graph g {\n a").column, 9);
});

test("DotSyntaxError stays short and printable on a long or binary line", () => {
  const { message } = failure(`graph { ${"a ".repeat(1e5)}\x1b[2J }`);
  assert.ok(message.length < 400 && !message.includes("\x1b"));
});

test("DotSyntaxError names the cause of a well-known slip", () => {
  const causes = [
    ["", /empty/],
    [" // nothing\n", /empty/],
    ["```dot\ndigraph { a }\n```\n", /Markdown code fence/],
    ["Here it is:\n\n~~~\ndigraph { a }\n~~~\n", /Markdown code fence/],
    ["digraph { a [label=“two words”] }", /Curly quotes/],
    ["digraph “my graph” { }", /Curly quotes/],
    ['<?xml version="1.0"?>\n<svg></svg>', /SVG/],
    ['<svg width="8pt"></svg>', /SVG/],
    [Uint8Array.of(0x89, 80, 78, 71, 13, 10), /picture/],
    ['{"nodes": []}', /JSON/],
    ["graph TD\n  a --> b", /Mermaid/],
    ["digraph\u00a0g { }", /no-break space/],
    ["digraph { a -> node }", /keyword needs double quotes/],
    ["digraph { a [color=light-blue] }", /needs double quotes/],
    ["// note\rgraph { a }\r", /CR alone/],
    ["graph { // note\r a }\r", /CR alone/],
    ["graph {\n a [color=#ff0000]\n}", /'#' on line 2 starts a comment/],
    ['graph {\n a [x="1];\n b [x="y"]\n}', /opens on line 2 may lack/],
    ["graphs/main.gv", /file's name/],
    ["graph { a -> b }", /Expected '--'.*undirected/],
    ["digraph { a -- b }", /Expected '->'.*digraph/],
    ['graph { "a\0" }', /NUL/],
  ];
  for (const [source, cause] of causes) {
    assert.match(failure(source).reason, cause);
  }
});

test("fromDot and toModel say how to get a second graph", () => {
  const source = "graph a {}\ngraph b {}";
  const { reason, line } = failure(source);
  assert.deepEqual([/fromDotAll/.test(reason), line], [true, 2]);
  assert.throws(() => toModel(parse(source)), /fromDotAll/);
  assert.deepEqual(fromDotAll(source).map(({ id }) => id), ["a", "b"]);
  assert.deepEqual(fromDotAll(""), []);
});

test("each limit names itself and its option, which raises it", () => {
  const source = "graph { {{ a b c }} }";
  for (
    const [option, enough] of [["maxInputSize", 21], ["maxDepth", 2], [
      "maxElements",
      27,
    ]]
  ) {
    assert.match(
      failure(source, { [option]: enough - 1 }).reason,
      new RegExp(`limit of ${enough - 1}; raise the ${option} option`),
    );
    assert.equal(failure(source, { [option]: enough - 1 }).kind, "limit");
    assert.ok(fromDot(source, { [option]: enough }).existNode("c"));
    assert.throws(() => fromDot(source, { [option]: NaN }), RangeError);
  }
  assert.equal(failure("graph { a -- }").kind, "syntax");
});

test("the default limits are 1,000 levels and 128 MiB", () => {
  const nested = (depth) => `graph {${"{".repeat(depth)}${"}".repeat(depth)}}`;
  assert.equal(fromDot(nested(1000)).allSubgraphs().length, 1000);
  assert.match(failure(nested(1001)).reason, /maxDepth/);
  assert.match(failure(new Uint8Array(2 ** 27 + 1)).reason, /maxInputSize/);
});
