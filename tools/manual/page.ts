// Reads a page of the manual: its examples, and the results that it shows.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("../..", import.meta.url));

/** A fenced block of code. */
export interface Block {
  language: string;
  /** What follows the language on the fence's line. */
  info: string;
  code: string;
  /** Where the code starts in the page. */
  offset: number;
}

/** A program, from a block or from a file in `examples/`. */
export type Example = Block | { path: string; code: string };

export interface Page {
  /** The file's name without `.md`. */
  name: string;
  path: string;
  text: string;
  /** The blocks with a `title="NAME"`, which examples may read as files. */
  files: Map<string, string>;
  /** The example behind each file of `docs/pictures/` that the page shows. */
  pictures: Map<string, Example>;
  /** The example behind each block that is marked `output`. */
  outputs: Map<Block, Example>;
}

const FENCE = /^(`{3,})(\w*)(.*)\n([^]*?)^\1$/gm;
const PICTURE = /(?:\]\(|src=")(?:docs\/)?pictures\/([^)"]+)/g;
const PROGRAM = /\]\(((?:\.\.\/)?examples\/[^)]+\.tsx?)\)/g;
const RUNNABLE = ["ts", "tsx", "sh", "dot"];

/** The README and all pages in `docs/`. */
export function readPages(): Page[] {
  const docs = readdirSync(join(root, "docs")).filter((n) => n.endsWith(".md"));
  return ["README.md", ...docs.sort().map((name) => join("docs", name))]
    .map((name) => join(root, name))
    .map((path) => parsePage(path, readFileSync(path, "utf8")));
}

export function parsePage(path: string, text: string): Page {
  const blocks = [...text.matchAll(FENCE)].map((match): Block => ({
    language: match[2],
    info: match[3].trim(),
    code: match[4],
    offset: match.index + match[0].indexOf("\n") + 1,
  }));
  const runnable = blocks.filter((block) => RUNNABLE.includes(block.language));
  const above = (offset: number): Block[] =>
    runnable.filter((block) => block.offset < offset).reverse();
  const linked = [...text.matchAll(PROGRAM)].map(([, link]): Example => {
    const file = join(dirname(path), link);
    return { path: file, code: readFileSync(file, "utf8") };
  });
  const fail = (what: string): never => {
    throw new Error(`${path}: no example makes ${what}`);
  };

  const page: Page = {
    name: basename(path, ".md"),
    path,
    text,
    files: new Map(),
    pictures: new Map(),
    outputs: new Map(),
  };
  for (const { 1: name, index } of text.matchAll(PICTURE)) {
    if (page.pictures.has(name)) continue;
    const example = [...above(index), ...runnable, ...linked]
      .find(({ code }) => code.split(/[\s"'`=/]/).includes(name));
    page.pictures.set(name, example ?? above(index)[0] ?? fail(name));
  }
  for (const block of blocks) {
    const title = /\btitle="([^"]+)"/.exec(block.info)?.[1];
    if (title) page.files.set(title, block.code);
    if (block.info === "output") {
      page.outputs.set(block, above(block.offset)[0] ?? fail("an output"));
    }
  }
  return page;
}
