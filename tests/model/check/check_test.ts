import assert from "node:assert/strict";
import { test } from "node:test";
import { digraph, fromDot, html, record, text } from "../../../mod.ts";
import { check } from "../../../model/check/mod.ts";

const table = (cell) => `<<table><tr>${cell}</tr></table>>`;
const clustered = "subgraph cluster_db { b }";

// For each rule: `[statements, what the message says]`, then statements that
// are close to those and right.
// deno-fmt-ignore
const RULES = {
  "syntax": [[["a -> ", /Expected/]], ["a -> b"]],
  "unknown-attribute": [[
    ["a [colour=red]", /^node "a": Unknown attribute "colour"; did you mean "color"\?$/],
    ["RankDir=LR", /"rankdir"/],
    ["edge [lable=x]", /^edge defaults: .*"label"/],
    ["a [__proto__=x]", /"__proto__"$/],
  ], ["a [color=red]", "a -> b [key=k]", '_background=""; a [_draw_="c 1 -x"]']],
  "misplaced-attribute": [[
    ["a -> b [shape=box]", /applies to nodes/],
    ["subgraph cluster_a { rankdir=LR; a }", /the root graph/],
    ["subgraph cluster_a { a } penwidth=2", /clusters, nodes and edges/],
  ], ["a [shape=box]", "penwidth=2; subgraph cluster_a { a }", "{ rank=same; a b }"]],
  "not-a-cluster": [[
    ["subgraph api { label=API; a }", /^subgraph "api": label/],
    ["{ color=red; a }", /color/],
  ], [
    "subgraph cluster_api { label=API; a }",
    "subgraph api { label=API; cluster=true; a }",
    "{ color=red; subgraph cluster_a { a } }",
    "label=top; { a }",
  ]],
  "unknown-shape": [[
    ["a [shape=cilinder]", /"cylinder"/],
    ["node [shape=mrecord]; a; b", /"Mrecord"/],
  ], ["a [shape=cylinder]", 'a [shape=mine shapefile="a.ps"]', 'a [shape=""]']],
  "unknown-color": [[
    ["a [color=grene]", /"green"/],
    ['a -> b [color="red;0.5:bleu"]', /"blue"/],
    ['a [color="#12"]', /#rrggbb/],
    ['a [color="#f00"]', /#ff0000/],
    ["a [color=4 colorscheme=blues3]", /1 to 3/],
    ["a [color=4]", /needs a colorscheme/],
    ["a [colorscheme=bleus9]", /"blues9"/],
  ], [
    'a [color=LightBlue2 fontcolor=gray100 fillcolor="#11223344:0.1 0.2 0.3"]',
    'node [color=12]; a [colorscheme=set312 fontcolor="/blues9/9"]',
  ]],
  "unknown-arrow": [[
    ["a -> b [arrowhead=daimond]", /"diamond"/],
    ["a -> b [arrowtail=dotdotdotdotdot]", /more than four/],
  ], ["a -> b [arrowhead=lteeoldiamond arrowtail=halfopen]", "a -> b [arrowhead=invempty]"]],
  "unknown-style": [[
    ['a [style="filled,roundd"]', /"rounded"/],
    ['a [style="filled rounded"]', /commas/],
    ["a -> b [style=rounded]", /not for edges/],
  ], ['a [style="filled, rounded,setlinewidth(2)"]', "a -> b [style=tapered]"]],
  "invalid-value": [[
    ["a [width=wide]", /takes a number, not "wide"/],
    ["rankdir=lr", /did you mean "LR"/],
    ["compound=ture", /did you mean "true"/],
    ["a -> b [minlen=1.5]", /whole number/],
    ['size="8x10"', /"x,y"/],
    ["a [pos=here]", /points/],
    ["layout=naeto", /"neato"/],
  ], [
    'rankdir=LR; compound=YES; size="8,10!"; ranksep="1 equally"; labelloc=top; sep="+4,4"',
    'a [width=".5" pos="1,-2!"]; a -> b [minlen=2 pos="e,1,2 3,4 5e2,6"]',
  ]],
  "below-minimum": [[
    ["a [fontsize=0]", /at least 1, not 0/],
    ["a [area=0]", /above 0/],
    ["a [width=-1]", /at least 0.01, not -1/],
  ], ["a [fontsize=1 penwidth=0]", "linelength=0", "a [width=0 height=0.01]; nodesep=0; ranksep=0"]],
  "unknown-port": [[
    ['a:lfet -> b; a [shape=record label="<left> l|r"]', /no port "lfet"; did you mean "left"/],
    [`a [label=${table('<td port="p">x</td>')}]; b -> a [headport="q:n"]`, /no port "q"/],
    [`a [label=${table('<td port="p">x</td>')}]; a:p:up -> b`, /compass point "up"/],
    [`a [shape=record label=${table('<td port="p">x</td>')}]; a:p -> b`, /shape=plain/],
    ['a [label="<p> x"]; a:p -> b', /only with shape=record/],
    ['a [shape=record label="<%C3%A9> x"]; a:é -> b', /spells that "%C3%A9"/],
    ["edge [tailport=p]; { a [color=red] } -> b", /Node "a"/],
  ], [
    'a:"l t":sw -> b:n; a [shape=record label="{x|< l  t > l}"]',
    `node [label=${table('<td port="P&amp;">x</td>')}]; a:"p&" -> b:_`,
    "{ a:p c } -> b",
  ]],
  "unknown-cluster": [[
    [`compound=true; a -> b [lhead=cluster_bd]; ${clustered}`, /"cluster_db"/],
    [`compound=true; b -> a [ltail=db]; ${clustered}`, /"cluster_db"/],
  ], [`compound=true; a -> b [lhead=cluster_db]; ${clustered}`]],
  "outside-cluster": [[
    [`compound=true; b -> a [lhead=cluster_db]; ${clustered}`, /head inside/],
  ], ["compound=true; b -> a [ltail=cluster_db]; subgraph cluster_db { { b } }"]],
  "missing-compound": [[
    [`a -> b [lhead=cluster_db]; ${clustered}`, /compound=true/],
  ], [`a -> b [lhead=cluster_db]; ${clustered} compound=true`]],
  "invalid-html": [[
    ["a [label=<<b>x</i>>]", /<b> is closed by <\/i>/],
    ["a -> b [label=<R & D>]", /&amp;/],
    ["label=<<p>x</p>>", /no <p> element/],
    [`a [label=${table("")}]`, /<tr> has no <td>/],
    [`a [label=${table("lost<td></td>")}]`, /"lost" is outside/],
    ["a [label=<<b>x</b>]>]", /&#93;/],
  ], ["a [label=<<b>x</b> &amp; &nbsp;<br/>>]", "a [shape=record label=<{<b>x</b>|y}>]"]],
  "html-attribute": [[
    [`a [label=${table('<td bgcolour="red">x</td>')}]`, /"bgcolor"/],
    [`a [label=${table('<td valign="center">x</td>')}]`, /cannot be "center"/],
  ], [`a [label=${table('<td BGCOLOR="red:blue" valign="TOP" colspan="2">x</td>')}]`]],
  "html-as-string": [[
    ['a [label="<<b>x</b>>"]', /html`…`/],
    ['a -> b [headlabel="x<br/>y"]', /drawn as text/],
  ], ['a [label="<a> and <b>"]', 'a [label="<<interface>>"]', 'a [shape=record label="<b> x|<i>"]']],
  "invalid-record": [[
    ['a [shape=record label="{a|b"]', /\{ that no \} closes/],
    ['node [shape=Mrecord]; a [label="a}|b"]', /\} that closes nothing/],
    ['a [shape=record label="a -> b"]', /> that closes no port/],
    ['a [shape=record label="<é> x"]', /garbles/],
  ], ['a [shape=record label="{a|\\{} | {<p> b}"]', 'a [label="{a|b"]']],
};

for (const [rule, [wrong, right]] of Object.entries(RULES)) {
  test(`check reports ${rule}`, () => {
    for (const [statements, message] of wrong) {
      const findings = check(`digraph { ${statements} }`);
      assert.deepEqual(findings.map(({ rule }) => rule), [rule], statements);
      assert.match(findings[0].message, message);
    }
  });

  test(`check passes what is close to ${rule}`, () => {
    for (const statements of right) {
      assert.deepEqual(check(`digraph { ${statements} }`), [], statements);
    }
  });
}

test("check finds the same in a model as in its DOT, without locations", () => {
  const { syntax: _, ...rules } = RULES;
  for (const [statements] of Object.values(rules).flatMap(([wrong]) => wrong)) {
    const source = `digraph { ${statements} }`;
    const expected = check(source).map(({ location: _, ...rest }) => rest);
    assert.deepEqual(check(fromDot(source)), expected, statements);
  }
});

test("check reports not-a-record, unless the shape is a record", () => {
  const rules = (shape) =>
    check(digraph((g) => {
      g.node({ shape });
      g.node("a", { label: record`a|b` });
    })).map(({ rule }) => rule);
  assert.deepEqual(rules("box"), ["not-a-record"]);
  assert.deepEqual(rules("Mrecord"), []);
});

test("check passes what text, html and record make of markup", () => {
  const data = "<b>x</b><br/>] }";
  const graph = digraph((g) => {
    g.node("a", { label: text(data), xlabel: html`${data}` });
    g.node("b", { shape: "record", label: record`<${data}> ${data}` });
  });
  assert.deepEqual(check(graph), []);
});

test("check locates findings in source order, in every graph of bytes", () => {
  const source = "graph {\n  a:p -- b [colr=red]\n}\ngraph { c [shape=bax] }";
  const places = check(new TextEncoder().encode(source)).map(({ location }) => [
    location.start.line,
    source.slice(location.start.offset, location.end.offset),
  ]);
  assert.deepEqual(places, [[2, "p"], [2, "colr"], [4, "bax"]]);
});

test("check calls a mistake an error only where Graphviz meets it", () => {
  const severities = (statements) =>
    check(`digraph { ${statements} }`).map(({ severity }) => severity);
  assert.deepEqual(severities("node [fillcolor=rde]; a; b [style=filled]"), [
    "error",
  ]);
  assert.deepEqual(severities("node [fillcolor=rde]; a; b"), ["warning"]);
  assert.deepEqual(severities("a; node [shape=bax]"), ["warning"]);
});

test("check accepts the attributes that it is told of", () => {
  const source = "digraph { a [owner=web weight=heavy stage=1] }";
  const findings = check(source, { attributes: ["owner", "weight"] });
  assert.deepEqual(findings.map(({ message }) => message), [
    'node "a": Unknown attribute "stage"',
  ]);
  assert.throws(
    () => check(source, { attributes: "owner" }),
    /a list of names/,
  );
});

test("check refuses a part of a graph", () => {
  assert.throws(() => check(digraph().node("a")), /a whole graph/);
});

test("check reads subgraphs and labels of any depth", () => {
  const label = `${"<b>".repeat(20000)}x${"</b>".repeat(20000)}`;
  const source = `graph { ${"{".repeat(20000)} a [label=<${label}> shape=bax] ${
    "}".repeat(20000)
  } }`;
  assert.deepEqual(
    check(source, { maxDepth: Infinity }).map(({ rule }) => rule),
    ["unknown-shape"],
  );
});
