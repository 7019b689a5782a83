// Reading and writing DOT, beside ts-graphviz, dotparser and Graphviz's `nop`.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import dotparser from "dotparser";
import * as peer from "ts-graphviz";
import * as peerAst from "ts-graphviz/ast";
import { Digraph, fromDot, toDot } from "../mod.ts";
import { parse, stringify } from "../model/ast.ts";
import { build, type Buildable, source } from "./graphs.ts";
import { corpusDir } from "../tools/corpus_dir.ts";
import { race, report } from "./measure.ts";

const unlimited = {
  maxASTNodes: 0,
  maxInputSize: 0,
  maxEdgeChainDepth: 1e9,
  maxHtmlNestingDepth: 1e9,
};
const peerParse = (text: string) => peerAst.parse(text, unlimited);
const peerFromDot = (text: string) => peer.fromDot(text, { parse: unlimited });
const peerToDot = (graph: peer.RootGraphModel): string =>
  peer.toDot(graph, { convert: unlimited });
const dotparse = dotparser as unknown as (text: string) => unknown;

async function compare(
  title: string,
  texts: string[],
  more: Record<string, [() => unknown, () => unknown]> = {},
): Promise<void> {
  const dir = mkdtempSync(join(tmpdir(), "dotloom-"));
  const files = texts.map((text, at) => {
    writeFileSync(join(dir, `${at}.gv`), text);
    return join(dir, `${at}.gv`);
  });
  const each = <T>(items: T[], job: (item: T) => unknown) => (): void => {
    for (const item of items) job(item);
  };
  // Inputs are made for one row at a time, so that no row pays for another's heap.
  const jobs: Record<string, () => [() => unknown, () => unknown]> = {
    "`parse`": () => [each(texts, parse), each(texts, peerParse)],
    "`parse`, without locations": () => [
      each(texts, (text) => parse(text, { locations: false })),
      each(texts, peerParse),
    ],
    "`fromDot`": () => [each(texts, fromDot), each(texts, peerFromDot)],
    "`stringify`": () => [
      each(texts.map((text) => parse(text)), stringify),
      each(texts.map(peerParse), peerAst.stringify),
    ],
    "`toDot`": () => [
      each(texts.map((text) => fromDot(text)), toDot),
      each(texts.map(peerFromDot), peerToDot),
    ],
  };
  for (const [name, pair] of Object.entries(more)) jobs[name] = () => pair;
  const rows: (string | number)[][] = [
    ["job", "dotloom, ms", "peer", "peer, ms", "times as fast"],
  ];
  const row = async (
    job: string,
    name: string,
    [ours, theirs]: [() => unknown, () => unknown],
  ): Promise<void> => {
    const ms = await race({ ours, theirs }, {
      rounds: texts.length > 1 ? 5 : 15,
      warmup: 3,
    });
    rows.push([job, ms.ours, name, ms.theirs, ms.theirs / ms.ours]);
  };
  for (const [job, make] of Object.entries(jobs)) {
    await row(job, "ts-graphviz", make());
  }
  await row("`parse`", "dotparser", [
    each(texts, parse),
    each(texts, dotparse),
  ]);
  const nop = () => spawnSync("nop", ["-p", ...files], { stdio: "ignore" });
  if (nop().error) console.log("\nGraphviz's nop is not installed.");
  else await row("`fromDot`", "`nop -p`", [each(texts, fromDot), nop]);
  rmSync(dir, { recursive: true });
  report(title, rows);
}

function built<T>(graph: T): T {
  build(graph as Buildable, 10_000);
  return graph;
}

await compare("5,000 nodes and 10,000 edges", [source(10_000)], {
  "build, then `toDot`": [
    () => toDot(built(new Digraph())),
    () => peerToDot(built(new peer.Digraph())),
  ],
});

if (existsSync(corpusDir)) {
  const texts = readdirSync(corpusDir).filter((name) => name.endsWith(".gv"))
    .map((name) => readFileSync(join(corpusDir, name), "utf8"))
    .filter((text) => {
      try {
        return peerToDot(peerFromDot(text)) && dotparse(text);
      } catch {
        return false;
      }
    });
  await compare(
    `The ${texts.length} corpus files that every peer reads`,
    texts,
  );
} else console.log("\nNo corpus: run `deno task corpus`.");
