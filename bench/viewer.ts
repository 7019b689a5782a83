// The viewer in Chromium: how soon a new view shows, the page of a huge graph, and
// the whole picture against svg-pan-zoom. All input is real mouse and key events.
// Chromium runs without a GPU, in a window of 1280 by
// 800, and draws at most 60 frames a second. $CHROMIUM names another program.
//
//   deno run -A bench/viewer.ts [views|huge|whole] [FILE…]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { toHtml } from "../adapter/mod.ts";
import { layered } from "../layout/mod.ts";
import { resolveDot } from "../model/resolve/resolve_syntax.ts";
import type { Facts } from "../viewer/graph/facts.ts";
import { Graph } from "../viewer/graph/graph.ts";
import { median, race, report } from "./measure.ts";

const PEER = new URL(
  "../node_modules/svg-pan-zoom/dist/svg-pan-zoom.min.js",
  import.meta.url,
);
/** How many nodes are searched for and selected, the busiest among them. */
const SAMPLES = 7;
const DRAG_MS = 2000;

const given = process.argv.slice(2);
const only = /^(views|huge|whole)$/.test(given[0]) ? given[0] : undefined;
const files = given.slice(only ? 1 : 0);
const graphs = files.length > 0
  ? files.map((file) => [basename(file), readFileSync(file, "utf8")])
  : [["1,000 modules", modules(1000)]];
const folder = mkdtempSync(join(tmpdir(), "dotloom-bench-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu"],
});
try {
  for (const [name, dot] of graphs) {
    if (!only || only === "views") await measureViews(name, dot);
    if (!only || only === "whole") await measureWhole(name, dot);
  }
  if (!only || only === "huge") await measureHuge();
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

async function measureViews(name: string, dot: string): Promise<void> {
  const html = await toHtml(dot, { start: "overview", suppressWarnings: true });
  const ids = samplesOf(html), page = await open(html);
  const times: Record<string, number[]> = {};
  const time = async (what: string, input: () => Promise<unknown>) => {
    const before = page.url();
    (times[what] ??= []).push(await timeToPaint(page, input));
    if (page.url() === before) throw new Error(`Nothing came of: ${what}`);
  };
  const press = (name: string) =>
    page.getByRole("button", { name, exact: true }).click();
  const groups = page.locator("g.collapsed");
  for (let at = 0; at < Math.min(SAMPLES, await groups.count()); at++) {
    await groups.nth(at).focus();
    await time("select a group", () => page.keyboard.press("Enter"));
    await time("open it", () => page.keyboard.press("Enter"));
    await time("back", () => page.keyboard.press("Backspace"));
    await page.keyboard.press("Escape");
  }
  if (await page.getByRole("button", { name: "Cycles" }).count()) {
    await time("cycles", () => press("Cycles"));
  }
  const choose = async (what: string, id: string) => {
    await page.keyboard.insertText(id);
    await rest(page);
    await time(what, () => page.keyboard.press("Enter"));
  };
  for (const id of ids.toReversed()) {
    await page.keyboard.press("/");
    await choose("around a node", id);
    if (id === ids[0]) break;
    await press("Ways to…");
    await choose("the shortest ways", ids[0]);
    if (
      await page.getByRole("button", { name: "All ways", exact: true }).count()
    ) {
      await time("all ways", () => press("All ways"));
    }
    await page.goto(
      `${page.url().split("#")[0]}#around=${encodeURIComponent(id)}`,
    );
  }
  await page.close();
  reportTimes(
    `${name}: milliseconds from input to the first frame of a new view`,
    times,
  );
}

async function measureHuge(): Promise<void> {
  const dot = modules(25_001).replace("strict ", "");
  const { tails, heads, ids } = resolveDot(dot);
  const graph = {
    nodes: ids.map((id) => ({ id, width: 170, height: 36 })),
    edges: tails.map((tail, at) => ({ tail: ids[tail], head: ids[heads[at]] })),
  };
  let html = "";
  const { page: writing, layout } = await race(
    {
      page: async () => html = await toHtml(dot),
      layout: () => layered(graph),
    },
    { rounds: 1, warmup: 0 },
  );
  const openings: number[] = [];
  while (openings.length < 3) {
    const page = await open(html);
    await page.locator(".dotloom-sheet g.collapsed").first().waitFor();
    openings.push(
      await page.evaluate(() =>
        new Promise<number>((done) =>
          requestAnimationFrame(() => done(performance.now()))
        )
      ),
    );
    await page.close();
  }
  report(`${tails.length} edges: milliseconds`, [
    ["toHtml", "layered alone", "ratio", "the page opens"],
    [writing, layout, (writing / layout).toFixed(2), median(openings)],
  ]);
}

function reportTimes(title: string, times: Record<string, number[]>): void {
  report(title, [
    ["", "median", "worst"],
    ...Object.entries(times).map((
      [what, all],
    ) => [what, median(all), Math.max(...all)]),
  ]);
}

async function measureWhole(name: string, dot: string): Promise<void> {
  const html = await toHtml(dot, {
    theme: "light",
    start: "whole",
    suppressWarnings: true,
  });
  const ids = samplesOf(html);
  const page = await open(html);
  const pans = { fitted: await drag(page), close: 0, selected: 0 };
  const times: Record<string, number[]> = {};
  const time = async (what: string, input: () => Promise<unknown>) =>
    (times[what] ??= []).push(await timeToPaint(page, input));
  let sight = "";
  for (const id of ids) {
    await page.keyboard.press("/");
    await time("search: a first letter", () => page.keyboard.press(id[0]));
    await page.keyboard.insertText(id.slice(1));
    await rest(page);
    await time(
      "Enter: select and go there",
      () => page.keyboard.press("Enter"),
    );
    await page.keyboard.press("Escape");
    const [x, y] = await page.evaluate(middleOf, id);
    await page.mouse.move(x, y);
    await rest(page);
    await time("click: select", () => page.mouse.click(x, y));
    if (!page.url().includes("#node=")) throw new Error(`Missed ${id}`);
    if (id === ids[0]) {
      pans.selected = await drag(page);
      await page.keyboard.press("Escape");
      sight = await page.evaluate(sightOf);
      pans.close = await drag(page);
    }
    await page.keyboard.press("Escape");
    await rest(page);
  }
  await page.close();

  const peer = await open(
    `<body style="margin:0">${/<svg.*<\/svg>/s.exec(html.split("</main>")[0])}
    <script>${readFileSync(PEER, "utf8")}</script><script>
      const svg = document.querySelector("svg");
      svg.style = "display:block;width:100vw;height:100vh";
      const view = svgPanZoom(svg, { maxZoom: 1e4 });
    </script>`,
  );
  const fitted = await drag(peer);
  await peer.evaluate(`{
    const [x, y, scale] = [${sight}];
    view.zoom(scale / view.getSizes().realZoom);
    requestAnimationFrame(() => requestAnimationFrame(() => {
      const now = svg.querySelector("g.node").getBoundingClientRect();
      view.panBy({ x: x - now.x, y: y - now.y });
    }));
  }`);
  const close = await drag(peer);
  await peer.close();

  reportTimes(
    `${name}: milliseconds from input to the next frame shown`,
    times,
  );
  report(`${name}: frames a second in a drag`, [
    ["", "dotloom", "svg-pan-zoom", "ratio"],
    ["fitted", pans.fitted, fitted, pans.fitted / fitted],
    ["at a readable size", pans.close, close, pans.close / close],
    ["the same, with a selection", pans.selected, close, pans.selected / close],
  ]);
}

async function open(html: string): Promise<Page> {
  const path = join(folder, "page.html");
  writeFileSync(path, html);
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
  });
  await page.goto(pathToFileURL(path).href);
  return page;
}

