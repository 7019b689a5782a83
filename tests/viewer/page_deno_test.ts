import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { packed } from "../../adapter/assets/viewer.ts";
import { toHtml, toSvg } from "../../adapter/mod.ts";
import { digraph } from "../../mod.ts";
import { needs } from "../support/needs.ts";
import {
  assertNear,
  boxOf,
  clickOn,
  find,
  inBrowser,
  panelOf,
  pixelsOf,
  selectedIn,
} from "./support.ts";

const CHAIN = `digraph Chain { node [shape=box]
  root -> up -> mid -> down -> leaf; root -> aside
  mid [label="Middle" owner="Zoë"]; leaf [URL="#away" tooltip="Far away" width=2] }`;

/** Wide, and with enough parts to be treated as heavy. */
const WIDE = `digraph { ${
  Array.from({ length: 450 }, (_, at) =>
    `"lib/f${at >> 3}.ts" -> "lib/f${at + 1}.ts"`)
    .join(";")
} }`;

const inChromium = (name, body) =>
  test(name, needs("chromium"), () => inBrowser(body));

test("the page's script adds under 100 KB", async () => {
  const kept = packed.map((part) =>
    String(gunzipSync(Buffer.from(part, "base64")))
  );
  assert.doesNotMatch(kept[0], /<\/script|<!--|WebAssembly/i);
  const added = gzipSync(await toHtml(CHAIN)).length -
    gzipSync(await toSvg(CHAIN)).length;
  assert.ok(added < 100_000, `${added} bytes`);
});

inChromium(
  "it starts fitted, and wheel, drag, buttons, keys and map move it",
  async ({ draw }) => {
    const page = await draw(WIDE, { start: "whole", layout: "dot" });
    const whole = () => page.locator("svg:has(g.graph)").boundingBox();
    const fitted = await whole();
    assert.ok(
      fitted.x >= 0 && fitted.x + fitted.width <= 1000 && fitted.width > 950,
    );
    assert.equal(page.requested.length, 1);

    await page.mouse.move(300, fitted.y + 2);
    await page.mouse.wheel(0, -120);
    await page.waitForFunction(
      (width) =>
        document.querySelector("g.graph").getBoundingClientRect().width > width,
      fitted.width * 1.2,
    );
    const zoomed = await whole();
    assertNear(
      (300 - zoomed.x) / zoomed.width,
      (300 - fitted.x) / fitted.width,
      0.002,
    );
    await page.mouse.move(300, 500);
    await page.mouse.down();
    await page.mouse.move(400, 450, { steps: 3 });
    await page.mouse.up();
    assertNear((await whole()).x, zoomed.x + 100);
    await page.keyboard.press("ArrowRight");
    assertNear((await whole()).x, zoomed.x);
    await page.getByRole("button", { name: "Zoom in" }).click();
    assertNear((await whole()).width, zoomed.width * 1.6);
    await page.keyboard.press("-");
    assertNear((await whole()).width, zoomed.width);
    const map = await page.locator(".dotloom-map").boundingBox();
    await page.mouse.click(map.x + map.width / 4, map.y + map.height / 2);
    assertNear((await whole()).x + zoomed.width / 4, 500, 10);
    await page.keyboard.press("0");
    assertNear((await whole()).width, fitted.width);
    await page.setViewportSize({ width: 700, height: 700 });
    await page.waitForFunction(() =>
      document.querySelector("g.graph").getBoundingClientRect().right < 700
    );
  },
);

