// A test of Jest, under a jsdom that nothing was added to.
const { check, digraph, fromDot, html, toDot } = require("@dotloom/graphviz");
const { toSvg } = require("@dotloom/graphviz/adapter");

test("every entry loads, and DOT is written and read", () => {
  expect(typeof TextDecoder).toBe("undefined");
  const { exports } = require("@dotloom/graphviz/package.json");
  for (const entry of Object.keys(exports)) {
    if (entry !== "./cli") require(`@dotloom/graphviz${entry.slice(1)}`);
  }
  const graph = digraph((g) => g.node("blé", { label: html`<b>小麦</b>` }));
  expect(toDot(fromDot(toDot(graph)))).toMatch(/blé.*小麦/s);
  expect(check(graph)).toEqual([]);
  const door = require("@dotloom/graphviz/ts-graphviz");
  expect(door.toDot(door.fromDot("graph { blé }"))).toMatch(/blé/);
});

test("drawing says what it lacks", () =>
  expect(toSvg("graph { a }")).rejects.toThrow(/TextDecoder.*Under Jest/));
