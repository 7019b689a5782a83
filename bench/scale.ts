// Time and memory from ten thousand edges to a million, each in a new process.
import { spawnSync } from "node:child_process";
import {
  createReadStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { fromDot } from "../mod.ts";
import { DotParseStream } from "../model/ast.ts";
import { source } from "./graphs.ts";
import { report } from "./measure.ts";

const jobs: Record<string, (file: string) => unknown> = {
  "read, edit, write": (file) => {
    const graph = fromDot(readFileSync(file));
    graph.getNode("n1")!.attributes.set("color", "red");
    graph.removeNode("n2");
    graph.edge(["n3", "new"]);
    writeFileSync(`${file}.out`, graph.toDot());
  },
  "`DotParseStream`": (file) =>
    ReadableStream.from<Uint8Array>(createReadStream(file))
      .pipeThrough(new DotParseStream()).pipeTo(new WritableStream()),
};

const [job, file] = process.argv.slice(2);
// A child's peak memory starts from its parent's, so a child writes the file too.
if (/^\d+$/.test(job)) writeFileSync(file, source(Number(job)));
else if (job) {
  const start = performance.now();
  await jobs[job](file);
  const ms = performance.now() - start;
  console.log(JSON.stringify([ms, process.resourceUsage().maxRSS / 1024]));
} else {
  const dir = mkdtempSync(join(tmpdir(), "dotloom-"));
  const flags = process.versions.deno ? ["run", "-A"] : process.execArgv;
  const child = (...args: string[]): string =>
    spawnSync(process.execPath, [
      ...flags,
      fileURLToPath(import.meta.url),
      ...args,
    ], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).stdout;
  const rows: (string | number)[][] = [
    ["job", "edges", "file, MB", "ms", "µs an edge", "peak memory, MB"],
  ];
  for (const name of Object.keys(jobs)) {
    for (const edges of [10_000, 100_000, 1_000_000]) {
      const path = join(dir, "graph.gv");
      child(String(edges), path);
      const [ms, memory] = JSON.parse(child(name, path));
      const size = statSync(path).size / 1e6;
      rows.push([
        name,
        edges.toLocaleString("en"),
        size,
        ms,
        ms * 1000 / edges,
        memory,
      ]);
    }
  }
  rmSync(dir, { recursive: true });
  report("Growth with size", rows);
}