inChromium(
  "search, the panel and the address work by keyboard alone",
  async ({ draw, open }) => {
    const page = await draw(WIDE, { start: "whole", layout: "dot" });
    await page.keyboard.press("/");
    await page.keyboard.type("F4");
    const options = await page.getByRole("option").allTextContents();
    assert.deepEqual(options.slice(0, 2), ["lib/f4.ts", "lib/f40.ts"]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    assert.equal(await selectedIn(page), "lib/f40.ts");
    const { height, middle } = await boxOf(page, "lib/f40.ts");
    assert.ok(height > 35 && middle[0] > 340 && middle[0] < 1000, "readable");
    assert.equal(new URL(page.url()).hash, "#node=lib/f40.ts");

    const role = () => page.evaluate("document.activeElement.localName");
    while (await role() !== "a") await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.equal(await selectedIn(page), "lib/f321.ts");
    const shared = await open(page.url());
    assert.equal(await selectedIn(shared), "lib/f321.ts");
    assert.ok((await boxOf(shared, "lib/f321.ts")).height > 35);
    await page.goBack();
    await panelOf(page).getByRole("heading", { name: "f40.ts" }).waitFor();
    await page.keyboard.press("Escape");
    assert.equal(await selectedIn(page), undefined);
    assert.equal(new URL(page.url()).hash, "");

    // The edges of a heavy picture are found by their geometry.
    await find(page, "f321");
    const point = await page.evaluate(() => {
      const path = [...document.querySelectorAll(".edge")]
        .find((it) => it.textContent.includes("f40.ts->lib/f321"))
        .querySelector("path");
      const { x, y } = path.getPointAtLength(path.getTotalLength() - 12)
        .matrixTransform(path.getScreenCTM());
      return [x, y];
    });
    await page.mouse.click(...point);
    assert.equal(await selectedIn(page), "lib/f40.ts");
  },
);

inChromium(
  "hovering lights edges, and a click tells the two directions apart",
  async ({ draw }) => {
    const page = await draw(CHAIN);
    const hues = async (title) => {
      const pixels = await pixelsOf(page, await boxOf(page, title));
      return [
        pixels.some(([red, , blue]) => blue - red > 100) && "blue",
        pixels.some(([red, , blue]) => red - blue > 100) && "orange",
        pixels.every(([red]) => red > 180) && "dim",
      ].filter(Boolean).join();
    };
    assert.equal(await hues("mid->down"), "");
    await page.mouse.move(...(await boxOf(page, "mid")).middle);
    assert.deepEqual([await hues("up->mid"), await hues("mid->down")], [
      "orange",
      "blue",
    ]);
    assert.equal(await hues("aside"), "");

    await clickOn(page, "mid");
    assert.deepEqual(
      [await hues("root"), await hues("leaf"), await hues("aside")],
      ["orange", "blue", "dim"],
    );
    const panel = panelOf(page);
    assert.match(
      await panel.innerText(),
      /Reaches 2\s+Reached by 2.*owner\s+Zoë/s,
    );
    assert.deepEqual(await panel.getByRole("link").allTextContents(), [
      "down",
      "up",
    ]);

    await clickOn(page, "up->mid");
    assert.equal(await selectedIn(page), "up");
    await page.keyboard.press("Escape");
    await page.keyboard.press("0");
    await clickOn(page, "mid->down");
    assert.equal(await selectedIn(page), "down");
    await page.mouse.click(950, 300);
    assert.equal(await selectedIn(page), undefined);
  },
);

inChromium(
  "a node's link and tooltip work, and the node can still be selected",
  async ({ draw }) => {
    const page = await draw(CHAIN);
    const { x, middle } = await boxOf(page, "leaf");
    await page.mouse.click(x + 8, middle[1]);
    assert.equal(await selectedIn(page), "leaf");
    assert.equal(
      await panelOf(page).getByRole("link").first().getAttribute("href"),
      "#away",
    );
    await page.keyboard.press("Escape");
    const tooltip = await page.evaluate(
      ([x, y]) =>
        document.elementFromPoint(x, y).closest("a").getAttribute(
          "xlink:title",
        ),
      (await boxOf(page, "leaf")).middle,
    );
    assert.equal(tooltip, "Far away");
    await clickOn(page, "leaf");
    await page.waitForURL(/#away$/);
  },
);

inChromium(
  "any id stays text, and keeps its own edges",
  async ({ draw, open }) => {
    const ids = [
      "</script><script>alert(1)</script>",
      '<img src=x onerror="alert(1)">',
      "<!--",
      "a b",
      "ab",
      "a->b",
      "a:b",
      "a",
      "%1",
      "&amp;",
      "__proto__",
      "#x&node=y+z",
      "$&",
    ];
    const graph = digraph("</title><b>", (g) => {
      ids.forEach((id, at) => {
        g.node(id, { label: `n${at}.`, tooltip: id });
        g.edge([id, "hub"]);
      });
    });
    const page = await draw(graph);
    assert.equal(await page.title(), "</title><b>");
    await find(page, "hub");
    const listed = await panelOf(page).locator("a > :last-child")
      .allTextContents();
    assert.deepEqual(listed.sort(), [...ids].sort());
    for (const [at, id] of ids.entries()) {
      await find(page, `n${at}.`);
      assert.equal(await panelOf(page).locator("dd").last().textContent(), id);
      if (id.includes("#")) {
        assert.equal(
          await selectedIn(await open(page.url())),
          `n${at}.`,
        );
      }
    }
    assert.equal(await page.locator("img, b, main script").count(), 0);
  },
);

inChromium(
  "a var() colour that the page does not define still shows",
  async ({ draw }) => {
    const page = await draw(
      `digraph {
        a [style=filled fillcolor="var(--fill)" fontcolor="var(--ink)"]
        a -> b [color="var(--line)"]
      }`,
      { theme: "dark" },
    );
    const colors = () =>
      page.evaluate(() =>
        [[".edge path", "stroke"], [".edge polygon", "fill"], [
          ".node text",
          "fill",
        ], [".node ellipse", "fill"]]
          .map(([part, key]) =>
            getComputedStyle(document.querySelector(part))[key]
          )
      );
    const white = "rgb(255, 255, 255)";
    assert.deepEqual(await colors(), [white, white, white, "rgba(0, 0, 0, 0)"]);
    await page.addStyleTag({ content: ":root { --line: red }" });
    assert.equal((await colors())[0], "rgb(255, 0, 0)");
  },
);

inChromium(
  "it follows the reader's theme, and saves the picture as it looks",
  async ({ draw, open, save }) => {
    const paper = async (page) =>
      (await pixelsOf(page, { x: 900, y: 300, width: 1, height: 1 }))[0][0];
    const page = await draw(CHAIN, {}, { colorScheme: "dark" });
    assert.ok(await paper(page) < 40);
    await find(page, "mid");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save as SVG" }).click(),
    ]);
    assert.equal(download.suggestedFilename(), "Chain.svg");
    const svg = readFileSync(await download.path(), "utf8");
    assert.match(svg, /<svg [^>]*width="\d+pt"/);
    assert.match(svg, /<polygon[^>]* fill="rgb\(23, 26, 33\)"/);
    assert.doesNotMatch(svg, /light-dark|dotloom-|style=/);
    assert.equal(
      await (await open(save(svg, "a.svg"))).locator(".node").count(),
      6,
    );
    await page.getByRole("button", { name: "Switch between light and dark" })
      .click();
    assert.equal(await paper(page), 255);

    assert.equal(
      await paper(
        await draw(CHAIN, { theme: "light" }, { colorScheme: "dark" }),
      ),
      255,
    );
    assert.ok(await paper(await draw(CHAIN, { theme: "dark" })) < 40);

    const auto = await toSvg(CHAIN, { theme: "auto" });
    const fill = (page) =>
      page.evaluate('getComputedStyle(document.querySelector("polygon")).fill');
    const [dark, light] = ["rgb(23, 26, 33)", "rgb(255, 255, 255)"];
    const alone = await open(save(auto, "b.svg"));
    assert.equal(await fill(alone), light);
    await alone.emulateMedia({ colorScheme: "dark" });
    assert.equal(await fill(alone), dark);
    const within = await open(save(`<body style="color-scheme: dark">${auto}`));
    assert.equal(await fill(within), dark);
  },
);

