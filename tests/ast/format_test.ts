import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "../../ast/decode.ts";
import { Scanner } from "../../ast/scanner.ts";
import { DotSyntaxError, format } from "../../model/ast.ts";
import { assertSameMeaning } from "../support/graphviz.ts";
import { corpus, needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";

const lines = (...rows) => rows.join("\n") + "\n";

/** Every token but the separators, as it is spelled but for a comment's line ends. */
function spelling(source) {
  const scanner = new Scanner(decode(source));
  const tokens = [];
  while (scanner.next() !== "end") {
    const { token, text } = scanner;
    if (token === "Block") tokens.push(text.replaceAll("\r\n", "\n"));
    else if (token !== ";" && token !== ",") tokens.push(text.trimEnd());
  }
  return tokens;
}

test("format makes spaces and separators regular, and keeps spellings", () => {
  assert.equal(
    format(`DiGraph "G"{rankdir = LR a:p:n->{b,"c"}[x=1;y=<z>] 1.0,.5
      {rank=same;a b} subgraph s{
      d}}`),
    lines(
      'DiGraph "G" {',
      "  rankdir=LR;",
      '  a:p:n -> {b "c"} [x=1, y=<z>];',
      "  1.0, .5;",
      "  { rank=same; a; b }",
      "  subgraph s {",
      "    d;",
      "  }",
      "}",
    ),
  );
});

test("format keeps comments in their places, and blank lines between groups", () => {
  const tidy = lines(
    "// heading",
    "",
    "digraph { // opening",
    "  a; // about a",
    "",
    "  /* about b */",
    "  b [",
    "    x=1, // about x",
    "    y=2",
    "  ];",
    "#line 3",
    "  a /* inside */ -> b;",
    "  // closing",
    "}",
    "// footer",
  );
  assert.equal(format(tidy), tidy);
  assert.equal(format(tidy.replaceAll("\n\n", "\n\n\n\n")), tidy);
  assert.equal(format(tidy.replace(/^ +|;/gm, "")), tidy);
});

test("format breaks lists and chains at lineWidth, with the indent asked for", () => {
  const source = "graph { a [first=1, second=2]; one -- two -- three -- four }";
  assert.equal(
    format(source, { lineWidth: 24, indentSize: 4 }),
    lines(
      "graph {",
      "    a [",
      "        first=1,",
      "        second=2",
      "    ];",
      "    one -- two -- three",
      "        -- four;",
      "}",
    ),
  );
  assert.equal(
    format("graph{a}", { indentStyle: "tab" }),
    "graph {\n\ta;\n}\n",
  );
  assert.throws(() => format(source, { lineWidth: NaN }), /lineWidth/);
  assert.throws(() => format(source, { indentSize: -1 }), /indentSize/);
});

test("format keeps CRLF unless told otherwise", () => {
  const source = 'graph{\r\na[x="1\r\n2"]}';
  assert.equal(format(source), 'graph {\r\n  a [x="1\r\n2"];\r\n}\r\n');
  assert.equal(
    format(source, { endOfLine: "lf" }),
    'graph {\n  a [x="1\n2"];\n}\n',
  );
});

test("format refuses what is not DOT, and leaves an empty file empty", () => {
  assert.throws(() => format("graph { a -- }"), DotSyntaxError);
  assert.equal(format(" \n"), "");
});

test(
  "format is idempotent and keeps every token of random DOT",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 1500; seed++) {
      const source = randomDot(seeded(seed));
      const options = { lineWidth: [20, 50, 80, Infinity][seed % 4] };
      const once = format(source, options);
      assert.equal(format(once, options), once);
      assert.deepEqual(spelling(once), spelling(source));
    }
  },
);

test(
  "format is idempotent and keeps meaning on the corpus and on random DOT",
  needs("dot", "python3", "corpus"),
  async () => {
    const random = seeded(1);
    const sources = [
      ...corpus().map(({ bytes }) => bytes),
      ...random.times(
        20,
        20,
        () => random.times(15, 15, () => randomDot(random)).join("\n"),
      ),
    ];
    const pairs = sources.map((source) => [source, format(source)]);
    for (const [, once] of pairs) assert.equal(format(once), once);
    await assertSameMeaning(pairs);
  },
);

/** Asserts that a graph's body is formatted to `rows`, and then stays so. */
function assertFormats(body, ...rows) {
  const tidy = lines("digraph {", ...rows.map((row) => `  ${row}`), "}");
  assert.equal(format(`digraph {\n${body}\n}`), tidy);
  assert.equal(format(tidy), tidy);
}

test("format keeps together what was meant as one id", () => {
  assertFormats("192.168.1.1->2nd", "192.168.1.1 -> 2nd;");
  assertFormats(
    "fontsize=12pt v1.2 2024-01-02",
    "fontsize=12pt;",
    "v1.2;",
    "2024-01-02;",
  );
  assertFormats("a->{1b 1,c}", "a -> {1b 1 c};");
  assertFormats("“my  own node” b->c", "“my own node”;", "b -> c;");
  assertFormats("“x” y 1;a", "“x”;", "y;", "1;", "a;");
});

test("format leaves a comment with the statement that it is about", () => {
  assertFormats("a; /* b */ b", "a;", "/* b */ b;");
  assertFormats("a /* a */; b", "a; /* a */", "b;");
  assertFormats("a; /* a */\nb", "a; /* a */", "b;");
  assertFormats("{ a; /* b */ b }", "{ a; /* b */ b }");
  assertFormats("subgraph s // s\n{\na }", "subgraph s // s", "{", "  a;", "}");
});

test("format is idempotent with comments between any tokens", () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const scanner = new Scanner(randomDot(random));
    const gaps = [" ", " ", " ", "\n", " /* c */ ", " // c\n", "\n\n"];
    let source = "";
    while (scanner.next() !== "end") {
      const endsLine = /^(Slash|Macro)$/.test(scanner.token);
      source += scanner.text + (endsLine ? "\n" : random.pick(gaps));
    }
    const options = { lineWidth: [20, 50, 80, Infinity][seed % 4] };
    const once = format(source, options);
    assert.equal(format(once, options), once, `seed ${seed}`);
  }
});

test("format is idempotent where a new charset lengthens a line", () => {
  for (let length = 40; length < 55; length++) {
    const label = `é${"x".repeat(length)}`;
    const once = format(`graph { graph [charset=l1, label="${label}"] }`);
    assert.match(once, /charset="UTF-8"/);
    assert.equal(format(once), once);
  }
});

test("format changes the line ends of comments, and no value by them", () => {
  assert.equal(
    format('/*\n*/ graph { a [x="1\n2"] }', { endOfLine: "crlf" }),
    '/*\r\n*/ graph {\r\n  a [x="1\n2"];\r\n}\r\n',
  );
  const mixed = format('graph {\na [x="1\r\n2"]\n}\r\n');
  assert.equal(mixed, 'graph {\n  a [x="1\r\n2"];\n}\n');
});

test("format refuses a value that an option does not have", () => {
  assert.throws(() => format("", { indentStyle: "tabs" }), /"tab", not "tabs"/);
  assert.throws(() => format("", { endOfLine: "CRLF" }), /endOfLine/);
});
