// What a test may need from outside the project. A test that lacks it is
// skipped, and CI fails on a skip.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { corpusDir } from "../../tools/corpus_dir.ts";

export const projectDir = fileURLToPath(new URL("../..", import.meta.url));
export { corpusDir };

/** The full path of a program on PATH. */
export function which(program) {
  return (process.env.PATH ?? "").split(delimiter)
    .map((dir) => join(dir, program)).find(existsSync);
}

const present = {
  dot: () => which("dot"),
  chromium: () => which("chromium"),
  firefox: () => which("firefox-esr"),
  poppler: () => which("pdftocairo"),
  python3: () => which("python3"),
  nvim: () => which("nvim"),
  networkx: () => existsSync("/usr/lib/python3/dist-packages/networkx"),
  fonts: () =>
    [
      "opentype/noto/NotoSansCJK-Regular.ttc",
      "truetype/noto/NotoSansArabic-Regular.ttf",
      "truetype/noto/NotoColorEmoji.ttf",
      "truetype/dejavu/DejaVuSans.ttf",
    ].every((file) => existsSync(join("/usr/share/fonts", file))),
  corpus: () => existsSync(corpusDir),
  /** Several seconds, which only a quick run lacks. */
  time: () => true,
  /** Seconds of work that is the same on any runtime, so that one is enough. */
  "one runtime": () => true,
};

const SLOW = ["chromium", "firefox", "corpus", "poppler", "time"];
const ONCE = ["corpus", "one runtime"];

/** Options for `test`: `test("…", needs("dot", "corpus"), () => {})`. */
export function needs(...things) {
  if (process.env.QUICK && things.some((thing) => SLOW.includes(thing))) {
    return { skip: "too slow for a quick run" };
  }
  if (process.env.ALSO_ON_DENO && things.some((it) => ONCE.includes(it))) {
    return { skip: "left to Deno" };
  }
  const missing = things.filter((thing) => !present[thing]());
  return missing.length ? { skip: `needs ${missing.join(" and ")}` } : {};
}

/** Graphviz's own test graphs, as `{ name, bytes }`. */
export function corpus() {
  return readdirSync(corpusDir).filter((name) => name.endsWith(".gv")).sort()
    .map((name) => ({
      name,
      bytes: new Uint8Array(readFileSync(join(corpusDir, name))),
    }));
}
