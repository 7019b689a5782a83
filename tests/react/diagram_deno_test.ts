import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { needs, projectDir, which } from "../support/needs.ts";
import { bundle } from "./bundle.ts";

// `show(props, child)` renders a <Diagram> that writes its events to `log`.
const HARNESS = `
  import * as React from "react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  import { digraph } from "@dotloom/graphviz";
  import * as ours from "@dotloom/graphviz/react";

  const root = createRoot(document.querySelector("main"));
  const log = [];
  const draw = (element) =>
    flushSync(() => root.render(<React.StrictMode>{element}</React.StrictMode>));
  const diagram = (props, child) => (
    <ours.Diagram
      fallback="Loading"
      onError={(error) => log.push(error.message)}
      onNodeClick={(id) => log.push(id)}
      onEdgeClick={(edge) => log.push(edge)}
      {...props}
    >{child}</ours.Diagram>
  );
  Object.assign(globalThis, {
    React, ours, digraph, log, draw, diagram,
    h: React.createElement,
    show: (props, child) => draw(diagram(props, child)),
  });
`;

let browser, harness;
after(async () => await (await browser)?.close());

/** Runs `body` on a page that must not log a warning or an error. */
async function inPage(html, bundled, body) {
  const { outputFiles } = await bundled;
  browser ??= chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  const page = await (await browser).newPage();
  try {
    page.setDefaultTimeout(20_000);
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => {
      if (/error|warning/.test(message.type())) complaints.push(message.text());
    });
    await page.setContent(html);
    await page.addScriptTag({ content: outputFiles[0].text });
    await body(page);
    assert.deepEqual(complaints, []);
  } finally {
    await page.close();
  }
}

const inHarness = (body) =>
  inPage(
    "<main></main>",
    harness ??= bundle({
      stdin: { contents: HARNESS, loader: "jsx", resolveDir: projectDir },
    }),
    body,
  );

/** The text in the picture, once nothing is being drawn. */
async function texts(page) {
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
  return page.locator("svg text").allTextContents();
}

const takeLog = (page) => page.evaluate("log.splice(0)");

test(
  "Diagram loads, redraws, drops stale results and shows errors",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      const now = (code) =>
        page.evaluate(
          `${code}; document.querySelector("main").innerText.trim()`,
        );
      assert.equal(
        await now('show({ source: "digraph { a }", id: "it" })'),
        "Loading",
      );
      assert.deepEqual(await texts(page), ["a"]);
      assert.equal(await page.locator("div#it svg").count(), 1);

      // This would be drawn long after the one that follows it.
      assert.equal(
        await now(`{
        const ids = Array.from({ length: 150 }, (_, at) => at).join(" ");
        show({ source: "digraph { {" + ids + "} -> {" + ids + "} }" });
      }`),
        "a",
      );
      await page.waitForTimeout(100);
      await page.evaluate(
        'show({ source: new TextEncoder().encode("graph { b }") })',
      );
      assert.deepEqual(await texts(page), ["b"]);

      await page.evaluate(
        'model = digraph((g) => g.node("c")); show({ source: model })',
      );
      assert.deepEqual(await texts(page), ["c"]);
      await page.evaluate('model.node("d"); show({ source: model })');
      assert.deepEqual(await texts(page), ["c", "d"]);

      const relabel =
        'show({ source: model, options: { attributes: { node: { label: "x" } } } })';
      await page.evaluate(relabel);
      assert.deepEqual(await texts(page), ["x", "x"]);
      await page.evaluate('document.querySelector("svg").id = "kept"');
      assert.equal(
        await page.evaluate(
          `${relabel}; document.querySelector("[aria-busy]").ariaBusy`,
        ),
        "false",
      );
      assert.equal(await page.locator("svg#kept").count(), 1);

      await page.evaluate('show({ source: "digraph {\\n a -> }" })');
      assert.deepEqual(await texts(page), []);
      const message = await page.getByRole("alert").textContent();
      assert.match(message, /line 2/);
      assert.deepEqual(await takeLog(page), [message]);
      assert.equal(
        await now(
          'show({ source: "digraph {\\n a -> }", renderError: () => "Oh" })',
        ),
        "Oh",
      );
      await page.evaluate("show({ source: model })");
      assert.deepEqual(await texts(page), ["c", "d"]);
      assert.equal(await now("show({})"), "");
    }),
);

