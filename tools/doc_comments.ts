// Runs the examples in the doc comments of FILE…, and fails unless each prints
// what the comments after its `console.log` say.
//
//   deno run -A tools/doc_comments.ts FILE…
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import process from "node:process";
import { examplesIn, printsItsResults } from "./manual/doc_comment.ts";
import { root } from "./manual/page.ts";
import { runExample } from "./manual/run_example.ts";

const files = Deno.args.map((file) => resolve(file));
const scratch = mkdtempSync(join(root, ".pictures-"));
process.chdir(scratch);

let count = 0;
for (const file of files) {
  const source = readFileSync(file, "utf8");
  for (const example of examplesIn(source)) {
    count++;
    const fault = await runExample(example, []).then(
      (printed) =>
        printsItsResults(example.code, printed) ? "" : `prints\n${printed}`,
      (error) => `throws ${error}`,
    );
    if (!fault) continue;
    const line = source.slice(0, example.offset).split("\n").length;
    console.error(`${relative(root, file)}:${line}: the example ${fault}`);
    process.exitCode = 1;
  }
}

process.chdir(root);
rmSync(scratch, { recursive: true });
console.log(`${count} examples`);
