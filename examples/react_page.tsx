/** @jsxRuntime automatic */
/** @jsxImportSource @dotloom/graphviz/react */
/// <reference lib="dom" />
// Build this page, then open react_page.html:
//   deno bundle --platform browser --format iife -o dist/react_page.js examples/react_page.tsx
import { Diagram, Digraph, Edge, Node } from "@dotloom/graphviz/react";
import { useState } from "react";
import { createRoot } from "react-dom/client";

/** Each step of a meal, with the steps that it waits for. */
const STEPS: Record<string, string[]> = {
  "Shop": [],
  "Knead dough": ["Shop"],
  "Cook sauce": ["Shop"],
  "Heat oven": [],
  "Top & bake": ["Knead dough", "Cook sauce", "Heat oven"],
  "Eat": ["Top & bake"],
};

function Step({ name, done }: { name: string; done: string[] }) {
  const isDone = done.includes(name);
  const isReady = STEPS[name].every((step) => done.includes(step));
  return (
    <>
      <Node
        id={name}
        label={isDone ? <dot:s>{name}</dot:s> : name}
        fillcolor={isDone ? "palegreen" : isReady ? "gold" : "whitesmoke"}
      />
      {STEPS[name].map((step) => <Edge key={step} targets={[step, name]} />)}
    </>
  );
}

function Checklist() {
  const [done, setDone] = useState(["Shop"]);
  const [note, setNote] = useState("Click a step to tick it off, or an arrow.");
  const toggle = (id: string) =>
    setDone(done.includes(id) ? done.filter((s) => s !== id) : [...done, id]);
  return (
    <section>
      <h2>From JSX</h2>
      <p>{note}</p>
      <Diagram
        fallback="Drawing…"
        onNodeClick={toggle}
        onEdgeClick={({ from, to }) => setNote(`“${to}” waits for “${from}”.`)}
      >
        <Digraph
          rankdir="LR"
          node={{
            shape: "box",
            style: "rounded,filled",
            fontname: "Helvetica",
          }}
        >
          {Object.keys(STEPS).map((name) => (
            <Step key={name} name={name} done={done} />
          ))}
        </Digraph>
      </Diagram>
    </section>
  );
}

function Editor() {
  const [source, setSource] = useState(
    "graph {\n  rankdir = LR\n  basil -- { tomato garlic } -- oil\n}",
  );
  return (
    <section>
      <h2>From DOT</h2>
      <textarea
        aria-label="DOT"
        rows={5}
        value={source}
        onChange={(event) => setSource(event.target.value)}
      />
      <Diagram source={source} fallback="Drawing…" />
    </section>
  );
}

createRoot(document.querySelector("main")!).render(
  <>
    <Checklist />
    <Editor />
  </>,
);