test(
  "Diagram keeps JSX children alive, with the page's contexts",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      await page.evaluate(`
      Word = React.createContext("unset");
      const late = new Promise((resolve) => setTimeout(resolve, 50, "late"));
      function Live() {
        const [count, set] = React.useState(0);
        globalThis.setCount = set;
        React.useEffect(() => () => log.push("cleaned"), []);
        if (count < 0) throw new Error("negative");
        return h(ours.Node, { id: [React.use(late), React.use(Word), count].join() });
      }
      child = () => h(ours.Digraph, null, h(Live));
      withWord = (value) => draw(h(Word, { value }, diagram({ contexts: [Word] }, child())));
      withWord("one");
    `);
      assert.deepEqual(await texts(page), ["late,one,0"]);
      await page.evaluate("setCount(1)");
      await page.locator("text", { hasText: "late,one,1" }).waitFor();
      await page.evaluate('withWord("two")');
      assert.deepEqual(await texts(page), ["late,two,1"]);
      await page.evaluate("setCount(-1)");
      assert.equal(await page.getByRole("alert").textContent(), "negative");
      await page.evaluate('withWord("three")');
      assert.deepEqual(await texts(page), ["late,three,0"]);
      await page.evaluate("draw(null)");
      assert.deepEqual(await takeLog(page), ["cleaned", "negative", "cleaned"]);

      // A page that keeps the error in its state must come to rest.
      await page.evaluate(`
      draw(h(function Page() {
        const [, setError] = React.useState();
        const onError = (error) => (log.push(error.message), setError(error));
        return diagram({ onError }, [h(ours.Graph, { key: 1 }), h(ours.Graph, { key: 2 })]);
      }))
    `);
      assert.match(
        await page.getByRole("alert").textContent(),
        /Multiple top-level graphs/,
      );
      await page.waitForTimeout(100);
      assert.equal((await takeLog(page)).length, 1);
    }),
);

test(
  "Diagram reports clicks with exact ids, and runs nothing",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      const ids = [
        "a",
        "a->b",
        "b",
        "a:p",
        "&",
        "&amp;",
        "x  y",
        "x y",
        "two\nlines",
        "é🙂",
        "\\N",
        "%1",
        '"<img src=x onerror=log.push(1)>',
      ];
      await page.evaluate((ids) => {
        const source = globalThis.digraph({ rankdir: "TB" }, (g) => {
          for (const id of ids) g.node(id, { label: "", height: 0.3 });
          for (const [at, id] of ids.slice(1).entries()) {
            g.edge([{ id: ids[at], compass: "s" }, id], {
              id: `e${at}`,
              class: "node",
            });
          }
        });
        globalThis.show({ source });
      }, ids);
      await texts(page);
      // The middle of an ellipse is unpainted, and that of an edge's box is off its line.
      for (const kind of ["node", "edge"]) {
        for (const group of await page.locator(`g[class^=${kind}]`).all()) {
          await group.click({ force: true });
        }
      }
      const log = await takeLog(page);
      assert.deepEqual(log.slice(0, ids.length), ids);
      assert.deepEqual(
        log.slice(ids.length),
        ids.slice(1).map((to, at) => ({ from: ids[at], to, id: `e${at}` })),
      );

      await page.evaluate('show({ source: "graph { p -- q }" })');
      await texts(page);
      await page.getByRole("button", { name: "q", exact: true }).press("Enter");
      await page.evaluate('show({ source: "graph { o; p -- q }" })');
      await texts(page);
      await page.keyboard.press("Space");
      await page.locator("g.edge").press("Enter");
      await page.locator("svg").click({ position: { x: 1, y: 1 } });
      assert.deepEqual(await takeLog(page), ["q", "q", {
        from: "p",
        to: "q",
        id: "edge1",
      }]);

      // Two pictures must not take each other's gradients.
      await page.evaluate(`draw(["red:blue", "green:gold"].map((colors) =>
      h("div", { key: colors }, diagram({ source: 'graph { a [style=filled fillcolor="' + colors + '"] }' }))))`);
      await texts(page);
      const stops = await page.evaluate(() =>
        [...document.querySelectorAll("ellipse")].map((shape) =>
          document.getElementById(shape.getAttribute("fill").slice(5, -1))
            .firstElementChild.style.stopColor
        )
      );
      assert.deepEqual(stops, ["red", "green"]);
    }),
);

