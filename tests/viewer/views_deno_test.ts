// The redrawing page, in Chromium and in Firefox. Playwright drives only its own
// Firefox, so Puppeteer drives Debian's, and the tests use what the two share.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { toHtml, toSvg } from "../../adapter/mod.ts";
import { bundle } from "../react/bundle.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs, projectDir, which } from "../support/needs.ts";
import { project } from "./graphs.ts";
import { assertNear, inBrowser } from "./support.ts";

const viewport = { width: 1280, height: 800 };
let firefox;
after(async () => (await firefox)?.close());

async function inFirefox(html, body) {
  firefox ??= (await import("puppeteer-core")).launch({
    browser: "firefox",
    executablePath: which("firefox-esr"),
    defaultViewport: viewport,
    extraPrefsFirefox: { "ui.prefersReducedMotion": 1 },
  });
  const page = await (await firefox).newPage(), errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await inTempDir(async (folder) => {
    writeFileSync(join(folder, "page.html"), html);
    await page.goto(pathToFileURL(join(folder, "page.html")).href);
    await body(page);
  }).finally(() => page.close());
  assert.deepEqual(errors, []);
}

/** Runs `body` on a page in each browser, with a reader's ways to use it. */
function inBoth(name, make, body) {
  let html;
  const run = (page) => body(readerOf(page), page);
  test(
    `${name}, in Chromium`,
    needs("chromium"),
    () =>
      inBrowser(async ({ open, save }) =>
        run(await open(save(await (html ??= make())), { viewport }))
      ),
  );
  test(
    `${name}, in Firefox`,
    needs("firefox"),
    async () => inFirefox(await (html ??= make()), run),
  );
}

function readerOf(page) {
  const texts = (selector) =>
    page.evaluate(
      (selector) =>
        Array.from(document.querySelectorAll(selector), (it) =>
          it.innerText.replace(/\s+/g, " ").trim()),
      selector,
    );
  const boxOf = (selector, text = "") =>
    page.evaluate(([selector, text]) =>
      [...document.querySelectorAll(selector)]
        .find((it) => (it.ariaLabel ?? it.textContent).includes(text))
        ?.getBoundingClientRect().toJSON(), [selector, text]);
  const clickIn = ({ x, y, width, height }, share = 0.5) =>
    page.mouse.click(x + share * width, y + height / 2);
  const box = (id) => boxOf(`g[data-id="${id}"]`);
  return {
    texts,
    box,
    boxOf,
    click: async (id, share) => clickIn(await box(id), share),
    press: async (text) =>
      clickIn(
        await boxOf("button:not([data-open=false]), a.dotloom-row", text),
      ),
    hash: () => page.evaluate("location.hash"),
    ids: () =>
      page.evaluate(
        'Array.from(document.querySelectorAll("g.node"), (it) => it.dataset.id)',
      ),
    panel: async () => (await texts(".dotloom-panel:not([hidden])")).join(),
    /** Waits for the viewer to follow a change of the address. */
    follow: (code) =>
      page.evaluate(`new Promise((done) => {
        addEventListener("hashchange", () => done(), { once: true }); ${code} })`),
    async find(query) {
      await page.keyboard.press("/");
      await page.keyboard.type(query);
      await page.keyboard.press("Enter");
    },
  };
}

inBoth(
  "a large page opens on its overview, and each view is a few clicks and one Back away",
  () => toHtml(project()),
  async (
    { box, click, find, follow, hash, ids, panel, press, texts },
    page,
  ) => {
    const overview = await ids();
    assert.ok(overview.includes("src/ui") && overview.length < 20);
    await click("src/ui");
    assert.match(
      await panel(),
      /Uses \d .*forms 21.*store 3.*Used by.*Holds 22/,
    );
    const badges = await page.evaluate(
      'Array.from(document.querySelectorAll(".dotloom-badge"), (it) => it.textContent)',
    );
    assert.ok(badges.includes("3") && badges.includes("21"));
    await press("store");
    assert.equal(await hash(), "#tail=src/ui&head=src/store");
    assert.match(await panel(), /Edges 3 src\/ui\/f1.js → src\/store\/f1.js/);

    // By keyboard: a box, then its first button.
    await page.keyboard.press("Escape");
    await page.evaluate(
      `document.querySelector('[data-id="src/forms"]').focus()`,
    );
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    assert.equal(await hash(), "#open=src/forms");
    assert.deepEqual(await texts("nav [aria-current]"), ["Overview", "forms"]);
    assert.ok((await ids()).includes("src/forms/f7.js"));
    assert.equal(
      await page.evaluate("document.activeElement.dataset.cluster"),
      "src/forms",
    );
    await press("Close forms");
    assert.deepEqual(await ids(), overview);

    await find("./ui/f7.js");
    assert.equal(await hash(), "#around=src/ui/f7.js");
    await click("src/forms/f7.js");
    assert.equal(await hash(), "#around=src/forms/f7.js");
    for (const id of await ids()) {
      const { left, right, height } = await box(id);
      assert.ok(left > 332 && right < 1280 && height > 19, id);
    }
    await press("Ways to");
    await page.keyboard.type("net/f7.js");
    await page.keyboard.press("Enter");
    assert.equal(await hash(), "#from=src/forms/f7.js&to=src/net/f7.js");
    assert.deepEqual((await ids()).sort(), [
      "src/forms/f7.js",
      "src/net/f7.js",
      "src/store/f7.js",
    ]);
    await follow("history.back()");
    assert.match(await panel(), /^src\/forms\/f7.js/);

    await press("Whole");
    assert.equal((await ids()).length, 133);
    await press("Cycles");
    assert.deepEqual((await ids()).sort(), ["src/net/f1.js", "src/net/f2.js"]);
    await press("Back");
    assert.equal(await hash(), "#view=whole&node=src/forms/f7.js");
    await follow('location.hash = "node=src/net/f9.js"');
    assert.ok((await box("src/net/f9.js")).height > 19);
    await follow('location.hash = "node=src/net/f99.js"');
    assert.match(
      (await texts(".dotloom-notice"))[0],
      /no node “src\/net\/f99.js”/,
    );
  },
);

