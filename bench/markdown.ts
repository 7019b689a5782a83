// A page of 200 small diagrams through each plug-in, beside 200 calls of `toSvg`.
import markdownIt from "markdown-it";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { type Look, toSvg } from "../adapter/mod.ts";
import { markdownItDot, remarkDot } from "../markdown/mod.ts";
import { race, report } from "./measure.ts";

const graphs = Array.from({ length: 200 }, (_, at) =>
  `digraph {
  subgraph cluster_shop { label="Shop ${at}"; cart -> checkout }
  checkout -> paid [label=accepted]
  checkout -> failed [label=declined]
  paid -> shipped
}`);
const page = graphs
  .map((dot, at) => `## Step ${at}\n\n~~~dot\n${dot}\n~~~\n`).join("\n");

const rows = [];
for (const look of ["classic", "clean"] satisfies Look[]) {
  const plugIn = unified().use(remarkParse).use(remarkDot, { look });
  const remark = plugIn().use(remarkRehype).use(rehypeStringify);
  const md = markdownIt().use(await markdownItDot({ look }));
  const tree = plugIn.parse(page);
  const times = await race({
    async toSvg(): Promise<void> {
      for (const dot of graphs) await toSvg(dot, { look });
    },
    markdownIt: () => md.render(page),
    remarkDot: () => plugIn.run(structuredClone(tree), page),
    remark: () => remark.process(page),
  }, { rounds: 11, warmup: 2 });
  const { toSvg: base, ...others } = times;
  rows.push([
    look,
    base,
    ...Object.values(others).map((ms) => (ms / base).toFixed(2)),
  ]);
}
report("200 diagrams in Markdown", [
  ["look", "toSvg, ms", "markdown-it", "remarkDot", "with all of remark"],
  ...rows,
]);