test(
  "the example page works in React's production build",
  needs("chromium"),
  () => {
    const html = readFileSync(
      join(projectDir, "examples/react_page.html"),
      "utf8",
    );
    const options = { entryPoints: ["examples/react_page.tsx"], minify: true };
    return inPage(
      html.replace(/<script.*/, ""),
      bundle(options),
      async (page) => {
        const step = page.getByRole("button", {
          name: "Heat oven",
          exact: true,
        });
        await step.click();
        await step.locator("[fill=palegreen]").waitFor();
        await page.getByRole("button", { name: "Top & bake->Eat" }).click({
          force: true,
        });
        await page.getByText("“Eat” waits for “Top & bake”.").waitFor();
        await page.getByLabel("DOT").fill("graph { salt }");
        assert.equal((await texts(page)).at(-1), "salt");
      },
    );
  },
);

test(
  "Diagram draws with layered, and anew with each engine that it is given",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      async function sizeUnder(layout) {
        await page.evaluate(
          `show({ source: "digraph { a -> b }", options: { layout: ${layout} } })`,
        );
        assert.deepEqual(await texts(page), ["a", "b"]);
        return await page.locator("svg").getAttribute("width");
      }
      const row = (step) =>
        `({ nodes }) => ({ nodes: nodes.map(({ id }, i) =>
          ({ id, center: { x: ${step} * i, y: 0 } })) })`;
      assert.equal(await sizeUnder('"layered"'), "62pt");
      assert.equal(await sizeUnder(row(100)), "162pt");
      assert.equal(await sizeUnder(row(200)), "262pt");
    }),
);

test(
  "Diagram keeps its labels in their boxes on a page from right to left",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      const source = String
        .raw`graph { a [shape=box label="a long line\lשלום!\l"] }`;
      await page.evaluate('document.documentElement.dir = "rtl"');
      for (const interactive of [false, true]) {
        await page.evaluate((props) => globalThis.show(props), {
          source,
          interactive,
        });
        assert.equal((await texts(page)).length, 2);
        const [box, ...lines] = await page.$$eval(
          ".node polygon, .node text",
          (all) => all.map((it) => it.getBoundingClientRect().toJSON()),
        );
        for (const { left, right } of lines) {
          assert.ok(left > box.left && right < box.right, `${interactive}`);
        }
      }
    }),
);

/** Where each node is on the screen, from left to right. */
const placesIn = async (page) =>
  (await page.$$eval(
    "g.node",
    (all) =>
      all.map((it) => ({
        id: it.dataset.id,
        ...it.getBoundingClientRect().toJSON(),
      })),
  ))
    .sort((a, b) => a.x - b.x);

test(
  "an interactive Diagram keeps its place through errors and new options",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.evaluate(`
      explore = (source, more, child) => show({
        source, onError: undefined, onNodeClick: undefined, style: { height: 500 },
        interactive: { onSelect: (id) => log.push(id ?? "none"), ...more },
      }, child);
      good = "digraph { a -> b -> c }";
      child = (...more) => h(ours.Digraph, null, h(ours.Edge, { targets: ["a", "b", "c"] }), ...more);
      explore(good);
    `);
      await texts(page);
      await page.locator("g.node[data-id=b]").click();
      await page.keyboard.press("-");
      const before = await placesIn(page);
      for (
        const [step, alerts] of [
          ['explore("digraph { a -> }")', 1],
          ["explore(good)", 0],
          ['explore(good, { theme: "dark", label: "Plan" })', 0],
          ["explore(undefined, {}, child())", 0],
          [
            'explore(undefined, {}, child(h(() => { throw new Error("No") })))',
            1,
          ],
          ["explore(undefined, {}, child())", 0],
        ]
      ) {
        await page.evaluate(step);
        await page.getByRole("alert").waitFor({
          state: alerts ? "visible" : "detached",
        });
        await texts(page);
        (await placesIn(page)).forEach(({ x, y, width }, at) => {
          const was = before[at];
          assert.ok(
            Math.hypot(x - was.x, y - was.y, width - was.width) < 1,
            step,
          );
        });
        assert.equal(
          await page.locator("[data-scheme=dark][aria-label=Plan]").count(),
          Number(step.includes("dark")),
        );
      }
      assert.deepEqual(await takeLog(page), ["b"]);
      for (const source of ['"digraph { a }"', "good", "undefined"]) {
        await page.evaluate(`explore(${source})`);
        await texts(page);
      }
      assert.deepEqual(await takeLog(page), ["none", "b", "none"]);
    }),
);

