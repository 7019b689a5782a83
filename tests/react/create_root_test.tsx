/** @jsxRuntime automatic */
/** @jsxImportSource react */
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  Activity,
  createContext,
  Fragment,
  lazy,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useActionState,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useState,
  ViewTransition,
} from "react";
import { digraph, fromDot, toDot } from "../../mod.ts";
import {
  createRoot,
  Digraph,
  Edge,
  Graph,
  GraphPortal,
  isEdgeModel,
  isNodeModel,
  isRootGraphModel,
  isSubgraphModel,
  Node,
  renderToDot,
  Subgraph,
} from "../../react/mod.ts";
import { needs } from "../support/needs.ts";
import { Boundary, draw, drawn, ids, later } from "./support.ts";

const dot = needs("dot");
const namesIn = async (children) =>
  Object.keys((await draw(<Digraph>{children}</Digraph>)).nodes);
const Await = ({ id }) => <Node id={use(id)} />;

function Broken() {
  throw new RangeError("no flour");
}

test("getTopLevelModels gives the graphs, with or without a guard", async () => {
  const root = createRoot();
  assert.deepEqual(root.getTopLevelModels(), []);
  await root.render(
    <>
      <Digraph id="a">
        <Node id="n" />
      </Digraph>
      <Graph id="b" />
    </>,
  );
  assert.deepEqual(ids(root.getTopLevelModels()), ["a", "b"]);
  assert.deepEqual(
    root.getTopLevelModels(isRootGraphModel).map((g) => g.directed),
    [true, false],
  );
  assert.deepEqual(root.getTopLevelModels(isNodeModel), []);
});

test(
  "getTopLevelModels gives all that was rendered into a container",
  dot,
  async () => {
    const container = digraph((g) => g.node("old"));
    const root = createRoot({ container });
    await root.render(
      <>
        <Node id="a" />
        <Edge targets={["a", "old"]} />
        <Subgraph id="s">
          <Node id="b" />
        </Subgraph>
      </>,
    );
    assert.equal(root.getTopLevelModels().length, 4);
    assert.deepEqual(ids(root.getTopLevelModels(isNodeModel)), ["a", "b"]);
    assert.deepEqual(ids(root.getTopLevelModels(isSubgraphModel)), ["s"]);
    assert.equal(root.getTopLevelModels(isEdgeModel)[0], container.edges[0]);
    assert.deepEqual(Object.keys(drawn(toDot(container)).nodes), [
      "old",
      "a",
      "b",
    ]);
  },
);

test("render updates the same models", dot, async () => {
  const root = createRoot();
  const tree = (names, props) => (
    <Digraph {...props}>
      {names.map((id) => <Node key={id} id={id} label={props.label} />)}
      <Edge targets={["a", "b"]} />
    </Digraph>
  );
  await root.render(
    tree(["a", "b", "c", "d"], { label: "x", node: { shape: "box" } }),
  );
  const [graph] = root.getTopLevelModels();
  const [a, , c] = graph.nodes;
  const [edge] = graph.edges;
  await root.render(tree(["c", "a"], {}));
  assert.equal(root.getTopLevelModels()[0], graph);
  assert.ok(
    graph.nodes[0] === c && graph.nodes[1] === a && graph.edges[0] === edge,
  );
  const { graph: top, nodes } = drawn(toDot(graph));
  assert.deepEqual(Object.keys(nodes), ["c", "a", "b"]);
  assert.deepEqual([top.text, nodes.a.text, nodes.a.shape], [
    [],
    ["a"],
    undefined,
  ]);
});

test(
  "render leaves a container what it held, shared ids included",
  dot,
  async () => {
    const container = fromDot(`digraph {
    a [color=red]; node [shape=box]; a -> b -> c; subgraph cluster_s { d }
  }`);
    container.getNode("b").attributes.set("color", "blue");
    const [before, held] = [toDot(container), container.getNode("a")];
    const root = createRoot({ container });
    await root.render(
      <>
        <Node id="a" label="A" />
        <Node id="b" label="B" />
        <Edge targets={["a", "b"]} />
        <GraphPortal id="cluster_s">
          <Node id="e" />
        </GraphPortal>
      </>,
    );
    const { nodes: { a, b }, edges, subgraphs } = drawn(toDot(container));
    assert.deepEqual([a.color, a.text, a.shape === "box"], [
      "red",
      ["A"],
      false,
    ]);
    assert.deepEqual([b.color, b.text, edges.length], ["blue", ["B"], 3]);
    assert.deepEqual(subgraphs.cluster_s.members, ["d", "e"]);
    root.unmount();
    assert.equal(toDot(container), before);
    assert.equal(container.getNode("a"), held);
  },
);