inChromium(
  "on a phone it fits, a pinch zooms, and the panel leaves the node in sight",
  async ({ draw }) => {
    const phone = {
      viewport: { width: 360, height: 640 },
      hasTouch: true,
      isMobile: true,
    };
    const page = await draw(CHAIN, {}, phone);
    const before = await boxOf(page, "down");
    await page.touchscreen.tap(...before.middle);
    await panelOf(page).waitFor();
    const [panel, node] = [
      await panelOf(page).boundingBox(),
      await boxOf(page, "down"),
    ];
    assert.ok(node.y > 0 && node.y + node.height < panel.y);
    assert.equal(
      await page.evaluate("document.documentElement.scrollWidth"),
      360,
    );

    const touch = await page.context().newCDPSession(page);
    for (
      const [type, gap] of [["touchStart", 30], ["touchMove", 60], [
        "touchMove",
        90,
      ], ["touchEnd"]]
    ) {
      const touchPoints = gap
        ? [{ x: 180 - gap, y: 200 }, { x: 180 + gap, y: 200 }]
        : [];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    assertNear((await boxOf(page, "down")).width / node.width, 3, 0.1);
  },
);

inChromium(
  "a picture that is too wide for its lines to show is still seen",
  async ({ draw }) => {
    const page = await draw(
      'digraph { layout=nop; a [pos="0,0"]; b [pos="900000,0"]; a -> b }',
    );
    const pixels = await pixelsOf(page, await boxOf(page, "b"));
    assert.ok(pixels.some(([red]) => red < 200));
  },
);

inChromium(
  "a turned, scaled, undirected or empty graph is explored too",
  async ({ draw }) => {
    const page = await draw(
      'graph { rotate=90; size="2,2!"; dpi=150; a -- b -- c; d }',
    );
    await clickOn(page, "b");
    assert.match(
      await panelOf(page).innerText(),
      /Connected to 2\s+Neighbours 2/,
    );
    const lit = await page.locator(".dotloom-ring[data-tone=self]").first()
      .evaluate((it) => it.getBoundingClientRect().x);
    assertNear(lit, (await boxOf(page, "b")).x, 4);
    const empty = await draw("graph {}");
    await find(empty, "a");
    await empty.getByText("No matches").waitFor();
  },
);

inChromium(
  "a drag is no click, a tremble is one, and a finger pans",
  async ({ draw }) => {
    const page = await draw(CHAIN, {}, { hasTouch: true });
    const drag = async (by) => {
      const [x, y] = (await boxOf(page, "mid")).middle;
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + by, y, { steps: 2 });
      await page.mouse.up();
    };
    const { x } = await boxOf(page, "mid");
    await drag(60);
    assertNear((await boxOf(page, "mid")).x, x + 60);
    assert.equal(await panelOf(page).count(), 0);

    const touch = await page.context().newCDPSession(page);
    for (
      const [type, at] of [["touchStart", 200], ["touchMove", 160], [
        "touchMove",
        100,
      ], ["touchEnd"]]
    ) {
      const touchPoints = at ? [{ x: at, y: 300 }] : [];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    assertNear((await boxOf(page, "mid")).x, x - 40);

    await drag(3);
    await panelOf(page).waitFor();
  },
);
