// What a compiler makes of JSX, with this package as its import source.
import { Digraph, Node, renderToDot } from "@dotloom/graphviz/react";
import { jsxDEV } from "@dotloom/graphviz/react/jsx-dev-runtime";
import { jsx } from "@dotloom/graphviz/react/jsx-runtime";

const label = jsxDEV("dot:b", { children: "sow" });
const children = jsx(Node, { id: "a", label });
console.log(await renderToDot(jsx(Digraph, { children })));