test("render waits for state that effects set", dot, async () => {
  function Steps() {
    const [layout, setLayout] = useState(0);
    const [passive, setPassive] = useState(0);
    const [promised, setPromised] = useState(0);
    useLayoutEffect(() => setLayout(1), []);
    useEffect(() => void (passive < 30 && setPassive(passive + 1)), [passive]);
    useEffect(() => void Promise.resolve(passive).then(setPromised), [passive]);
    return <Node id={`${layout} ${passive} ${useDeferredValue(promised)}`} />;
  }
  assert.deepEqual(
    await namesIn(
      <StrictMode>
        <Steps />
      </StrictMode>,
    ),
    ["1 30 30"],
  );
});

test("render waits for use, lazy and nested Suspense", dot, async () => {
  const Lazy = lazy(() => later({ default: () => <Node id="lazy" /> }));
  const [first, second] = [later("first"), later("second", 30)];
  const wait = (child) => (
    <Suspense fallback={<Node id="wait" />}>{child}</Suspense>
  );
  assert.deepEqual(
    await namesIn(wait(
      <>
        <Await id={first} />
        {wait(<Await id={second} />)}
        <Lazy />
      </>,
    )),
    ["first", "second", "lazy"],
  );
  assert.deepEqual(await namesIn(<Await id={later("bare")} />), ["bare"]);
});

test("render waits for transitions and actions", dot, async () => {
  function Action() {
    const [id, act] = useActionState(() => later("done"), "idle");
    useEffect(() => startTransition(act), []);
    return (
      <ViewTransition>
        <Fragment ref={() => {}}>
          <Node key={id} id={id} />
        </Fragment>
      </ViewTransition>
    );
  }
  assert.deepEqual(await namesIn(<Action />), ["done"]);
});

test(
  "render leaves out, and does not wait for, a hidden Activity",
  dot,
  async () => {
    const never = (
      <Suspense>
        <Await id={new Promise(() => {})} />
      </Suspense>
    );
    assert.deepEqual(
      await namesIn(
        <>
          <Activity mode="hidden">
            <Node id="b" />
            {never}
          </Activity>
          <Node id="a" />
        </>,
      ),
      ["a"],
    );
  },
);

test("a root shows a fallback meanwhile, and follows later state", async () => {
  const container = digraph();
  const root = createRoot({ container });
  let setId, resolve;
  function Live() {
    const [id, set] = useState(Promise.resolve("one"));
    setId = set;
    return (
      <Suspense fallback={<Node id="wait" />}>
        <Await id={id} />
      </Suspense>
    );
  }
  const until = async (id) => {
    for (let tries = 0; tries < 2000 && !container.existNode(id); tries++) {
      await later();
    }
    assert.deepEqual(ids(container.nodes), [id]);
  };
  await root.render(<Live />);
  setId(new Promise((done) => resolve = done));
  await until("wait");
  resolve("two");
  await until("two");
});

test(
  "an error boundary shows its fallback, and onCaughtError hears",
  dot,
  async () => {
    const caught = [];
    const onCaughtError = (error, info) =>
      caught.push([error.name, info.componentStack]);
    const guard = (child) => (
      <Boundary fallback={(error) => <Node id={error.name} />}>
        {child}
      </Boundary>
    );
    const { nodes } = await draw(
      <Digraph>
        {guard(<Node id="a" label={<Broken />} />)}
        {guard(<Node id="b" width={NaN} />)}
        {guard(
          <Suspense>
            <Await id={later().then(() => JSON.parse("{"))} />
          </Suspense>,
        )}
      </Digraph>,
      { onCaughtError },
    );
    assert.deepEqual(Object.keys(nodes), [
      "RangeError",
      "TypeError",
      "SyntaxError",
    ]);
    assert.deepEqual(caught.map(([name]) => name), Object.keys(nodes));
    assert.match(
      caught[0][1],
      /at Broken[^]*at Node[^]*at Boundary[^]*at Digraph/,
    );
  },
);

