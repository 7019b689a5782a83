// Run by script_test.ts. It leaves one root mounted, and starts a timer in another.
import { createElement as h, Suspense, use, useEffect } from "react";
import { jsxDEV } from "../../react/jsx_dev_runtime.ts";
import { createRoot, Digraph, Node, renderToDot } from "../../react/mod.ts";

const word = new Promise((resolve) => setTimeout(resolve, 5, "tick"));
const Word = () => jsxDEV("dot:b", { children: use(word) }, undefined, false);

function Clock() {
  useEffect(() => {
    const timer = setInterval(() => {}, 1000);
    return () => clearInterval(timer);
  }, []);
  return h(Node, { id: "clock", label: h(Word) });
}

await createRoot().render(
  h(Digraph, null, h(Suspense, null, h(Node, { id: "a", label: h(Word) }))),
);
console.log(await renderToDot(h(Digraph, null, h(Clock))));
