import assert from "node:assert/strict";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { bundle } from "../react/bundle.ts";
import { needs, projectDir } from "../support/needs.ts";
import {
  assertNear,
  boxOf,
  clickOn,
  find,
  inBrowser,
  panelOf,
  selectedIn,
} from "./support.ts";

const scriptOf = async (contents) =>
  (await bundle({ stdin: { contents, loader: "jsx", resolveDir: projectDir } }))
    .outputFiles[0].text;

const STRICT = `<meta http-equiv="Content-Security-Policy" content="` +
  `default-src 'none'; script-src 'self' file:; require-trusted-types-for 'script'">`;

/** A long, strict page with two pictures, and `explore` as a global. */
async function openTwo({ open, save }) {
  const options = { format: "svg_inline", theme: "auto" };
  save(
    await scriptOf(`import { explore } from "@dotloom/graphviz/viewer";
      Object.assign(globalThis, { explore, svgs: [...document.querySelectorAll("svg")] });`),
    "main.js",
  );
  return open(save(`<!doctype html>${STRICT}
    <div id="one">${await toSvg(
    'digraph { "x:y":n -> "p->q"; b -> "x:y" }',
    options,
  )}</div>
    <div id="two">${await toSvg("graph { c -- d }", options)}</div>
    ${"<p>Text".repeat(99)}<script src="main.js"></script>`));
}

test(
  "pictures on a strict page leave each other and the page alone",
  needs("chromium"),
  () =>
    inBrowser(async (browser) => {
      const page = await openTwo(browser);
      const original = await page.locator("#one").innerHTML();
      await page.evaluate(`log = [];
      one = explore(svgs[0], { address: "first", onSelect: (id) => log.push(id) });
      two = explore(svgs[1], { attributes: (id) => ({ upper: id.toUpperCase() }) });
      addEventListener("keydown", (event) => log.push(event.key))`);
      const widths = async () => [
        (await boxOf(page, "b")).width,
        (await boxOf(page, "c")).width,
      ];
      const fitted = await widths();

      await page.mouse.move(900, 150);
      await page.mouse.wheel(0, 40);
      await page.waitForFunction(() => scrollY === 40);
      await page.keyboard.press("+");
      assert.deepEqual(await widths(), fitted);

      await clickOn(page, "x:y");
      await page.keyboard.press("+");
      const zoomed = await widths();
      assertNear(zoomed[0], fitted[0] * 1.6);
      assertNear(zoomed[1], fitted[1], 0.1);
      assert.deepEqual(
        await panelOf(page).getByRole("link").allTextContents(),
        ["p->q", "b"],
      );
      assert.deepEqual(await page.evaluate("log"), ["+", "x:y"]);
      await page.mouse.wheel(0, 100);
      await page.waitForFunction(
        (width) =>
          svgs[0].querySelector("#node3").getBoundingClientRect().width < width,
        zoomed[0] * 0.9,
      );
      assert.equal(await page.evaluate("scrollY"), 40);

      await page.evaluate('two.select("d")');
      assert.match(await panelOf(page).last().innerText(), /upper\s+D/);
      assert.equal(new URL(page.url()).hash, "#first=x%3Ay");
      assert.deepEqual(await page.evaluate("[one.selected, two.selected]"), [
        "x:y",
        "d",
      ]);
      await page.evaluate("one.destroy(); one.destroy()");
      assert.equal(await page.locator("#one").innerHTML(), original);
    }),
);

test(
  "explore refuses what is wrong, and waits for a hidden picture",
  needs("chromium"),
  () =>
    inBrowser(async (browser) => {
      const page = await openTwo(browser);
      const refuses = (code, message) =>
        assert.rejects(page.evaluate(code), message);
      await refuses(
        "explore(null)",
        /Only an <svg> element can be explored, not null/,
      );
      await refuses(
        "explore(svgs[0].cloneNode())",
        /Put the <svg> into the page/,
      );
      await refuses("explore(svgs[0], { zoom: 1 })", /Unknown option "zoom"/);
      await refuses(
        "explore(svgs[0], { theme: 'x' })",
        /"light", "dark" or "auto"/,
      );
      await page.evaluate(`holder = svgs[0].parentNode; holder.hidden = true;
      viewer = explore(svgs[0]); viewer.select("b"); viewer.zoomBy(2)`);
      await refuses("explore(svgs[0])", /being explored already/);
      await refuses("viewer.select('z')", /has no node "z"/);
      await page.evaluate(
        "holder.hidden = false; holder.style.height = '500px'",
      );
      await panelOf(page).waitFor();
      assertNear(
        (await page.getByRole("group", { name: "graph" }).boundingBox()).height,
        500,
      );
      const { y, height } = await boxOf(page, "b");
      assert.ok(y > 0 && y + height < 500 && height > 30);
    }),
);

test(
  "an interactive Diagram keeps its view and selection as the graph changes",
  needs("chromium"),
  () =>
    inBrowser(async ({ open, save }) => {
      save(
        await scriptOf(`import { StrictMode } from "react";
        import { createRoot } from "react-dom/client";
        import { Diagram } from "@dotloom/graphviz/react";
        const root = createRoot(document.querySelector("main"));
        globalThis.log = [];
        globalThis.show = (source, isOn = true) => root.render(
          <StrictMode>
            <Diagram
              source={source}
              style={{ height: 600 }}
              options={{ theme: "dark" }}
              interactive={isOn && { onSelect: (id) => log.push("select " + id) }}
              onNodeClick={(id) => log.push("click " + id)}
            />
          </StrictMode>
        );`),
        "main.js",
      );
      const page = await open(
        save(
          '<!doctype html><meta charset="utf-8"><main></main><script src="main.js"></script>',
        ),
      );
      await page.evaluate('show("digraph { a -> b; b [weight=1] }")');
      await page.getByRole("combobox").waitFor();
      assert.equal(await page.locator("[data-scheme=dark]").count(), 1);
      await clickOn(page, "b");
      await page.keyboard.press("-");
      const before = await boxOf(page, "b");
      await page.evaluate(
        'show("digraph { z -> y -> a -> b; y -> b; b [weight=2] }")',
      );
      await panelOf(page).getByRole("link", { name: "y" }).waitFor();
      const after = await boxOf(page, "b");
      for (const key of ["x", "y", "width"]) {
        assertNear(after[key], before[key]);
      }
      await page.evaluate(
        'show("digraph { z -> y -> a -> b; y -> b; b [weight=3] }")',
      );
      await panelOf(page).getByText("3", { exact: true }).waitFor();
      await find(page, "z");
      assert.equal(await selectedIn(page), "z");
      assert.deepEqual(await page.evaluate("log"), [
        "select b",
        "click b",
        "select z",
      ]);

      await page.evaluate('show("digraph { a -> }")');
      await page.getByRole("alert").waitFor();
      await page.evaluate('show("digraph { a }")');
      await page.getByRole("combobox").waitFor();
      await page.evaluate('show("digraph { a }", false)');
      await page.getByRole("combobox").waitFor({ state: "detached" });
      assert.equal(await page.locator("svg").count(), 1);
    }),
);