/** Waits until all is painted: a screenshot needs every tile. */
async function rest(page: Page): Promise<void> {
  await page.waitForTimeout(350);
  await page.screenshot({ type: "jpeg", quality: 1 });
}

/** By the Event Timing API, which counts in steps of 8 and reports from 16. */
async function timeToPaint(
  page: Page,
  input: () => Promise<unknown>,
): Promise<number> {
  await page.evaluate(`globalThis.observer?.disconnect(); slowest = 16;
    observer = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) slowest = Math.max(slowest, duration);
    });
    observer.observe({ type: "event", durationThreshold: 16 })`);
  await input();
  await rest(page);
  return page.evaluate("slowest");
}

/** Drags round a circle of 250 pixels. Each move waits for its frame. */
async function drag(page: Page): Promise<number> {
  await page.mouse.move(1050, 400);
  await rest(page);
  await page.mouse.down();
  const start = performance.now();
  let moves = 0;
  while (performance.now() - start < DRAG_MS) {
    const angle = ++moves / 10;
    await page.mouse.move(
      800 + 250 * Math.cos(angle),
      400 + 250 * Math.sin(angle),
    );
  }
  const rate = 1000 * moves / (performance.now() - start);
  await page.mouse.move(1050, 400);
  await page.mouse.up();
  await rest(page);
  return rate;
}

/** The node with the most edges, and others at even steps down to the fewest. */
function samplesOf(html: string): string[] {
  const facts: Facts = JSON.parse(/json">(.*)<\/script>/.exec(html)![1]);
  const graph = new Graph(facts);
  const ids = [...facts.ids.keys()].sort((a, b) =>
    graph.degreeOf(b) - graph.degreeOf(a)
  )
    .map((node) => facts.ids[node]);
  return Array.from(
    { length: SAMPLES },
    (_, at) => ids[Math.floor(at * ids.length / SAMPLES)],
  );
}

function middleOf(id: string): number[] {
  const { x, y, width, height } = [...document.querySelectorAll(".node title")]
    .find((it) => it.textContent === id)!.parentElement!
    .getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Where the first node is, and the scale. */
function sightOf(): string {
  const node = document.querySelector<SVGGElement>("g.node")!;
  const { x, y } = node.getBoundingClientRect();
  return `${x}, ${y}, ${node.getScreenCTM()!.a}`;
}

/** Modules that each import four earlier ones, the earliest most often. */
function modules(count: number): string {
  const name = (at: number) => `"lib/part${at % 40}/module${at}.js"`;
  const lines = Array.from({ length: 4 * (count - 1) }, (_, edge) => {
    const from = 1 + (edge >> 2);
    const to = Math.floor(from * (edge * 0.618034 % 1) ** 3);
    return `${name(from)} -> ${name(to)}`;
  });
  return `strict digraph { node [shape=box]\n${lines.join("\n")} }`;
}
