import { createWriteStream } from "node:fs";
import process from "node:process";
import { type $keywords, digraph, html } from "../../mod.ts";
import { renderAll, toBytes, toStream, toSvg } from "../../adapter/mod.ts";
import { layered, type LayoutEngine } from "../../layout/mod.ts";

declare module "../../adapter/mod.ts" {
  namespace Layout {
    interface $values extends $keywords<"spiral"> {}
  }
  namespace Format {
    interface $values extends $keywords<"webm"> {}
    interface $exclude extends $keywords<"pov"> {}
  }
}

await toBytes(digraph(), { layout: "spiral", format: "webm" });
await toBytes("", { format: "png:cairo" });
await toSvg(new Response("").body!, {
  attributes: { graph: { rankdir: "LR" }, node: { label: html`<b>x</b>` } },
});
// @ts-expect-error: not a layout
await toSvg("", { layout: "spirl" });
const spiral: LayoutEngine = ({ nodes }) => ({
  nodes: nodes.map(({ id, width }) => ({ id, center: { x: width, y: 0 } })),
});
for (const layout of [spiral, layered, "layered", "auto", "spiral"] as const) {
  await toSvg(digraph({ aspect: 1.6 }), { layout, layouts: { spiral } });
}
// @ts-expect-error: not a layout's name
await toSvg("", { layouts: { spirl: spiral } });
// @ts-expect-error: a node needs a centre
await toSvg("", { layout: () => ({ nodes: [{ id: "a" }] }) });
// @ts-expect-error: excluded above
await toBytes("", { format: "pov" });
// @ts-expect-error: not a source
await toSvg({ nodes: [] });

(await toStream("")).pipe(process.stdout);
(await toStream("")).pipe(createWriteStream("a.svg")).on("close", () => {});

for await (const result of renderAll(["", { source: digraph() }])) {
  if (result.ok) new Blob([result.bytes]);
  else result.error.message.trim();
}