const SMALL = `digraph { concentrate=true; URL="#left"
  subgraph cluster_on { label="Powered"; idle -> heating -> idle }
  plug -> idle [label="switch on"]; plug -> "libstdc++6" [dir=back]
  r [shape=record label="<p3> actor|role"]; plug -> r:p3 }`;

inBoth(
  "a small page tells the graph's facts, finds all its names, and closes its clusters",
  () => toHtml(SMALL),
  async (
    { boxOf, click, find, follow, hash, ids, panel, press, texts },
    page,
  ) => {
    await click("heating");
    assert.match(
      await panel(),
      /In a cycle with 1 Outgoing 1 idle Incoming 1 idle/,
    );
    await click("plug");
    assert.match(await panel(), /libstdc\+\+6 arrow drawn backward/);
    await click("r");
    assert.match(
      await panel(),
      /^actor r .*Incoming 1.*Attributes.*actor role/,
    );
    const { right, bottom } = await boxOf("g.graph");
    await page.mouse.click(right - 4, bottom - 4);
    assert.deepEqual([await hash(), await panel()], ["", ""]);

    await find("switch on");
    assert.equal(await hash(), "#tail=plug&head=idle");
    await find("Powered");
    await press("Close");
    assert.equal(await hash(), "#closed=cluster_on");
    assert.deepEqual((await ids()).sort(), [
      "cluster_on",
      "libstdc++6",
      "plug",
      "r",
    ]);
    await follow('location.hash = "node=libstdc++6"');
    assert.match(await panel(), /^libstdc\+\+6/);
    await page.keyboard.press("/");
    await page.keyboard.type("htg");
    assert.deepEqual(await texts(".dotloom-tally"), ["No match; 1 guess"]);
  },
);

/** A long page with two pictures, and with `explore` and a third picture as globals. */
async function embedding() {
  const contents = `import { explore } from "@dotloom/graphviz/viewer";
    Object.assign(globalThis, { explore, svgs: [...document.querySelectorAll("svg")] });
    svgs[2].remove();`;
  const { outputFiles } = await bundle({
    stdin: { contents, resolveDir: projectDir },
  });
  const draw = (dot) => toSvg(dot, { format: "svg_inline", layout: "layered" });
  const edited = project('"first" -> "src/app/main.js"; "zero" -> "first"')
    .replaceAll("src/net/f9.js", "other");
  return `<!doctype html><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'; trusted-types 'none'">
    <div id="one" style="height: 500px">${await draw(project())}</div>
    <div style="height: 250px">${await toSvg(SMALL)}</div>${await draw(edited)}
    ${"<p>Text".repeat(99)}<script>${
    outputFiles[0].text.replaceAll("<!--", "\\x3c!--")
  }</script>`;
}

