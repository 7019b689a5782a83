// A flowchart of 30 nodes from text to SVG, against Mermaid in a running Chromium;
// and the time of each reader at two sizes. $CHROMIUM names another program, and
// further arguments are the `mermaid.min.js` of other versions.
//
//   deno run -A bench/formats.ts [MERMAID…]
import process from "node:process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { toSvg } from "../adapter/mod.ts";
import { fromMermaid, readGraph } from "../formats/mod.ts";
import { median, race, report } from "./measure.ts";

const INSTALLED = fileURLToPath(
  new URL("../node_modules/mermaid/dist/mermaid.min.js", import.meta.url),
);

/** Each side draws so many in its turn, of which the first ones warm it up. */
const [TURNS, WARM_TURNS, IN_A_TURN] = [8, 3, 10];

await drawing();
await reading();

async function drawing(): Promise<void> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu"],
  });
  const rivals: Record<string, (text: string) => Promise<number>> = {
    async dotloom(text): Promise<number> {
      const start = performance.now();
      await toSvg(fromMermaid(text));
      return performance.now() - start;
    },
  };
  try {
    for (const path of [INSTALLED, ...process.argv.slice(2)]) {
      const page = await browser.newPage();
      await page.addScriptTag({ path });
      // Timed in the page, so that the way there does not count.
      rivals[path] = (text) =>
        page.evaluate(`(async () => {
          const start = performance.now();
          await mermaid.render("chart", ${JSON.stringify(text)});
          return performance.now() - start;
        })()`);
    }
    const times = Object.keys(rivals).map((): number[] => []);
    for (let turn = -WARM_TURNS; turn < TURNS; turn++) {
      for (const [at, draw] of Object.values(rivals).entries()) {
        for (let count = 0; count < IN_A_TURN; count++) {
          // Other words each time, so that no cache of a whole chart answers.
          const time = await draw(flowchart(`${turn + WARM_TURNS}${count}`));
          if (turn >= 0) times[at].push(time);
        }
      }
    }
    const medians = times.map(median);
    report("A flowchart of 30 nodes to SVG", [
      ["by", "ms", "times ours"],
      ...Object.keys(rivals).map((
        name,
        at,
      ) => [name, medians[at], medians[at] / medians[0]]),
    ]);
  } finally {
    await browser.close();
  }
}

/** Steps and decisions, with a few ways back and two subgraphs. */
function flowchart(word: string): string {
  const lines = ["flowchart TD"];
  for (let at = 0; at < 30; at++) {
    if (at === 10 || at === 20) lines.push(`subgraph s${at} [Stage ${at}]`);
    lines.push(
      at % 5 === 2 ? `n${at}{Check ${word}?}` : `n${at}[Step ${word}.${at}]`,
    );
    if (at === 15 || at === 25) lines.push("end");
  }
  for (let at = 1; at < 30; at++) {
    const label = at % 5 === 3 ? "|yes|" : at % 5 === 4 ? "|no|" : "";
    lines.push(`n${at - (at % 5 === 4 ? 2 : 1)} -->${label} n${at}`);
    if (at % 5 === 0) lines.push(`n${at - 2} --> n${at}`);
    if (at % 10 === 9) lines.push(`n${at} -.-> n${at - 8}`);
  }
  return lines.join("\n");
}

async function reading(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [format, write] of Object.entries(writers())) {
    const [small, large] = [20_000, 200_000].map((edges) =>
      write(
        Array.from(
          { length: edges },
          (_, at) => [`n${at >> 2}`, `n${at * 7919 % (edges >> 2)}`],
        ),
      )
    );
    const times = await race({
      small: () => readGraph(small, { maxElements: Infinity }),
      large: () => readGraph(large, { maxElements: Infinity }),
    }, { rounds: 3, warmup: 1 });
    rows.push([format, times.small, times.large, times.large / times.small]);
  }
  report("Reading, in ms", [[
    "format",
    "20,000 edges",
    "200,000 edges",
    "ratio",
  ], ...rows]);
}

function writers(): Record<string, (edges: string[][]) => string> {
  const idsOf = (edges: string[][]) => [...new Set(edges.flat())];
  const lines = (
    edges: string[][],
    line: (tail: string, head: string) => string,
  ) => edges.map(([tail, head]) => line(tail, head)).join("\n");
  return {
    DOT: (edges) => `digraph {\n${lines(edges, (a, b) => `${a} -> ${b}`)}\n}`,
    CSV: (edges) => lines(edges, (a, b) => `${a},${b}`),
    Mermaid: (edges) =>
      `flowchart TD\n${lines(edges, (a, b) => `${a} --> ${b}`)}`,
    "node-link JSON": (edges) =>
      JSON.stringify({
        nodes: idsOf(edges).map((id) => ({ id })),
        links: edges.map(([source, target]) => ({ source, target })),
      }),
    GraphML: (edges) =>
      `<graphml><graph>${
        idsOf(edges).map((id) => `<node id="${id}"/>`).join("\n")
      }${
        lines(edges, (a, b) => `<edge source="${a}" target="${b}"/>`)
      }</graph></graphml>`,
    YAML: (edges) => lines(edges, (a, b) => `- [${a}, ${b}]`),
  };
}
