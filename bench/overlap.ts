// Our removal of overlaps after `sfdp`, beside the installed Graphviz's `prism`; and
// the time of `auto` on the same networks, beside `layered`'s.
//
//   deno run -A bench/overlap.ts [FILE…]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { type GraphLayout, toLayout, toSvg } from "../adapter/mod.ts";
import { measure, type Quality } from "../tools/layout_quality.ts";
import { race, report } from "./measure.ts";

const folder = fileURLToPath(new URL("../../shared/networks", import.meta.url));
const files = process.argv.length > 2 || !existsSync(folder)
  ? process.argv.slice(2)
  : readdirSync(folder).filter((name) => name.endsWith(".gv")).sort().map((
    name,
  ) => join(folder, name));

const sfdp = { layout: "sfdp", suppressWarnings: true } as const;
// The first drawing by each layout loads its engine.
await toSvg("graph { a -- b }", sfdp);
await toSvg("graph { a -- b }", { layout: "layered" });
const rows = [];
for (const file of files) {
  const source = readFileSync(file);
  const ours = judge(await toLayout(source, sfdp));
  const native = judge(
    await toLayout(source, {
      ...sfdp,
      engine: "system",
      attributes: { graph: { overlap: "prism" } },
    }),
  );
  const ms = await race({
    whole: () => toSvg(source, sfdp),
    bare: () =>
      toSvg(source, { ...sfdp, attributes: { graph: { overlap: true } } }),
    auto: () => toSvg(source, { ...sfdp, layout: "auto" }),
    layered: () => toSvg(source, { ...sfdp, layout: "layered" }),
  }, { rounds: 1, warmup: 0 });
  rows.push([
    basename(file, ".gv"),
    `${ours.overlaps}`,
    (ours.area / native.area).toFixed(2),
    `${ours.crossings} and ${native.crossings}`,
    ms.bare,
    ms.whole - ms.bare,
    ms.auto,
    ms.layered,
  ]);
}
report("sfdp without overlaps", [
  [
    "graph",
    "overlaps",
    "area / native",
    "crossings, ours and native",
    "ms of sfdp",
    "ms of removal",
    "ms of auto",
    "ms of layered",
  ],
  ...rows,
]);

/** The judge takes a sample of many edges, which must be the same in both drawings. */
function judge(layout: GraphLayout): Quality {
  const edges = layout.edges.toSorted((a, b) =>
    a.tail.localeCompare(b.tail) || a.head.localeCompare(b.head)
  );
  return measure({ ...layout, edges });
}