inBoth(
  "explore redraws from the SVG alone, keeps its place, and shares the page",
  embedding,
  async ({ box, boxOf, click, follow, hash, ids }, page) => {
    await page.evaluate(`original = svgs[0].outerHTML;
      one = explore(svgs[0], { address: true, start: "overview" });
      two = explore(svgs[1], { address: true }); two.select("heating")`);
    assert.ok((await ids()).includes("src/ui"));
    assert.match(
      await page.evaluate(
        'document.querySelectorAll(".dotloom-panel")[1].innerText',
      ),
      /In a cycle with 1/,
    );
    await page.evaluate('one.select("src/net/f9.js")');
    assert.equal(await hash(), "#node2=heating&around=src/net/f9.js");
    assert.match(
      await page.evaluate("one.toSvg()"),
      /\d incoming.*<path d="M[^>]*stroke="rgb\(28, 34, 48\)"/s,
    );
    await follow('location.hash = "section"');
    assert.deepEqual(await page.evaluate("[one.selected, two.selected]"), [
      "src/net/f9.js",
      "heating",
    ]);

    // A selection that an edit takes away comes back with the next.
    await page.evaluate("one.update(svgs[2])");
    assert.equal(await page.evaluate("one.selected"), undefined);
    await page.evaluate("one.update(svgs[0])");
    assert.equal(await page.evaluate("one.selected"), "src/net/f9.js");
    await page.evaluate("one.destroy()");
    assert.ok(
      await page.evaluate(
        "svgs[0].isConnected && svgs[0].outerHTML === original",
      ),
    );

    // With nothing selected, the middle of the view is held.
    await page.evaluate(
      'one = explore(svgs[0]); one.select("src/store/f5.js"); one.select()',
    );
    const placesNow = () =>
      page.evaluate(() =>
        Array.from(document.querySelectorAll("#one g.node"), (node) => {
          const { x, y, width, height } = node.getBoundingClientRect();
          return { id: node.dataset.id, x: x + width / 2, y: y + height / 2 };
        })
      );
    const offMiddle = ({ x, y }) => Math.hypot(x - 640, y - 280);
    const central = (await placesNow()).sort((a, b) =>
      offMiddle(a) - offMiddle(b)
    ).slice(0, 3);
    await page.evaluate("one.update(svgs[2])");
    const held = (await placesNow()).filter(({ id, x, y }) =>
      central.some((it) => it.id === id && Math.hypot(it.x - x, it.y - y) < 2)
    );
    assert.ok(held.length > 0, JSON.stringify(central));

    await page.evaluate(
      `holder = document.querySelector("#one"); holder.hidden = true;
      one.select("src/ui/f3.js"); new Promise((done) => setTimeout(done, 50))`,
    );
    await page.evaluate(
      "holder.hidden = false; new Promise((done) => setTimeout(done, 100))",
    );
    const shown = await box("src/ui/f3.js");
    assert.ok(
      shown.x > 332 && shown.right < 1280 && shown.y > 0 && shown.bottom < 500,
    );
    await page.evaluate(
      "one.select(); holder.hidden = true; one.fit(); holder.hidden = false",
    );
    await page.evaluate("new Promise((done) => setTimeout(done, 100))");
    const whole = await boxOf("#one g.graph");
    assert.ok(whole.x >= 0 && whole.right <= 1280 && whole.width > 400);

    await click("plug", 0.15);
    await page.keyboard.press("Escape");
    const isTaken = await page.evaluate(`!svgs[1].dispatchEvent(
      new WheelEvent("wheel", { deltaY: 40, bubbles: true, cancelable: true }))`);
    assert.equal(isTaken, false);
  },
);

test(
  "search leads to a folder of the overview, and ways can end at one",
  needs("chromium"),
  () =>
    inBrowser(async ({ draw }) => {
      const page = await draw(project(), {}, { viewport });
      const { find, hash, press, texts } = readerOf(page);
      await find("store");
      assert.equal(await hash(), "#group=src/store");
      await press("Ways to…");
      await page.keyboard.type("util\n");
      assert.equal(await hash(), "#from=src/store&to=src/util");
      assert.deepEqual(await texts(".dotloom-notice:not(:empty)"), []);
      await press("Whole");
      await find("store");
      assert.match(await hash(), /node=src\/store\/f\d/);
    }),
);

test(
  "a change of view glides from where things were, and ends at rest",
  needs("chromium"),
  () =>
    inBrowser(async ({ draw }) => {
      const page = await draw(project(), {}, {
        viewport,
        reducedMotion: "no-preference",
      });
      const { box, follow } = readerOf(page), before = await box("src/store");
      await follow(`location.hash = "open=src/forms";
      addEventListener("hashchange", () => document.getAnimations().forEach((it) => it.pause()))`);
      assertNear((await box("src/store")).y, before.y);
      await page.evaluate(
        "document.getAnimations().forEach((it) => it.finish())",
      );
      await page.locator(".dotloom-ghosts").waitFor({ state: "detached" });
      assert.ok(Math.abs((await box("src/store")).y - before.y) > 10);
      assert.equal(await page.locator("g.graph [style*=transform]").count(), 0);
    }),
);

test(
  "on a phone the overview can be read, and two taps open a group",
  needs("chromium"),
  () =>
    inBrowser(async ({ draw }) => {
      const phone = {
        viewport: { width: 390, height: 780 },
        hasTouch: true,
        isMobile: true,
      };
      const page = await draw(project(), {}, phone);
      const scale = await page.evaluate(
        'document.querySelector("g.node").getScreenCTM().a',
      );
      assert.ok(scale * 14 >= 10, `${scale}`);
      await page.locator('[data-id="src/net"]').tap();
      await page.getByRole("button", { name: "Open", exact: true }).tap();
      await page.locator('[data-id="src/net/f1.js"]').waitFor();
    }),
);
