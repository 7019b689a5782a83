/** @jsxRuntime automatic */
/** @jsxImportSource react */
import assert from "node:assert/strict";
import { test } from "node:test";
import { createContext, Suspense, use, useEffect, useState } from "react";
import { renderToString } from "react-dom/server";
import { digraph, html, HtmlLabel, toDot } from "../../mod.ts";
import { jsxDEV } from "../../react/jsx_dev_runtime.ts";
import { jsxs } from "../../react/jsx_runtime.ts";
import {
  Digraph,
  Edge,
  Node,
  renderHTMLLike,
  renderToDot,
  Subgraph,
} from "../../react/mod.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { draw, drawn, later } from "./support.ts";

const dot = needs("dot");
const inNode = (label) => (
  <Digraph>
    <Node id="n" shape="record" label={label} />
  </Digraph>
);
const textOf = async (label) => (await draw(inNode(label))).nodes.n.text;

test("a label may use every dot: element", dot, async () => {
  const { nodes, edges } = await draw(
    <Digraph>
      <Node
        id="n"
        shape="plain"
        label={
          <dot:table border={0} cellborder="0">
            <dot:tr>
              <dot:td port="p">
                <dot:b>b</dot:b>
                <dot:i>i</dot:i>
                <dot:u>u</dot:u>
              </dot:td>
              <dot:vr />
              <dot:td>
                <dot:o>o</dot:o>
                <dot:br align="left" />
                <dot:s>s</dot:s>
              </dot:td>
            </dot:tr>
            <dot:hr />
            <dot:tr>
              <dot:td colspan={2}>
                <dot:font color="red" point-size={9}>
                  {0}
                  <dot:sub>sub</dot:sub>
                  <dot:sup>sup</dot:sup>
                </dot:font>
              </dot:td>
            </dot:tr>
          </dot:table>
        }
      />
      <Edge targets={[{ id: "n", port: "p" }, "m"]} />
    </Digraph>,
  );
  assert.equal(nodes.n.text.join(" "), "b i u o s 0 sub sup");
  assert.ok(nodes.n._ldraw_.some(({ op, size }) => op === "F" && size === 9));
  assert.equal(edges[0].tailport, "p");
  assert.equal(
    renderHTMLLike(
      <dot:td>
        <dot:img src="a&b.png" scale />
      </dot:td>,
    ).markup,
    '<td><img src="a&amp;b.png" scale="true"/></td>',
  );
});

test("a label goes in every attribute that takes one", dot, async () => {
  const b = (text) => <dot:b>{text}</dot:b>;
  const { graph, subgraphs, nodes, edges } = await draw(
    <Digraph
      label={b("top")}
      node={{ label: b("any") }}
      edge={{ xlabel: b("ex") }}
    >
      <Subgraph id="cluster_a" graph={{ label: b("box") }}>
        <Node id="a" label={<>one{b("two")}</>} xlabel={b("nx")} />
      </Subgraph>
      <Edge
        targets={["a", "b"]}
        label={b("mid")}
        headlabel={b("h")}
        taillabel={b("t")}
      />
      <Node id="b" label={false} />
    </Digraph>,
  );
  assert.deepEqual(
    [graph, subgraphs.cluster_a, nodes.a, nodes.b, edges[0]].map(({ text }) =>
      text.sort().join()
    ),
    ["top", "box", "nx,one,two", "any", "ex,h,mid,t"],
  );
});

test("a label's components have context, state and Suspense", dot, async () => {
  const Unit = createContext("?");
  const weight = later(12);
  function Reading() {
    const [tare, setTare] = useState(0);
    useEffect(() => setTare(2), []);
    return <dot:i>{`${use(weight) - tare} ${use(Unit)}`}</dot:i>;
  }
  const { nodes } = await draw(
    <Unit value="kg">
      {inNode(
        <Suspense fallback="…">
          <Reading />
        </Suspense>,
      )}
    </Unit>,
  );
  assert.deepEqual(nodes.n.text, ["10 kg"]);
});

test("a label's children are text, whatever they hold", dot, async () => {
  const random = seeded(1);
  const texts = random.times(
    150,
    150,
    () => `]${random.string().replaceAll("\n", "")}.`,
  );
  const Echo = ({ text }) => text;
  const { nodes } = await draw(
    <Digraph>
      {texts.map((text, at) => (
        <Node
          key={at}
          id={`n${at}`}
          label={<dot:b>{at % 2 ? text : <Echo text={text} />}</dot:b>}
        />
      ))}
    </Digraph>,
  );
  assert.deepEqual(texts.map((_, at) => nodes[`n${at}`].text.join("")), texts);
  assert.deepEqual(await textOf(<>{"a\nb"}{null}{true}</>), ["a", "b"]);
});

