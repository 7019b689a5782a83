// Loads the entries for other libraries' users as a CommonJS program does.
const assert = require("node:assert/strict");
const { digraph, toDot } = require("@dotloom/graphviz/ts-graphviz");
const { parse } = require("@dotloom/graphviz/parser");
const { Digraph } = require("@dotloom/graphviz/graphviz-node");
const { toSvg } = require("@dotloom/graphviz/adapter");

const dot = toDot(digraph((g) => g.edge(["sow", "reap"])));
assert.equal(parse(dot).edges.length, 1);
assert.match(new Digraph("farm").toDot(), /farm/);
toSvg(dot).then((svg) => console.log(/>reap</.test(svg) ? "drawn" : svg));