test(
  "in the views of a Diagram, only the graph's own nodes and edges are clicked",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.evaluate(() => {
        const files = (folder) =>
          Array.from({ length: 30 }, (_, at) => `"${folder}/${at}"`).join(" ");
        globalThis.show({
          source: `digraph { main -> { ${files("lib")} ${files("ui")} }
          main -> log [id=one]; log -> disk [id=two]; log -> disk; disk -> log }`,
          style: { height: 650 },
          interactive: { start: "overview" },
        });
      });
      await texts(page);
      const node = (id) => page.locator(`g.node[data-id="${id}"]`);
      const edge = (from, to) =>
        page.locator(`g.edge[data-tail="${from}"][data-head="${to}"]`).first();
      const group = page.locator("g.node.collapsed").first();
      await group.click();
      await edge("main", await group.getAttribute("data-id")).dispatchEvent(
        "click",
      );
      assert.deepEqual(await takeLog(page), []);

      await node("log").click();
      assert.equal(
        await page.locator(".dotloom-dashes:not([d=''])").count(),
        0,
      );
      await edge("log", "disk").press("Enter");
      await node("log").dblclick();
      await page.getByRole("button", { name: /Around/ }).last().waitFor();
      assert.deepEqual((await takeLog(page)).slice(0, 2), ["log", {
        from: "log",
        to: "disk",
        id: "two",
      }]);

      // Each of these walks on, which takes the part out of the page.
      await node("disk").click();
      await node("main").waitFor({ state: "detached" });
      await node("log").press("Enter");
      await edge("main", "log").click({ force: true });
      assert.deepEqual(await takeLog(page), ["disk", "log", {
        from: "main",
        to: "log",
        id: "one",
      }]);

      await page.getByRole("button", { name: "Cycles" }).click();
      await node("disk").click();
      assert.deepEqual(await takeLog(page), ["disk"]);
      await page.getByRole("button", { name: "Ways to" }).click();
      await page.keyboard.insertText("log");
      await page.keyboard.press("Enter");
      await page.locator("svg text", { hasText: /way/ }).waitFor();
      await edge("disk", "log").press("Enter");
      assert.equal((await takeLog(page))[0].from, "disk");
    }),
);

test(
  "a steady Diagram keeps its order, and glides unless motion is reduced",
  needs("chromium"),
  () =>
    inHarness(async (page) => {
      await page.evaluate(() => {
        new MutationObserver((changes) => {
          const moves = ({ target }) => target.matches("g.node[style*=matrix]");
          if (changes.some(moves)) globalThis.log.push("moved");
        }).observe(document.body, {
          subtree: true,
          attributeFilter: ["style"],
        });
      });
      async function change(props) {
        await page.evaluate("draw(null)");
        for (const nodes of ["a; b; c", "c; b; a; c -> d"]) {
          const source = `digraph { ${nodes}; r -> { a b c } }`;
          await page.evaluate((it) => globalThis.show(it), {
            source,
            ...props,
          });
          await texts(page);
        }
        await page.waitForFunction(() => document.getAnimations().length === 0);
        const order = (await placesIn(page)).map(({ id }) => id).join("")
          .replace(/[rd]/g, "");
        return [order, (await takeLog(page)).includes("moved")];
      }
      assert.deepEqual(await change({}), ["cba", false]);
      for (const interactive of [false, true]) {
        for (const reducedMotion of ["no-preference", "reduce"]) {
          await page.emulateMedia({ reducedMotion });
          assert.deepEqual(await change({ steady: true, interactive }), [
            "abc",
            reducedMotion !== "reduce",
          ]);
        }
      }
    }),
);