test("a label's attributes are escaped as html escapes them", () => {
  const random = seeded(2);
  for (let round = 0; round < 200; round++) {
    const [a, b] = [random.string(), random.string()];
    assert.equal(
      renderHTMLLike(<dot:td href={a} port={b}>{a}</dot:td>).markup,
      html`<td href="${a}" port="${b}">${a}</td>`.markup,
    );
  }
});

test("a label draws when its elements are empty", dot, async () => {
  const Nothing = () => null;
  assert.deepEqual(
    await textOf(
      <>
        x<dot:b />
        <dot:i>{[""]}</dot:i>
      </>,
    ),
    ["x"],
  );
  for (
    const label of [
      <dot:b key="b" />,
      <Nothing key="n" />,
      <dot:font key="f" color="">
        <dot:u>
          <Nothing />
        </dot:u>
      </dot:font>,
      <dot:table key="t">
        <dot:tr>{[]}</dot:tr>
        <dot:hr />
      </dot:table>,
    ]
  ) assert.equal((await textOf(label)).join("").trim(), "");
});

test("a label that Graphviz would reject names its fault", async () => {
  const cases = {
    "<dot:td> must be directly in a <dot:tr>": (
      <dot:table>
        <dot:td />
      </dot:table>
    ),
    "<dot:tr> must be directly in a <dot:table>": <dot:tr />,
    "must be in a <dot:td>": (
      <dot:table>
        <dot:b />
      </dot:table>
    ),
    "Graphviz has no <b> element": <b>x</b>,
    "Graphviz has no <dot:constructor>": <dot:constructor />,
    "<dot:br> cannot have children": <dot:br>x</dot:br>,
    "A label cannot hold a graph, a node": <Node id="m" />,
    'has no attribute "a><b"': <dot:font {...{ "a><b": 1 }} />,
    "The color of <dot:font> cannot use": <dot:font color={{}} />,
  };
  for (const [message, label] of Object.entries(cases)) {
    await assert.rejects(renderToDot(inNode(label)), new RegExp(message));
  }
});

test("labels nest in labels, both ways", dot, async () => {
  const inner = html`<i>${"<"}</i>`;
  assert.deepEqual(await textOf(<dot:b>{inner}!</dot:b>), ["<", "!"]);
  const children = [inner, jsxs("dot:br", {}), [inner]];
  assert.deepEqual(await textOf(jsxs("dot:b", { children })), ["<", "<"]);
  assert.deepEqual(
    await textOf(jsxDEV("dot:b", { children }, undefined, true)),
    ["<", "<"],
  );
  const row = renderHTMLLike(
    <dot:tr>
      <dot:td>&amp;</dot:td>
    </dot:tr>,
  );
  assert.deepEqual(await textOf(html`<table>${row}</table>`), ["&"]);
});

test("renderHTMLLike gives the plain model a label, at once", dot, () => {
  let mounted = 0;
  function Countdown() {
    const [left, setLeft] = useState(3);
    useEffect(() => void (left > 0 && setLeft(left - 1)), [left]);
    useEffect(() => (mounted++, () => void mounted--), []);
    return <dot:b>{left}</dot:b>;
  }
  const label = renderHTMLLike(<Countdown />);
  assert.ok(label instanceof HtmlLabel);
  assert.equal(mounted, 0);
  const { nodes } = drawn(toDot(digraph((g) => g.node("n", { label }))));
  assert.deepEqual(nodes.n.text, ["0"]);
});

test("renderHTMLLike works while something else renders", dot, async () => {
  const Deep = () => <dot:u>{renderHTMLLike(<dot:i>in</dot:i>)}</dot:u>;
  function Card() {
    const label = renderHTMLLike(<Deep />);
    const [id] = useState("n");
    return <Node id={id} label={label} />;
  }
  const { nodes } = await draw(
    <Digraph>
      <Card />
    </Digraph>,
  );
  assert.equal(nodes.n.label, "<u><i>in</i></u>");
  const Page = () => renderHTMLLike(<Deep />).markup.length;
  assert.equal(renderToString(<Page />), "16");
});

test("renderHTMLLike throws errors, and does not wait", () => {
  const never = new Promise(() => {});
  const Slow = () => use(never);
  assert.throws(() => renderHTMLLike(<Slow />), /cannot wait/);
  assert.equal(
    renderHTMLLike(
      <Suspense fallback="…">
        <Slow />
      </Suspense>,
    ).markup,
    "…",
  );
  assert.throws(() => renderHTMLLike(<p />), /no <p> element/);
});

test("an attribute that is false is left out, unless it is a flag", () => {
  const lamp = (lit) =>
    renderHTMLLike(
      <dot:td bgcolor={lit && "gold"} fixedsize={lit}>
        <dot:img src="lamp.png" scale={lit} />
      </dot:td>,
    ).markup;
  assert.equal(
    lamp(false),
    '<td fixedsize="false"><img src="lamp.png" scale="false"/></td>',
  );
  assert.match(lamp(true), /^<td bgcolor="gold" fixedsize="true">/);
});
