// Makes the manual's pictures and printed outputs from its examples.
//
//   deno task pictures [--check] [PAGE…]
//
// With --check it changes nothing, and fails if anything is stale.
// docs/architecture.md says how a page ties a picture to an example.
import * as fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { type Example, type Page, readPages, root } from "./manual/page.ts";
import { addInputs, runExample } from "./manual/run_example.ts";

const pictureFolder = join(root, "docs", "pictures");
const onlyChecks = Deno.args.includes("--check");
const names = Deno.args.filter((word) => word !== "--check")
  .map((word) => word.replace(/^docs\/|\.md$/g, ""));
const pages = readPages();
const unknown = names.find((name) => !pages.some((page) => page.name === name));
if (unknown) {
  const known = pages.map(({ name }) => name).join(", ");
  console.error(`No page "${unknown}". Pages: ${known}`);
  process.exit(2);
}

/** Each picture's bytes. Two pages may show one, if their examples agree. */
const made = new Map<string, Uint8Array>();
const stale: string[] = [];
const scratch = fs.mkdtempSync(join(root, ".pictures-"));
try {
  for (const page of pages) {
    if (names.length === 0 || names.includes(page.name)) await redo(page);
  }
} finally {
  process.chdir(root);
  fs.rmSync(scratch, { recursive: true });
}
for (const name of fs.readdirSync(pictureFolder)) {
  if (pages.some(({ pictures }) => pictures.has(name))) continue;
  stale.push(`${name}, which no page shows`);
  if (!onlyChecks) fs.rmSync(join(pictureFolder, name));
}
for (const name of stale) {
  console.log(`${onlyChecks ? "Stale" : "Updated"}: ${name}`);
}
console.log(`${made.size} pictures`);
if (onlyChecks && stale.length > 0) {
  console.log("Run `deno task pictures`.");
  process.exitCode = 1;
}

async function redo(page: Page): Promise<void> {
  const folder = join(scratch, page.name);
  addInputs(folder, [page]);
  process.chdir(folder);
  const printed = new Map<Example, string>();
  const examples = [...page.pictures.values(), ...page.outputs.values()];
  for (const example of new Set(examples)) {
    const pictures = [...page.pictures.keys()]
      .filter((name) => page.pictures.get(name) === example);
    try {
      printed.set(example, await runExample(example, pictures));
    } catch (cause) {
      throw new Error(`An example of ${page.path} failed:\n${example.code}`, {
        cause,
      });
    }
    for (const name of pictures) {
      const bytes = fs.readFileSync(name);
      if (!bytes.equals(made.get(name) ?? bytes)) {
        throw new Error(`${page.path}: another page has a different ${name}`);
      }
      made.set(name, bytes);
      update(join(pictureFolder, name), bytes);
    }
  }

  let { text } = page;
  for (const [{ offset, code }, example] of [...page.outputs].reverse()) {
    text = text.slice(0, offset) + `${printed.get(example)!.trimEnd()}\n` +
      text.slice(offset + code.length);
  }
  update(page.path, new TextEncoder().encode(text));
}

function update(path: string, bytes: Uint8Array): void {
  if (fs.existsSync(path) && fs.readFileSync(path).equals(bytes)) return;
  stale.push(path.slice(root.length));
  if (!onlyChecks) fs.writeFileSync(path, bytes);
}
