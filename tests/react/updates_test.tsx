/** @jsxRuntime automatic */
/** @jsxImportSource react */
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers";
import {
  Activity,
  createElement,
  Fragment,
  memo,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
} from "react";
import { fromDot, html, toDot } from "../../mod.ts";
import {
  createRoot,
  Digraph,
  Edge,
  GraphPortal,
  Node,
  renderToDot,
  Subgraph,
} from "../../react/mod.ts";
import { systemDot } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";

const IDS = ["a", "b", "c", "d", "e"];
const HELD =
  "digraph { a [shape=box]; node [color=gray]; a -> b; subgraph p { c } }";

const Late = ({ gate, children }) => (use(gate), children);

/** Shows its children one effect after it gets them. */
const Lagging = memo(function Lagging({ children }) {
  const [shown, show] = useState(null);
  useEffect(() => show(children), [children]);
  return shown;
});

/**
 * Makes a tree again and again. Each place in it has a seed of its own, and
 * only some seeds change, so that most of one tree is in the next.
 */
function trees(seed) {
  const master = seeded(seed);
  const places = new Map();
  const at = (path, make) => {
    let place = places.get(path);
    if (!place || master.chance(0.2)) {
      places.set(path, place = { seed: master.int(0, 1e9) });
    } else if (place.made && master.chance(0.15)) return place.made;
    return place.made = make(seeded(place.seed));
  };
  const shuffled = (random, items) =>
    items.map((item) => [random.int(0, 99), item]).sort(([a], [b]) => a - b)
      .map(([, item]) => item);

  const wrapped = (path, children) =>
    at(`${path} wrap`, (random) => {
      const gate = new Promise((resolve) => setImmediate(resolve));
      const mode = random.pick(["visible", "hidden"]);
      return [
        () => (
          <Suspense>
            <Late gate={gate}>{children}</Late>
          </Suspense>
        ),
        () => <Activity mode={mode}>{children}</Activity>,
        () => <Lagging>{children}</Lagging>,
      ][path.length % 3]();
    });
  const spans = (path, depth) =>
    at(
      `${path} spans`,
      (random) =>
        shuffled(random, ["b", "i", "u"]).slice(random.int(0, 2)).map((tag) =>
          createElement(
            `dot:${tag}`,
            { key: tag },
            depth && random.chance(0.4)
              ? wrapped(path + tag, spans(path + tag, depth - 1))
              : random.pick(["", "x", "<y>"]),
          )
        ),
    );
  const attributes = (path, labelKey = "xlabel") =>
    at(`${path} attributes`, (random) =>
      Object.fromEntries(
        shuffled(random, [
          ["fontcolor", random.pick(["red", "blue", undefined])],
          ["fontsize", random.int(9, 10)],
          ["label", random.pick(["L", html`<b>H</b>`, spans(path, 1)])],
          [labelKey, labelKey === "xlabel" ? spans(`${path}x`, 0) : "t"],
        ]).slice(random.int(0, 4)),
      ));
  const graphProps = (path, id) =>
    at(`${path} graph`, (random) => ({
      ...attributes(path, "labelloc"),
      id: random.pick([id, id, `${id}2`, undefined]),
      comment: random.pick(["note", undefined]),
      graph: random.chance(0.3)
        ? attributes(`${path}g`, "labelloc")
        : undefined,
      node: random.chance(0.3) ? attributes(`${path}n`) : undefined,
      edge: random.chance(0.3) ? attributes(`${path}e`) : undefined,
    }));

  const child = (path, key, depth) =>
    at(path, (random) => {
      const id = () => random.pick(IDS);
      const inner = (levels = depth - 1) => children(path, levels);
      const comment = random.pick(["why", undefined, undefined]);
      switch (key[0]) {
        case "n":
          return (
            <Node key={key} id={id()} comment={comment} {...attributes(path)} />
          );
        case "e":
          return (
            <Edge
              key={key}
              targets={[id(), random.pick([id(), [id(), id()]])]}
              {...attributes(path)}
            />
          );
        case "s":
          return (
            <Subgraph key={key} {...graphProps(path, path)}>{inner()}</Subgraph>
          );
        case "p":
          return (
            <GraphPortal
              key={key}
              id={random.pick(["p", "/s1", "/s1/s2", undefined])}
            >
              {inner(0)}
            </GraphPortal>
          );
        default:
          return <Fragment key={key}>{wrapped(path, inner())}</Fragment>;
      }
    });
  const children = (path, depth) =>
    at(
      `${path} children`,
      (random) =>
        shuffled(random, [
          "n1",
          "n2",
          "n3",
          "e1",
          "e2",
          ...depth ? ["s1", "s2", "p", "w", "w1", "w12"] : [],
        ])
          .filter(() => random.chance(0.6))
          .map((key) => child(`${path}/${key}`, key, depth)),
    );

  return (inContainer) => {
    const Mode = seed % 4 < 2 ? Fragment : StrictMode;
    return (
      <Mode>
        {inContainer
          ? children("", 2)
          : (
            <Digraph strict={master.chance(0.5)} {...graphProps("", "top")}>
              {children("", 2)}
            </Digraph>
          )}
      </Mode>
    );
  };
}

test(
  "render leaves what a fresh render gives, after any updates",
  needs("dot"),
  async () => {
    const sources = [];
    for (let seed = 0; seed < 32; seed++) {
      const next = trees(seed);
      const options = () => seed % 2 ? { container: fromDot(HELD) } : {};
      const { container } = options();
      const root = createRoot({ container });
      for (let step = 0; step < 8; step++) {
        // Some trees are overtaken while they are still settling.
        if (step % 3 === 2) {
          root.render(next(!!container));
          await new Promise((resolve) => setImmediate(resolve));
        }
        const tree = next(!!container);
        await root.render(tree);
        const source = toDot(container ?? root.getTopLevelModels()[0]);
        assert.equal(
          source,
          await renderToDot(tree, options()),
          `seed ${seed}, step ${step}`,
        );
        if (step === 7) sources.push(source);
      }
      root.unmount();
      if (container) assert.equal(toDot(container), toDot(fromDot(HELD)));
    }
    assert.ok(
      sources.join("").length > 500 * sources.length,
      "the trees are not trivial",
    );
    assert.equal(
      systemDot(sources.join("\n"), "-Tsvg").split("</svg>").length - 1,
      sources.length,
    );
  },
);
