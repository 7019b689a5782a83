#!/usr/bin/env -S deno run --allow-read
// A layout engine that is called as `dot` is: `-Ktimeline -Tsvg`, with DOT on
// its input. It places each node by its `year`, and leaves the edges and the
// drawing to the embedded Graphviz. See custom_layout.ts.
import { fromDot } from "@dotloom/graphviz";
import { type Format, toStream } from "@dotloom/graphviz/adapter";

const POINTS_A_YEAR = 24;
const POINTS_A_LANE = 64;
const YEARS_A_NODE = 5;

if (flag("-K") !== "timeline") fail("the only layout here is -Ktimeline");
const graph = fromDot(await new Response(Deno.stdin.readable).text());

const dated = Array.from(graph.allNodes(), (node) => {
  const attributes: Record<string, unknown> = graph.effectiveAttributes(node);
  const year = Number(attributes.year);
  if (Number.isNaN(year)) fail(`node ${node.id} has no year`);
  return { node, year };
}).sort((a, b) => a.year - b.year);

const lastYearInLane: number[] = [];
for (const { node, year } of dated) {
  const free = lastYearInLane.findIndex((last) => year - last >= YEARS_A_NODE);
  const lane = free < 0 ? lastYearInLane.length : free;
  lastYearInLane[lane] = year;
  node.attributes.set(
    "pos",
    `${year * POINTS_A_YEAR},${-lane * POINTS_A_LANE}`,
  );
}

graph.set("splines", true);
const format = (flag("-T") ?? "svg") as Format;
const picture = await toStream(graph, { layout: "nop", format });
await picture.pipeTo(Deno.stdout.writable);

function flag(name: string): string | undefined {
  return Deno.args.find((arg) => arg.startsWith(name))?.slice(name.length);
}

function fail(reason: string): never {
  console.error(`Error: ${reason}`);
  Deno.exit(1);
}
