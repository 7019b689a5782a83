// What `concentrate` saves under `layered`, on real graphs, with and without a shape.
//
//   deno run -A bench/trunks.ts [FILE…]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { type GraphLayout, toLayout } from "../adapter/mod.ts";
import { inkOf } from "../tools/layout_quality.ts";
import { report } from "./measure.ts";

const folder = fileURLToPath(new URL("../../shared/graphs", import.meta.url));
const files = process.argv.length > 2 || !existsSync(folder)
  ? process.argv.slice(2)
  : readdirSync(folder).sort().map((name) => join(folder, name));
if (files.length === 0) console.log("Name DOT files, to see what trunks save.");

const areaOf = ({ box }: GraphLayout): number => box.width * box.height;
const rows = [];
for (const file of files) {
  const ratios: string[] = [];
  let density = "";
  for (const shape of [{}, { aspect: 1.6 }]) {
    const draw = (concentrate: boolean): Promise<GraphLayout> =>
      toLayout(readFileSync(file), {
        layout: "layered",
        attributes: { graph: { ...shape, concentrate } },
        suppressWarnings: true,
      });
    const plain = await draw(false), trunks = await draw(true);
    density = (plain.edges.length / plain.nodes.length).toFixed(1);
    ratios.push(
      ...[areaOf, inkOf].map((of) => (of(trunks) / of(plain)).toFixed(2)),
    );
  }
  rows.push([basename(file, ".gv"), density, ...ratios]);
}
report("With trunks, against without", [
  [
    "graph",
    "edges a node",
    "area",
    "ink",
    "area at aspect=1.6",
    "ink at aspect=1.6",
  ],
  ...rows,
]);
