// What measuring text costs, beside Viz.js as it comes, and what a program that
// draws weighs in a bundle.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { instance } from "@viz-js/viz";
import { build, stop } from "esbuild";
import { toSvg } from "../adapter/mod.ts";
import { race, report } from "./measure.ts";

const LABELS = {
  "ASCII in Times": ["Times-Roman", "weekly warehouse summary"],
  "ASCII in Verdana": ["Verdana", "weekly warehouse summary"],
  "Chinese": ["Times-Roman", "订单已经支付等待仓库发货"],
  "Arabic": ["Times-Roman", "مرحبا بكم في المتجر الجديد"],
};

const viz = await instance();
const times = [];
for (const [name, [font, label]] of Object.entries(LABELS)) {
  const nodes = Array.from(
    { length: 300 },
    (_, at) => `n${at} [label="${label} ${at}"]; n${at >> 2} -> n${at + 1}`,
  );
  const dot = `digraph { node [fontname="${font}"]; ${nodes.join("; ")} }`;
  const { ours, bare } = await race({
    ours: () => toSvg(dot),
    bare: () => viz.renderString(dot, { format: "svg" }),
  }, { rounds: 25, warmup: 10 });
  times.push([name, ours, (ours / bare).toFixed(2)]);
}
report("toSvg of a tree with 300 labels", [
  ["", "ms", "time against Viz.js"],
  ...times,
]);

const sizes = [];
for (const name of ["toSvg", "toHtml", "toBytes"]) {
  const { outputFiles: [{ contents }] } = await build({
    stdin: {
      contents: `export { ${name} } from "./adapter/mod.ts"`,
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  sizes.push([name, contents.length / 1e6, gzipSync(contents).length / 1e6]);
}
await stop();
report("One minified bundle", [["", "MB", "gzipped"], ...sizes]);
