// Drawing: beside ts-graphviz's adapter and the bare WebAssembly call, on a pool
// of workers, and over thousands of renders. Needs `dot` and the corpus.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { instance } from "@viz-js/viz";
import { toStream } from "ts-graphviz/adapter";
import { renderAll, toBytes, toSvg } from "../adapter/mod.ts";
import { corpusDir } from "../tools/corpus_dir.ts";
import { race, report } from "./measure.ts";

const small = readFileSync(
  join(corpusDir, "unix.gv"),
  "utf8",
);

await measureMemory();
await measureSmallGraph();
await measurePool();

async function measureMemory(): Promise<void> {
  const rows = [];
  for (let renders = 1000; renders <= 5000; renders += 1000) {
    await repeat(1000, () => toSvg(small))();
    rows.push([String(renders), process.memoryUsage().rss / 2 ** 20]);
  }
  report("Memory while drawing unix.gv", [["renders", "resident MB"], ...rows]);
}

async function measureSmallGraph(): Promise<void> {
  const batch = 20;
  const viz = await instance();
  const times = await race({
    "toSvg": repeat(batch, () => toSvg(small)),
    "bare WebAssembly call": repeat(
      batch,
      () => viz.renderString(small, { format: "svg" }),
    ),
    "toSvg in a worker": repeat(batch, () => toSvg(small, { timeout: 60_000 })),
    "toSvg, system engine": repeat(
      batch,
      () => toSvg(small, { engine: "system" }),
    ),
    "ts-graphviz adapter": repeat(batch, async () => {
      for await (const _ of await toStream(small, { format: "svg" }));
    }),
    "PNG": repeat(batch, () => toBytes(small, { format: "png" })),
    "PDF": repeat(
      batch,
      () => toBytes(small, { format: "pdf", engine: "embedded" }),
    ),
    "PDF, system engine": repeat(
      batch,
      () => toBytes(small, { format: "pdf", engine: "system" }),
    ),
  }, { rounds: 7, warmup: 2 });
  report("unix.gv, one after another", [
    ["", "ms each", "a second", "time against toSvg"],
    ...Object.entries(times).map(([name, time]) => [
      name,
      time / batch,
      1000 * batch / time,
      (time / times.toSvg).toFixed(2),
    ]),
  ]);
}

async function measurePool(): Promise<void> {
  const sources = Array.from({ length: 24 }, (_, index) => tangle(index));
  const times = await race({
    async "plain loop"(): Promise<void> {
      for (const source of sources) await toBytes(source);
    },
    async "renderAll"(): Promise<void> {
      for await (const { error } of renderAll(sources)) if (error) throw error;
    },
  }, { rounds: 5, warmup: 1 });
  report(`${sources.length} graphs of 100 nodes`, [
    ["", "ms", "times as fast as the loop"],
    ...Object.entries(times).map(([name, time]) => [
      name,
      time,
      (times["plain loop"] / time).toFixed(2),
    ]),
  ]);
}

function tangle(seed: number): string {
  const edges = Array.from(
    { length: 200 },
    (_, at) => `n${at % 100} -> n${(at * at + seed * (at >> 2)) % 97}`,
  );
  return `digraph { ${edges.join("; ")} }`;
}

function repeat(times: number, job: () => unknown): () => Promise<void> {
  return async () => {
    for (let done = 0; done < times; done++) await job();
  };
}
