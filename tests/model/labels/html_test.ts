// deno-fmt-ignore-file: the formatter would rewrite the templates under test.
import assert from "node:assert/strict";
import { test } from "node:test";
import { html, record } from "../../../model/labels/mod.ts";
import { needs } from "../../support/needs.ts";
import { seeded } from "../../support/random.ts";
import { assertDraws, decodeXml, lines, onBothEngines, quoted } from "./engines.ts";

const draws = (cases) =>
  assertDraws(cases.map(([label, runs]) => [`label=${label}`, runs]));
const row = (cell) => html`<tr><td>${cell}</td></tr>`;

test("html draws random strings as given, at any depth", needs("dot"), () => {
  const random = seeded(4);
  return draws(random.times(400, 400, () => {
    const [a, b, c] = random.times(3, 3, () => random.string());
    const rows = [a, html`<b>${b}</b><i><u>${c}</u></i>`].map(row);
    return [html`<table>${rows}</table>`, [a, b, c].flatMap(lines)];
  }));
});

test("html keeps random strings as given in attribute values", needs("dot"), async () => {
  const random = seeded(5);
  const strings = random.times(200, 200, () => `x${random.string()}`);
  const nodes = strings.map((s, at) =>
    `n${at} [label=${html`<table><tr><td href="${s}" tooltip='${s}' target=${s}><font face="${s}">x</font></td></tr></table>`}]`
  );
  for (const { engine, output } of await onBothEngines(`graph { ${nodes.join("\n")} }`)) {
    for (const name of ["xlink:href", "xlink:title", "target", "font-family"]) {
      const values = output.matchAll(new RegExp(` ${name}="([^"<]*)"`, "g"));
      const read = Array.from(values, ([, value]) => decodeXml(value).replaceAll("\u00a0", " "));
      // Pango has its own reading of a font's name.
      if (name === "font-family") assert.equal(read.length, strings.length, engine);
      else assert.deepEqual(read, strings, `${engine} ${name}`);
    }
  }
});

test("html names ports that edges can reach", needs("dot"), async () => {
  const port = `a<"&amp;\\N'`;
  const label = html`<table><tr><td port="${port}">x</td></tr></table>`;
  const source = `digraph { a [label=${label}] a:${quoted(port)} -> b }`;
  for (const { messages } of await onBothEngines(source)) assert.equal(messages, "");
});

test("html draws what is wrong only because data is empty", needs("dot"), () =>
  draws([
    [html`${""}`, [" "]],
    [html`<b>${""}</b>`, [" "]],
    [html`a${html`<b>${""}</b>`}b`, ["ab"]],
    [html`a<FONT COLOR="red"><i>${null}</i></FONT>`, ["a"]],
    [html`<b>
      ${undefined}<!-- note -->
    </b>a`, ["  ", "a"]],
    [html`<b>${undefined}<!-- note --></b>a`, ["a"]],
    [html`<TABLE BORDER="1">${[]}</TABLE>`, []],
    [html`<table><tr>${[]}</tr></table>`, []],
    [html`<table>${row("a")}<hr/>${[]}</table>`, ["a"]],
    [html`<table><tr>${[]}</tr><hr/>${row("a")}<hr></hr>${[]}<hr/>${row("b")}</table>`, ["a", "b"]],
    [html`<table><tr>${[]}<vr/><td/><vr/>${[]}</tr></table>`, []],
    [html`<table bgcolor="${""}" border=${null}>${row(html`<img src="${""}"/>`)}</table>`, []],
  ]));

test("html handles line breaks and control characters", needs("dot"), () =>
  draws([
    [html`${"a\r\nb\rc\nd"}`, ["a", "b", "c", "d"]],
    [html`<b>${"\n"}</b>`, []],
    [html`<b>${"a\tb\0\x1b\uffff\udc00"}</b>`, ["a b␀␛\ufffd\ufffd"]],
    [html`[<b>${"]"}</b>]`, ["[", "]", "]"]],
  ]));

test("html keeps long data readable for Graphviz 2.43", needs("dot"), async () => {
  const long = ["x".repeat(17000), "日🙂&\\".repeat(3000)];
  const tiny = (content) => html`<font point-size="1">${content}</font>`;
  await draws([
    ...long.map((data) => [tiny(data), [data]]),
    [tiny(Array(6000).fill("abc")), ["abc".repeat(6000)]],
  ]);
  const tooltip = "some words ".repeat(3000).trim();
  const label = html`<table href="#" tooltip="${tooltip}">${row("a")}</table>`;
  for (const { output } of await onBothEngines(`graph { a [label=${label}] }`)) {
    assert.ok(output.includes(`"${tooltip}"`));
  }
});

test("html takes indentation for layout, not for text", () => {
  const label = html`
    <table
      border="0"
    >
      <tr>
        <td>
          ${" a "}
          <b>b</b><br/>
          c  d
        </td>
      </tr>
    </table>
  `;
  assert.equal(label.markup, '<table border="0" ><tr><td> a  <b>b</b><br/>c  d</td></tr></table>');
});

test("html never joins data to the markup before it", needs("dot"), () =>
  draws([
    [html`&${"amp;"} -> 1 < 2 &lt;`, ["&amp; -> 1 < 2 <"]],
    [html`C:\\${"N"}`, ["C:\\N"]],
    [html`a<!-- ${"--> b"} -->`, ["a"]],
    [html`\G ${0} ${false} ${new Set([1, 2])} ${new URL("x:y")}`, ["G 0 false 12 x:y"]],
  ]));

test("html refuses data as a name in a tag, and values without text", () => {
  assert.throws(() => html`<${"b"}>x</b>`, /value 1 stands for a name/);
  assert.throws(() => html`${1}<td ${'port="p"'}></td>`, /value 2 stands for a name/);
  assert.throws(() => html`<td port="${html`x`}"></td>`, /an HTML-like label/);
  assert.throws(() => html`${record`a|b`}`, /a record label/);
  assert.throws(() => html`${Promise.resolve("x")}`, /object Promise/);
  assert.throws(() => html("<b>x</b>"), /template tag/);
});

test("html.raw takes markup as it is", () => {
  assert.equal(`${html.raw("<b>&amp;</b>")}`, "<<b>&amp;</b>>");
  assert.equal(html`<td ${html.raw('port="p"')}>${html.raw("<br/>")}</td>`.markup, '<td port="p"><br/></td>');
});