test("an uncaught error goes to onUncaughtError, or else rejects", async () => {
  const heard = [];
  const onUncaughtError = (error, info) =>
    heard.push(`${error.message}${info.componentStack}`);
  const tree = (
    <Digraph>
      <Broken />
    </Digraph>
  );
  await createRoot({ onUncaughtError }).render(tree);
  await assert.rejects(renderToDot(tree, { onUncaughtError }), /no flour/);
  assert.equal(heard.length, 2);
  for (const text of heard) {
    assert.match(text, /^no flour\s+at Broken[^]*at Digraph/);
  }

  const root = createRoot();
  await assert.rejects(root.render(tree), /no flour/);
  assert.deepEqual(root.getTopLevelModels(), []);
  await root.render(<Digraph id="mended" />);
  assert.deepEqual(ids(root.getTopLevelModels()), ["mended"]);
});

test("renderToDot rejects when an effect or its cleanup throws", async () => {
  for (const effect of [Broken, () => Broken]) {
    const Effect = () => void useEffect(effect, []);
    await assert.rejects(
      renderToDot(
        <Digraph>
          <Effect />
        </Digraph>,
      ),
      /no flour/,
    );
  }
});

test("renderToDot wants exactly one graph, or a container", dot, async () => {
  await assert.rejects(
    renderToDot(
      <>
        <Digraph />
        <Graph />
      </>,
    ),
    /Multiple top-level graphs/,
  );
  await assert.rejects(renderToDot(null), /No top-level graph/);
  const container = digraph((g) => g.node("a"));
  const { nodes } = await draw(<Node id="b" />, { container });
  assert.deepEqual([Object.keys(nodes), ids(container.nodes)], [["a", "b"], [
    "a",
  ]]);
  assert.throws(() => createRoot(container), /pass \{ container: graph \}/);
  await assert.rejects(
    renderToDot(null, container),
    /pass \{ container: graph \}/,
  );
  assert.throws(() => createRoot({ container: "g" }), /not a string/);
});

test("unmount cleans up, ends a wait, and is final", async () => {
  const log = [];
  const Effect = () => void useEffect(() => () => log.push("cleaned"), []);
  const root = createRoot();
  await root.render(
    <Digraph>
      <Effect />
      <Node id="a" />
    </Digraph>,
  );
  const [graph] = root.getTopLevelModels();
  root.unmount();
  assert.deepEqual([log, root.getTopLevelModels()], [["cleaned"], []]);
  assert.deepEqual(ids(graph.nodes), ["a"]);
  await assert.rejects(root.render(<Digraph />), /unmounted root/);

  const stuck = createRoot();
  const waiting = stuck.render(
    <Digraph>
      <Await id={new Promise(() => {})} />
    </Digraph>,
  );
  await later();
  stuck.unmount();
  await waiting;
});

test("roots at once do not mix", async () => {
  const Name = createContext("none");
  const Named = ({ delay }) => <Node id={use(delay) + use(Name)} />;
  const names = Array.from({ length: 20 }, (_, at) => `g${at}`);
  const sources = await Promise.all(names.map((name, at) =>
    renderToDot(
      <Name value={name}>
        <Digraph>
          <Suspense>
            <Named delay={later("", 20 - at)} />
          </Suspense>
        </Digraph>
      </Name>,
    )
  ));
  assert.deepEqual(
    sources.map((source) => ids(fromDot(source).nodes).join()),
    names,
  );
});

test("roots that share a container take out only their own", async () => {
  const container = digraph((g) => g.node("a", { shape: "box" }));
  const [one, two] = [createRoot({ container }), createRoot({ container })];
  const attributes = () =>
    Object.fromEntries(container.getNode("a").attributes.values);
  await one.render(<Node id="a" color="red" />);
  await two.render(<Node id="a" label="A" />);
  await one.render(<Node id="a" color="blue" />);
  assert.deepEqual(attributes(), { shape: "box", color: "blue", label: "A" });
  one.unmount();
  assert.deepEqual(attributes(), { shape: "box", label: "A" });
  two.unmount();
  assert.deepEqual(attributes(), { shape: "box" });
});
